import { z } from "zod";
import { command, sessionCommand } from "../../platform/commands/command.ts";
import * as field from "../../values/fields.ts";
import { checkEmployee, checkSetUp, shownFinding } from "./findings.ts";

export const checkCommands = {
  "setUp.check": command({
    input: z.strictObject({ employeeId: field.id.optional() }),
    privilege: "employees.view",
    effect: "read",
    handle: ({ store, user }, { employeeId }) =>
      (employeeId ? checkEmployee(store, user, employeeId) : checkSetUp(store, user)).map(shownFinding),
  }),

  /** The warnings that a command would give. Nothing is changed. */
  "warnings.preview": sessionCommand({
    onlyReads: true,
    input: z.strictObject({ name: z.string().max(100), input: z.unknown() }),
    handle: ({ warningsOf }, { name, input }) => warningsOf(name, input ?? {}),
  }),
};
