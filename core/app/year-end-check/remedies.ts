import { z } from "zod";
import { addTypedCode } from "../../administration/set-up/add-typed-code.ts";
import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { amountOf, payLine } from "../../calculation/gross-to-net/lines.ts";
import { statutoryCodesIn } from "../../calculation/gross-to-net/statutory-lines.ts";
import { wageOfEarning } from "../../calculation/gross-to-net/wages.ts";
import type { PierLine } from "../../outputs/year-end/pier.ts";
import { isDiscrepancy, PIER_PLANS, pierLines } from "../../outputs/year-end/pier.ts";
import { currentSlips } from "../../outputs/year-end/slips.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { adjustTotals } from "../../processing/adjustments/adjust.ts";
import type { TotalChange } from "../../processing/adjustments/changes.ts";
import {
  advanceCodeOf,
  contributionsOnAdded,
  settledNextPay,
  totalChange,
} from "../../processing/adjustments/contributions.ts";
import { nextPeriod } from "../../processing/payments/calendar.ts";
import { hasLeftBy } from "../../processing/runs/warnings/leaving.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { payTypeOf } from "../../records/codes/pay-types.ts";
import { readEmployee } from "../../records/employees/records.ts";
import { overridesOf, writeOverrides } from "../../records/hours/overrides.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { addDays, yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { Cents } from "../../values/money.ts";
import { cents } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

export const REMEDIES = ["take", "refund", "bear"] as const;
type Remedy = (typeof REMEDIES)[number];

export const remedySchema = z.strictObject({
  year: field.year,
  employeeId: field.id,
  plan: field.oneOf(PIER_PLANS),
  remedy: field.oneOf(REMEDIES),
});

/** The earning under which contributions that the employer bears are reported. */
const BORNE_CODE = "PAIDFOR";
/** Each round adds the contributions on the last, which are under a tenth of it. */
const GROSS_UP_ROUNDS = 8;

/** What can be done about a difference. A leaver has no next pay to settle it on, unless it is a refund of this year. */
export function remediesFor(store: Store, year: number, { employeeId, isEdited, difference }: PierLine): Remedy[] {
  if (employeeId === null || isEdited) return [];
  const { payDate, periodStart } = nextPeriod(store);
  const hasLeft = hasLeftBy(readEmployee(store, employeeId), addDays(periodStart, -1));
  if (difference < 0) return hasLeft ? ["bear"] : ["take", "bear"];
  return !hasLeft || yearOf(payDate) === year ? ["refund"] : [];
}

/** The employer pays what the employee did not. That is income of theirs, and bears contributions of its own. */
function borneChanges(context: Context, employeeId: number, date: CalendarDate, missed: PayLine): TotalChange[] {
  const { store } = context;
  if (!readCodes(store).earnings.has(BORNE_CODE))
    addTypedCode({ ...context, require: () => {} }, payTypeOf("allowance"), {
      code: BORNE_CODE,
      adapt: (made) => ({ ...made, name: t("Contributions paid for you"), periodic: false }),
    });
  const earning = readCodes(store).earnings.get(BORNE_CODE) as EarningCode;
  let owed = [missed];
  for (let round = 0; round < GROSS_UP_ROUNDS; round += 1) {
    const wage = wageOfEarning(earning, amountOf(owed, "deduction"));
    owed = [missed, ...contributionsOnAdded(store, employeeId, date, wage, [missed])];
  }
  return [
    totalChange("earning", BORNE_CODE, amountOf(owed, "deduction")),
    ...[...new Set(owed.map(({ code }) => code))].map((code) =>
      totalChange("deduction", code, amountOf(owed, "deduction", code)),
    ),
  ];
}

/** Puts a PIER difference right, on that year's slips and in its remittances. The employer's share follows. */
export function remedyPier(
  context: Context,
  { year, employeeId, plan, remedy }: z.output<typeof remedySchema>,
): { amount: Cents } {
  const { store } = context;
  const own = currentSlips(store, year).filter((slip) => slip.employeeId === employeeId);
  const line = pierLines(store, year, own).find((each) => each.key === plan && isDiscrepancy(each));
  if (!line || !remediesFor(store, year, line).includes(remedy))
    throw new Refusal(
      "wrong-state",
      t("That is not a way to settle this difference now. Look at the PIER review again."),
      "remedy",
    );
  const { payDate, periodStart } = nextPeriod(store);
  const date = yearOf(payDate) === year ? payDate : `${year}-12-31`;
  const employee = placedOn(readEmployee(store, employeeId), date);
  const code = plan === "qpip" ? plan : statutoryCodesIn(employee.province)[plan];
  const short = cents(-line.difference);
  const amount = cents(Math.abs(short));
  if (remedy === "refund" && hasLeftBy(employee, addDays(periodStart, -1))) {
    // A refund that is keyed is reason enough to pay someone who has left.
    const overrides = overridesOf(store, employeeId);
    writeOverrides(store, employeeId, { ...overrides, statutory: { ...overrides.statutory, [plan]: short } });
    context.record({ subject: `employee ${employee.number}`, after: { refund: code, amount } });
    return { amount };
  }
  const quiet = { ...context, warn: () => {} };
  const changes =
    remedy === "bear"
      ? borneChanges(quiet, employeeId, date, payLine("deduction", code, short))
      : [totalChange("deduction", code, short), ...settledNextPay(advanceCodeOf(store), short)];
  const reason = t("{{plan}} for {{year}}, put right after the PIER review", { plan: line.plan, year });
  adjustTotals(
    quiet,
    { type: "adjustment", date, reason, journalize: true, entries: [{ employeeId, changes }] },
    { mayOwe: true },
  );
  return { amount };
}
