import { z } from "zod";
import { keyedLineProblem } from "../../calculation/gross-to-net/earnings.ts";
import type { Rated } from "../../calculation/gross-to-net/rates.ts";
import type { KeyedLine } from "../../calculation/gross-to-net/terms.ts";
import { idFilter, type Store } from "../../platform/store/store.ts";
import * as field from "../../values/fields.ts";
import type { Problem } from "../../values/refusal.ts";
import { readCodes } from "../codes/codes.ts";
import { chargeFields, readChargeChecker } from "../company/charges.ts";
import type { KeyedFor, LinesPaid } from "./keyed-for.ts";
import { OWN_LINES, openRunTakes, PAID_LINES } from "./keyed-for.ts";

export const keyedLineSchema = z.strictObject({
  code: field.payCode,
  hours: field.orNull(field.hours),
  rate: field.orNull(field.rate),
  amount: field.orNull(field.signedAmount),
  workedOn: field.orNull(field.date),
  ...chargeFields,
});

export const KEYED_COLUMNS = "code, hours, rate, amount, workedOn, department, glAccount, job";

/** An employee's lines for the open run, including any that are dated after its period. */
export const waitingLinesOf = (store: Store, employeeId: number): KeyedLine[] =>
  store.all<KeyedLine>(
    `SELECT ${KEYED_COLUMNS} FROM keyedLines WHERE ${OWN_LINES} AND employeeId = ? ORDER BY id`,
    openRunTakes(store),
    employeeId,
  );

/** A line with the run that it belongs to. */
export type OwnedLine = KeyedLine & { employeeId: number; keyedFor: KeyedFor };

function linesByEmployee(
  store: Store,
  condition: string,
  paid: LinesPaid,
  employeeIds: readonly number[] | null,
): Map<number, OwnedLine[]> {
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  const sql = `SELECT employeeId, keyedFor, isFromTimesheet, ${KEYED_COLUMNS} FROM keyedLines WHERE runId IS NULL AND ${condition} AND ${chosen} ORDER BY employeeId, id`;
  return Map.groupBy(store.all<OwnedLine>(sql, ...paid, parameter), (line) => line.employeeId);
}

/** The lines that a run pays, by employee. */
export const linesToPay = (
  store: Store,
  paid: LinesPaid,
  employeeIds: readonly number[] | null = null,
): Map<number, OwnedLine[]> => linesByEmployee(store, PAID_LINES, paid, employeeIds);

/** The lines that a run leaves waiting, by employee. */
export const linesLeftWaiting = (
  store: Store,
  paid: LinesPaid,
  employeeIds: readonly number[] | null = null,
): Map<number, OwnedLine[]> => linesByEmployee(store, `NOT (${PAID_LINES})`, paid, employeeIds);

export function addKeyedLine(
  store: Store,
  employeeId: number,
  line: KeyedLine,
  importId: number | null = null,
  keyedFor: KeyedFor = "",
): void {
  const sql = `INSERT INTO keyedLines (employeeId, ${KEYED_COLUMNS}, importId, keyedFor) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`;
  store.run(
    sql,
    employeeId,
    line.code,
    line.hours,
    line.rate,
    line.amount,
    line.workedOn,
    line.department,
    line.glAccount,
    line.job,
    importId,
    keyedFor,
  );
}

/** Gives the faults in a line. `at` is the line's path, with its dot. Read it once for a whole batch. */
export function readLineChecker(store: Store): (employee: Rated, line: KeyedLine, at?: string) => Problem[] {
  const codes = readCodes(store);
  const chargeProblems = readChargeChecker(store);
  return (employee, line, at = "") => {
    const problem = keyedLineProblem(codes, employee, line);
    return [...(problem ? [{ field: at + problem.field, message: problem.message }] : []), ...chargeProblems(line, at)];
  };
}
