import { command } from "../../platform/commands/command.ts";
import { readEmployee } from "../../records/employees/records.ts";
import { waitingLinesOf } from "../../records/hours/keyed-lines.ts";
import * as field from "../../values/fields.ts";
import { validated } from "../../values/fields.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { importFile } from "../imports/load.ts";
import { fileSchema, importSchema } from "../imports/request.ts";

export const correctedHoursCommands = {
  /** One employee's lines in a file of hours. It is read by importing it and undoing that, so it reads as any import does. */
  "corrections.readLines": command({
    input: fileSchema
      .pick({ fileName: true, base64: true, dateOrder: true, decimalMark: true })
      .extend({ employeeId: field.id }),
    privilege: "runs.calculate",
    effect: "dry-run",
    handle(context, { employeeId, ...file }) {
      const { store } = context;
      const { number } = readEmployee(store, employeeId);
      // Neither what waits for the next pay nor an earlier import of the same hours has any bearing here.
      store.run("DELETE FROM keyedLines WHERE runId IS NULL");
      store.run("UPDATE imports SET digest = ''");
      const { warnings } = importFile(context, validated(importSchema, { ...file, kind: "hours", again: true }));
      const lines = waitingLinesOf(store, employeeId);
      const others = store.value<number>("SELECT count(*) FROM keyedLines WHERE runId IS NULL") - lines.length;
      if (lines.length === 0)
        throw new Refusal(
          "invalid",
          t("The file has no lines for employee {{number}}. To take away all their hours, give a line of 0.", {
            number,
          }),
        );
      const ignored = others > 0 ? [t("Lines of other employees were passed over: {{count}}.", { count: others })] : [];
      return { lines, warnings: [...warnings, ...ignored] };
    },
  }),
};
