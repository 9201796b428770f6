import { z } from "zod";
import { command } from "../commands/command.ts";
import { renderReport } from "../reports/render.ts";
import { postedRun, runName } from "../runs/run.ts";
import * as field from "../values/fields.ts";
import { journalReport } from "./journal.ts";

export const journalCommands = {
  "journal.export": command({
    input: z.strictObject({ run: runName.optional(), format: field.oneOf(["csv"]).default("csv") }),
    privilege: "export",
    effect: "write",
    handle({ store, record }, input) {
      const run = postedRun(store, input.run);
      record({ subject: `journal ${run.name}`, after: { format: input.format } });
      return journalReport(store, run);
    },
    finish: (report, progress) => renderReport(report, "csv", progress),
  }),
};
