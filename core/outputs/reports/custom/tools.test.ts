import { expect, test } from "vitest";
import { ACCOUNT, bytesOf, hourly, newPayroll, refusalOf, salaried } from "../../../testing/payroll.ts";

const csv = (text) => Buffer.from(text).toString("base64");

async function staff() {
  const payroll = await newPayroll();
  await payroll.hire(
    salaried(100_000, {
      department: "120",
      accumulators: [{ code: "VACATION", rate: "6" }],
      bankAccounts: [ACCOUNT],
      notes: "Keys",
    }),
  );
  await payroll.hire(
    salaried(300_000, {
      department: "120",
      deductions: [{ code: "DUES", deduction: 1850 }],
      tax: { eiExempt: true, federalClaim: { kind: "basic", extra: 100_000 } },
    }),
  );
  await payroll.hire(salaried(200_000, { department: "250" }));
  await payroll.pay();
  const preview = (columns, more = {}) =>
    payroll.call("customReports.preview", {
      name: "R",
      source: "employees",
      columns: columns.map((each) => (each.formula ? each : { formula: each })),
      ...more,
    });
  const cells = async (...design) => (await preview(...design)).rows.map((row) => row.cells.join("|"));
  const where = async (formula, kind, value) =>
    (await cells(["Number"], { filter: { conditions: [{ formula, test: kind, value }] } })).join();
  return { ...payroll, preview, cells, where };
}

test("a report can ask for anything on an employee", async () => {
  const { cells, where } = await staff();
  expect([await where("VacationPercent", "=", "6"), await where('ACCRUAL_RATE("VACATION")', "=", "4")]).toEqual([
    "1",
    "2,3",
  ]);
  expect([
    await where("Department", "one-of", "250, 999"),
    await where("Gross", "one-of", "1,000.00; 3000"),
    await where("Department", "like", "1?0"),
  ]).toEqual(["3", "1,2", "1,2"]);
  // The federal basic amount of 2026 is 16,452.
  expect(
    (
      await cells([
        "FederalClaim",
        "EiExempt",
        "BankAccounts",
        "Notes",
        'DEDUCTION_RATE("DUES")',
        'HAS("DUES")',
        "PayRate",
      ])
    ).slice(0, 2),
  ).toEqual(["16,452.00|No|004-00012-0012345|Keys||No|1,000.00", "17,452.00|Yes|||18.50|Yes|3,000.00"]);
});

test("LOOKUP is exact, or takes a neighbour, and no match is blank", async () => {
  const { call, cells, preview } = await staff();
  expect(await call("lookups.read", { base64: csv("0,Low\n5000,High\n") })).toHaveLength(2);
  await call("lookups.load", { name: "Bands", base64: csv("From;Rate\r\n2500;7,5\r\n1 200;5\r\n2000;6\r\n") });
  await call("lookups.load", { name: "Départements", base64: csv("sep=,\nCode,Name\n120,Kitchen\n120,Again\n") });
  const ways = ["", ', "smaller"', ', "larger"', ', "nearest"'].map((way) => `LOOKUP("bands", Gross${way})`);
  expect(await cells([...ways, 'LOOKUP("departements", Department)'])).toEqual([
    "||5.00|5.00|Kitchen",
    "|7.50||7.50|Kitchen",
    "6.00|6.00|6.00|6.00|",
  ]);
  expect((await refusalOf(preview(['LOOKUP("Band", 1)']))).message).toContain("Choose one of: Bands");
  expect((await refusalOf(preview(['LOOKUP("Bands", Name, "nearest")']))).message).toContain("a number is needed");
  expect(
    (await refusalOf(call("lookups.load", { name: "Wide", base64: csv("A,B\n1,2\n3,4,5\n6,7\n") }))).message,
  ).toContain("Line 3");
});

test("RUNNING adds up from the start after sorting, on rows and at breaks", async () => {
  const { cells, preview } = await staff();
  const sorts = [
    { formula: "Department", grouping: "subtotal" },
    { formula: "Gross", descending: true },
  ];
  expect(
    await cells(
      ["Number", "RUNNING(Gross)", { formula: "Gross", total: "formula", totalFormula: "RUNNING(Gross) - SUM(Gross)" }],
      { sorts },
    ),
  ).toEqual([
    "120",
    "2|3,000.00|3,000.00",
    "1|4,000.00|1,000.00",
    "Total for 120|4,000.00|0.00",
    "250",
    "3|6,000.00|2,000.00",
    "Total for 250|6,000.00|4,000.00",
    "Total|6,000.00|0.00",
  ]);
  expect((await refusalOf(preview(["Number"], { sorts: [{ formula: "RUNNING(Gross)" }] }))).field).toBe(
    "sorts.0.formula",
  );
});

test("a column's format changes how it reads, and not its data", async () => {
  const { call, cells, render } = await staff();
  const columns = [
    { formula: "Department", format: { hideRepeats: true } },
    { formula: "Gross - 2000", format: { currency: true, negatives: "brackets", blankZero: true } },
    { formula: "0 - Gross", format: { separators: "never", negatives: "cr" } },
  ];
  expect(await cells(columns)).toEqual(["120|($1,000.00)|1000.00 CR", "|$1,000.00|3000.00 CR", "250||2000.00 CR"]);
  await call("customReports.save", { name: "Shown", source: "employees", columns });
  expect(String(await render("Shown", "csv"))).toContain("120,1000.00,-3000.00");
});

test("a table translates an import's values and an export's", async () => {
  const { call, hire } = await newPayroll();
  await hire(hourly("20"));
  await call("lookups.save", {
    name: "Old",
    rows: [
      { key: "199", value: "Yard" },
      { key: "1??", value: "9??" },
    ],
  });
  const layout = { kind: "employees", tables: [{ field: "department", table: "Old" }] };
  await call("imports.run", { layout, base64: csv("Number,Surname,Department\n2,Roy,123\n3,Lee,199\n4,Ng,250\n") });
  expect((await call("employees.list", {})).map(({ department }) => department)).toEqual(["", "923", "Yard", "250"]);
  await call("lookups.save", { name: "Back", rows: [{ key: "9??", value: "D-~?" }] });
  await call("exports.saveProfile", {
    name: "Out",
    hasHeader: false,
    columns: [{ field: "EE-NUMBER" }, { field: "DFLT-DEPT", table: "Back" }],
  });
  expect(String(bytesOf((await call("exports.run", { profile: "Out" })).file))).toContain("2,D-3\r\n3,Yard");
});
