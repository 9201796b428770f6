import { expect, test } from "vitest";
import { scratchFolder } from "../core/testing/payroll.ts";
import { tamarackIn } from "./testing/tamarack.ts";

test("standards answers every line in order, and ends with 1 if any fails", () => {
  const overtime = { rule: "overtime", jurisdiction: "BC", days: [{ date: "2026-03-02", hours: 12.5 }] };
  const cases = [
    { id: "a", ...overtime },
    {
      id: "b",
      rule: "termination",
      jurisdiction: "YT",
      startDate: "2025-01-06",
      endDate: "2026-09-18",
      weeklyWages: "900",
    },
    { id: "c", rule: "holiday-pay", jurisdiction: "ON", holiday: "2026-11-11", startDate: "2025-01-06" },
    { id: "d", ...overtime, days: [{ date: "2028-03-02", hours: "8" }] },
    { id: "e", ...overtime, days: [{ date: "2026-03-02", hours: "25" }] },
    { id: "f", ...overtime, rule: "tips" },
  ];
  const { status, stdout } = tamarackIn(scratchFolder(), cases.map((each) => JSON.stringify(each)).join("\r\n"))(
    "standards",
    "--explain",
  );
  expect(status).toBe(1);
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    {
      id: "a",
      regular: "8",
      timeAndHalf: "4",
      double: "0.5",
      steps: expect.arrayContaining(["Overtime starts after 40.00 hours in this week."]),
    },
    {
      id: "b",
      noticeWeeks: "2",
      payInLieu: "1800.00",
      severance: "0.00",
      unconfirmed: [{ rule: "notice", basis: "no-source" }],
    },
    { id: "c", error: expect.stringMatching(/not a statutory holiday/) },
    { id: "d", error: expect.stringMatching(/no rules on overtime hours for Mar 2, 2028/) },
    { id: "e", error: expect.stringMatching(/days.0.hours.*at most 24/) },
    { id: "f", error: expect.stringMatching(/^rule.*holiday-pay/) },
  ]);
});
