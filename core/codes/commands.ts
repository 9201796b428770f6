import { z } from "zod";
import { command } from "../commands/command.ts";
import { listCodes } from "./codes.ts";
import { saveCode } from "./save.ts";
import { codeSchema } from "./schema.ts";

export const codeCommands = {
  "codes.list": command({
    input: z.strictObject({}),
    privilege: "company.view",
    effect: "read",
    handle: ({ store }) => listCodes(store),
  }),
  "codes.save": command({ input: codeSchema, privilege: "company.change", effect: "edit", handle: saveCode }),
};
