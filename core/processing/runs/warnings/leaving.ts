import { formatQuantity, payableBalances } from "../../../calculation/gross-to-net/accumulators.ts";
import { isOnStaffIn } from "../../../calculation/gross-to-net/employment.ts";
import type { Pay } from "../../../calculation/gross-to-net/pay.ts";
import { EVENTUALLY } from "../../../calculation/gross-to-net/rates.ts";
import { lastDayOf } from "../../../calculation/gross-to-net/spells.ts";
import type { Store } from "../../../platform/store/store.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import { formatDate } from "../../../values/dates.ts";
import { t } from "../../../values/translate.ts";
import type { Warning } from "../../../values/warnings.ts";
import type { EmployeeBasis } from "../bases.ts";

/** Says what is still held for someone, as "1,296.88 of Vacation pay held". */
export const describeBalances = (balances: ReturnType<typeof payableBalances>): string =>
  balances
    .map(({ accumulator, balance }) =>
      t("{{amount}} of {{name}}", { amount: formatQuantity(accumulator, balance), name: accumulator.name }),
    )
    .join("; ");

/** Whether the employee has gone for good by a day. */
export const hasLeftBy = (employee: Employee, day: CalendarDate): boolean =>
  (lastDayOf(employee) ?? (employee.status === "terminated" ? "" : (employee.deathDate ?? EVENTUALLY))) <= day;

/** Warns of what a leaver is still owed once this pay is made, and of a status that their dates contradict. */
export function* leaverWarnings({ run, employee, history }: EmployeeBasis, pay: Pay | undefined): Generator<Warning> {
  if (!hasLeftBy(employee, run.periodEnd) || (!pay && !run.isRegular)) return;
  const isFinalPeriod = isOnStaffIn(employee, run);
  if (!isFinalPeriod && employee.status === "active" && !pay) {
    const date = formatDate(lastDayOf(employee) ?? employee.deathDate ?? run.periodStart);
    yield {
      kind: "has-left",
      message: t(
        "Marked as active, but not paid, because their last day was {{date}}. If they are back, enter a rehire date.",
        { date },
      ),
    };
  }
  const owed = describeBalances(payableBalances(run, history.totals, pay?.lines));
  if (!owed) return;
  yield isFinalPeriod
    ? { kind: "leaving-with-balance", message: t("Leaving with {{owed}}: pay it out.", { owed }) }
    : { kind: "left-with-balance", message: t("Has left, and is still owed {{owed}}: pay it out.", { owed }) };
}

/** Warns of pay for days that a record of employment covers, or of money with no hours for someone who has not come back. */
export function roeWarner(store: Store): (basis: EmployeeBasis, pay: Pay) => Generator<Warning> {
  const sql = "SELECT employeeId, max(lastDay) FROM roes WHERE status = 'issued' GROUP BY 1";
  const reportedTo = new Map(store.statement(sql).raw().all() as [number, CalendarDate][]);
  return function* ({ run, employee }, { lines }) {
    const lastDay = reportedTo.get(employee.id);
    const insurable = lastDay && lines.find(({ code }) => code === "insurable");
    if (!lastDay || !insurable || (employee.rehireDate ?? "") > lastDay) return;
    if (run.periodStart <= lastDay || (insurable.ticks === 0 && employee.terminationDate !== null))
      yield {
        kind: "roe-issued",
        message: t("Their record of employment has been issued. This pay will put it out of date."),
      };
  };
}
