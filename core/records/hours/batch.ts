import { z } from "zod";
import type { KeyedLine } from "../../calculation/gross-to-net/terms.ts";
import type { Context } from "../../platform/commands/command.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import type { Store } from "../../platform/store/store.ts";
import { idFilter } from "../../platform/store/store.ts";
import * as field from "../../values/fields.ts";
import { fromTicks, toTicks } from "../../values/hours.ts";
import { sumOf } from "../../values/money.ts";
import { Refusal, refuseProblems } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { listCodes } from "../codes/codes.ts";
import { readEmployee } from "../employees/records.ts";
import { amountHider } from "./hidden-amounts.ts";
import type { LinesPaid } from "./keyed-for.ts";
import { forThisRun, keyedForNow, OWN_LINES, openRunTakes, PAID_LINES } from "./keyed-for.ts";
import { addKeyedLine, KEYED_COLUMNS, keyedLineSchema, readLineChecker } from "./keyed-lines.ts";

/** The totals of the time sheets, for one earning or, with no code, for all. */
export const batchTotals = storedSetting("batchTotals", {
  totals: field.list(
    z.strictObject({
      code: field.orNull(field.payCode),
      hours: field.matching(/^\d{1,8}(\.\d{1,6}|:[0-5]\d)?$/, () => t("Enter hours such as 7.5 or 7:30.")),
    }),
  ),
});

/** Each batch total against the hours that are keyed. */
export function batchBalance(store: Store, paid: LinesPaid) {
  const { totals, version } = batchTotals.read(store);
  const lines =
    totals.length > 0
      ? store.all<{ code: string; hours: string }>(
          `SELECT code, hours FROM keyedLines WHERE ${PAID_LINES} AND hours IS NOT NULL`,
          ...paid,
        )
      : [];
  const codes = listCodes(store);
  const balances = totals.map(({ code, hours }) => {
    const keyed = sumOf(lines, (line) => (code === null || line.code === code ? toTicks(line.hours) : 0));
    const name = codes.find((each) => each.code === code)?.name ?? t("All hours");
    return { code, name, hours, keyed: fromTicks(keyed), isBalanced: keyed === toTicks(hours) };
  });
  return { balances, version };
}

/** Everyone's lines for the open run, newest first. */
export const listLines = (store: Store) =>
  store
    .all<KeyedLine & { id: number; employeeId: number; number: string; surname: string; givenName: string }>(
      `SELECT lines.*, number, surname, givenName FROM (SELECT id, employeeId, ${KEYED_COLUMNS} FROM keyedLines WHERE ${OWN_LINES}) AS lines
       JOIN employees ON employees.id = employeeId ORDER BY lines.id DESC`,
      openRunTakes(store),
    )
    .map(({ id, employeeId, number, surname, givenName, ...line }) => ({
      id,
      employeeId,
      number,
      name: listedName({ surname, givenName }),
      line,
    }));

const lineAsRead = z.strictObject({ id: field.id, employeeId: field.id, line: keyedLineSchema });

export const removeLineSchema = z.strictObject({ was: lineAsRead });
/** A line to save. `employee` is a number, as a clerk keys it. `was` is the line that this one replaces. */
export const saveLineSchema = keyedLineSchema.extend({
  employee: field.requiredText(60),
  was: lineAsRead.optional(),
  forThisRun,
});

export function removeLine(
  { store, record, require, user }: Context,
  { was: { id, employeeId, line } }: z.output<typeof removeLineSchema>,
): null {
  const before = store.get<KeyedLine>(
    `SELECT ${KEYED_COLUMNS} FROM keyedLines WHERE id = ? AND employeeId = ? AND runId IS NULL`,
    id,
    employeeId,
  );
  if (before && (before.rate || amountHider(store, user)(readEmployee(store, employeeId).number, before)))
    require("rates.view");
  if (JSON.stringify(before) !== JSON.stringify(line))
    throw new Refusal("conflict", t("This line has been changed or paid since it was shown. Look at it again."));
  store.run("DELETE FROM keyedLines WHERE id = ?", id);
  record({ subject: `hours ${readEmployee(store, employeeId).number}`, before: line });
  return null;
}

export function employeeKeyedAs(store: Store, number: string): number {
  const exact = store.all<{ id: number }>("SELECT id FROM employees WHERE number = ?", number);
  const [found, another] =
    exact.length > 0
      ? exact
      : store.all<{ id: number }>("SELECT id FROM employees WHERE ltrim(number, '0') = ltrim(?, '0')", number);
  if (!found || another) throw new Refusal("invalid", t("There is no employee {{number}}.", { number }), "employee");
  return found.id;
}

export function saveLine(
  context: Context,
  { employee: number, was, forThisRun: isForThisRun, ...line }: z.output<typeof saveLineSchema>,
): null {
  const { store, record, require } = context;
  if (line.rate !== null) require("rates.view");
  const employee = readEmployee(store, employeeKeyedAs(store, number));
  refuseProblems(readLineChecker(store)(employee, line));
  const old = was && store.get<{ importId: number | null }>("SELECT importId FROM keyedLines WHERE id = ?", was.id);
  if (was) removeLine(context, { was });
  addKeyedLine(store, employee.id, line, old?.importId, keyedForNow(store, isForThisRun));
  record({ subject: `hours ${employee.number}`, after: line });
  return null;
}

/** Gives the open run the lines and overrides that were keyed for the other one: some employees', or everyone's. */
export function takeWaiting({ store, record }: Context, employeeIds: readonly number[] | null): null {
  const takes = openRunTakes(store);
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  const others = `keyedFor NOT IN ('', ?) AND ${chosen}`;
  const lines = store.run(
    `UPDATE keyedLines SET keyedFor = ? WHERE runId IS NULL AND ${others}`,
    takes,
    takes,
    parameter,
  );
  // Someone who has overrides for both runs keeps both.
  const overrides = store.run(`UPDATE OR IGNORE overrides SET keyedFor = ? WHERE ${others}`, takes, takes, parameter);
  record({ subject: "hours moved to the open run", after: { lines, overrides } });
  return null;
}
