import { expect, test } from "vitest";
import { bytesOf, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

test("one salary gives this entry", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000, { department: "Office" }));
  await payroll.pay();
  // Vacation is 4% of 2,000; the employer matches CPP of 110.99 and pays 1.4 × EI of 32.60.
  expect(
    bytesOf(await payroll.call("journal.export", {}))
      .toString()
      .split("\r\n"),
  ).toEqual([
    "Account,Description,Debit,Credit,Department,Date,Run",
    "5410,Wages and salaries,2000.00,,Office,2026-01-09,2026-1",
    "5415,Vacation pay expense,80.00,,Office,2026-01-09,2026-1",
    "5420,EI expense,45.64,,Office,2026-01-09,2026-1",
    "5430,CPP and QPP expense,110.99,,Office,2026-01-09,2026-1",
    "1060,Net pay,,1601.58,,2026-01-09,2026-1",
    "2170,Vacation pay payable,,80.00,,2026-01-09,2026-1",
    "2180,EI payable,,78.24,,2026-01-09,2026-1",
    "2185,CPP payable,,221.98,,2026-01-09,2026-1",
    "2190,Income tax payable,,254.83,,2026-01-09,2026-1",
    "",
  ]);
});

test("the employer's costs follow the earnings into each department, to the cent", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire({ deductions: [{ code: "HEALTH", parameters: { benefit: "100.01" } }] });
  await payroll.key(
    employee,
    ...[
      ["A", 33_000],
      ["B", 33_000],
      ["C", 34_000],
    ].map(([department, amount]) => ({ code: "SALARY", department, amount })),
  );
  await payroll.pay();
  const { rows, total } = (await payroll.report("journal")).tables[0];
  expect(rows.filter(({ account }) => account === "5460").map(({ debit }) => debit)).toEqual([
    "33.00",
    "33.00",
    "34.01",
  ]);
  expect(total.debit).toBe(total.credit);
});

test("a run that is not posted is not exported", async () => {
  const payroll = await newPayroll();
  await payroll.calculate();
  expect((await refusalOf(payroll.call("journal.export", { run: "2026-1" }))).message).toMatch(/not been posted/);
});
