import { z } from "zod";
import { type Context, command } from "../commands/command.ts";
import * as field from "../values/fields.ts";
import { LARGEST_IMPORT_BYTES, tooLargeMessage } from "../values/limits.ts";
import { t } from "../values/translate.ts";
import { decodeText } from "./decode.ts";
import { importEmployees } from "./employees.ts";
import { importHours } from "./hours.ts";
import type { ImportSummary } from "./rows.ts";

const input = z.strictObject({
  kind: field.oneOf(["employees", "hours"]),
  fileName: field.optionalText(300),
  base64: z
    .string()
    .min(1, { error: () => t("The file is empty.") })
    .max(Math.ceil(LARGEST_IMPORT_BYTES / 3) * 4, { error: tooLargeMessage }),
  encoding: z.string().max(40).optional(),
  dateOrder: field.oneOf(["dmy", "mdy"]).optional(),
  decimalMark: field.oneOf([".", ","]).optional(),
  replace: z.boolean().default(false),
});

function handle(context: Context, { kind, base64, encoding, ...choices }: z.output<typeof input>): ImportSummary {
  const content = decodeText(Buffer.from(base64, "base64"), encoding);
  return kind === "employees" ? importEmployees(context, content, choices) : importHours(context, content, choices);
}

export const importCommands = {
  "imports.preview": command({ input, privilege: "import", effect: "rehearse", handle }),
  "imports.run": command({ input, privilege: "import", effect: "edit", handle }),
};
