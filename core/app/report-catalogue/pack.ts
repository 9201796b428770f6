import { z } from "zod";
import { readPreferences } from "../../outputs/reports/preferences.ts";
import type { Context, OutputFile } from "../../platform/commands/command.ts";
import { command, reading } from "../../platform/commands/command.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import { renderReport } from "../../platform/documents/render.ts";
import type { Report } from "../../platform/documents/report.ts";
import { calculatedRun, runName } from "../../processing/payments/run.ts";
import * as field from "../../values/fields.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { buildReport, findReport, privilegeFor, reportDefinitions } from "./catalogue.ts";

/** The reports that are printed together after a run. */
export const reportPack = storedSetting("reportPack", {
  reports: z.array(z.string().max(60)).max(50).default(["register", "stubs", "cheque-register", "journal"]),
});

const request = z.strictObject({ run: runName.optional() });

/** The pack's reports, each with the options that it was last given in the window. A deleted report is skipped. */
function packReports(context: Context, input: z.output<typeof request>): { run: string; reports: Report[] } {
  const { store } = context;
  const run = calculatedRun(store, input.run);
  const all = reportDefinitions(store);
  const reports = reportPack.read(store).reports.flatMap((name) => {
    const definition = all.find((each) => each.name === name);
    if (!definition || !context.user.privileges.has(privilegeFor(definition))) return [];
    const { layout, ...preferred } = readPreferences(store, name);
    const period = {
      run: run.name,
      ...(definition.period === "day" && { date: run.payDate }),
      ...(definition.period === "year" && { year: run.year }),
    };
    return buildReport(context, definition, { ...preferred, ...period }, layout);
  });
  if (reports.length === 0) throw new Refusal("wrong-state", t("The pack has no reports. Choose some."));
  context.record({ subject: `pack ${run.name}` });
  return { run: run.name, reports };
}

export const packCommands = {
  "reports.packSetUp": reading("reports.run", reportPack.read),
  "reports.savePack": command({
    input: reportPack.schema,
    privilege: "reports.run",
    effect: "change-other",
    affectedEmployees: () => [],
    handle(context, input) {
      return reportPack.save(context, {
        ...input,
        reports: input.reports.map((name) => findReport(context.store, name, "reports").name),
      });
    },
  }),

  /** The pack's PDFs, one by one or in a zip file. */
  "reports.pack": command({
    input: request.extend({ zipped: field.flag() }),
    privilege: "reports.run",
    effect: "output",
    handle: (context, input) => ({ ...packReports(context, input), zipped: input.zipped }),
    async finish({ run, reports, zipped }, progress) {
      const files: OutputFile[] = [];
      for (const report of reports)
        files.push(
          await renderReport(report, "pdf", (done, total) => progress(files.length + done / total, reports.length)),
        );
      return zipped
        ? [(await import("../../platform/documents/formats/zip.ts")).zipOf(t("Reports {{run}}", { run }), files)]
        : files;
    },
  }),
};
