import { z } from "zod";
import { balanceOf } from "../../calculation/gross-to-net/accumulators.ts";
import { advancePay } from "../../calculation/gross-to-net/advance.ts";
import { grossToNet } from "../../calculation/gross-to-net/gross-to-net.ts";
import { isVacationPay, kindOfPay } from "../../calculation/gross-to-net/kind-of-pay.ts";
import { hourlyRate, payRateOn } from "../../calculation/gross-to-net/rates.ts";
import { salariesOf } from "../../calculation/gross-to-net/salary-hours.ts";
import type { Context, User } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { type Codes, readCodes } from "../../records/codes/codes.ts";
import { readEmployees } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { linesPaidIn } from "../../records/hours/keyed-for.ts";
import { type CalendarDate, yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { type Cents, plainAmount, sumOf, ZERO } from "../../values/money.ts";
import { EVERY_VIEW } from "../../values/privileges.ts";
import { Refusal } from "../../values/refusal.ts";
import { isAdvance, traitsOf } from "../../values/run-types.ts";
import type { RunPlan } from "../payments/run.ts";
import { postedTotals } from "../payments/totals.ts";
import { readBases, scopeOf } from "./bases.ts";
import { nextRun } from "./set-up.ts";
import { readRunTerms } from "./terms.ts";

/** Each employee's pay is worked out, so the window asks only for the rows that are near the screen. */
export const hoursFiguresSchema = z.strictObject({ employeeIds: z.array(field.id).max(1000) });

/** What the grid shows beside an employee's hours. A figure that the user may not see is null. */
export interface RowFigures {
  employeeId: number;
  /** Their salary, or else their first hourly rate, on the last day of the period. */
  rate: { dollars: string; per: "hour" | "pay" | "year" } | null;
  /** The gross that calculating now would give. */
  gross: Cents | null;
  /** Why the gross cannot be worked out. */
  problem: string | null;
  /** The vacation pay that is held for them, before this pay. */
  vacation: Cents | null;
}

function rateOf(codes: Codes, employee: Employee, date: CalendarDate): RowFigures["rate"] {
  for (const salary of salariesOf(codes, employee)) {
    const { amount } = payRateOn(codes.scales, salary, date);
    if (amount) return { dollars: plainAmount(amount), per: salary.per };
  }
  for (const earning of employee.earnings) {
    const code = codes.earnings.get(earning.code);
    if (code?.type !== "hourly" || code.retired || code.rateRule.kind === "multiple") continue;
    const dollars = kindOfPay(code) === "wages" && hourlyRate(codes, employee, code, date);
    if (dollars) return { dollars, per: "hour" };
  }
  return null;
}

type Gross = Pick<RowFigures, "gross" | "problem">;

function grossOrProblem(work: () => Cents): Gross {
  try {
    return { gross: work(), problem: null };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { gross: null, problem: error.message };
  }
}

/** Works out an employee's gross as calculating does, and saves nothing. */
function grossFinder(store: Store, run: RunPlan, employeeIds: number[]): (employee: Employee) => Cents {
  const scope = scopeOf(store, run);
  const inRun = scope && new Set(scope);
  const payOf = isAdvance(run) ? advancePay : grossToNet;
  let bases: ReturnType<typeof readBases> | undefined;
  return (employee) => {
    if (inRun && !inRun.has(employee.id)) return ZERO;
    // It is read here so that a refusal, such as for a year with no tax rates, is each row's problem.
    bases ??= readBases(store, readRunTerms(store, run), linesPaidIn(store, run), employeeIds);
    return payOf(bases.of(employee))?.gross ?? ZERO;
  };
}

const vacationPayOf = ({ accumulators }: Codes) =>
  accumulators.filter((each) => isVacationPay(each) && each.unit === "dollars");

/** Which figures this user is shown. */
export const figuresShown = ({ privileges }: User, run: RunPlan, codes: Codes) => ({
  rate: privileges.has("rates.view"),
  // With any part of a record hidden, the gross would be worked from blanks.
  gross:
    EVERY_VIEW.every((each) => privileges.has(each)) &&
    (traitsOf(run).calculation === "gross-to-net" || isAdvance(run)),
  vacation: privileges.has("pay.view") && vacationPayOf(codes).length > 0,
});

export function hoursFigures(
  { store, user }: Context,
  { employeeIds }: z.output<typeof hoursFiguresSchema>,
): RowFigures[] {
  const [run, codes] = [nextRun(store), readCodes(store)];
  const [shown, vacationPay] = [figuresShown(user, run, codes), vacationPayOf(codes)];
  const grossOf = shown.gross ? grossFinder(store, run, employeeIds) : undefined;
  const totals = shown.vacation ? postedTotals(store, yearOf(run.payDate), employeeIds) : undefined;
  return readEmployees(store, employeeIds).map((employee) => ({
    employeeId: employee.id,
    rate: shown.rate ? rateOf(codes, employee, run.periodEnd) : null,
    ...(grossOf ? grossOrProblem(() => grossOf(employee)) : { gross: null, problem: null }),
    vacation: totals ? sumOf(vacationPay, (each) => balanceOf(totals.get(employee.id) ?? {}, each)) : null,
  }));
}
