import { expect, test } from "vitest";
import { newPayroll } from "../../testing/payroll.ts";

test("on December 21, the next two weeks' occasions are listed, soonest first", async () => {
  const { call, hire, setUp } = await newPayroll();
  await setUp("company.customFields", "company.saveCustomFields", {
    fields: [{ key: "date1", name: "Permit expires" }],
  });
  await hire({ startDate: "2026-10-01", birthDate: "2008-12-21" });
  await hire({ startDate: "2022-01-03", birthDate: "1962-01-04", custom: { date1: "2026-12-28" } });
  await hire({ startDate: "2020-12-20", birthDate: "1957-01-05" });
  await hire({ startDate: "2020-12-22", terminationDate: "2026-01-01", status: "terminated" });
  const listed = async () =>
    (await call("employees.reminders", {})).map(
      ({ employeeId, date, message }) => `${date} ${employeeId} ${message.split(".")[0]}`,
    );
  expect(await listed()).toEqual([
    "2026-12-21 1 Turns 18",
    "2026-12-28 2 Permit expires",
    "2026-12-31 1 Probation ends",
    "2027-01-03 2 Years of service: 5",
    "2027-01-04 2 Turns 65",
  ]);
  await setUp("company.reminders", "company.saveReminders", {
    daysAhead: 15,
    probationMonths: 0,
    anniversaries: false,
    customDates: false,
  });
  expect((await listed()).map((each) => each.slice(13))).toEqual(["Turns 18", "Turns 65", "Turns 70"]);
});
