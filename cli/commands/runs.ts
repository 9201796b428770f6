import type { Input, Output } from "../../core/api.ts";
import { formatAmount, plainAmount } from "../../core/values/money.ts";
import { isReversal } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { idsOf } from "../employee-ids.ts";
import { withPayroll } from "../session.ts";

const FIGURES = [
  "gross",
  "federalTax",
  "provincialTax",
  "cpp",
  "cpp2",
  "ei",
  "qpip",
  "otherDeductions",
  "net",
] as const;

const totalsOf = ({ name, payDate, payments, gross, net }: Output<"runs.post">) => ({
  name,
  payDate,
  payments,
  gross: formatAmount(gross),
  net: formatAmount(net),
});

function asJson({ run, periodsPerYear, payments, warnings }: Output<"runs.review">): object {
  return {
    run: run.name,
    type: run.type,
    payDate: run.payDate,
    periodStart: run.periodStart,
    periodEnd: run.periodEnd,
    periodsPerYear,
    payments: payments.map((payment) => ({
      employee: payment.employee,
      name: payment.name,
      ...Object.fromEntries(FIGURES.map((figure) => [figure, plainAmount(payment[figure])])),
    })),
    warnings: warnings.map(({ employee, kind, message }) => ({ employee, kind, message })),
  };
}

interface Options extends Pick<Input<"runs.calculate">, "type" | "periodStart" | "periodEnd" | "payDate" | "reverses"> {
  employee?: string[];
  cheque?: string;
  json?: boolean;
}

export async function calculate(path: string, { employee, cheque, json, ...setUp }: Options): Promise<void> {
  const review = await withPayroll(path, async (session) => {
    // Naming a type starts afresh on who is in the run; without one, the open run keeps its own.
    const employeeIds = employee ? await idsOf(session, employee) : setUp.type && null;
    const reverses =
      setUp.type && isReversal({ type: setUp.type })
        ? (await session.call("runs.summary", { run: setUp.reverses ?? undefined })).name
        : undefined;
    const { name } = await session.call("runs.calculate", { ...setUp, employeeIds, reverses, chequeNumber: cheque });
    return session.call("runs.review", { run: name });
  });
  if (json) return console.log(JSON.stringify(asJson(review)));
  for (const { employee, name, message } of review.warnings) {
    console.error(t("Warning: {{message}}", { message: employee ? `${employee} ${name}: ${message}` : message }));
  }
  console.log(
    t(
      "Calculated run {{name}}, to be paid {{payDate}}. Payments: {{payments}}. Gross: {{gross}}. Net: {{net}}.",
      totalsOf(review.run),
    ),
  );
}

export const reverse = (path: string, { run, ...options }: Options & { run?: string }): Promise<void> =>
  calculate(path, { ...options, type: "reversal", reverses: run });

export async function post(path: string): Promise<void> {
  const run = await withPayroll(path, (session) => session.call("runs.post", {}));
  console.log(
    t("Posted run {{name}}, paid {{payDate}}. Payments: {{payments}}. Gross: {{gross}}. Net: {{net}}.", totalsOf(run)),
  );
}
