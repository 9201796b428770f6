import { z } from "zod";
import { command, reading } from "../../platform/commands/command.ts";
import { listCodes } from "../../records/codes/codes.ts";
import { codeSchema } from "../../records/codes/schema.ts";
import * as field from "../../values/fields.ts";
import type { Privilege } from "../../values/privileges.ts";
import { deleteCode, saveCode } from "./save-code.ts";

/** What the commands on codes share. Each handler then asks for the privilege that fits the kind of code. */
const toCodes = (...actions: ("add" | "change" | "delete")[]): Privilege[] =>
  actions.flatMap((action): Privilege[] => [`earnings.${action}`, `deductions.${action}`, `accumulators.${action}`]);

export const codeCommands = {
  "codes.list": reading("company.view", listCodes),
  "codes.save": command({
    input: codeSchema,
    privilege: toCodes("add", "change"),
    effect: "change-pay",
    warns: true,
    handle: saveCode,
  }),
  "codes.delete": command({
    input: z.strictObject({ code: field.payCode }),
    privilege: toCodes("delete"),
    effect: "change-pay",
    handle: deleteCode,
  }),
};
