import { z } from "zod";
import { command, reading } from "../commands/command.ts";
import * as field from "../values/fields.ts";
import { listCodes } from "./codes.ts";
import { deleteCode, saveCode } from "./save.ts";
import { codeSchema } from "./schema.ts";

export const codeCommands = {
  "codes.list": reading("company.view", listCodes),
  "codes.save": command({ input: codeSchema, privilege: "company.change", effect: "edit", handle: saveCode }),
  "codes.delete": command({
    input: z.strictObject({ code: field.payCode }),
    privilege: "company.change",
    effect: "edit",
    handle: deleteCode,
  }),
};
