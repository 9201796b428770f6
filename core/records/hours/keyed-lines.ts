import { z } from "zod";
import { keyedLineProblem } from "../../calculation/gross-to-net/earnings.ts";
import type { Rated } from "../../calculation/gross-to-net/rates.ts";
import type { KeyedLine } from "../../calculation/gross-to-net/terms.ts";
import { idFilter, type Store } from "../../platform/store/store.ts";
import * as field from "../../values/fields.ts";
import type { Problem } from "../../values/refusal.ts";
import { readCodes } from "../codes/codes.ts";
import { chargeFields, readChargeChecker } from "../company/charges.ts";

export const keyedLineSchema = z.strictObject({
  code: field.payCode,
  hours: field.orNull(field.hours),
  rate: field.orNull(field.rate),
  amount: field.orNull(field.signedAmount),
  workedOn: field.orNull(field.date),
  ...chargeFields,
});

export const KEYED_COLUMNS = "code, hours, rate, amount, workedOn, department, glAccount, job";

export const waitingLinesOf = (store: Store, employeeId: number): KeyedLine[] =>
  store.all<KeyedLine>(
    `SELECT ${KEYED_COLUMNS} FROM keyedLines WHERE runId IS NULL AND employeeId = ? ORDER BY id`,
    employeeId,
  );

/** Every line that no posted run has paid yet, by employee. */
export function waitingLines(store: Store, employeeIds: readonly number[] | null = null): Map<number, KeyedLine[]> {
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  const sql = `SELECT employeeId, ${KEYED_COLUMNS} FROM keyedLines WHERE runId IS NULL AND ${chosen} ORDER BY employeeId, id`;
  return Map.groupBy(store.all<KeyedLine & { employeeId: number }>(sql, parameter), (line) => line.employeeId);
}

export function addKeyedLine(store: Store, employeeId: number, line: KeyedLine, importId: number | null = null): void {
  const sql = `INSERT INTO keyedLines (employeeId, ${KEYED_COLUMNS}, importId) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`;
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
