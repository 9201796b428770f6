import { z } from "zod";
import { command, reading } from "../../platform/commands/command.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import type { CustomField } from "../../records/company/custom-fields.ts";
import { customFields } from "../../records/company/custom-fields.ts";
import { readEmployees } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { addDays, laterOf, plainDate, yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";

export const reminderSetUp = storedSetting("reminders", {
  daysAhead: field.wholeNumber(0, 120).default(14),
  /** Zero if there is no probation. */
  probationMonths: field.wholeNumber(0, 24).default(3),
  anniversaries: field.flag(true),
  ages: field.flag(true),
  customDates: field.flag(true),
});
type SetUp = z.output<typeof reminderSetUp.schema>;

const after = (date: CalendarDate, length: { years?: number; months?: number }): CalendarDate =>
  plainDate(date).add(length).toString();

function ageMessages(inQuebec: boolean): Record<number, string> {
  return {
    18: t("Turns 18. CPP or QPP starts by itself the month after."),
    65: inQuebec
      ? t("Turns 65. If they draw a retirement pension, they may stop QPP with form RR-50.")
      : t("Turns 65. If they draw a retirement pension, they may stop CPP with form CPT30."),
    70: inQuebec ? t("Turns 70.") : t("Turns 70. CPP stops by itself the month after."),
  };
}

/** The days that matter for an employee in these years, whether or not they are near. */
function* occasionsOf(
  employee: Employee,
  setUp: SetUp,
  fields: readonly CustomField[],
  years: readonly number[],
): Generator<[date: CalendarDate, message: string]> {
  const { startDate, rehireDate, anniversaryDate, birthDate, custom } = employee;
  const hired = laterOf(startDate ?? "", rehireDate ?? "");
  if (hired && setUp.probationMonths > 0 && yearOf(hired) >= (years[0] ?? 0) - 2)
    yield [addDays(after(hired, { months: setUp.probationMonths }), -1), t("Probation ends.")];
  const since = anniversaryDate ?? hired;
  if (since && setUp.anniversaries)
    for (const count of years.map((year) => year - yearOf(since)).filter((each) => each > 0))
      yield [after(since, { years: count }), t("Years of service: {{count}}.", { count })];
  if (birthDate && setUp.ages)
    for (const [age, message] of Object.entries(ageMessages(employee.province === "QC")))
      if (years.includes(yearOf(birthDate) + Number(age))) yield [after(birthDate, { years: Number(age) }), message];
  if (setUp.customDates)
    for (const { key, name } of fields) if (key.startsWith("date") && custom[key]) yield [custom[key], name];
}

export const reminderCommands = {
  /** What falls due for those on staff, from today on, soonest first. */
  "employees.reminders": command({
    input: z.strictObject({}),
    privilege: "employees.view",
    effect: "read",
    handle({ store, today }) {
      const [setUp, { fields }] = [reminderSetUp.read(store), customFields.read(store)];
      const last = addDays(today, setUp.daysAhead);
      const years = [...new Set([yearOf(today), yearOf(last)])];
      const reminders = readEmployees(store)
        .filter(({ status }) => status !== "terminated")
        .flatMap((employee) =>
          [...occasionsOf(employee, setUp, fields, years)]
            .filter(([date]) => today <= date && date <= last)
            .map(([date, message]) => ({ employeeId: employee.id, name: listedName(employee), date, message })),
        );
      return reminders.sort((a, b) => a.date.localeCompare(b.date));
    },
  }),
  "company.reminders": reading("company.change", reminderSetUp.read),
  "company.saveReminders": command({
    input: reminderSetUp.schema,
    privilege: "company.change",
    effect: "change-other",
    handle: reminderSetUp.save,
  }),
};
