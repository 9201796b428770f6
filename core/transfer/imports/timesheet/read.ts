import type { Span } from "../../../calculation/standards/calendar.ts";
import type { Context } from "../../../platform/commands/command.ts";
import type { GridRow } from "../../../platform/files/grid.ts";
import type { TimeTerms } from "../../../processing/timesheets/terms.ts";
import { readChargeChecker } from "../../../records/company/charges.ts";
import { readEmployees } from "../../../records/employees/records.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import { keyedLineSchema } from "../../../records/hours/keyed-lines.ts";
import { usualWorkOf } from "../../../records/timesheets/earnings.ts";
import type { Time } from "../../../records/timesheets/entries.ts";
import { listedName } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { readCodeFinder, unknownCodeMessage } from "../code-finder.ts";
import { aliasKey } from "../employee-finder.ts";
import type { Layout } from "../layout.ts";
import { spillFinder } from "../spills.ts";
import { type Cells, cellsOf, RowFault } from "./cells.ts";
import type { TimeField } from "./columns.ts";
import { labelOf, type Match, personFinder, type Who } from "./people.ts";
import { pairPunches } from "./punches.ts";
import type { Answers } from "./request.ts";
import { readTime, type Shift } from "./shifts.ts";
import type { TimeTable } from "./table.ts";

/** One employee's time in a file, in the order in which it was worked. */
export interface OwnTime {
  employee: Employee;
  shifts: (Shift & { time: Time })[];
}

/** Someone in the file who could not be matched to one employee. */
export interface Doubt {
  /** What to give as `from` in the answer. */
  from: string;
  shown: string;
  candidates: { number: string; name: string }[];
}

export interface ReadFile {
  everyone: OwnTime[];
  /** The rejected rows. An employee's rows go in together, so each of theirs is here if one is. */
  faults: Map<GridRow, RowFault>;
  doubts: Doubt[];
  warnings: string[];
}

const MOST_CANDIDATES = 5;
const shownWho = ({ number, email, name }: Who): string =>
  [number, name, email].filter(Boolean).join(", ").slice(0, 120);
const detailsSchema = keyedLineSchema.pick({ rate: true, department: true, job: true });

function doubtOf(who: Who, candidates: readonly Employee[]): Doubt {
  return {
    from: labelOf(who),
    shown: shownWho(who),
    candidates: candidates.slice(0, MOST_CANDIDATES).map((each) => ({ number: each.number, name: listedName(each) })),
  };
}

const doubtMessage = ({ shown, candidates }: Doubt): string =>
  candidates.length === 0
    ? t("No employee matches “{{text}}”. Say who it is, once, or add them.", { text: shown })
    : t("“{{text}}” may be {{names}}. Say who it is, once.", {
        text: shown,
        names: candidates.map(({ number, name }) => `${number} ${name}`).join("; "),
      });

/** Gives a shift its earning, rate, department and job. */
function timeReader({ store, require }: Context, terms: TimeTerms, cells: Cells, answers: Answers) {
  const [findCode, chargeProblems] = [readCodeFinder(store), readChargeChecker(store)];
  const answered = new Map(answers.earnings.map(({ from, code }) => [aliasKey(from), code]));
  return (employee: Employee, { rows: [row], date, ticks }: Shift): Time => {
    const named = cells.text(row, "earning");
    const code = named
      ? (answered.get(aliasKey(named)) ?? findCode("earning", named))
      : usualWorkOf(terms.codes, employee)?.code;
    if (!code) throw new RowFault(unknownCodeMessage("earning", named || "REG"), cells.placeOf("earning"));
    const given = {
      rate: cells.number(row, "rate"),
      department: cells.text(row, "department"),
      job: cells.text(row, "job"),
    };
    const { data, error } = detailsSchema.safeParse(given);
    const [problem] = data
      ? chargeProblems(data)
      : error.issues.map(({ path, message }) => ({ field: String(path[0]), message }));
    if (!data || problem) throw new RowFault(problem?.message ?? "", cells.placeOf(problem?.field as TimeField));
    const rate = Number(data.rate) === 0 ? null : data.rate;
    if (rate !== null) require("rates.view");
    return { ...data, rate, date, through: null, code, ticks, callIn: "" };
  };
}

