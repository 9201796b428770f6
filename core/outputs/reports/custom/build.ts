import { DIVISION_BY_ZERO, isFigure, markRepeats } from "../../../platform/documents/cells.ts";
import type { Level } from "../../../platform/documents/grouping.ts";
import { grouped, headed } from "../../../platform/documents/grouping.ts";
import type { CellValue, Report, ReportRow, Table } from "../../../platform/documents/report.ts";
import { textColumn } from "../../../platform/documents/report.ts";
import type { Value } from "../../../platform/formulas/values.ts";
import { compareValues, FAULT, valueAsText } from "../../../platform/formulas/values.ts";
import type { Store } from "../../../platform/store/store.ts";
import { lastPostedRun } from "../../../processing/payments/run.ts";
import { yearOf } from "../../../values/dates.ts";
import { fold } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import type { Choices } from "../definition.ts";
import { checkRowCount } from "../paid.ts";
import { spanOf } from "../span.ts";
import type { Plan } from "./plan.ts";
import { planOf, vocabularyOf } from "./plan.ts";
import type { SourceRecord } from "./records.ts";
import { sourceRecords } from "./records.ts";
import type { CustomReport } from "./schema.ts";
import type { TermValues } from "./scopes.ts";

function cellOf(value: Value, decimals: number): CellValue {
  if (value === null) return null;
  return typeof value === "object" ? value.toFixed(decimals).replace(/^-(?=[0.]+$)/, "") : valueAsText(value);
}

function tableOf({ columns, sorts }: Plan, records: TermValues[], summaryOnly: boolean): Table {
  const groupings = sorts.filter(({ grouping }) => grouping !== "none");
  const valueAt = (values: TermValues | undefined, place: number): Value => values?.[place] ?? null;
  const groupText = (values: TermValues | undefined, place: number): string =>
    valueAsText(valueAt(values, place)) || t("(none)");
  const totalsOf = (group: TermValues[]): ReportRow =>
    Object.fromEntries(
      columns.flatMap(({ column: { key }, total }) => (total ? [[key, cellOf(total.of(group), total.decimals)]] : [])),
    );

  // Each row stands for one record, or in a summary for those of its innermost group.
  const parts: TermValues[][] = [];
  for (const values of records) {
    const last = parts.at(-1);
    if (
      summaryOnly &&
      last &&
      groupings.every(({ place }) => compareValues(valueAt(last[0], place), valueAt(values, place)) === 0)
    )
      last.push(values);
    else parts.push([values]);
  }
  const rows = parts.map((part, index): ReportRow => {
    const cells = summaryOnly
      ? {
          ...Object.fromEntries(groupings.map(({ place }, level) => [`group${level + 1}`, groupText(part[0], place)])),
          ...totalsOf(part),
        }
      : Object.fromEntries(
          columns.map(({ column: { key }, place, decimals }) => [key, cellOf(valueAt(part[0], place), decimals)]),
        );
    return { ...cells, index };
  });
  const partOf = (row: ReportRow): TermValues[] => parts[Number(row.index)] ?? [];
  const levels = (summaryOnly ? groupings.slice(0, -1) : groupings).map(
    ({ place, grouping }): Level => ({
      labelOf: (row) => groupText(partOf(row)[0], place),
      keyOf: (row) => fold(groupText(partOf(row)[0], place)),
      newPage: grouping === "page",
    }),
  );

  const own = summaryOnly
    ? [
        ...groupings.map(({ title }, level) => ({
          ...textColumn(`group${level + 1}`, title),
          onlyInData: level < levels.length,
        })),
        ...columns.flatMap(({ column: shown, total }) =>
          total
            ? { ...shown, kind: total.type === "number" && !isFigure(shown.kind) ? ("whole" as const) : shown.kind }
            : [],
        ),
      ]
    : columns.map((each) => each.column);
  if (!columns.some(({ total }) => total)) return headed({ columns: own, rows }, levels);
  // The first column holds the words of a total, so it cannot hold a figure too.
  const needsLabel = columns.some(({ column: { key }, total }) => total && key === own[0]?.key);
  const shown = needsLabel ? [textColumn("label", ""), ...own] : own;
  return grouped({ columns: shown, rows }, levels, (group, label) => ({
    [shown[0]?.key ?? ""]: label,
    ...totalsOf(group.flatMap(partOf)),
  }));
}

export function buildCustomReport(store: Store, report: CustomReport, choices: Choices): Report {
  const { run, toRun, from, to, year } = choices;
  const isUnpaid = (run ?? toRun ?? from ?? to ?? year) === undefined && !lastPostedRun(store);
  const span = spanOf(store, isUnpaid ? { year: yearOf(choices.today) } : choices);
  const heading = span.heading(report.name);
  const vocabulary = vocabularyOf(store, report.source, span, choices.today, heading.date);
  const plan = planOf(report, vocabulary);

  const records: TermValues[] = [];
  // Only a report with running sums needs its records again.
  const sources = new Map<TermValues, SourceRecord>();
  let faults = 0;
  for (const record of sourceRecords(store, report.source, span.runs, choices, vocabulary.context.balancesOf)) {
    const passes = plan.filter ? plan.filter.of(record) : true;
    if (passes === FAULT) faults += 1;
    else if (passes) {
      const values = plan.terms.map((term) => term.of(record));
      records.push(values);
      if (plan.running.count() > 0) sources.set(values, record);
    }
    checkRowCount(records);
  }
  records.sort((a, b) =>
    plan.sorts.reduce(
      (order, { place, descending }) =>
        order || (descending ? -1 : 1) * compareValues(a[place] ?? null, b[place] ?? null),
      0,
    ),
  );

  for (const [index, values] of records.entries()) {
    const record = sources.get(values);
    if (!record) break;
    plan.running.add(record);
    records[index] = plan.terms.map((term) => term.of(record));
  }

  const table = markRepeats(tableOf(plan, records, report.summaryOnly));
  const printed = [
    ...table.rows,
    table.total ?? {},
    ...(table.breaks ?? []).map((each) => (each.kind === "subtotal" ? each.row : {})),
  ];
  return {
    ...heading,
    subtitle: [report.subtitle, heading.subtitle].filter(Boolean).join(" · "),
    footer: report.footer,
    landscape: table.columns.length > 7,
    tables: [table],
    notes: [
      report.printNotes ? report.notes : "",
      printed.some((row) => Object.values(row).includes(DIVISION_BY_ZERO))
        ? t("{{mark}} marks a division by zero.", { mark: DIVISION_BY_ZERO })
        : "",
      faults > 0 ? t("Records left out because the filter divided by zero: {{count}}.", { count: faults }) : "",
    ].filter(Boolean),
  };
}
