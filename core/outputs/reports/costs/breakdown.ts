import type { Level } from "../../../platform/documents/grouping.ts";
import { grouped } from "../../../platform/documents/grouping.ts";
import type { Column, ReportRow, Table } from "../../../platform/documents/report.ts";
import { onlyInData, textColumn } from "../../../platform/documents/report.ts";
import { compareNaturally } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import type { Choices, ReportOption } from "../definition.ts";
import { choiceOption, switchOption } from "../definition.ts";
import { addTo, checkRowCount } from "../paid.ts";

const LEVEL_KEYS = ["first", "second", "third"];

/** What a breakdown can be sorted by: each is a text or date column. */
export type Dimensions = Record<string, Column>;

export function breakdownOptions(
  dimensions: Dimensions,
  usual: [first: string, second: string, third: string],
  totalsOnly: boolean,
): ReportOption[] {
  const labels: Record<string, string> = {
    ...Object.fromEntries(Object.entries(dimensions).map(([key, { title }]) => [key, title])),
    none: t("Nothing"),
  };
  const shown = [{ totals: t("Totals only") }, { lines: t("Every line") }];
  return [
    ...[t("Sort by"), t("Then by"), t("And then by")].map((label, index) => {
      const first = usual[index] as string;
      return choiceOption(LEVEL_KEYS[index] as string, label, { [first]: labels[first] as string, ...labels });
    }),
    choiceOption("show", t("Show"), Object.assign({}, ...(totalsOnly ? shown : shown.toReversed()))),
    choiceOption("subtotals", t("Subtotals"), {
      all: t("At every level"),
      two: t("At the first two levels"),
      one: t("At the first level"),
      none: t("None"),
    }),
    switchOption("pageEach", t("A page for each of the first level")),
  ];
}

interface Shape {
  dimensions: Dimensions;
  /** The columns of a line, before its figures. */
  details: Column[];
  figures: Column[];
  /** A column that goes with a dimension, such as a job's name. */
  companions: Record<string, Column>;
}

/** Collects lines, and makes of them a table that is sorted, subtotalled or summed as the options ask. */
export function breakdown({ options }: Choices, { dimensions, details, figures, companions }: Shape) {
  const keys = [...new Set(LEVEL_KEYS.map((key) => String(options[key])))].filter((key) => key !== "none");
  const isSummary = options.show === "totals";
  const lines: ReportRow[] = [];
  const sums = new Map<string, ReportRow>();
  // Names are sorted by name and told apart by number.
  const identityOf = (row: ReportRow, key: string): string =>
    key === "name" ? `${row.name} ${row.employee}` : String(row[key] ?? "");

  function add(row: ReportRow): void {
    if (!isSummary) {
      lines.push(row);
      checkRowCount(lines);
      return;
    }
    const amounts = Object.fromEntries(figures.map(({ key }) => [key, Number(row[key] ?? 0)]));
    addTo(
      sums,
      JSON.stringify(keys.map((key) => identityOf(row, key))),
      () => ({ ...row, ...Object.fromEntries(figures.map(({ key }) => [key, 0])) }),
      amounts,
    );
  }

  function table(): Table {
    const rows = isSummary ? [...sums.values()] : lines;
    // Ranked once, since there are far fewer values than rows.
    const ranks = keys.map(
      (key) =>
        new Map(
          [...new Set(rows.map((row) => identityOf(row, key)))]
            .sort(compareNaturally)
            .map((value, rank) => [value, rank]),
        ),
    );
    const rankOf = (row: ReportRow, level: number): number =>
      ranks[level]?.get(identityOf(row, keys[level] as string)) ?? 0;
    rows.sort((a, b) => keys.reduce((order, _key, level) => order || rankOf(a, level) - rankOf(b, level), 0));
    const depth = { all: 3, two: 2, one: 1, none: 0 }[String(options.subtotals)] ?? 0;
    const levels = (isSummary ? keys.slice(0, -1) : keys).slice(0, Math.max(depth, Number(options.pageEach))).map(
      (key, index): Level => ({
        keyOf: (row) => identityOf(row, key),
        labelOf: (row) => [row[key], row[companions[key]?.key ?? ""]].filter(Boolean).join(" ") || t("(none)"),
        newPage: index === 0 && options.pageEach === true,
      }),
    );
    const named = keys.flatMap((key, index) =>
      [dimensions[key], companions[key]].flatMap((each) =>
        each ? (index < levels.length ? onlyInData(each) : each) : [],
      ),
    );
    const leading = isSummary
      ? named.filter(({ key }, index) => named.findIndex((each) => each.key === key) === index)
      : details;
    return grouped(
      {
        columns: [
          ...(leading.some((each) => !each.onlyInData) ? leading : [...leading, textColumn("label", "")]),
          ...figures,
        ],
        rows,
      },
      levels,
    );
  }

  return { add, table };
}

export const personDimensions = (): Dimensions => ({
  employee: textColumn("employee", t("Employee")),
  name: textColumn("name", t("Name")),
  run: textColumn("run", t("Run")),
  description: textColumn("description", t("Description")),
  department: textColumn("department", t("Department")),
  account: textColumn("account", t("Account")),
});

export const isChosenCode = ({ codes }: Choices, code: string): boolean => !codes?.length || codes.includes(code);
