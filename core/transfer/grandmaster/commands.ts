import { z } from "zod";
import { command } from "../../platform/commands/command.ts";
import * as field from "../../values/fields.ts";
import { base64File } from "../imports/request.ts";
import { loadForms } from "./forms.ts";

export const grandmasterCommands = {
  "imports.loadForms": command({
    input: z.strictObject({ base64: base64File, replace: field.flag() }),
    privilege: "import",
    effect: "change-other",
    handle: loadForms,
  }),
};
