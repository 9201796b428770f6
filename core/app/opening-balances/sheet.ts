import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import { overlaps, spellsOf } from "../../calculation/gross-to-net/spells.ts";
import type { Store } from "../../platform/store/store.ts";
import { eiHistoryOf } from "../../processing/adjustments/ei-history.ts";
import { nextPeriod } from "../../processing/payments/calendar.ts";
import { firstDayPaid } from "../../processing/payments/posted-pay.ts";
import type { GridRow } from "../../processing/runs/hours-grid.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { readSchedules } from "../../records/company/schedules.ts";
import { readEmployees } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { type HeldTotal, readHeld } from "../../transfer/imports/parts/earlier-balances.ts";
import { addDays, laterOf, yearOf } from "../../values/dates.ts";
import { fromTicks, toTicks } from "../../values/hours.ts";
import { plainAmount, sumOf } from "../../values/money.ts";
import { type PayPeriod, periodContaining } from "../../values/pay-calendar.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { type BalanceColumn, balanceColumns } from "./columns.ts";

/** Two columns that are not totals: a check on the others, and the hours that make up EI history. */
export const [NET, HOURS] = ["net", "hours"];

/** The periods of this payroll's first year that another system paid, oldest first, and the date of their balances. */
function earlierPeriods(store: Store) {
  const began = firstDayPaid(store) ?? nextPeriod(store).periodStart;
  const calendar = readSchedules(store)(began);
  const year = yearOf(periodContaining(calendar, began).payDate);
  const before = ({ periodStart }: Pick<PayPeriod, "periodStart">): PayPeriod =>
    periodContaining(calendar, addDays(periodStart, -1));
  const periods: PayPeriod[] = [];
  for (let period = before({ periodStart: began }); yearOf(period.payDate) === year; period = before(period))
    periods.unshift(period);
  return { year, periods, date: laterOf(`${year}-01-01`, periods.at(-1)?.payDate ?? "") };
}

const workedIn = (employee: Employee, periods: readonly PayPeriod[]): PayPeriod[] =>
  periods.filter(({ periodStart, periodEnd }) =>
    spellsOf(employee).some((spell) => overlaps(spell, periodStart, periodEnd)),
  );

/** Those who worked in the earlier periods and have no opening earnings. */
export function lackingBalances(store: Store): Employee[] {
  const { year, periods } = earlierPeriods(store);
  const held = readHeld(store, year, true);
  return readEmployees(store).filter(
    (employee) =>
      workedIn(employee, periods).length > 0 && !held.get(employee.id)?.some(({ role }) => role === "earning"),
  );
}

/** Everyone's opening balances, as they are on file. */
export function readSheet(store: Store) {
  const { year, periods, date } = earlierPeriods(store);
  const [employees, held] = [readEmployees(store), readHeld(store, year, true)];
  const columns = balanceColumns(readCodes(store), employees, [...held.values()].flat(), date);
  const people = employees.map((employee) => {
    const [totals, worked] = [held.get(employee.id) ?? [], workedIn(employee, periods)];
    const { province } = placedOn(employee, date);
    const total = (isWanted: (each: HeldTotal) => boolean, unit: "amount" | "ticks" = "amount"): number =>
      sumOf(totals.filter(isWanted), (each) => each[unit]);
    const figureOf = ({ role, codeIn, isInHours }: BalanceColumn): number =>
      total((each) => each.role === role && each.code === codeIn(province), isInHours ? "ticks" : "amount");
    const history = eiHistoryOf(store, employee.id).filter(({ periodEnd }) =>
      worked.some((period) => period.periodEnd === periodEnd),
    );
    const figures = new Map([
      ...columns.map((column) => [column.key, figureOf(column)] as const),
      [NET, total(({ role }) => role === "earning") - total(({ role }) => role === "deduction")],
      [HOURS, sumOf(history, ({ hours }) => toTicks(hours))],
    ]);
    return {
      employee,
      province,
      worked,
      history,
      figures,
      insurable: total(({ role, code }) => role === "base" && code === "insurable"),
    };
  });
  return { year, date, columns, people };
}

export type Sheet = ReturnType<typeof readSheet>;

export const isInHours = ({ columns }: Sheet, key: string): boolean =>
  key === HOURS || columns.some((column) => column.key === key && column.isInHours);

export const figureText = (sheet: Sheet, key: string, figure = 0): string =>
  figure === 0 ? "" : isInHours(sheet, key) ? fromTicks(figure) : plainAmount(figure);

/** The sheet as a grid of text. */
export function shownSheet(store: Store) {
  const sheet = readSheet(store);
  const titles = [...sheet.columns, { key: NET, name: t("Net pay") }, { key: HOURS, name: t("Hours worked") }];
  return {
    year: sheet.year,
    date: sheet.date,
    columns: titles.map(({ key, name }) => ({
      code: key,
      name,
      type: isInHours(sheet, key) ? ("hourly" as const) : ("salary" as const),
    })),
    rows: sheet.people.map(
      ({ employee, figures }): GridRow => ({
        employeeId: employee.id,
        number: employee.number,
        name: listedName(employee),
        cells: Object.fromEntries(
          [...figures].flatMap(([key, figure]) =>
            figure === 0 ? [] : [[key, { text: figureText(sheet, key, figure), detailed: false }]],
          ),
        ),
        standing: {},
        hasOverrides: false,
        warning: null,
      }),
    ),
  };
}
