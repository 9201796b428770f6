import { z } from "zod";
import type { Context } from "../../../platform/commands/command.ts";
import { readEmployees } from "../../../records/employees/records.ts";
import { timesheetAnswers } from "../../../records/timesheets/settings.ts";
import * as field from "../../../values/fields.ts";
import { Refusal } from "../../../values/refusal.ts";
import { t } from "../../../values/translate.ts";
import { readCodeFinder, unknownCodeMessage } from "../code-finder.ts";
import { aliasKey, employeeFinder } from "../employee-finder.ts";
import { importSchema } from "../request.ts";
import { TIME_FIELDS, timeFieldNamed } from "./columns.ts";

const answers = field.list(z.strictObject({ from: field.requiredText(200), to: field.optionalText(200) }), 20_000);

export const timesheetSchema = importSchema
  .omit({ kind: true, profile: true, layout: true, subtotals: true, date: true })
  .extend({
    /** The employee number for a name, a badge or an address in the file. Blank leaves that person out. */
    people: answers,
    /** The earning for one of the file's own. */
    earnings: answers,
    /** The field for a header, or for a column's number. Blank leaves the column out. */
    columns: answers,
    /** What to do with days of a period that has been paid. By default they are paid, unless its hours were keyed as totals. */
    pastDays: field.oneOf(["pay", "record"]).optional(),
    /** Decides the minimum for reporting to work, for all of the file's short days. */
    shortDays: field.oneOf(["owed", "waived"]).optional(),
  });
export type TimesheetRequest = z.output<typeof timesheetSchema>;
export type Answers = ReturnType<typeof timesheetAnswers.read>;

const merged = <Answer extends { from: string }>(old: Answer[], given: Answer[]): Answer[] => [
  ...new Map([...old, ...given].map((answer) => [aliasKey(answer.from), answer])).values(),
];

/** The answers on file, with this request's added. They are kept for the next file, except those for a column's number. */
export function rememberAnswers(context: Context, request: TimesheetRequest): Answers {
  const { store } = context;
  const old = timesheetAnswers.read(store);
  if (request.people.length + request.earnings.length + request.columns.length === 0) return old;
  const [finder, findCode] = [employeeFinder(readEmployees(store)), readCodeFinder(store)];
  const refuse = (message: string, at: string): never => {
    throw new Refusal("invalid", message, at);
  };
  const people = request.people.map(({ from, to }) => ({
    from,
    employeeId: to
      ? (
          finder.exactly(to) ??
          finder.loosely(to) ??
          refuse(t("There is no employee {{number}}.", { number: to }), "people")
        ).id
      : null,
  }));
  const earnings = request.earnings.map(({ from, to }) => ({
    from,
    code: findCode("earning", to) ?? refuse(unknownCodeMessage("earning", to), "earnings"),
  }));
  const columns = request.columns.map(({ from, to }) => ({
    from,
    field:
      to &&
      (timeFieldNamed(to) ??
        refuse(
          t("This kind of import has no field {{key}}. It has: {{keys}}.", { key: to, keys: TIME_FIELDS.join(", ") }),
          "columns",
        )),
  }));
  const saved = timesheetAnswers.save(context, {
    version: old.version,
    people: merged(old.people, people),
    earnings: merged(old.earnings, earnings),
    columns: merged(
      old.columns,
      columns.filter(({ from }) => !/^\d+$/.test(from)),
    ),
  });
  return { ...saved, columns: merged(saved.columns, columns) };
}
