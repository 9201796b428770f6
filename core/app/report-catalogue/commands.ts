import { z } from "zod";
import { customReportCommands } from "../../outputs/reports/custom/commands.ts";
import { REPORT_CHOICES } from "../../outputs/reports/definition.ts";
import { filledOptions } from "../../outputs/reports/options.ts";
import { readPreferences, reportPreferences, savePreferences } from "../../outputs/reports/preferences.ts";
import { stubCommands } from "../../outputs/reports/stubs/commands.ts";
import { command, sessionCommand } from "../../platform/commands/command.ts";
import { pageLayout } from "../../platform/documents/layout.ts";
import { REPORT_FORMATS, renderReport } from "../../platform/documents/render.ts";
import * as field from "../../values/fields.ts";
import { buildReport, findReport, privilegeFor, reportDefinitions } from "./catalogue.ts";
import { packCommands } from "./pack.ts";
import { yearPackCommands } from "./year-pack.ts";

const name = z.string().max(100);

export const reportCommands = {
  ...customReportCommands,
  ...packCommands,
  ...yearPackCommands,
  ...stubCommands,

  "reports.list": sessionCommand({
    onlyReads: true,
    input: z.strictObject({}),
    handle: ({ store, user }) =>
      reportDefinitions(store)
        .filter((definition) => user()?.privileges.has(privilegeFor(definition)) ?? true)
        .map(({ build: _build, ...listed }) => listed),
  }),

  "reports.render": command({
    input: z.strictObject({
      name,
      ...REPORT_CHOICES,
      layout: pageLayout.optional(),
      format: field.oneOf(REPORT_FORMATS),
    }),
    privilege: "reports.run",
    effect: "output",
    handle(context, { name: asked, format, layout, ...choices }) {
      const definition = findReport(context.store, asked);
      context.record({ subject: `report ${definition.name}`, after: { format } });
      return {
        report: buildReport(
          context,
          definition,
          choices,
          layout ?? readPreferences(context.store, definition.name).layout,
        ),
        format,
      };
    },
    finish: ({ report, format }, progress, writeChunk) => renderReport(report, format, progress, writeChunk),
  }),

  "reports.preferences": command({
    input: z.strictObject({ name }),
    privilege: "reports.run",
    effect: "read",
    handle: ({ store }, input) => readPreferences(store, findReport(store, input.name).name),
  }),

  "reports.remember": command({
    input: reportPreferences.extend({ name }),
    privilege: "reports.run",
    effect: "change-other",
    affectedEmployees: () => [],
    handle({ store }, { name: asked, ...preferences }) {
      const definition = findReport(store, asked);
      savePreferences(store, definition.name, {
        ...preferences,
        options: filledOptions(definition, preferences.options),
      });
      return null;
    },
  }),
};
