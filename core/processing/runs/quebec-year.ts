import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import type { PayHistory } from "../../calculation/gross-to-net/terms.ts";
import type { Store } from "../../platform/store/store.ts";
import { readSchedules } from "../../records/company/schedules.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { daysBetween, laterOf, yearOf } from "../../values/dates.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import { firstPeriodPaidIn, periodContaining, usualPeriodsPerYear } from "../../values/pay-calendar.ts";
import type { Province } from "../../values/province.ts";
import { runsWith } from "../../values/run-types.ts";
import { firstDayPaid } from "../payments/posted-pay.ts";
import { unpackStatutory } from "../payments/statutory-record.ts";

interface Row extends Pick<PayPeriod, "periodEnd"> {
  id: number;
  province: Province;
  statutory: string | null;
  isOpening: number;
}

/**
 * The first period that averaging counts: the year's first, unless the employee or this payroll began later. Counting
 * periods whose pay is not on file would understate the year's income.
 */
function firstPeriodEnd(store: Store, period: PayPeriod, employee: Employee, rows: readonly Row[]): CalendarDate {
  const calendar = readSchedules(store)(period.periodEnd);
  const yearsFirst = firstPeriodPaidIn(calendar, yearOf(period.payDate)).periodEnd;
  const inQuebec = rows.filter(({ province }) => province === "QC");
  const earliest = inQuebec.map(({ periodEnd }) => periodEnd).sort()[0] ?? period.periodEnd;
  if (inQuebec.length < rows.length) return earliest;
  const hired = rows.length === 0 ? laterOf(employee.startDate ?? "", employee.rehireDate ?? "") : employee.startDate;
  const began = rows.some(({ isOpening }) => isOpening) ? "" : (firstDayPaid(store) ?? period.periodStart);
  const since = periodContaining(calendar, laterOf(yearsFirst, laterOf(hired ?? "", began))).periodEnd;
  return since.localeCompare(earliest) < 0 ? since : earliest;
}

/** What Quebec's cumulative averaging goes by. A pay that is worked again goes by the payments before it. */
export function yearInQuebec(
  store: Store,
  period: PayPeriod,
  employee: Employee,
  beforePayment = Number.MAX_SAFE_INTEGER,
): ReturnType<PayHistory["yearInQuebec"]> {
  const rows = store.all<Row>(
    `SELECT payments.id, province, statutory, periodEnd, ${runsWith("isOwnCost", false)} AS isOpening
      FROM payments CROSS JOIN runs ON runs.id = runId WHERE employeeId = ? AND year = ? AND status = 'posted' AND payments.id < ?
      AND (series = 'A' OR payments.id IN (SELECT id FROM standingPayments WHERE employeeId = ?))`,
    employee.id,
    yearOf(period.payDate),
    beforePayment,
    employee.id,
  );
  const { frequency } = readSchedules(store)(period.periodEnd);
  const days = daysBetween(firstPeriodEnd(store, period, employee, rows), period.periodEnd);
  return {
    period: 1 + Math.round((days * usualPeriodsPerYear(frequency)) / 365),
    pays: rows
      .filter(({ province }) => province === "QC")
      .map(({ id, statutory }) => ({
        statutory: statutory === null ? null : unpackStatutory(statutory),
        lines: store.all<PayLine>("SELECT * FROM lines WHERE paymentId = ?", id),
      })),
  };
}
