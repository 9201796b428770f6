import { z } from "zod";
import { command, reading } from "../../platform/commands/command.ts";
import { renderReport } from "../../platform/documents/render.ts";
import * as field from "../../values/fields.ts";
import { payrollPath } from "../banking/other-payrolls.ts";
import { deleteEntry, entrySchema, saveEntry } from "./entries.ts";
import { chequeRange, chequesToExport } from "./export.ts";
import { leftovers, setLinesAside } from "./matching.ts";
import { itemView, reconciliationOverview } from "./overview.ts";
import { archiveReturned, markOutstanding, markReturned, returnSchema } from "./returns.ts";
import { bringInCheques, sharingPayrolls } from "./shared-account.ts";
import { describeStatement, importStatement, statementFile, statementRequest } from "./statements/import.ts";

const READ = { privilege: "banking", effect: "read" } as const;
const WRITE = { privilege: "banking", effect: "change-other" } as const;

export const reconciliationCommands = {
  "reconciliation.list": command({
    input: z.strictObject({ view: itemView }),
    ...READ,
    handle: reconciliationOverview,
  }),
  "reconciliation.saveEntry": command({ input: entrySchema, ...WRITE, handle: saveEntry }),
  "reconciliation.deleteEntry": command({ input: z.strictObject({ id: field.id }), ...WRITE, handle: deleteEntry }),
  "reconciliation.markReturned": command({ input: returnSchema, ...WRITE, handle: markReturned }),
  "reconciliation.markOutstanding": command({
    input: z.strictObject({ key: z.string().max(100) }),
    ...WRITE,
    handle: markOutstanding,
  }),
  "reconciliation.archive": command({
    input: z.strictObject({ through: field.date, restore: field.flag() }),
    ...WRITE,
    handle: archiveReturned,
  }),
  "reconciliation.payrolls": reading("banking", (store) => sharingPayrolls.read(store).paths),
  /** Copies in the cheques of other payrolls. `paths` replaces the list of payrolls that share the account. */
  "reconciliation.bringIn": command({
    input: z.strictObject({ paths: z.array(payrollPath).max(50).optional() }),
    ...WRITE,
    handle: bringInCheques,
  }),
  "reconciliation.export": command({
    input: chequeRange,
    privilege: "banking",
    effect: "change-other",
    handle: chequesToExport,
    finish: (report, progress) => renderReport(report, "csv", progress),
  }),
  "reconciliation.describeStatement": command({ input: statementFile, ...READ, handle: describeStatement }),
  "reconciliation.previewStatement": command({
    input: statementRequest,
    privilege: "banking",
    effect: "dry-run",
    handle: importStatement,
  }),
  "reconciliation.importStatement": command({ input: statementRequest, ...WRITE, handle: importStatement }),
  "reconciliation.leftovers": reading("banking", leftovers),
  "reconciliation.setAside": command({
    input: z.strictObject({ ids: z.array(field.id), restore: field.flag() }),
    ...WRITE,
    handle: setLinesAside,
  }),
};
