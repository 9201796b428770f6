import { z } from "zod";
import { command, sessionCommand } from "../../platform/commands/command.ts";
import { listedName } from "../../values/text.ts";
import { warningTraitsOf } from "../../values/warnings.ts";
import { checkSetUp } from "./findings.ts";

export const checkCommands = {
  "setUp.check": command({
    input: z.strictObject({}),
    privilege: "employees.view",
    effect: "read",
    handle: ({ store, user }) =>
      checkSetUp(store, user).map(({ employee, ...warning }) => ({
        ...warning,
        ...warningTraitsOf(warning),
        employeeId: employee?.id ?? null,
        employee: employee?.number ?? null,
        name: employee && listedName(employee),
      })),
  }),

  /** The warnings that a command would give. Nothing is changed. */
  "warnings.preview": sessionCommand({
    input: z.strictObject({ name: z.string().max(100), input: z.unknown() }),
    handle: ({ warningsOf }, { name, input }) => warningsOf(name, input ?? {}),
  }),
};
