import { z } from "zod";
import { command, sessionCommand } from "../commands/command.ts";
import * as field from "../values/fields.ts";
import { Refusal } from "../values/refusal.ts";
import { t } from "../values/translate.ts";
import { reportDefinitions } from "./catalogue.ts";
import { REPORT_CHOICES } from "./definition.ts";
import { filledOptions } from "./options.ts";
import { REPORT_FORMATS, renderReport } from "./render.ts";

export const reportCommands = {
  "reports.list": sessionCommand({
    input: z.strictObject({}),
    handle: () => reportDefinitions().map(({ name, title, description }) => ({ name, title, description })),
  }),

  "reports.render": command({
    input: z.strictObject({ name: z.string(), ...REPORT_CHOICES, format: field.oneOf(REPORT_FORMATS) }),
    privilege: "reports.run",
    effect: "read",
    handle({ store, today }, { name, format, ...choices }) {
      const definition = reportDefinitions().find((each) => each.name === name);
      if (!definition) {
        const names = reportDefinitions()
          .map((each) => each.name)
          .join(", ");
        throw new Refusal(
          "not-found",
          t("There is no report {{name}}. Choose one of: {{choices}}.", { name, choices: names }),
          "name",
        );
      }
      return {
        report: definition.build(store, { ...choices, today, options: filledOptions(definition, choices.options) }),
        format,
      };
    },
    finish: ({ report, format }, progress) => renderReport(report, format, progress),
  }),
};
