import { expect, test } from "vitest";
import { bytesOf, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

async function paid(runs) {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(200_000));
  await payroll.payMany(runs - 1);
  await payroll.key(employee, { code: "BONUS", amount: 50_000 });
  await payroll.pay();
  const wagesOn = async (date) =>
    (await payroll.report("wage-accrual", { date })).tables[0].rows
      .filter(({ account }) => account === "5410")
      .map((row) => [row.date, row.debit, row.credit]);
  return { ...payroll, wagesOn };
}

test("the days of a period that is paid next month are accrued, and reversed the day after", async () => {
  // January 24 to February 6 has ten weekdays, five of them in January.
  expect(await (await paid(3)).wagesOn("2026-01-31")).toEqual([
    ["2026-01-31", "1250.00", null],
    ["2026-02-01", null, "1250.00"],
  ]);
});

test("days with no run yet are estimated from the last, without its bonus", async () => {
  const { wagesOn, setUp } = await paid(2);
  expect((await wagesOn("2026-01-31"))[0][1]).toBe("1000.00");
  expect(await wagesOn("2026-01-23")).toEqual([]);
  await setUp("journal.accrual", "journal.saveAccrual", { account: "2230", days: "all" });
  // Eight days of fourteen.
  expect((await wagesOn("2026-01-31"))[0][1]).toBe("1142.86");
});

test("it is exported in every format, once its account is chosen", async () => {
  const { call, setUp } = await paid(3);
  const write = async (format) => String(bytesOf(await call("journal.export", { format, accrualOn: "2026-01-31" })));
  expect((await refusalOf(write("csv"))).message).toContain("Choose the account");
  await setUp("journal.accrual", "journal.saveAccrual", { account: "2230" });
  for (const format of ["csv", "iif", "quickbooks-online", "xero", "sage50", "sage300", "business-central"])
    expect((await write(format)).match(/1250\.00/g), format).toHaveLength(2);
  expect(await call("journal.exports", {})).toEqual([]);
});
