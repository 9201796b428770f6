import type { ReactNode } from "react";
import type { DeductionCode } from "../../../core/calculation/gross-to-net/codes.ts";
import { figuresOf } from "../../../core/calculation/gross-to-net/deductions.ts";
import { describeRate } from "../../../core/calculation/gross-to-net/describe-code.ts";
import { placedOn } from "../../../core/calculation/gross-to-net/employment.ts";
import { lastDayOf } from "../../../core/calculation/gross-to-net/spells.ts";
import type { EmployeeDeduction } from "../../../core/calculation/gross-to-net/terms.ts";
import type { StoredCode } from "../../../core/records/codes/schema.ts";
import type { Employee } from "../../../core/records/employees/schema.ts";
import type { CalendarDate } from "../../../core/values/dates.ts";
import { formatDate, today } from "../../../core/values/dates.ts";
import { formatAmount, toCents } from "../../../core/values/money.ts";
import { withDecimalMark } from "../../../core/values/numbers.ts";
import { provinceNames } from "../../../core/values/province.ts";
import { statusNames } from "../../../core/values/statuses.ts";
import { t } from "../../../core/values/translate.ts";
import { ofKind } from "../../pickers/code-choices.ts";
import { unitOfRate, useRates } from "../current-rate.ts";
import { calculatedBenefit } from "../deduction-side.tsx";
import type { Fact } from "./facts.tsx";
import { Facts } from "./facts.tsx";

interface Props {
  employee: Employee;
  codes: StoredCode[];
}

export function PayFacts({ employee, codes }: Props): ReactNode {
  const { periodStart: day, figureOn } = useRates();
  const facts = employee.earnings.flatMap((own): Fact[] => {
    const code = ofKind(codes, "earning").find((each) => each.code === own.code);
    if (!code) return [];
    const rateOn = (date: CalendarDate): string => `${figureOn(code, own, date)} ${unitOfRate(code, own)}`;
    const coming = own.changes.filter(({ from }) => from > day);
    return [
      [code.name, code.rateRule.kind === "normal" ? rateOn(day) : describeRate(code)],
      ...coming.map(({ from }): Fact => [t("From {{date}}", { date: formatDate(from) }), rateOn(from)]),
      ...(own.hours === null ? [] : [[t("Usual hours each pay"), withDecimalMark(own.hours)] as Fact]),
    ];
  });
  return <Facts title={t("Rate of pay")} facts={facts} empty={t("No salary or hourly rate.")} />;
}

/** What the employee or the employer pays of a deduction. It is blank where that is nothing, or takes a formula to say. */
function shareOf(code: DeductionCode, own: EmployeeDeduction, side: "deduction" | "benefit"): string {
  const percentOf = (percent: string): string => t("{{percent}}%", { percent: withDecimalMark(percent) });
  const [amount, percent, usual] = [own[side], own[`${side}Percent`], figuresOf(code, own)[side]];
  if (amount !== null) return amount === 0 ? "" : formatAmount(amount);
  if (percent !== null) return percentOf(percent);
  if (!usual || Number(usual) === 0 || code.method > 2) return "";
  return code.method === 2 ? percentOf(usual) : formatAmount(toCents(usual));
}

export function DeductionFacts({ employee, codes }: Props): ReactNode {
  const facts = employee.deductions.flatMap((own): Fact[] => {
    const code = ofKind(codes, "deduction").find((each) => each.code === own.code);
    if (!code) return [];
    const [theirs, ours] = [shareOf(code, own, "deduction"), shareOf(code, own, "benefit")];
    const parts = [
      theirs && t("They pay {{share}}", { share: theirs }),
      calculatedBenefit(own) ?? (ours && t("You pay {{share}}", { share: ours })),
    ].filter(Boolean);
    return [
      [code.name, parts.join(" · ") || (code.method > 2 || code.order ? t("Worked out each pay") : t("No amount"))],
    ];
  });
  return (
    <Facts title={t("Benefits and deductions")} facts={facts} empty={t("Only the statutory deductions are taken.")} />
  );
}

export function PaymentFacts({ employee: { bankAccounts } }: { employee: Employee }): ReactNode {
  const deposits = bankAccounts.map(
    ({ account, amount }): Fact => [
      t("Deposit to the account ending {{digits}}", { digits: account.slice(-3) }),
      amount === null ? t("All that is left") : formatAmount(amount),
    ],
  );
  const isRestByCheque = bankAccounts.length > 0 && bankAccounts.every(({ amount }) => amount !== null);
  return (
    <Facts
      title={t("How they are paid")}
      facts={isRestByCheque ? [...deposits, [t("Cheque"), t("All that is left")]] : deposits}
      empty={t("This employee is paid by cheque.")}
    />
  );
}

export function EmploymentFacts({ employee }: { employee: Employee }): ReactNode {
  const { status, startDate, rehireDate } = employee;
  const dated = (label: string, date: CalendarDate | null): Fact[] => (date ? [[label, formatDate(date)]] : []);
  const facts: Fact[] = [
    [t("Status"), statusNames()[status]],
    [t("Province of employment"), provinceNames()[placedOn(employee, today()).province]],
    ...dated(t("Start date"), startDate),
    ...dated(t("Rehire date"), rehireDate),
    ...dated(t("Last day"), lastDayOf(employee)),
  ];
  return <Facts title={t("Employment")} facts={facts} />;
}
