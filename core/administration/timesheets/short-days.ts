import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { nextRun } from "../../processing/runs/set-up.ts";
import { eachDueTime, shortDaysDue, WAITING_TIME } from "../../processing/timesheets/due.ts";
import { readTimeTerms } from "../../processing/timesheets/terms.ts";
import { byNumber } from "../../records/employees/records.ts";
import * as field from "../../values/fields.ts";
import { listedName } from "../../values/text.ts";
import { updateLines } from "../set-up/time-sheet-codes.ts";

/** The short days that the next run pays, each with the top-up that the law proposes. */
export function listShortDays({ store }: Pick<Context, "store">, employeeIds: readonly number[] | null = null) {
  const terms = readTimeTerms(store);
  return [...eachDueTime(store, nextRun(store), employeeIds)]
    .flatMap((due) =>
      shortDaysDue(terms, due).map(({ time: { date }, worked, topUp, decision }) => ({
        ...{ employeeId: due.employee.id, number: due.employee.number, name: listedName(due.employee) },
        ...{ date, worked, decision, amount: topUp.amount, working: topUp.working() },
      })),
    )
    .sort(byNumber);
}

export const shortDaySchema = z.strictObject({
  /** With no employee it is for everyone, and with no date for every day that is still open. */
  employeeId: field.orNull(field.id),
  date: field.orNull(field.date),
  decision: field.oneOf(["owed", "waived"]),
});

export function decideShortDays(
  context: Context,
  { employeeId, date, decision }: z.output<typeof shortDaySchema>,
): null {
  const scope = employeeId === null ? null : [employeeId];
  for (const day of listShortDays(context, scope)) {
    if (date === null ? day.decision !== "open" : day.date !== date) continue;
    const sql = `UPDATE timeEntries SET callIn = ? WHERE employeeId = ? AND date = ? AND ${WAITING_TIME}`;
    context.store.run(sql, decision, day.employeeId, day.date);
    context.record({ subject: `time ${day.number} ${day.date}`, after: { callIn: decision } });
  }
  updateLines(context, scope);
  return null;
}
