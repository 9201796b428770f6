import { z } from "zod";
import { readCodes } from "../codes/codes.ts";
import { command } from "../commands/command.ts";
import { readEmployee } from "../employees/records.ts";
import { keyedLineProblem } from "../pay/earnings.ts";
import * as field from "../values/fields.ts";
import { Refusal, refuseProblems } from "../values/refusal.ts";
import { t } from "../values/translate.ts";
import { cellChangeSchema, hoursGrid, setCells } from "./grid.ts";
import { addKeyedLine, keyedLineSchema, waitingLinesOf } from "./keyed-lines.ts";

export const hoursCommands = {
  "hours.grid": command({
    input: z.strictObject({}),
    privilege: "hours.key",
    effect: "read",
    handle: ({ store }) => hoursGrid(store),
  }),
  "hours.setCells": command({
    input: z.strictObject({ cells: z.array(cellChangeSchema).max(200_000) }),
    privilege: "hours.key",
    effect: "edit",
    handle: (context, { cells }) => setCells(context, cells),
  }),
  "hours.lines": command({
    input: z.strictObject({ employeeId: field.id }),
    privilege: "hours.key",
    effect: "read",
    handle: ({ store }, { employeeId }) => waitingLinesOf(store, readEmployee(store, employeeId).id),
  }),
  /** Replaces all that is keyed for one employee. `was` is what `hours.lines` gave. */
  "hours.setLines": command({
    input: z.strictObject({
      employeeId: field.id,
      lines: z.array(keyedLineSchema).max(5000),
      was: z.array(keyedLineSchema).optional(),
    }),
    privilege: "hours.key",
    effect: "edit",
    handle({ store, record }, { employeeId, lines, was }) {
      const employee = readEmployee(store, employeeId);
      const before = waitingLinesOf(store, employeeId);
      if (was && JSON.stringify(was) !== JSON.stringify(before)) {
        throw new Refusal(
          "conflict",
          t("Someone else has changed these lines since you opened them. Open them again, then repeat your change."),
        );
      }
      const { earnings } = readCodes(store);
      refuseProblems(
        lines.flatMap((line, index) => {
          const problem = keyedLineProblem(earnings, employee, line);
          return problem ? { field: `lines.${index}.${problem.field}`, message: problem.message } : [];
        }),
      );
      store.run("DELETE FROM keyedLines WHERE runId IS NULL AND employeeId = ?", employeeId);
      for (const line of lines) addKeyedLine(store, employeeId, line);
      record({ subject: `hours ${employee.number}`, before: { lines: before }, after: { lines } });
      return lines;
    },
  }),
};