/** Reads a file's time, and finds whose it is. */
export function readFile(
  context: Context,
  terms: TimeTerms,
  table: TimeTable,
  layout: Layout,
  answers: Answers,
  period: Span,
): ReadFile {
  const [warnings, faults] = [[] as string[], new Map<GridRow, RowFault>()];
  const cells = cellsOf(table, layout, period, (message) => warnings.push(message));
  const find = personFinder(readEmployees(context.store), answers.people);
  const matches = new Map<string, { who: Who; match: Match }>();
  const matchOf = (who: Who): Match => {
    if (!matches.has(who.key)) matches.set(who.key, { who, match: find(who) });
    return matches.get(who.key)?.match as Match;
  };
  const firstFaults = new Map<Employee, GridRow>();
  function reject(row: GridRow, fault: RowFault, who?: Who): void {
    const match = who && matchOf(who);
    const employee = match && "employee" in match ? match.employee : undefined;
    if (employee === null) return;
    if (!faults.has(row)) faults.set(row, fault);
    if (employee && !firstFaults.has(employee)) firstFaults.set(employee, row);
  }
  const whoPlace = (["employee", "number", "surname", "email"] as const).map(cells.placeOf).find((place) => place >= 0);
  function ownerOf(who: Who, rows: readonly GridRow[]): Employee | null {
    const match = matchOf(who);
    if ("employee" in match) return match.employee;
    for (const row of rows) faults.set(row, new RowFault(doubtMessage(doubtOf(who, match.candidates)), whoPlace));
    return null;
  }

  const read = readTime(table, cells, reject);
  const [spillIn, timeOf] = [spillFinder(table, layout), timeReader(context, terms, cells, answers)];
  const byEmployee = Map.groupBy(read.shifts, ({ who, rows }) => ownerOf(who, rows));
  for (const [employee, punches] of Map.groupBy(read.punches, ({ who, row }) => ownerOf(who, [row]))) {
    if (!employee) continue;
    const { shifts, repeats } = pairPunches(punches, ({ row, who }, fault) => reject(row, fault, who));
    byEmployee.set(employee, shifts);
    if (repeats.length > 0)
      warnings.push(
        t("Punches made twice were counted once: lines {{lines}}.", {
          lines: repeats.map(({ row }) => row.line).join(", "),
        }),
      );
  }
  const everyone = [...byEmployee].flatMap(([employee, given]): OwnTime[] => {
    if (!employee) return [];
    const inOrder = given.toSorted(
      (a, b) => a.date.localeCompare(b.date) || (a.stretches[0]?.[0] ?? 0) - (b.stretches[0]?.[0] ?? 0),
    );
    const shifts = inOrder.flatMap((shift, index) => {
      try {
        const [spill] = spillIn(shift.rows[0]);
        if (spill) throw new RowFault(spill.message);
        const last = inOrder[index - 1];
        if (last && shift.ticks > 0 && shift.stretches.length > 0 && String(last.stretches) === String(shift.stretches))
          throw new RowFault(
            t("Line {{line}} has the same for this employee. Keep one of the two.", { line: last.rows[0].line }),
          );
        return { ...shift, time: timeOf(employee, shift) };
      } catch (error) {
        if (!(error instanceof RowFault)) throw error;
        reject(shift.rows[0], error, shift.who);
        return [];
      }
    });
    const bad = firstFaults.get(employee);
    if (bad) rejectWith(faults, given, bad);
    return bad ? [] : [{ employee, shifts }];
  });

  const leftOut = [...matches.values()].flatMap(({ who, match }) =>
    "employee" in match && !match.employee ? shownWho(who) : [],
  );
  if (leftOut.length > 0) warnings.push(t("Left out, as you asked: {{names}}.", { names: leftOut.join("; ") }));
  const doubts = [...matches.values()].flatMap(({ who, match }) =>
    "candidates" in match ? doubtOf(who, match.candidates) : [],
  );
  return {
    everyone,
    faults,
    warnings,
    doubts: [...new Map(doubts.map((doubt) => [aliasKey(doubt.from), doubt])).values()],
  };
}

/** A row that is rejected only because another of the same employee is. */
export class FollowingFault extends RowFault {}

/** Rejects the rest of an employee's rows, since half of a week would be split wrongly. */
export function rejectWith(faults: Map<GridRow, RowFault>, shifts: readonly Shift[], { line }: GridRow): void {
  for (const row of shifts.flatMap(({ rows }) => rows))
    if (!faults.has(row))
      faults.set(
        row,
        new FollowingFault(t("This employee's rows go in together, and line {{line}} was rejected.", { line })),
      );
}
