import { z } from "zod";
import type { KeyedLine } from "../pay/terms.ts";
import type { Store } from "../store/store.ts";
import * as field from "../values/fields.ts";

export const keyedLineSchema = z.strictObject({
  code: field.payCode,
  hours: field.hours.nullable().default(null),
  rate: field.rate.nullable().default(null),
  amount: field.signedAmount.nullable().default(null),
  workedOn: field.date.nullable().default(null),
  department: field.optionalText(40),
});

const COLUMNS = "code, hours, rate, amount, workedOn, department";

export const waitingLinesOf = (store: Store, employeeId: number): KeyedLine[] =>
  store.all<KeyedLine>(
    `SELECT ${COLUMNS} FROM keyedLines WHERE runId IS NULL AND employeeId = ? ORDER BY id`,
    employeeId,
  );

/** Every line that no posted run has paid yet, by employee. */
export function waitingLines(store: Store): Map<number, KeyedLine[]> {
  const sql = `SELECT employeeId, ${COLUMNS} FROM keyedLines WHERE runId IS NULL ORDER BY employeeId, id`;
  return Map.groupBy(store.all<KeyedLine & { employeeId: number }>(sql), (line) => line.employeeId);
}

export function addKeyedLine(store: Store, employeeId: number, line: KeyedLine, importId: number | null = null): void {
  const sql = `INSERT INTO keyedLines (employeeId, ${COLUMNS}, importId) VALUES (?, ?, ?, ?, ?, ?, ?, ?)`;
  store.run(sql, employeeId, line.code, line.hours, line.rate, line.amount, line.workedOn, line.department, importId);
}
