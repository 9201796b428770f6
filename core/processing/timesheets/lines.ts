import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { baseOf, hourlyRate } from "../../calculation/gross-to-net/rates.ts";
import type { KeyedLine } from "../../calculation/gross-to-net/terms.ts";
import { batchInto } from "../../platform/store/batch.ts";
import { idFilter, type Store } from "../../platform/store/store.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { linesPaidIn } from "../../records/hours/keyed-for.ts";
import { KEYED_COLUMNS } from "../../records/hours/keyed-lines.ts";
import type { Part } from "../../records/timesheets/settings.ts";
import { fromTicks, payForTicks } from "../../values/hours.ts";
import { concatMap } from "../../values/lists.ts";
import { type Cents, cents, Decimal, sumOf } from "../../values/money.ts";
import type { RunPlan } from "../payments/run.ts";
import { type DueTime, eachDueTime, readLaterTime } from "./due.ts";
import type { Piece } from "./piece.ts";
import type { SplitTime } from "./split.ts";
import { splitTime } from "./split.ts";
import { readTimeTerms, type TimeTerms } from "./terms.ts";

/** A part of a base earning's time for which the company has no earning yet. */
export interface MissingPart {
  base: string;
  part: Part;
}

type Line = Omit<KeyedLine, "hours"> & { ticks: number };

/** A piece as a line. Where its own earning is missing it goes under the earning of its work, at the rate that it is owed. */
function lineOf(terms: TimeTerms, employee: Employee, piece: Piece, missing: MissingPart[]): Line[] {
  const { time, kind, ticks, rate, banked } = piece;
  if (kind === "salary") return [];
  const given = terms.codes.earnings.get(time.code) as EarningCode;
  const codeFor = (part: Part): EarningCode | undefined => {
    const base = baseOf(terms.codes, given).code;
    const found = terms.partCode(base, part);
    if (!found) missing.push({ base, part });
    return found;
  };
  const line = {
    code: given.code,
    ticks,
    rate: null,
    amount: piece.amount ?? null,
    department: time.department,
    job: time.job,
    glAccount: "",
    workedOn: time.through === null ? time.date : null,
  };
  const bank = banked === undefined ? undefined : codeFor("banked");
  if (bank && banked) return [{ ...line, code: bank.code, ticks: banked, amount: payForTicks(ticks, rate ?? "0") }];
  const code = kind === "straight" || kind === "other" ? given : (codeFor(kind) ?? given);
  const own = hourlyRate(terms.codes, employee, code, time.through ?? time.date);
  // With no rate on the line, a back-dated raise reaches it. A rate of 0 is none, which the run asks for.
  const isOwnRate = rate === null || (time.rate === null && (rate === own || new Decimal(rate).eq(own ?? 0)));
  return [{ ...line, code: code.code, rate: isOwnRate ? null : rate }];
}

/** What an employee's weeks come to with the time that is due, less what they came to without it. */
function linesDue(
  terms: TimeTerms,
  { employee, settled }: DueTime,
  whole: SplitTime,
  missing: MissingPart[],
): KeyedLine[] {
  const owed = concatMap(whole.pieces, (piece) => lineOf(terms, employee, piece, missing));
  const paid = concatMap(splitTime(terms, employee, settled).pieces, (piece) => lineOf(terms, employee, piece, [])).map(
    (line) => ({ ...line, ticks: -line.ticks, amount: line.amount === null ? null : cents(-line.amount) }),
  );
  const alike = Map.groupBy([...owed, ...paid], (line) =>
    JSON.stringify([line.workedOn, line.code, line.rate, line.amount === null, line.department, line.job]),
  );
  return concatMap([...alike.values()], (same) => {
    const { code, rate, workedOn, department, glAccount, job, amount: fixed } = same[0] as Line;
    const ticks = sumOf(same, (each) => each.ticks);
    const amount: Cents | null = fixed === null ? null : sumOf(same, (each) => each.amount ?? 0);
    return ticks === 0 && !amount
      ? []
      : [{ code, hours: fromTicks(ticks), rate, amount, workedOn, department, glAccount, job }];
  });
}

/** Sees an employee's due time, with the split of all the time in its weeks, which is costly to work out twice. */
export type TimeVisitor = (terms: TimeTerms, due: DueTime, whole: SplitTime) => void;

/**
 * Writes the keyed lines for the time that a run pays, in place of those written before. Call it whenever the time or
 * the next run changes. It gives the parts that have no earning of their own.
 */
export function writeTimesheetLines(
  store: Store,
  run: RunPlan,
  employeeIds: readonly number[] | null = null,
  visit?: TimeVisitor,
): MissingPart[] {
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  store.run(`DELETE FROM keyedLines WHERE runId IS NULL AND isFromTimesheet AND ${chosen}`, parameter);
  const [keyedFor] = linesPaidIn(store, run);
  const rows = batchInto(store, "keyedLines", `employeeId, ${KEYED_COLUMNS}, keyedFor, isFromTimesheet`);
  const missing: MissingPart[] = [];
  let terms: TimeTerms | undefined;
  for (const due of eachDueTime(store, run, employeeIds)) {
    terms ??= readTimeTerms(store);
    const whole = splitTime(terms, due.employee, due.all);
    for (const { code, hours, rate, amount, workedOn, department, glAccount, job } of linesDue(
      terms,
      due,
      whole,
      missing,
    ))
      rows.add(due.employee.id, code, hours, rate, amount, workedOn, department, glAccount, job, keyedFor, 1);
    visit?.(terms, due, whole);
  }
  rows.flush();
  return missing;
}

/** The parts that have no earning of their own, for the employees who have time that waits for a later run. */
export function partsMissingLater(store: Store, run: RunPlan, employeeIds: readonly number[] | null): MissingPart[] {
  const everyone = readLaterTime(store, run, employeeIds);
  if (everyone.length === 0) return [];
  const terms = readTimeTerms(store);
  const missing: MissingPart[] = [];
  for (const due of everyone) linesDue(terms, due, splitTime(terms, due.employee, due.all), missing);
  return missing;
}
