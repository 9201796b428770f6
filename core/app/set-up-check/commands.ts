import { z } from "zod";
import { command, sessionCommand } from "../../platform/commands/command.ts";
import { checkSetUp, shownFinding } from "./findings.ts";

export const checkCommands = {
  "setUp.check": command({
    input: z.strictObject({}),
    privilege: "employees.view",
    effect: "read",
    handle: ({ store, user }) => checkSetUp(store, user).map(shownFinding),
  }),

  /** The warnings that a command would give. Nothing is changed. */
  "warnings.preview": sessionCommand({
    onlyReads: true,
    input: z.strictObject({ name: z.string().max(100), input: z.unknown() }),
    handle: ({ warningsOf }, { name, input }) => warningsOf(name, input ?? {}),
  }),
};
