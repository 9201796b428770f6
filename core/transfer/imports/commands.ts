import { z } from "zod";
import { command, reading } from "../../platform/commands/command.ts";
import { timesheetAnswers } from "../../records/timesheets/settings.ts";
import * as field from "../../values/fields.ts";
import { codeNumbers, saveCodeNumbers } from "./code-finder.ts";
import { listImports } from "./history.ts";
import { fieldNamed, inspectFile } from "./inspect.ts";
import { layoutFields } from "./layout.ts";
import { importFile } from "./load.ts";
import { importProfiles, saveImportProfile } from "./profiles.ts";
import { fileSchema, importSchema } from "./request.ts";
import { templateFile, templateSchema, templateSheet } from "./template/template.ts";
import { importTimesheet, inspectTimesheet } from "./timesheet/load.ts";
import { timesheetSchema } from "./timesheet/request.ts";
import { undoImport } from "./undo.ts";

const byId = z.strictObject({ id: field.id });
const WRITE = { privilege: "import", effect: "change-other" } as const;

export const importCommands = {
  "imports.inspect": command({ input: fileSchema, privilege: "import", effect: "read", handle: inspectFile }),
  "imports.template": command({
    input: templateSchema,
    privilege: "import",
    effect: "read",
    handle: templateSheet,
    finish: templateFile,
  }),
  "imports.field": command({
    input: z.strictObject({ kind: layoutFields.kind, name: field.requiredText(200) }),
    privilege: "import",
    effect: "read",
    handle: fieldNamed,
  }),
  "imports.preview": command({ input: importSchema, privilege: "import", effect: "dry-run", handle: importFile }),
  "imports.run": command({
    input: importSchema,
    privilege: "import",
    effect: "change-pay",
    snapshot: "importing",
    handle: importFile,
  }),
  "imports.inspectTimesheet": command({
    input: timesheetSchema,
    privilege: "import",
    effect: "read",
    handle: inspectTimesheet,
  }),
  "imports.previewTimesheet": command({
    input: timesheetSchema,
    privilege: "import",
    effect: "dry-run",
    handle: importTimesheet,
  }),
  "imports.timesheet": command({
    input: timesheetSchema,
    privilege: "import",
    effect: "change-pay",
    snapshot: "importing",
    handle: importTimesheet,
  }),
  "imports.timesheetAnswers": reading("import", timesheetAnswers.read),
  "imports.saveTimesheetAnswers": command({ input: timesheetAnswers.schema, ...WRITE, handle: timesheetAnswers.save }),
  "imports.history": reading("import", (store) => listImports(store)),
  "imports.undo": command({
    input: byId,
    privilege: "import",
    effect: "change-pay",
    snapshot: "importing",
    handle: undoImport,
  }),
  "imports.profiles": reading("import", importProfiles.list),
  "imports.saveProfile": command({ input: importProfiles.schema, ...WRITE, handle: saveImportProfile }),
  "imports.deleteProfile": command({ input: byId, ...WRITE, handle: importProfiles.remove }),
  "imports.codeNumbers": reading("import", codeNumbers.read),
  "imports.saveCodeNumbers": command({ input: codeNumbers.schema, ...WRITE, handle: saveCodeNumbers }),
};
