import { z } from "zod";
import { command } from "../../platform/commands/command.ts";
import { verifyPayroll } from "./verify.ts";

export const verifyCommands = {
  "payroll.verify": command({
    input: z.strictObject({}),
    privilege: "verify",
    effect: "read",
    handle: ({ store, progress }) => verifyPayroll(store, progress),
  }),
};
