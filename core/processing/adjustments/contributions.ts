import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { totalsWith } from "../../calculation/gross-to-net/lines.ts";
import { statutoryInputOf } from "../../calculation/gross-to-net/statutory-input.ts";
import { contributionLines } from "../../calculation/gross-to-net/statutory-lines.ts";
import { NO_OVERRIDES } from "../../calculation/gross-to-net/terms.ts";
import type { Wage } from "../../calculation/gross-to-net/wages.ts";
import { contributions } from "../../calculation/statutory/contributions.ts";
import type { Store } from "../../platform/store/store.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { readEmployee } from "../../records/employees/records.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { cents } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { readHistories } from "../runs/pay-history.ts";
import { readRunTerms } from "../runs/terms.ts";
import type { TotalChange } from "./changes.ts";
import { adjustmentPlan } from "./run.ts";

/**
 * The contributions that an employee owes on an amount that is added by an adjustment. It gets no basic exemption of its
 * own. `alongside` is what the same adjustment withholds already.
 */
export function contributionsOnAdded(
  store: Store,
  employeeId: number,
  date: CalendarDate,
  wage: Wage,
  alongside: readonly PayLine[] = [],
): PayLine[] {
  const plan = adjustmentPlan(store, "adjustment", date, "");
  const employee = placedOn(readEmployee(store, employeeId), date);
  const history = readHistories(store, plan, [employeeId]).of(employee);
  const basis = {
    run: readRunTerms(store, plan),
    employee,
    keyed: [],
    overrides: NO_OVERRIDES,
    backPay: [],
    history: { ...history, totals: totalsWith(history.totals, alongside) },
  };
  const input = statutoryInputOf(basis, [{ ...wage, part: "bonus" }]);
  return contributionLines(basis, contributions(basis.run.edition, input)).filter((line) => line.amount > 0);
}

/** The deduction through which an amount is settled with the employee on their next pay. */
export function advanceCodeOf(store: Store): string {
  const advance = readCodes(store).deductions.find((each) => each.advance && !each.retired);
  if (advance) return advance.code;
  throw new Refusal(
    "wrong-state",
    t("The contributions are recovered as an advance. Add a deduction that is an advance first."),
  );
}

export const totalChange = (role: TotalChange["role"], code: string, amount: number): TotalChange => ({
  role,
  code,
  amount: cents(amount),
  hours: null,
});

/** The changes that have the next pay take an amount from the employee, or give it back if it is below zero. */
export const settledNextPay = (advanceCode: string, amount: number): TotalChange[] =>
  amount === 0 ? [] : [totalChange("deduction", advanceCode, -amount), totalChange("arrears", advanceCode, amount)];
