import { grouped } from "../../../platform/documents/grouping.ts";
import type { Report, ReportRow } from "../../../platform/documents/report.ts";
import { column, onlyInData, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import type { Run } from "../../../processing/payments/run.ts";
import { runTitleInData } from "../../../values/run-types.ts";
import { t } from "../../../values/translate.ts";
import type { Choices } from "../definition.ts";
import { addTo, adjustmentNotes, namesIn, paidIn, withLines } from "../paid.ts";
import { employeeLevel, personColumns, selectionOf } from "../selection.ts";
import { spanOf } from "../span.ts";
import { deductionColumns, figuresOf } from "./figures.ts";
import { otherDeductionsOf, withNamedDeductions } from "./named-deductions.ts";

const runCells = ({ name, type, periodStart, periodEnd, payDate }: Run): ReportRow => ({
  run: runTitleInData({ name, type }),
  periodStart,
  periodEnd,
  payDate,
});

/** The figures of each pay: every employee's, or the whole company's. */
export function periodSummary(store: Store, choices: Choices): Report {
  const { show, benefits, pageEach } = choices.options;
  const span = spanOf(store, choices);
  const selection = selectionOf(store, choices);
  const rows = new Map<string, ReportRow>();
  if (show === "runs") for (const run of span.runs) rows.set(run.name, runCells(run));
  for (const [paid, lines] of withLines(store, paidIn(store, span.runs, selection), choices.progress))
    addTo(
      rows,
      show === "runs" ? paid.run.name : String(paid.id),
      () => ({ ...selection.cells(paid), ...runCells(paid.run) }),
      { ...figuresOf(lines), ...otherDeductionsOf(lines) },
    );
  const columns = [
    ...(show === "runs" ? [] : personColumns().map(onlyInData)),
    textColumn("run", t("Run")),
    column("payDate", t("Pay date"), "date"),
    column("hours", t("Hours"), "hours"),
    column("gross", t("Gross")),
    ...deductionColumns(),
    column("net", t("Net")),
    ...(benefits ? [column("employerCost", t("Employer cost"))] : []),
  ];
  const levels =
    show === "runs" ? [] : [...selection.levels, employeeLevel({ newPage: pageEach === true, skipsLoneTotal: true })];
  const paidRows = [...rows.values()].filter((row) => "gross" in row);
  const { nameOf } = namesIn(store, span.runs);
  return {
    ...span.heading(t("Pay period summary")),
    landscape: true,
    tables: [grouped({ columns, rows: paidRows }, levels)],
    tableOnPaper: () => grouped(withNamedDeductions(columns, paidRows, nameOf), levels),
    notes: adjustmentNotes(span.runs),
  };
}
