import type { Output } from "../../core/api.ts";
import { formatAmount, plainAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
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

export async function calculate(path: string, { payDate, json }: { payDate?: string; json?: boolean }): Promise<void> {
  const review = await withPayroll(path, async (session) => {
    const { name } = await session.call("runs.calculate", { payDate });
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

export async function post(path: string): Promise<void> {
  const run = await withPayroll(path, (session) => session.call("runs.post", {}));
  console.log(
    t("Posted run {{name}}, paid {{payDate}}. Payments: {{payments}}. Gross: {{gross}}. Net: {{net}}.", totalsOf(run)),
  );
}
