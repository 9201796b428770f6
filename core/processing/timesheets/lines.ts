import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { baseOf, hourlyRate } from "../../calculation/gross-to-net/rates.ts";
import type { KeyedLine } from "../../calculation/gross-to-net/terms.ts";
import { idFilter, type Store } from "../../platform/store/store.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { linesPaidIn } from "../../records/hours/keyed-for.ts";
import type { Part } from "../../records/timesheets/settings.ts";
import { fromTicks, payForTicks } from "../../values/hours.ts";
import { type Cents, cents, Decimal, sumOf } from "../../values/money.ts";
import type { RunPlan } from "../payments/run.ts";
import { type DueTime, readDueTime, readLaterTime } from "./due.ts";
import type { Piece } from "./piece.ts";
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
    ...{ ticks, rate: null, amount: piece.amount ?? null },
    ...{ department: time.department, job: time.job, glAccount: "" },
    workedOn: time.through === null ? time.date : null,
  };
  const bank = banked === undefined ? undefined : codeFor("banked");
  if (bank && banked) return [{ ...line, code: bank.code, ticks: banked, amount: payForTicks(ticks, rate ?? "0") }];
  const code = kind === "straight" || kind === "other" ? given : (codeFor(kind) ?? given);
  const own = hourlyRate(terms.codes, employee, code, time.through ?? time.date);
  // With no rate on the line, a back-dated raise reaches it. A rate of 0 is none, which the run asks for.
  const isOwnRate = rate === null || (time.rate === null && new Decimal(rate).eq(own ?? 0));
  return [{ ...line, code: code.code, rate: isOwnRate ? null : rate }];
}

/** What an employee's weeks come to with the time that is due, less what they came to without it. */
function linesDue(terms: TimeTerms, { employee, all, settled }: DueTime, missing: MissingPart[]): KeyedLine[] {
  const linesOf = (entries: DueTime["all"], sign: number): Line[] =>
    splitTime(terms, employee, entries)
      .pieces.flatMap((piece) => lineOf(terms, employee, piece, sign > 0 ? missing : []))
      .map((line) => ({
        ...line,
        ticks: sign * line.ticks,
        amount: line.amount === null ? null : cents(sign * line.amount),
      }));
  const alike = Map.groupBy([...linesOf(all, 1), ...linesOf(settled, -1)], (line) =>
    JSON.stringify([line.workedOn, line.code, line.rate, line.amount === null, line.department, line.job]),
  );
  return [...alike.values()].flatMap((same) => {
    const { ticks: _ticks, ...line } = same[0] as Line;
    const ticks = sumOf(same, (each) => each.ticks);
    const amount: Cents | null = line.amount === null ? null : sumOf(same, (each) => each.amount ?? 0);
    return ticks === 0 && !amount ? [] : { ...line, hours: fromTicks(ticks), amount };
  });
}

/**
 * Writes the keyed lines for the time that a run pays, in place of those written before. Call it whenever the time or
 * the next run changes. It gives the parts that have no earning of their own.
 */
export function writeTimesheetLines(
  store: Store,
  run: RunPlan,
  employeeIds: readonly number[] | null = null,
): MissingPart[] {
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  store.run(`DELETE FROM keyedLines WHERE runId IS NULL AND isFromTimesheet AND ${chosen}`, parameter);
  const everyone = readDueTime(store, run, employeeIds);
  if (everyone.length === 0) return [];
  const [terms, [keyedFor]] = [readTimeTerms(store), linesPaidIn(store, run)];
  const missing: MissingPart[] = [];
  for (const due of everyone)
    for (const line of linesDue(terms, due, missing))
      store.insert("keyedLines", { ...line, employeeId: due.employee.id, keyedFor, isFromTimesheet: 1 });
  return missing;
}

/** The parts that have no earning of their own, for the employees who have time that waits for a later run. */
export function partsMissingLater(store: Store, run: RunPlan, employeeIds: readonly number[] | null): MissingPart[] {
  const everyone = readLaterTime(store, run, employeeIds);
  if (everyone.length === 0) return [];
  const terms = readTimeTerms(store);
  const missing: MissingPart[] = [];
  for (const due of everyone) linesDue(terms, due, missing);
  return missing;
}
