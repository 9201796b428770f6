import type { Report, Table } from "../../../platform/documents/report.ts";
import { column, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { RUN_LINES } from "../../../processing/payments/posted-pay.ts";
import { lastPostedRun, selectRuns } from "../../../processing/payments/run.ts";
import { yearOf } from "../../../values/dates.ts";
import type { Cents } from "../../../values/money.ts";
import { Decimal, sumOf } from "../../../values/money.ts";
import { runsWith } from "../../../values/run-types.ts";
import { currentLanguage, t } from "../../../values/translate.ts";
import type { Choices } from "../definition.ts";
import { namesIn } from "../paid.ts";
import { spanOf } from "../span.ts";

interface Cost {
  year: number;
  month: number;
  department: string;
  role: string;
  code: string;
  amount: Cents;
}

function costTable(
  title: string,
  heading: string,
  year: number,
  costs: readonly Cost[],
  labelOf: (cost: Cost) => string,
  isRanked: boolean,
): Table {
  const rows = [...Map.groupBy(costs, labelOf)].map(([label, own]) => {
    const totalIn = (wanted: number): Cents => sumOf(own, (cost) => (cost.year === wanted ? cost.amount : 0));
    return { label, thisYear: totalIn(year), lastYear: totalIn(year - 1) };
  });
  const withChange = <Row extends { thisYear: number; lastYear: number }>(row: Row) => ({
    ...row,
    change: row.thisYear - row.lastYear,
    percent: row.lastYear > 0 ? new Decimal(row.thisYear - row.lastYear).times(100).div(row.lastYear).toFixed(1) : null,
  });
  const total = {
    label: t("Total"),
    thisYear: sumOf(rows, (row) => row.thisYear),
    lastYear: sumOf(rows, (row) => row.lastYear),
  };
  return {
    title,
    columns: [
      textColumn("label", heading),
      column("thisYear", String(year)),
      column("lastYear", String(year - 1)),
      column("change", t("Change")),
      column("percent", t("Change, %"), "decimal"),
    ],
    rows: (isRanked ? rows.sort((a, b) => b.thisYear - a.thisYear) : rows).map(withChange),
    total: withChange(total),
    chart: { label: "label", amounts: ["thisYear", "lastYear"] },
  };
}

/** A year's cost against the year before. Departments and kinds of pay compare the same months. */
export function yearlyCost(store: Store, choices: Choices): Report {
  const year = choices.year ?? lastPostedRun(store)?.year ?? yearOf(choices.today);
  const costs = store.all<Cost>(
    `SELECT year, CAST(substr(payDate, 6, 2) AS INTEGER) AS month, role, code, sum(amount) AS amount,
        iif(lines.department = '' AND role <> 'earning', payments.department, lines.department) AS department
      FROM ${RUN_LINES} WHERE year IN (?, ?) AND status = 'posted' AND ${runsWith("isOwnCost")} AND role IN ('earning', 'employer', 'accrual')
      GROUP BY 1, 2, 3, 4, 6 HAVING sum(amount) <> 0 ORDER BY 2`,
    year,
    year - 1,
  );
  const lastMonth = costs.reduce((latest, cost) => (cost.year === year ? cost.month : latest), 12);
  const sameMonths = costs.filter(({ month }) => month <= lastMonth);
  const { nameOf } = namesIn(
    store,
    selectRuns(store, "status = 'posted' AND year IN (?, ?) ORDER BY postedOrder", year, year - 1),
  );
  const months = new Intl.DateTimeFormat(`${currentLanguage()}-CA`, { month: "long", timeZone: "UTC" });
  const monthName = (month: number): string => months.format(Date.UTC(year, month - 1));
  const kindOf = ({ role, code }: Cost): string =>
    role === "accrual" ? t("{{name}}, less paid out", { name: nameOf(code) }) : nameOf(code);
  return {
    ...spanOf(store, { year }).heading(t("Payroll cost")),
    landscape: false,
    tables: [
      costTable(t("By month"), t("Month"), year, costs, ({ month }) => monthName(month), false),
      costTable(
        t("By department"),
        t("Department"),
        year,
        sameMonths,
        ({ department }) => department || t("No department"),
        true,
      ),
      costTable(t("By kind of pay"), t("Kind of pay"), year, sameMonths, kindOf, true),
    ],
    notes: [
      t(
        "Cost is wages, the employer's costs and what was set aside, by pay date. Opening balances are left out. Departments and kinds go to the end of {{month}} in both years.",
        { month: monthName(lastMonth) },
      ),
    ],
  };
}
