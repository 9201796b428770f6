import { isBuiltIn } from "../pay/codes.ts";
import type { Limit, PayLine, Role } from "../pay/lines.ts";
import { shippedEditions } from "../rates/editions.ts";
import { calculateStatutory } from "../statutory/calculate.ts";
import { editionFor } from "../statutory/edition.ts";
import { createTrace, type Step } from "../statutory/trace.ts";
import type { Store } from "../store/store.ts";
import { formatDate } from "../values/dates.ts";
import { maskedAccount } from "../values/identifiers.ts";
import { formatAmount, plainAmount } from "../values/money.ts";
import { Refusal } from "../values/refusal.ts";
import { listedName } from "../values/text.ts";
import { t } from "../values/translate.ts";
import { type Payment, readPayments } from "./payments.ts";
import { codeNamer, type Run, snapshotOf } from "./run.ts";
import { unpackStatutory } from "./statutory-record.ts";

const step = (section: string, label: string, amount: number, working = ""): Step => ({
  section,
  symbol: "",
  label,
  working,
  value: plainAmount(amount),
  unit: "amount",
});

function lineSteps(payment: Payment, role: Role, section: string, nameOf: (code: string) => string): Step[] {
  const limits: Record<Limit, string> = {
    "yearly-maximum": t("Cut by this deduction's yearly maximum."),
    "available-pay": t("Cut to what was left of the pay."),
  };
  const labelOf = ({ code, department, workedOn }: PayLine): string =>
    [nameOf(code), workedOn && formatDate(workedOn), department !== payment.department && department]
      .filter(Boolean)
      .join(" · ");
  return payment.lines
    .filter((line) => line.role === role)
    .map((line) => ({
      ...step(
        section,
        labelOf(line),
        line.amount,
        line.working ?? (role === "deduction" && isBuiltIn(line.code) ? t("worked out above") : ""),
      ),
      limit: line.limitedBy ? limits[line.limitedBy] : undefined,
    }));
}

/** Every step of one pay: its stored lines, and the statutory calculation done again from its stored input. */
export function explainPay(store: Store, run: Run, employeeId: number) {
  const [payment] = readPayments(store, run.id, employeeId);
  if (!payment)
    throw new Refusal("not-found", t("This employee was not paid in run {{name}}.", { name: run.name }), "employeeId");
  const nameOf = codeNamer(snapshotOf(store, run).codeNames);
  const edition = editionFor(shippedEditions(), run.payDate);
  const trace = createTrace();
  calculateStatutory(
    edition,
    unpackStatutory(store.value("SELECT statutory FROM payments WHERE id = ?", payment.id)),
    trace,
  );

  const { gross, net, cheque } = payment;
  const [earnings, deductions, netPay] = [t("Earnings"), t("Deductions"), t("Net pay")];
  const steps: Step[] = [
    ...lineSteps(payment, "earning", earnings, nameOf),
    step(earnings, t("Gross pay"), gross),
    ...trace.steps,
    ...lineSteps(payment, "deduction", deductions, nameOf),
    step(deductions, t("Total deductions"), gross - net),
    step(netPay, netPay, net, `${formatAmount(gross)} − ${formatAmount(gross - net)}`),
    ...payment.deposits.map(({ account, amount }) =>
      step(netPay, t("Deposit to {{account}}", { account: maskedAccount(account) }), amount),
    ),
    ...(cheque > 0 ? [step(netPay, t("Cheque"), cheque)] : []),
    ...lineSteps(payment, "employer", t("Paid by the employer"), nameOf),
    ...lineSteps(payment, "accrual", t("Changes to accumulators"), nameOf),
    ...lineSteps(payment, "arrears", t("Changes to arrears"), nameOf),
  ];
  return {
    employee: payment.number,
    name: listedName(payment),
    run: run.name,
    payDate: run.payDate,
    source: edition.source,
    gross,
    net,
    steps,
  };
}
