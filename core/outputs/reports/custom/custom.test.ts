import { expect, test } from "vitest";
import { deductionCode, hourly, newPayroll, refusalOf, salaried } from "../../../testing/payroll.ts";
import { pdfPages } from "../../../testing/pdf.ts";

async function company() {
  const payroll = await newPayroll();
  const dues = [{ code: "DUES", deduction: 1500 }];
  const first = await payroll.hire(hourly("20", { department: "Shop", startDate: "2016-07-23", deductions: dues }));
  const second = await payroll.hire(hourly("30", { department: "Shop", startDate: "2025-01-23", province: "BC" }));
  await payroll.hire(salaried(200_000, { department: "Office" }));
  for (let run = 0; run < 2; run += 1) {
    await payroll.key(first, { code: "REG", hours: "10" }, { code: "OT", hours: "2" });
    await payroll.key(second, { code: "REG", hours: "20" });
    await payroll.pay();
  }
  let made = 0;
  const save = (design) =>
    payroll.call("customReports.save", { name: `Report ${++made}`, source: "employees", ...design });
  const tableOf = async (name, choices) => (await payroll.report(name, choices)).tables[0];
  return {
    payroll,
    save,
    tableOf,
    run: async (design, choices = { year: 2026 }) => tableOf((await save(design)).name, choices),
  };
}
const line = (row) =>
  Object.values(row)
    .filter((cell) => cell !== null)
    .join(" ");
const columnsOf = (...formulas) => formulas.map((formula) => ({ formula }));

test("columns, sums over codes, groups and every kind of total", async () => {
  const { run } = await company();
  const table = await run({
    columns: [
      { formula: "Number" },
      { formula: "Name", total: "count" },
      { formula: 'EARNINGS("reg", "OT")', total: "sum" },
      { formula: "Gross", total: "average" },
      { formula: 'HOURS("OT")', total: "maximum", decimals: 0 },
      { formula: "StartDate", total: "minimum" },
      { formula: "Gross / Hours", total: "formula", totalFormula: "SUM(Gross) / SUM(Hours)", decimals: 3 },
    ],
    sorts: [
      { formula: "Department", grouping: "subtotal", descending: true },
      { formula: "Gross", descending: true },
    ],
  });
  expect(table.rows.map(line)).toEqual([
    "2 Surname2 1200.00 1200.00 0 2025-01-23 30.000",
    "1 Surname1 520.00 520.00 4 2016-07-23 21.667",
    "3 Surname3 0.00 4000.00 0 #DIV/0",
  ]);
  expect(table.subtotals.map(({ row }) => line(row))).toEqual([
    "Total for Shop 2 1720.00 860.00 4 2016-07-23 26.875",
    "Total for Office 1 0.00 4000.00 0 #DIV/0",
  ]);
  expect(line(table.total)).toBe("Total 3 1720.00 1906.67 4 2016-07-23 89.375");
});

test("a division by zero spreads to the sum and is explained on paper, beside the footer and notes", async () => {
  const { payroll, save } = await company();
  const { id } = await save({
    columns: [{ formula: "Gross / Hours", total: "sum" }],
    sorts: [{ formula: "Province", grouping: "page" }],
    subtitle: "Rates",
    footer: "Confidential",
    notes: "For the board",
    printNotes: true,
  });
  const pages = await pdfPages(await payroll.render(`custom-${id}`, "pdf"));
  expect(pages[0][1]).toMatch(/^Rates · Run 2026-2/);
  expect(pages[1].slice(-4)).toEqual([
    "Total #DIV/0",
    "For the board",
    "#DIV/0 marks a division by zero.",
    "Confidential Page 2 of 2",
  ]);
});

test("filters nest", async () => {
  const { run } = await company();
  const numbers = async (filter) => (await run({ columns: columnsOf("Number"), filter })).rows.map(line).join();
  const shopVeteran = {
    conditions: [
      { formula: "Department", value: "shop" },
      { formula: "StartDate", test: "<", value: "2020-01-01" },
    ],
  };
  expect(
    await numbers({
      match: "any",
      conditions: [{ formula: "Gross", test: ">=", value: "4,000" }],
      groups: [shopVeteran, {}],
    }),
  ).toBe("1,3");
  expect(
    await numbers({
      conditions: [{ formula: "StartDate", test: "filled" }],
      groups: [
        { match: "any", conditions: [{ formula: "Name", test: "contains", value: "ME2" }], groups: [shopVeteran] },
      ],
    }),
  ).toBe("1,2");
});

