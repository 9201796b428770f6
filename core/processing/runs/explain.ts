import { isBuiltIn } from "../../calculation/gross-to-net/built-in-codes.ts";
import type { Limit, PayLine, Role } from "../../calculation/gross-to-net/lines.ts";
import { isStatutory } from "../../calculation/gross-to-net/posting.ts";
import { calculateStatutory } from "../../calculation/statutory/calculate.ts";
import { createTrace, type Step } from "../../calculation/statutory/trace.ts";
import type { Store } from "../../platform/store/store.ts";
import { storedEdition } from "../../records/rates/editions.ts";
import { formatDate } from "../../values/dates.ts";
import { formatTicks } from "../../values/hours.ts";
import type { Cents } from "../../values/money.ts";
import { cents, formatAmount, plainAmount, sumOf } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { type Payment, readPayments } from "../payments/payments.ts";
import { codeNamer, type Run, snapshotOf } from "../payments/run.ts";
import { unpackStatutory } from "../payments/statutory-record.ts";
import { depositLabel } from "../payments/unreceived.ts";

const step = (section: string, label: string, amount: Cents, working = ""): Step => ({
  section,
  symbol: "",
  label,
  working,
  value: plainAmount(amount),
  unit: "amount",
});

function lineSteps(
  payment: Payment,
  role: Role,
  section: string,
  nameOf: (code: string) => string,
  isWorked = false,
): Step[] {
  const limits: Record<Limit, string> = {
    "pay-maximum": t("Cut by this deduction's maximum for a pay."),
    "yearly-maximum": t("Cut by this deduction's yearly maximum."),
    "lifetime-maximum": t("Cut to what is left of this deduction's lifetime maximum."),
    "available-pay": t("Cut to what was left of the pay."),
    "protected-net": t("Cut to leave the least take-home pay."),
    balance: t("Cut to what the balance held."),
    "accumulator-maximum": t("Cut by the balance's maximum."),
    override: t("Set by an override, not by the formula."),
  };
  const labelOf = ({ code, department, job, workedOn }: PayLine): string =>
    [nameOf(code), workedOn && formatDate(workedOn), department !== payment.department && department, job]
      .filter(Boolean)
      .join(" · ");
  return payment.lines
    .filter((line) => line.role === role)
    .map((line) => ({
      ...step(
        section,
        labelOf(line),
        line.amount,
        line.working ??
          (role === "deduction" && isBuiltIn(line.code) && isWorked && !line.limitedBy ? t("worked out above") : ""),
      ),
      ...(role === "accrual" && line.ticks !== 0 ? { value: formatTicks(line.ticks), unit: "hours" as const } : {}),
      limit: line.limitedBy ? limits[line.limitedBy] : undefined,
    }));
}

/** The way from gross to net, in a few sentences. */
function inWords({ lines, gross, net }: Payment, nameOf: (code: string) => string): string[] {
  const listOf = (isWanted: (line: PayLine) => boolean): string =>
    [...Map.groupBy(lines.filter(isWanted), ({ code }) => code)]
      .flatMap(([code, same]) => {
        const amount = sumOf(same, (line) => line.amount);
        return amount === 0 ? [] : `${nameOf(code)} ${formatAmount(amount)}`;
      })
      .join("; ");
  const earned = listOf(({ role }) => role === "earning");
  const added = listOf(({ role, code }) => role === "employer" && !isBuiltIn(code));
  const byLaw = listOf(({ role, code }) => role === "deduction" && isStatutory(code));
  const others = listOf(({ role, code }) => role === "deduction" && !isStatutory(code));
  return [
    earned && t("They earned {{gross}}: {{list}}.", { gross: formatAmount(gross), list: earned }),
    added && t("Benefits are not paid to them in money, but may raise their tax: {{list}}.", { list: added }),
    byLaw && t("The law has you withhold: {{list}}.", { list: byLaw }),
    others && t("Also taken off: {{list}}.", { list: others }),
    t("That leaves {{net}} to take home.", { net: formatAmount(net) }),
  ].filter(Boolean);
}

/** Every step of one pay: its stored lines, and the statutory calculation done again from its stored input. */
export function explainPay(store: Store, run: Run, employeeId: number) {
  const [payment] = readPayments(store, run.id, [employeeId]);
  if (!payment)
    throw new Refusal("not-found", t("This employee was not paid in run {{name}}.", { name: run.name }), "employeeId");
  const snapshot = snapshotOf(store, run);
  const nameOf = codeNamer(snapshot.codeNames);
  const packed = store.value<string | null>("SELECT statutory FROM payments WHERE id = ?", payment.id);
  const edition = packed && snapshot.edition ? storedEdition(store, snapshot.edition) : undefined;
  const trace = createTrace();
  if (packed && edition) calculateStatutory(edition, unpackStatutory(packed), trace);

  const { gross, net, cheque } = payment;
  const [earnings, deductions, netPay] = [t("Earnings"), t("Deductions"), t("Net pay")];
  const steps: Step[] = [
    ...lineSteps(payment, "earning", earnings, nameOf),
    step(earnings, t("Gross pay"), gross),
    ...trace.steps,
    ...lineSteps(payment, "deduction", deductions, nameOf, edition !== undefined),
    step(deductions, t("Total deductions"), cents(gross - net)),
    step(netPay, netPay, net, `${formatAmount(gross)} − ${formatAmount(gross - net)}`),
    ...payment.deposits.map(({ account, amount }) => step(netPay, depositLabel({ account }), amount)),
    ...(cheque !== 0 ? [step(netPay, t("Cheque"), cheque)] : []),
    ...lineSteps(payment, "employer", t("Paid by the employer"), nameOf),
    ...lineSteps(payment, "accrual", t("Changes to accumulators"), nameOf),
    ...lineSteps(payment, "arrears", t("Changes to arrears"), nameOf),
  ];
  return {
    employee: payment.number,
    name: listedName(payment),
    run: run.name,
    payDate: run.payDate,
    source: edition?.source ?? null,
    gross,
    net,
    inWords: inWords(payment, nameOf),
    steps,
  };
}
