import type { z } from "zod";
import type { Context, OutputFile } from "../../platform/commands/command.ts";
import { tableTranslator } from "../../records/lookups/tables.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { yearOf } from "../../values/dates.ts";
import type { Problem } from "../../values/refusal.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { ColumnTotal } from "./control-totals.ts";
import { controlTotals } from "./control-totals.ts";
import { conventionsOf } from "./conventions.ts";
import { aliasKey } from "./employee-finder.ts";
import { numberRows } from "./numbering.ts";
import type { Counts, ShownChange } from "./parts/part.ts";
import type { PassResult, PassTerms } from "./pass.ts";
import { tryRows } from "./pass.ts";
import type { RowProblem } from "./rejected.ts";
import { problemText, rejectedFile, rowProblemOf } from "./rejected.ts";
import { type importSchema, layoutFor } from "./request.ts";
import type { ReadRow } from "./rows.ts";
import { rowReader } from "./rows.ts";
import { readSheet } from "./sheet.ts";
import { readSheetTerms } from "./sheet-terms.ts";

export interface ImportSummary extends Counts {
  /** The import's id, or null if no row was good. */
  importId: number | null;
  /** How many rows were loaded. */
  rows: number;
  unchanged: number;
  rejected: number;
  warnings: string[];
  /** The totals of the whole file, by column. */
  totals: ColumnTotal[];
  /** The run that holds the balances, and its date. */
  run: string | null;
  date: CalendarDate | null;
  /** The changes that were made: the first thousand or so. */
  changes: ShownChange[];
  problems: RowProblem[];
  rejectedFile: OutputFile | null;
}

const MOST_PROBLEMS = 1000;

/**
 * Whether an employee's rows must all load or none: where they replace what is on file or make up one record, half
 * would do harm.
 */
function standTogether({ layout, sources }: PassTerms): boolean {
  const replaces = layout.replace || sources.some(({ mode }) => mode === "replace");
  return layout.kind === "hours" ? replaces : ["employees", "opening-balances", "mixed"].includes(layout.kind);
}

/** Rejects the other rows of each employee who has a rejected one. */
function rejectWith({ sources }: PassTerms, rows: readonly ReadRow[], problems: Map<number, Problem[]>): void {
  const index = sources.findIndex(({ key }) => key === "number");
  const whose = ({ values, grid }: ReadRow): string =>
    aliasKey(String(values[index] ?? grid.cells[sources[index]?.place ?? -1] ?? ""));
  const first = new Map(
    rows
      .filter(({ grid }) => problems.has(grid.line))
      .toReversed()
      .map((row) => [whose(row), row.grid.line]),
  );
  for (const row of rows) {
    const line = problems.has(row.grid.line) ? undefined : first.get(whose(row));
    if (line !== undefined)
      problems.set(row.grid.line, [
        { field: "", message: t("This employee's rows go in together, and line {{line}} was rejected.", { line }) },
      ]);
  }
}

/** Tries the rows, and with `skips` tries again without the bad ones until none is left. */
function loadGoodRows(
  terms: PassTerms,
  rows: readonly ReadRow[],
  problems: Map<number, Problem[]>,
  skips: boolean,
): PassResult | undefined {
  const { store } = terms.context;
  for (let isFirst = true; ; isFirst = false) {
    if (!isFirst && standTogether(terms)) rejectWith(terms, rows, problems);
    const good = rows.filter(({ grid }) => !problems.has(grid.line));
    if (good.length === 0) return undefined;
    store.run("SAVEPOINT rows");
    const result = tryRows(terms, good);
    const isDone = result.problems.size === 0 && (!isFirst || problems.size === 0 || !standTogether(terms));
    if (!isDone) store.run("ROLLBACK TO rows");
    store.run("RELEASE rows");
    if (isDone) return result;
    for (const [line, found] of result.problems) problems.set(line, found);
    if (!skips) return undefined;
  }
}

const MOST_WARNINGS = 50;

/** A slip that every row repeats draws a warning for each employee. The first few say enough. */
export const firstOf = (warnings: readonly string[]): readonly string[] =>
  warnings.length <= MOST_WARNINGS
    ? warnings
    : [...warnings.slice(0, MOST_WARNINGS), t("and {{count}} more", { count: warnings.length - MOST_WARNINGS })];

export function importFile(context: Context, request: z.output<typeof importSchema>): ImportSummary {
  const { store, record, today } = context;
  const { fileName, profile = "", date, again, skipRejected } = request;
  const layout = layoutFor(store, request);
  const terms = readSheetTerms(store, layout);
  const { catalogue } = terms;
  const employees = terms.employees();
  const sheet = readSheet(Buffer.from(request.base64, "base64"), terms);
  const { sources } = sheet;
  const read = rowReader(sheet, {
    layout,
    conventions: conventionsOf(sheet, layout),
    findCode: catalogue.findCode,
    translatorOf: (table) => tableTranslator(store, table),
    year: yearOf(today),
    warn: (message) => sheet.warnings.push(message),
  });
  const rows = sheet.rows.map(read);
  if (sheet.isUnnumbered) sheet.warnings.push(...numberRows(store, sources, rows, employees));

  const faults = new Map(
    rows.flatMap(({ grid, problems }) => (problems.length > 0 ? [[grid.line, problems] as const] : [])),
  );
  const result = loadGoodRows(
    { context, layout, catalogue, sources, fileName, profile, date, again, employees },
    rows,
    faults,
    skipRejected,
  );
  const rejected = sheet.rows.flatMap((row) => {
    const problems = faults.get(row.line)?.map((problem) => rowProblemOf(sheet, catalogue, row, problem));
    return problems ? { row, problems } : [];
  });
  const problems = rejected.slice(0, MOST_PROBLEMS).flatMap((each) => each.problems);
  if (problems[0] && !skipRejected) {
    const listed = problems.map((problem) => ({ field: `rows.${problem.line}`, message: problemText(problem) }));
    // A column that was left out may be why a row has no figure.
    const problem = [problemText(problems[0]), ...sheet.notes].join(" ");
    throw new Refusal("invalid", t("Nothing was imported. {{problem}}", { problem }), listed);
  }
  const control = controlTotals(sources, rows, sheet.totalRow && read(sheet.totalRow), request.expected);

  const { added = 0, changed = 0, unchanged = 0, overlapping = 0, changes = [], warnings = [], run } = result ?? {};
  const counts = { rows: rows.length - rejected.length, added, changed, unchanged, rejected: rejected.length };
  if (result) {
    store.update("imports", counts, { id: result.importId });
    for (const change of result.recorded) record(change);
    record({ subject: `import ${result.importId}`, after: { fileName, kind: layout.kind, profile, ...counts } });
  }
  const reasoned = rejected.map(({ row, problems: its }) => ({
    row,
    reasons: its.map(({ column, reason }) => (column ? `${column}: ${reason}` : reason)).join(" "),
  }));
  return {
    ...counts,
    overlapping,
    warnings: [...sheet.warnings, ...control.warnings, ...firstOf(warnings)],
    importId: result?.importId ?? null,
    totals: control.totals,
    run: run?.name ?? null,
    date: run?.payDate ?? null,
    changes,
    problems,
    rejectedFile: rejected.length > 0 ? rejectedFile(sheet, layout, fileName, reasoned) : null,
  };
}