test("each source has its rows, and five levels of groups sum to the whole", async () => {
  const { run } = await company();
  const one = { numberTo: "1", year: 2026 };
  expect(
    (
      await run({ source: "payments", columns: columnsOf("Run", "Gross", 'DEDUCTIONS("DUES")', 'RATE("OT")') }, one)
    ).rows.map(line),
  ).toEqual(["2026-1 260.00 15.00 30.00", "2026-2 260.00 15.00 30.00"]);
  expect(
    (
      await run(
        { source: "accumulators", columns: columnsOf("Description", "Change", "Balance") },
        { ...one, run: "2026-2" },
      )
    ).rows.map(line),
  ).toEqual(["Vacation pay held 10.40 20.80"]);
  const journal = await run({
    source: "journal",
    columns: ["Debit", "Credit"].map((formula) => ({ formula, total: "sum" })),
    summaryOnly: true,
  });
  expect(journal.rows).toHaveLength(1);
  expect(journal.total.column1).toBe(journal.total.column2);
  expect(Number(journal.total.column1)).toBeGreaterThan(5720);
  const summary = await run({
    source: "lines",
    columns: [{ formula: "Amount", total: "sum" }],
    filter: { conditions: [{ formula: "Kind", value: "Earning" }] },
    sorts: ["Department", "Province", "Number", "MONTH(PayDate)", "Code"].map((formula) => ({
      formula,
      grouping: "subtotal",
    })),
    summaryOnly: true,
  });
  expect(summary.rows.map(line)).toEqual([
    "Office ON 3 1 SALARY 4000.00",
    "Shop BC 2 1 REG 1200.00",
    "Shop ON 1 1 OT 120.00",
    "Shop ON 1 1 REG 400.00",
  ]);
  expect(summary.subtotals.filter(({ depth }) => depth === 0).map(({ row }) => row.column1)).toEqual([
    "4000.00",
    "1720.00",
  ]);
});

test("the examples", async () => {
  const { tableOf } = await company();
  expect((await tableOf("union-dues")).rows.map(line)).toEqual(["1 Surname1 12.00 260.00 15.00 30.00"]);
  expect((await tableOf("seniority")).rows.map(({ column5 }) => column5)).toEqual(["9.5", "1.0"]);
  expect(line((await tableOf("vacation-liability")).total)).toBe("Total 114.40 114.40 228.80");
});

test("every mistake is refused at its field", async () => {
  const { save } = await company();
  const { problems } = await refusalOf(
    save({
      columns: [
        { formula: 'EARNINGS("DUES")' },
        { formula: "Name", total: "sum" },
        { formula: "Net", total: "formula", totalFormula: "SUM(Net) / Hours" },
        { formula: "SUM(Net)" },
      ],
      filter: { groups: [{ conditions: [{ formula: "Gross", value: "lots" }] }] },
      sorts: [{ formula: "PayDate" }],
    }),
  );
  expect(problems.map(({ field }) => field)).toEqual([
    "columns.0.formula",
    "columns.1.formula",
    "columns.2.totalFormula",
    "columns.3.formula",
    "sorts.0.formula",
    "filter.groups.0.conditions.0.value",
  ]);
  expect(problems[2].message).toMatch(/^At character 12, .*Put it in SUM/);
});

test("a definition goes to another payroll, which says what it lacks", async () => {
  const { payroll, save } = await company();
  await payroll.call("codes.save", deductionCode("GYM"));
  const saved = await save({ name: "Gym", columns: columnsOf("Name", 'DEDUCTIONS("GYM")') });
  const { base64 } = await payroll.call("customReports.export", { id: saved.id });
  const other = await newPayroll();
  const read = await other.call("customReports.read", { base64 });
  expect((await refusalOf(other.call("customReports.save", read))).message).toMatch(/no GYM/);
  await other.call("codes.save", deductionCode("GYM"));
  expect(await other.call("customReports.save", read)).toMatchObject({ name: "Gym", columns: saved.columns });
  expect((await refusalOf(other.call("customReports.read", { base64: btoa("Number,Name") }))).message).toMatch(
    /not a report/,
  );
});
