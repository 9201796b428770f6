import type { KeyedLine } from "../../../calculation/gross-to-net/terms.ts";
import type { Column, Report } from "../../../platform/documents/report.ts";
import { column, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { idFilter } from "../../../platform/store/store.ts";
import { nextRun } from "../../../processing/runs/set-up.ts";
import { listCodes } from "../../../records/codes/codes.ts";
import { KEYED_COLUMNS } from "../../../records/hours/keyed-lines.ts";
import { formatDate } from "../../../values/dates.ts";
import { toTicks } from "../../../values/hours.ts";
import { t } from "../../../values/translate.ts";
import type { Choices, ReportOption } from "../definition.ts";
import { dayHeading } from "../headings.ts";
import { chosenStaff } from "../selection.ts";
import { spanOf } from "../span.ts";
import type { Dimensions } from "./breakdown.ts";
import { breakdown, breakdownOptions, isChosenCode, personDimensions } from "./breakdown.ts";

const entryDimensions = (): Dimensions => ({
  ...personDimensions(),
  workedOn: column("workedOn", t("Date"), "date"),
  job: textColumn("job", t("Job")),
});

export const dataEntryOptions = (): ReportOption[] =>
  breakdownOptions(entryDimensions(), ["employee", "none", "none"], false);

type Entry = KeyedLine & { employeeId: number; run: string | null };

/** What was keyed or imported: the lines that wait for a run, unless posted runs are named. */
export function dataEntry(store: Store, choices: Choices): Report {
  const { run, toRun, from, to, year } = choices;
  const isWaiting = (toRun ?? from ?? to ?? year) === undefined && (run === undefined || run === nextRun(store).name);
  const span = isWaiting ? undefined : spanOf(store, choices);
  const [inRuns, runIds] = idFilter("runId", span?.runs.map(({ id }) => id) ?? null);
  const sql = `SELECT employeeId, ${KEYED_COLUMNS}, (SELECT name FROM runs WHERE id = runId) AS run FROM keyedLines
    WHERE ${inRuns} ${isWaiting ? "AND runId IS NULL" : ""} ORDER BY id`;
  const entries = Map.groupBy(store.all<Entry>(sql, runIds), ({ employeeId }) => employeeId);
  const names = new Map(listCodes(store).map(({ code, name }) => [code, name]));
  const dimensions = entryDimensions();
  const shown = [
    "employee",
    "name",
    ...(isWaiting ? [] : ["run"]),
    "description",
    "workedOn",
    "department",
    "account",
    "job",
  ];
  const lines = breakdown(choices, {
    dimensions,
    details: [...shown.map((key) => dimensions[key] as Column), column("rate", t("Rate keyed"), "rate")],
    figures: [column("hours", t("Hours"), "hours"), column("amount", t("Amount keyed"))],
    companions: { employee: dimensions.name as Column },
  });
  const { staff, selection } = chosenStaff(store, choices);
  for (const person of staff) {
    for (const { code, hours, glAccount, department, ...entry } of entries.get(person.id) ?? []) {
      if (!isChosenCode(choices, code)) continue;
      lines.add({
        ...entry,
        ...selection.cells(person),
        description: names.get(code) ?? code,
        department: department || person.department,
        account: glAccount,
        hours: hours === null ? null : toTicks(hours),
      });
    }
  }
  const title = t("Data entry");
  const date = formatDate(choices.today);
  const waiting = t("Keyed and not yet paid, as of {{date}}", { date });
  return {
    ...(span?.heading(title) ?? {
      ...dayHeading(store, title, choices.today),
      subtitle: waiting,
      subtitleWords: [waiting, t("Entered and not yet paid, as of {{date}}", { date })],
    }),
    landscape: true,
    tables: [lines.table()],
    paperWords: {
      [t("Rate keyed")]: t("Rate entered"),
      [t("Amount keyed")]: t("Amount entered"),
    },
  };
}
