import { expect, test } from "vitest";
import { openPayroll } from "../../platform/store/payroll-file.ts";
import { journalPayroll } from "../../testing/journal.ts";
import { TODAY } from "../../testing/payroll.ts";
import { journalReports } from "./reports.ts";

function subtotalsOf(payroll, options, choices = {}) {
  const store = openPayroll(payroll.path);
  const [{ breaks }] = journalReports()[0].build(store, { today: TODAY, options, ...choices }).tables;
  store.close();
  return breaks.filter(({ kind }) => kind === "subtotal").map(({ label, row }) => [label, row.debit - row.credit]);
}

/** Codes are department-account-sub. The employee belongs to 200, and earns 1,500.00 there and 500.00 in 300. */
async function twoDepartments() {
  const payroll = await journalPayroll([]);
  const parts = [
    { name: "Department", length: 3, source: "department" },
    { name: "Account", length: 4 },
    { name: "Sub", length: 2 },
  ];
  await payroll.call("accounts.saveLayout", { parts, check: "shape" });
  const employee = await payroll.hire({ department: "200" });
  await payroll.key(
    employee,
    { code: "SALARY", amount: 150_000 },
    { code: "SALARY", amount: 50_000, department: "300", glAccount: "-5410-02" },
  );
  await payroll.pay();
  return payroll;
}

test("subtotals go by department, account and sub-account", async () => {
  const payroll = await twoDepartments();
  // Costs of 236.63 fall three to one: 60.00 + 34.23 + 83.24, and 20.00 + 11.41 + 27.75.
  expect(subtotalsOf(payroll, { byDepartment: true })).toEqual([
    ["Total for 200", 167_747],
    ["Total for 300", 55_916],
    ["Total for No department", -223_663],
  ]);
  expect(
    subtotalsOf(payroll, { byAccount: true, bySubAccount: true }).filter(([label]) => label.includes("5410")),
  ).toEqual([
    ["Total for 5410-00", 150_000],
    ["Total for 5410-02", 50_000],
    ["Total for 5410", 200_000],
  ]);
});

test("benefits are split by department, or all charged to the employee's own", async () => {
  const payroll = await twoDepartments();
  const cpp = async (benefits) =>
    (await payroll.report("journal", { options: { benefits } })).tables[0].rows
      .filter(({ account }) => account.includes("5430"))
      .map(({ account, department, debit }) => [account, department, debit]);
  expect(await cpp("split")).toEqual([
    ["200-5430-00", "200", "83.24"],
    ["300-5430-00", "300", "27.75"],
  ]);
  expect(await cpp("home")).toEqual([["200-5430-00", "200", "110.99"]]);
  expect(await payroll.exported("sage300", { benefits: "home" })).toContain('"200-5430-00","110.99"');
});

test("a range has an entry for each run or one for all, an account summary and what there is to remit", async () => {
  const payroll = await journalPayroll();
  await payroll.pay();
  const range = { run: "2026-1", toRun: "2026-2" };
  expect(subtotalsOf(payroll, {}, range)).toEqual([
    ["Total for Run 2026-1", 0],
    ["Total for Run 2026-2", 0],
  ]);
  const [entry, summary, remittance] = (
    await payroll.report("journal", { ...range, options: { combined: true, accountSummary: true, byCode: true } })
  ).tables;
  expect(entry.rows.filter(({ account }) => account === "2190")).toMatchObject([
    { code: "Federal tax", credit: "326.46", date: "2026-01-23", run: "2026-1 to 2026-2" },
    { code: "Provincial tax", credit: "183.20" },
  ]);
  expect(summary.rows.find(({ account }) => account === "2190").credit).toBe("509.66");
  // Twice 254.83 of tax, 221.98 of CPP and 78.24 of EI.
  expect([remittance.title, remittance.total.total]).toEqual([
    "To remit to Canada Revenue Agency · 123456782RP0001 · gross pay 4,000.00",
    "1110.10",
  ]);
});

test("opening balances do not post", async () => {
  const payroll = await journalPayroll();
  await payroll.adjust({ id: 1 }, [{ role: "earning", code: "SALARY", amount: 500_000 }], {
    type: "opening",
    journalize: true,
  });
  const { tables } = await payroll.report("journal", { year: 2026 });
  expect([tables[0].total.debit, tables[1].title]).toEqual(["2236.63", expect.stringMatching(/gross pay 2,000.00/)]);
  expect(await payroll.exported("csv", { from: "2026-01-01" })).not.toContain("2026-A1");
  expect(await payroll.refused("csv", { run: "2026-A1" })).toMatch(/Opening balances do not post/);
});
