import { healthTaxBase } from "../../calculation/gross-to-net/income.ts";
import { amountOf, type PayLine } from "../../calculation/gross-to-net/lines.ts";
import { ratesForPaidDays } from "../../calculation/gross-to-net/past-rates.ts";
import type { EarlierPay, EmployerPayroll, PayHistory, Rates } from "../../calculation/gross-to-net/terms.ts";
import { idFilter, type Store } from "../../platform/store/store.ts";
import type { CodesAt } from "../../records/codes/past-codes.ts";
import { readPastCodes } from "../../records/codes/past-codes.ts";
import { readPastFacts } from "../../records/employees/past-facts.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { yearOf } from "../../values/dates.ts";
import { cents, ZERO } from "../../values/money.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import type { Province } from "../../values/province.ts";
import { isRegular, runsWith } from "../../values/run-types.ts";
import { correctedPay } from "../corrections/records.ts";
import { orderWhenPaid } from "../payments/as-paid.ts";
import { paysInYear } from "../payments/calendar.ts";
import { readPayments } from "../payments/payments.ts";
import { EMPLOYEE_LINES, lastPayDateOf, RUN_LINES } from "../payments/posted-pay.ts";
import { selectRuns } from "../payments/run.ts";
import { unpackStatutory } from "../payments/statutory-record.ts";
import { payrollByProvince, postedTotals, takenEver } from "../payments/totals.ts";
import { yearInQuebec } from "./quebec-year.ts";

/** The unreversed pays whose periods end within this one, oldest first. */
function paysInPeriod(
  store: Store,
  period: PayPeriod,
  employeeIds: readonly number[] | null,
): Map<number, EarlierPay[]> {
  const runs = selectRuns(
    store,
    `status = 'posted' AND ${runsWith("calculation", "gross-to-net")} AND periodEnd BETWEEN ? AND ? ORDER BY postedOrder`,
    period.periodStart,
    period.periodEnd,
  );
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  const pays = runs.flatMap((run) => {
    const unreversed = new Map(
      store
        .statement(`SELECT id, statutory FROM standingPayments WHERE runId = ? AND ${chosen}`)
        .raw()
        .all(run.id, parameter) as [number, string][],
    );
    return readPayments(store, run.id, employeeIds).flatMap(({ id, employeeId, lines: posted }) => {
      const asPosted = { lines: posted, statutory: unreversed.get(id) };
      const { lines, statutory } = (asPosted.statutory && correctedPay(store, id)) || asPosted;
      const packed = statutory ?? asPosted.statutory;
      return packed
        ? {
            employeeId,
            lines,
            statutory: unpackStatutory(packed),
            isRegular: isRegular(run),
            isThisYear: run.year === yearOf(period.payDate),
          }
        : [];
    });
  });
  return Map.groupBy(pays, ({ employeeId }) => employeeId);
}

/** The year's opening balances of those who were given pensionable earnings and no CPP basic exemption. */
function openingPensions(
  store: Store,
  year: number,
  employeeIds: readonly number[] | null,
): Map<number, PayHistory["opening"]> {
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  const sum = (code: string): string => `sum(amount * (code = '${code}' AND role <> 'employer'))`;
  const rows = store.all<NonNullable<PayHistory["opening"]> & { employeeId: number }>(
    `SELECT employeeId, ${sum("pensionable")} AS pensionable, ${sum("cpp")} AS cpp, ${sum("qpp")} AS qpp FROM ${RUN_LINES}
      WHERE year = ? AND ${runsWith("isOwnCost", false)} AND ${chosen} AND code IN ('pensionable', 'cpp', 'qpp', 'cppExemption')
      GROUP BY employeeId HAVING ${sum("cppExemption")} = 0`,
    year,
    parameter,
  );
  return new Map(rows.map((row) => [row.employeeId, row]));
}

