import { z } from "zod";
import { command, sessionCommand } from "../commands/command.ts";
import * as field from "../values/fields.ts";
import { buildReport, findReport, privilegeFor, reportDefinitions } from "./catalogue.ts";
import { customReportCommands } from "./custom/commands.ts";
import { REPORT_CHOICES } from "./definition.ts";
import { pageLayout } from "./layout.ts";
import { filledOptions } from "./options.ts";
import { packCommands } from "./pack.ts";
import { readPreferences, reportPreferences, savePreferences } from "./preferences.ts";
import { REPORT_FORMATS, renderReport } from "./render.ts";
import { stubCommands } from "./stubs/commands.ts";

const name = z.string().max(100);

export const reportCommands = {
  ...customReportCommands,
  ...packCommands,
  ...stubCommands,

  "reports.list": sessionCommand({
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
    finish: ({ report, format }, progress, outlet) => renderReport(report, format, progress, outlet),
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
    effect: "write",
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
