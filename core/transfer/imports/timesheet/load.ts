import { updateLines } from "../../../administration/set-up/time-sheet-codes.ts";
import { periodToKey } from "../../../administration/timesheets/grid.ts";
import type { Context } from "../../../platform/commands/command.ts";
import type { GridRow } from "../../../platform/files/grid.ts";
import { readTimeTerms } from "../../../processing/timesheets/terms.ts";
import { timesheetAnswers } from "../../../records/timesheets/settings.ts";
import { fromTicks } from "../../../values/hours.ts";
import { sumOf } from "../../../values/money.ts";
import { Refusal } from "../../../values/refusal.ts";
import { t } from "../../../values/translate.ts";
import { controlTotals } from "../control-totals.ts";
import { fieldOf } from "../fields/field.ts";
import { beginImport } from "../history.ts";
import type { Layout } from "../layout.ts";
import { firstOf, type ImportSummary } from "../load.ts";
import { problemText, type RowProblem, rejectedFile } from "../rejected.ts";
import { layoutFor } from "../request.ts";
import type { RowFault } from "./cells.ts";
import { timeFieldNames } from "./columns.ts";
import { type Doubt, FollowingFault, readFile } from "./read.ts";
import { rememberAnswers, type TimesheetRequest } from "./request.ts";
import { type PlannedDay, planDays, saveDays, shownChange } from "./save.ts";
import { columnProblem, readTimeTable, refuseRivalSheet, type TimeTable } from "./table.ts";
import { columnWarnings, dueTimeWarner, planWarnings, shiftWarnings, splitWarnings } from "./warnings.ts";

export interface TimesheetSummary extends ImportSummary {
  /** The people whom the file names and who could not be matched. Their rows are rejected. */
  doubts: Doubt[];
}

const MOST_SHOWN = 1000;

const layoutOf = ({ store }: Context, request: TimesheetRequest): Layout =>
  layoutFor(store, { ...request, kind: "hours" });

function problemOf(
  { columns, fields }: TimeTable,
  { line, cells }: GridRow,
  { place = -1, message }: RowFault,
): RowProblem {
  return {
    line,
    column: columns[place]?.header ?? "",
    field: fields[place] ?? "",
    value: (cells[place] ?? "").slice(0, 60),
    reason: message,
  };
}

/** Checks the hours that would be loaded against what the sender says. */
function totalsOf(days: readonly PlannedDay[], { expected }: TimesheetRequest): ImportSummary["totals"] {
  const field = fieldOf("hours", t("Hours"));
  const source = {
    place: 0,
    key: "hours",
    field,
    label: field.title,
    code: "",
    set: 0,
    mode: null,
    decimals: 0,
    constant: "",
  };
  const rows = days.flatMap(({ rows: own, wanted }) =>
    own.map((grid, index) => ({
      grid,
      problems: [],
      values: [fromTicks(index === 0 ? sumOf(wanted, ({ ticks }) => ticks) : 0)],
    })),
  );
  return controlTotals([source], rows, undefined, expected).totals;
}

/** What each of a file's columns is taken for, for the user to correct. */
export function inspectTimesheet(context: Context, request: TimesheetRequest) {
  const chosen = [
    ...timesheetAnswers.read(context.store).columns,
    ...request.columns.map(({ from, to }) => ({ from, field: to })),
  ];
  const table = readTimeTable(Buffer.from(request.base64, "base64"), layoutOf(context, request), chosen);
  return {
    program: table.program ?? null,
    sheets: table.sheets,
    problem: columnProblem(table) ?? null,
    columns: table.columns.map(({ header }, place) => ({
      header,
      field: table.fields[place] ?? "",
      sample: (table.rows.find(({ cells }) => cells[place])?.cells[place] ?? "").slice(0, 60),
    })),
    fields: Object.entries(timeFieldNames()).map(([value, label]) => ({ value, label })),
  };
}

export function importTimesheet(context: Context, request: TimesheetRequest): TimesheetSummary {
  const { store, record } = context;
  const { fileName, skipRejected, replace } = request;
  const [layout, answers, terms, period] = [
    layoutOf(context, request),
    rememberAnswers(context, request),
    readTimeTerms(store),
    periodToKey(store),
  ];
  const table = readTimeTable(Buffer.from(request.base64, "base64"), layout, answers.columns);
  refuseRivalSheet(table);
  const refusal = columnProblem(table);
  if (refusal) throw new Refusal("invalid", refusal);
  const read = readFile(context, terms, table, layout, answers, { first: period.periodStart, last: period.periodEnd });
  const plan = planDays(context, terms, read.everyone, request, read.faults);
  const rejected = [...read.faults].sort(([a], [b]) => a.line - b.line);
  const causes = rejected.filter(([, fault]) => !(fault instanceof FollowingFault));
  const problems = causes.slice(0, MOST_SHOWN).map(([row, fault]) => problemOf(table, row, fault));
  if (problems[0] && !skipRejected) {
    // One unknown person is one problem, however many rows they have.
    const distinct = problems.filter(
      ({ reason, value }, index) =>
        !value || problems.findIndex((each) => each.reason === reason && each.value === value) === index,
    );
    const listed = distinct.map((problem) => ({ field: `rows.${problem.line}`, message: problemText(problem) }));
    throw new Refusal("invalid", t("Nothing was imported. {{problem}}", { problem: problemText(problems[0]) }), listed);
  }
  if (plan.days.length + rejected.length === 0) throw new Refusal("invalid", t("The file has no rows to import."));

  const rowsThat = (...outcomes: string[]): number =>
    sumOf(plan.days, ({ outcome, rows }) => (outcomes.includes(outcome) ? rows.length : 0));
  const [added, changed, unchanged] = [rowsThat("added"), rowsThat("changed"), rowsThat("unchanged")];
  const counts = { rows: added + changed + unchanged, added, changed, unchanged, rejected: rejected.length };
  const totals = totalsOf(plan.days, request);
  const loaded = [...new Set(plan.days.map(({ own }) => own))];
  const importId = loaded.length > 0 ? beginImport(store, { kind: "timesheet", profile: "", fileName }) : null;
  const ofDueTime: string[] = [];
  if (importId !== null) {
    saveDays(context, plan, importId, replace);
    updateLines(
      context,
      loaded.map(({ employee }) => employee.id),
      dueTimeWarner(ofDueTime),
    );
    store.update("imports", counts, { id: importId });
    record({ subject: `import ${importId}`, after: { fileName, kind: "timesheet", ...counts } });
  }
  const reasoned = rejected.map(([row, { message }]) => ({ row, reasons: message }));
  return {
    ...{ ...counts, importId, totals, problems, run: null, date: null },
    overlapping: plan.absent.length,
    doubts: read.doubts,
    changes: plan.days
      .filter(({ outcome }) => outcome !== "unchanged")
      .slice(0, MOST_SHOWN)
      .map(shownChange),
    warnings: [
      ...columnWarnings(table),
      ...shiftWarnings(loaded, table),
      ...planWarnings(plan, period.periodEnd, replace),
      ...firstOf([
        ...read.warnings,
        ...(loaded.length > 0 ? splitWarnings(store, terms, loaded, table, ofDueTime) : []),
      ]),
    ],
    rejectedFile: rejected.length > 0 ? rejectedFile(table, layout, fileName, reasoned) : null,
  };
}