const unassessedIn = (store: Store, year: number, employeeId: number, province: Province) =>
  store.all<Pick<PayLine, "role" | "code" | "amount">>(
    `SELECT role, code, sum(amount) AS amount FROM ${EMPLOYEE_LINES}
      WHERE employeeId = ? AND year = ? AND status = 'posted' AND province = ? AND compensationClass IS NULL
      AND role IN ('earning', 'employer')
      AND NOT EXISTS (SELECT 1 FROM lines AS base WHERE base.paymentId = payments.id AND base.code = 'assessable')
      GROUP BY role, code`,
    employeeId,
    year,
    province,
  );

/** Finds the rates for a day that has been paid. Few runs need them, so nothing is read until one does. */
function pastRateFinder(store: Store, year: number): (employee: Employee, day: CalendarDate) => Rates | undefined {
  let codesAt: CodesAt | undefined;
  return (employee, day) => {
    const order = orderWhenPaid(store, employee.id, day);
    if (order === null) return undefined;
    codesAt ??= readPastCodes(store);
    const [codes, today, was] = [codesAt(order), codesAt(Infinity), readPastFacts(store, employee)(order)];
    if (codes === today && was === employee) return undefined;
    return ratesForPaidDays({ ...today, employee }, { ...codes, employee: was }, paysInYear(store, year).salaryPeriods);
  };
}

export interface Histories {
  of(employee: Employee): PayHistory;
  /** Adds a pay of this run to the employer's payroll, which those after it are levied on top of. */
  count(province: Province, added: EmployerPayroll): void;
  payrollIn: PayHistory["payrollIn"];
}

/** What a pay adds to the employer's payroll. */
export const payrollOf = (province: Province, lines: readonly PayLine[]): EmployerPayroll => ({
  payroll: healthTaxBase(province, (code) => amountOf(lines, "base", code)),
  healthTax: amountOf(lines, "employer", "healthTax"),
});

export function readHistories(store: Store, period: PayPeriod, employeeIds: readonly number[] | null): Histories {
  const year = yearOf(period.payDate);
  const totals = postedTotals(store, year, employeeIds);
  const inPeriod = paysInPeriod(store, period, employeeIds);
  const openings = openingPensions(store, year, employeeIds);
  const ratesWhenPaid = pastRateFinder(store, year);
  const payrolls = payrollByProvince(store, year);
  const payrollIn = (province: Province) => payrolls.get(province) ?? { payroll: ZERO, healthTax: ZERO };
  const latest = (employeeId: number, condition: string) =>
    store.get<{ statutory: string; payDate: string }>(
      `SELECT statutory, payDate FROM standingPayments WHERE employeeId = ? AND ${condition} ORDER BY id DESC LIMIT 1`,
      employeeId,
    );
  return {
    of(employee) {
      const { id } = employee;
      return {
        totals: totals.get(id) ?? {},
        inPeriod: inPeriod.get(id) ?? [],
        opening: openings.get(id),
        latestRegular() {
          const pay = latest(id, `${runsWith("isRegular")} AND statutory ->> '$.regular.taxable' > 0`);
          return pay && unpackStatutory(pay.statutory).regular;
        },
        lastPayDate: () => latest(id, "statutory ->> '$.regular.pensionable' > 0")?.payDate,
        lastPaid: (code) => lastPayDateOf(store, id, code),
        takenEver: (code) => takenEver(store, id, code),
        yearInQuebec: (beforePayment) => yearInQuebec(store, period, employee, beforePayment),
        ratesWhenPaid: (day) => ratesWhenPaid(employee, day),
        unassessedIn: (province) => unassessedIn(store, year, id, province),
        payrollIn,
      };
    },
    payrollIn,
    count(province, added) {
      const { payroll, healthTax } = payrollIn(province);
      payrolls.set(province, {
        payroll: cents(payroll + added.payroll),
        healthTax: cents(healthTax + added.healthTax),
      });
    },
  };
}
