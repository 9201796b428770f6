import { z } from "zod";
import { balanceOf, quantityOf } from "../../calculation/gross-to-net/accumulators.ts";
import { ADJUSTABLE } from "../../calculation/gross-to-net/adjustable.ts";
import { pensionMonthsOf } from "../../calculation/gross-to-net/employment.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { totalOf } from "../../calculation/gross-to-net/lines.ts";
import type { PayBasis } from "../../calculation/gross-to-net/terms.ts";
import { monthOf, yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { toTicks } from "../../values/hours.ts";
import { sumOf, ZERO } from "../../values/money.ts";
import type { Problem } from "../../values/refusal.ts";
import { problemIf, repeats } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

/** How much a total goes up by, or down by if negative. */
export const totalChangeSchema = z.strictObject({
  role: field.oneOf(["earning", "deduction", "employer", "accrual", "arrears", "base"]),
  code: field.requiredText(40),
  amount: field.signedAmount.nullish().transform((amount) => amount ?? ZERO),
  hours: field.orNull(field.hours),
});

export type TotalChange = z.output<typeof totalChangeSchema>;

export const ticksOf = ({ hours }: TotalChange): number => (hours === null ? 0 : toTicks(hours));

function faultIn(
  { run, history: { totals } }: PayBasis,
  change: TotalChange,
  mayOwe: boolean,
): [field: string, message: string] | undefined {
  const { role, code, amount } = change;
  const deduction = run.deductions.find((each) => each.code === code);
  const accumulator = run.accumulators.find((each) => each.code === code);
  const own =
    role === "earning"
      ? run.earnings.has(code) || deduction?.benefitInCash
      : role === "accrual"
        ? accumulator
        : role !== "base" && deduction;
  if (!own && !(ADJUSTABLE[role] as readonly string[] | undefined)?.includes(code))
    return ["code", t("There is no such total as {{code}}.", { code })];
  const isInHours = role === "accrual" && accumulator?.unit === "hours";
  if (isInHours && amount !== 0) return ["amount", t("This balance is kept in hours.")];
  if (ticksOf(change) !== 0 && !isInHours && role !== "earning" && code !== "insurable")
    return ["hours", t("This total has no hours.")];
  const below = t("This would take the total below zero.");
  if (accumulator)
    return !accumulator.allowNegative &&
      balanceOf(totals, accumulator) + quantityOf(accumulator, { amount, ticks: ticksOf(change) }) < 0
      ? [isInHours ? "hours" : "amount", below]
      : undefined;
  return amount < 0 &&
    totalOf(totals, role, code) + amount < 0 &&
    !(deduction?.advance && (role === "deduction" || mayOwe))
    ? ["amount", below]
    : undefined;
}

/** `mayOwe` lets an advance go below zero, which the next pay gives to the employee. */
export const changeProblems = (
  basis: PayBasis,
  changes: readonly TotalChange[],
  at: string,
  mayOwe = false,
): Problem[] => [
  ...problemIf(
    changes.every((change) => change.amount === 0 && ticksOf(change) === 0),
    `${at}.0.amount`,
    t("Enter what to change."),
  ),
  ...repeats(
    changes.map(({ role, code }) => `${role} ${code}`),
    (index) => `${at}.${index}.code`,
    () => t("This total is listed twice. Remove one."),
  ),
  ...changes.flatMap((change, index) => {
    const [key, message] = faultIn(basis, change, mayOwe) ?? [];
    return message ? { field: `${at}.${index}.${key}`, message } : [];
  }),
];

/**
 * Faults in the insurable hours. They may be given or may follow from an earning's, so they are judged from the lines.
 */
export function hoursProblems(
  postedTicks: number,
  lines: readonly PayLine[],
  changes: readonly TotalChange[],
  at: string,
): Problem[] {
  const ticks = sumOf(lines, (line) => (line.code === "insurable" ? line.ticks : 0));
  return problemIf(
    ticks < 0 && postedTicks + ticks < 0,
    `${at}.${changes.findIndex((change) => change.role !== "accrual" && ticksOf(change) < 0)}.hours`,
    t("This would take the year's insurable hours below zero."),
  );
}

/**
 * Faults in opening balances. Pensionable earnings must be given if the employee's CPP status changed during the year.
 */
export function openingProblems(
  { run: { payDate }, employee }: PayBasis,
  changes: readonly TotalChange[],
  at: string,
): Problem[] {
  const months = Array.from(
    { length: monthOf(payDate) },
    (_, index) => `${yearOf(payDate)}-${String(index + 1).padStart(2, "0")}-01`,
  );
  const hasChanged = new Set(months.map((date) => !pensionMonthsOf(employee, date).stopped)).size > 1;
  return problemIf(
    hasChanged &&
      !employee.tax.cppExempt &&
      changes.some(({ role }) => role === "earning") &&
      !changes.some(({ code }) => code === "pensionable"),
    `${at}.0.amount`,
    t("CPP or QPP started or stopped for this employee during the year. Give their pensionable earnings too."),
  );
}
