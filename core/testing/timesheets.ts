import { TICKS_PER_HOUR } from "../values/hours.ts";
import { hourly, newPayroll } from "./payroll.ts";

/** A payroll whose next period is Sunday, March 1 to Saturday, March 14, 2026, with Zoé Côté at 20.00 an hour. */
export async function timePayroll(company = {}, details = {}) {
  const payroll = await newPayroll({ firstPeriodEnd: "2026-03-14", firstPayDate: "2026-03-20", ...company });
  const zoe = await payroll.hire(
    hourly("20", { number: "007", givenName: "Zoé", surname: "Côté", email: "zoe@example.com", ...details }),
  );
  const load = (content, choices = {}) =>
    payroll.call("imports.timesheet", { base64: Buffer.from(content).toString("base64"), ...choices });
  return {
    ...payroll,
    zoe,
    load,
    /** Imports Zoé's hours for days in a row. Zero is a day off. */
    days: (first, hours, choices = {}) =>
      load(
        `Employee,Date,Hours\n${hours.flatMap((each, index) => (each ? `007,${new Date(Date.parse(first) + index * 86_400_000).toISOString().slice(0, 10)},${each}` : [])).join("\n")}`,
        choices,
      ),
    terms: (changes) => payroll.setUp("company.standards", "company.saveStandards", changes),
    /** What the next pay earns, in cents by code. */
    async earned(employee = zoe) {
      const { earnings } = await payroll.call("runs.preview", { employeeId: employee.id });
      return Object.fromEntries(earnings.map(({ code, amount }) => [code, amount]));
    },
    /** Zoé's hours in the week of a date, by the day of the month. */
    async week(date = "2026-03-01") {
      const { rows } = await payroll.call("timesheets.grid", { date });
      return Object.fromEntries(
        Object.entries(rows[0].cells).flatMap(([day, text]) => (text ? [[Number(day.slice(8)), text]] : [])),
      );
    },
    held: async () =>
      (await payroll.call("timeBanks.values", { date: "2026-04-06" })).map(({ ticks, held, worth }) => [
        ticks / TICKS_PER_HOUR,
        held,
        worth,
      ]),
  };
}
