import { z } from "zod";
import type { Choices } from "../../outputs/reports/definition.ts";
import { readPreferences } from "../../outputs/reports/preferences.ts";
import type { SlipForm } from "../../outputs/year-end/boxes.ts";
import { isInForce } from "../../outputs/year-end/slip.ts";
import { currentSlips } from "../../outputs/year-end/slips.ts";
import type { OutputFile } from "../../platform/commands/command.ts";
import { command } from "../../platform/commands/command.ts";
import type { ReportFormat } from "../../platform/documents/render.ts";
import { renderReport } from "../../platform/documents/render.ts";
import { yearsWithPostedRuns } from "../../processing/payments/posted-pay.ts";
import { readCompany } from "../../records/company/company.ts";
import * as field from "../../values/fields.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { buildReport, findReport } from "./catalogue.ts";

/** What an accountant asks for: each report, its formats, and the kind of slip without which it is left out. */
const CONTENTS: [name: string, formats: ReportFormat[], needs?: SlipForm, options?: Choices["options"]][] = [
  ["register", ["pdf", "xlsx"]],
  ["pay-period-summary", ["pdf", "xlsx"], undefined, { show: "runs", benefits: true }],
  ["journal", ["pdf", "csv"]],
  ["year-remittances", ["pdf", "xlsx"]],
  ["year-end-balance", ["pdf"]],
  ["pier", ["pdf"]],
  ["workers-compensation", ["pdf"]],
  ["accumulator-balances", ["pdf"]],
  ["t4", ["pdf", "xlsx"], "T4", { copy: "employer" }],
  ["t4-summary", ["pdf"], "T4"],
  ["t4a", ["pdf", "xlsx"], "T4A", { copy: "employer" }],
  ["t4a-summary", ["pdf"], "T4A"],
  ["rl-1", ["pdf", "xlsx"], "RL-1"],
  ["rl-1-summary", ["pdf"], "RL-1"],
];

export const yearPackCommands = {
  /** One zip of a year's registers, slips, summaries, remittances and journal. */
  "yearEnd.pack": command({
    input: z.strictObject({ year: field.year }),
    privilege: "yearEnd",
    effect: "output",
    handle(context, { year }) {
      const { store } = context;
      if (!yearsWithPostedRuns(store).includes(year))
        throw new Refusal("not-found", t("No run has been posted in {{year}}.", { year }), "year");
      const forms = new Set(
        currentSlips(store, year)
          .filter(isInForce)
          .map(({ form }) => form),
      );
      context.record({ subject: `year-end pack ${year}` });
      const wanted = CONTENTS.filter(([, , needs]) => !needs || forms.has(needs)).flatMap(
        ([name, formats, , options = {}]) => {
          const definition = findReport(store, name);
          const period = definition.period === "day" ? { date: `${year}-12-31` } : { year };
          const report = buildReport(context, definition, { ...period, options }, readPreferences(store, name).layout);
          return formats.map((format) => ({ report, format }));
        },
      );
      return { stem: t("{{company}} payroll {{year}}", { company: readCompany(store).name, year }), wanted };
    },
    async finish({ stem, wanted }, progress) {
      const files: OutputFile[] = [];
      for (const { report, format } of wanted)
        files.push(
          await renderReport(report, format, (done, total) =>
            progress(files.length + done / (total || 1), wanted.length),
          ),
        );
      return (await import("../../platform/documents/formats/zip.ts")).zipOf(stem, files);
    },
  }),
};
