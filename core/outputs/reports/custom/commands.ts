import { z } from "zod";
import type { Context } from "../../../platform/commands/command.ts";
import { command, outputFile, reading } from "../../../platform/commands/command.ts";
import { formattedCell, isFigure } from "../../../platform/documents/cells.ts";
import { printedRows } from "../../../platform/documents/grouping.ts";
import { decodeText } from "../../../platform/files/decode.ts";
import * as field from "../../../values/fields.ts";
import { Refusal } from "../../../values/refusal.ts";
import { safeFileName } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { REPORT_CHOICES } from "../definition.ts";
import { buildCustomReport } from "./build.ts";
import { exampleReports } from "./examples.ts";
import { planOf, vocabularyOf } from "./plan.ts";
import type { CustomReport } from "./schema.ts";
import { customReports, SOURCES } from "./schema.ts";

const PREVIEW_ROWS = 100;
const FILE_KIND = "tamarack-report";
const LARGEST_FILE = 1_000_000;
const defining = { privilege: "reports.define", effect: "change-other", affectedEmployees: () => [] } as const;
const byId = z.strictObject({ id: field.id });

function saveChecked(context: Context, report: CustomReport): CustomReport {
  planOf(report, vocabularyOf(context.store, report.source, { runs: [] }, context.today, context.today));
  return customReports.save(context, report);
}

function definitionIn(base64: string): CustomReport {
  const notOurs = new Refusal(
    "invalid",
    t("This is not a report that Tamarack exported. Choose a .tamarack-report.json file."),
  );
  let file: { kind?: unknown; format?: unknown; report?: object } | null;
  try {
    file = JSON.parse(decodeText(Buffer.from(base64, "base64"), undefined));
  } catch {
    throw notOurs;
  }
  if (file?.kind !== FILE_KIND || typeof file.format !== "number") throw notOurs;
  if (file.format !== 1)
    throw new Refusal(
      "invalid",
      t("This report was exported by a newer version of Tamarack. Update Tamarack to use it."),
    );
  return field.validated(customReports.schema, { ...file.report, id: 0, version: 0 });
}

export const customReportCommands = {
  "customReports.list": reading("reports.run", (store) => ({
    saved: customReports.list(store),
    examples: exampleReports(store),
  })),
  "customReports.save": command({ ...defining, input: customReports.schema, handle: saveChecked }),
  "customReports.delete": command({ ...defining, input: byId, handle: customReports.remove }),

  "customReports.fields": command({
    input: z.strictObject({ source: field.oneOf(SOURCES) }),
    privilege: "reports.define",
    effect: "read",
    handle({ store, today }, { source }) {
      const { fields, sums } = vocabularyOf(store, source, { runs: [] }, today, today);
      return {
        fields: fields.map(({ name, label, type, adds = false }) => ({ name, label, type, adds })),
        sums: Object.entries(sums).map(([name, { label, kind, isOfRecord = false }]) => ({
          name,
          label,
          kind,
          adds: !isOfRecord,
        })),
      };
    },
  }),

  /** The first rows of a report that need not be saved, as a person reads them. */
  "customReports.preview": command({
    input: customReports.schema.extend({ choices: z.strictObject(REPORT_CHOICES).prefault({}) }),
    privilege: "reports.define",
    effect: "read",
    handle({ store, today, progress }, { choices, ...definition }) {
      const {
        subtitle,
        tables: [table],
        notes = [],
      } = buildCustomReport(store, definition, { ...choices, today, progress });
      const all = [...printedRows(table)];
      const shown =
        all.length > PREVIEW_ROWS ? [...all.slice(0, PREVIEW_ROWS), ...(table.total ? all.slice(-1) : [])] : all;
      const rows = shown.map((item) => ({
        kind: item.kind,
        cells: item.kind === "heading" ? [item.label] : table.columns.map((column) => formattedCell(column, item.row)),
      }));
      return {
        subtitle,
        columns: table.columns.map(({ title, kind }) => ({ title, isFigure: isFigure(kind) })),
        rows,
        count: table.rows.length,
        notes,
      };
    },
  }),

  "customReports.export": command({
    input: byId,
    privilege: "reports.define",
    effect: "read",
    handle({ store }, { id }) {
      const { id: _id, version: _version, ...report } = customReports.get(store, id);
      const text = JSON.stringify({ kind: FILE_KIND, format: 1, report }, null, 2);
      return outputFile(`${safeFileName(report.name)}.${FILE_KIND}.json`, "application/json", Buffer.from(text));
    },
  }),

  /** Gives the file's report unsaved, so that codes which this payroll lacks can be mended first. */
  "customReports.read": command({
    input: z.strictObject({
      base64: z.string().max(LARGEST_FILE, { error: () => t("This file is too large to be a report.") }),
    }),
    privilege: "reports.define",
    effect: "read",
    handle: (_context, { base64 }) => definitionIn(base64),
  }),
};
