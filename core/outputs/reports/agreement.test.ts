import { join } from "node:path";
import { expect, test } from "vitest";
import { bytesOf, centsOf, newSession, scratchFolder, sum } from "../../testing/payroll.ts";

test("register, stubs, distribution, job costing and journal agree for a year of the sample company", async () => {
  const { call } = newSession();
  await call("payroll.createSample", { path: join(scratchFolder(), "sample.payroll"), runs: 26 });
  const tables = async (name, input) =>
    JSON.parse(bytesOf(await call("reports.render", { name, format: "json", ...input })).toString()).tables;
  const year = { year: 2026 };
  const total = (rows, key) => sum(rows, (row) => centsOf(row[key]));

  const [register, ...closing] = await tables("register", year);
  const closingTotal = (title, key = "amount") => centsOf(closing.find((table) => table.title === title).total[key]);
  const [gross, net] = [total(register.rows, "gross"), total(register.rows, "net")];
  expect(gross).toBeGreaterThan(100_000_000);
  expect([closingTotal("Earnings"), closingTotal("Earnings", "yearToDate"), closingTotal("Net pay")]).toEqual([
    gross,
    gross,
    net,
  ]);
  expect(gross - closingTotal("Deductions")).toBe(net);

  const [{ rows: stubs }] = await tables("stubs", year);
  const onStubs = (...sections) =>
    total(
      stubs.filter(({ section }) => sections.includes(section)),
      "amount",
    );
  expect([onStubs("Earnings", "Gains"), onStubs("Net pay", "Paie nette")]).toEqual([gross, net]);

  const [{ rows: distribution }] = await tables("department-distribution", year);
  expect(["wages", "benefits", "accrued"].map((key) => total(distribution, key))).toEqual([
    gross,
    closingTotal("Employer costs"),
    closingTotal("Accumulators"),
  ]);

  const [{ rows: jobs }] = await tables("job-costing", { ...year, options: { unassigned: true } });
  const [{ rows: jobLines }] = await tables("job-costing", { ...year, options: { show: "lines" } });
  expect(total(jobs, "wages")).toBe(gross);
  expect(total(jobLines, "burden")).toBe(total(jobs, "burden"));
  expect(total(jobs, "burden")).toBeGreaterThan(0);

  // The chart's expenses are its 5000s. What they come to is all that the payroll cost.
  const entries = [];
  for (let number = 1; number <= 26; number += 1)
    entries.push(...(await tables("journal", { run: `2026-${number}` }))[0].rows);
  const expenses = entries.filter(({ account }) => account.startsWith("5"));
  expect(total(entries, "debit")).toBe(total(entries, "credit"));
  expect(total(expenses, "debit") - total(expenses, "credit")).toBe(total(distribution, "cost"));

  for (const [name, key, expected] of [
    ["cheque-register", "amount", net],
    ["pay-period-summary", "net", net],
    ["employee-profile", "gross", gross],
  ])
    expect(total((await tables(name, year))[0].rows, key), name).toBe(expected);
  expect(total((await tables("accumulator-balances", {}))[0].rows, "amount")).toBe(
    closingTotal("Accumulators", "yearToDate"),
  );
});
