import type { Input, Session } from "../../core/api.ts";
import type { ImportSummary } from "../../core/transfer/imports/load.ts";
import { timeFieldNamed } from "../../core/transfer/imports/timesheet/columns.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { sidesOf } from "./data-file.ts";

type Answers = Pick<Input<"imports.timesheet">, "people" | "earnings" | "columns">;

const NAMES_A_PERSON = ["employee", "number", "email"];

/** `--column` and `--alias` as the answers that a time sheet's import remembers. */
export function timesheetAnswers({ column = [], alias = [] }: { column?: string[]; alias?: string[] }): Answers {
  const aliases = alias.map(sidesOf).map(([left, to]) => {
    const [name = "", ...from] = left.split(":");
    const field = timeFieldNamed(name) ?? "";
    if (field !== "earning" && !NAMES_A_PERSON.includes(field))
      throw new Refusal("invalid", t("A time sheet takes aliases for Employee and Earning only."));
    return { isEarning: field === "earning", answer: { from: from.join(":"), to } };
  });
  return {
    people: aliases.flatMap(({ isEarning, answer }) => (isEarning ? [] : answer)),
    earnings: aliases.flatMap(({ isEarning, answer }) => (isEarning ? answer : [])),
    columns: column.map(sidesOf).map(([from, to]) => ({ from, to })),
  };
}

/** Refuses the options that this kind of import would ignore. */
export function refuseOptions(options: Record<string, unknown>): void {
  const [name] = Object.entries(options).find(([, value]) => value !== undefined) ?? [];
  if (name) throw new Refusal("invalid", t("This kind of import does not take {{option}}.", { option: name }));
}

/** Imports a time sheet. A refusal over who someone is names the option that answers it. */
export async function runTimesheetImport(
  session: Session,
  input: Input<"imports.timesheet">,
  dryRun: boolean,
): Promise<ImportSummary> {
  try {
    return await session.call(dryRun ? "imports.previewTimesheet" : "imports.timesheet", input);
  } catch (error) {
    if (!(error instanceof Refusal) || !error.field?.startsWith("rows.")) throw error;
    const [doubt] = (await session.call("imports.previewTimesheet", { ...input, expected: {}, skipRejected: true }))
      .doubts;
    if (!doubt) throw error;
    const hint = t("Use {{options}}", { options: `--alias "Employee:${doubt.from}=NUMBER"` });
    throw new Refusal("invalid", error.message, [...error.problems, { field: "", message: hint }]);
  }
}
