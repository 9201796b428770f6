import { z } from "zod";
import { command, reading } from "../../platform/commands/command.ts";
import { customFields } from "../../records/company/custom-fields.ts";
import * as field from "../../values/fields.ts";
import { exportEverything } from "./everything.ts";
import { exportByProfile, exportSchema } from "./export.ts";
import { exportFields } from "./pay-fields.ts";
import { exportProfiles, saveExportProfile } from "./profiles.ts";

const WRITE = { privilege: "export", effect: "change-other", affectedEmployees: () => [] } as const;

export const exportCommands = {
  "exports.fields": reading("export", (store) =>
    [...exportFields(customFields.read(store).fields)].map(([name, { title, type, width, of }]) => ({
      name,
      title,
      type,
      width,
      of,
    })),
  ),
  "exports.profiles": reading("export", exportProfiles.list),
  "exports.saveProfile": command({ input: exportProfiles.schema, ...WRITE, handle: saveExportProfile }),
  "exports.deleteProfile": command({
    input: z.strictObject({ id: field.id }),
    ...WRITE,
    handle: exportProfiles.remove,
  }),
  "exports.run": command({ input: exportSchema, privilege: "export", effect: "output", handle: exportByProfile }),
  "exports.everything": command({
    input: z.strictObject({}),
    privilege: "backups.make",
    effect: "output",
    handle: exportEverything,
  }),
};
