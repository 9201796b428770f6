import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../core/testing/payroll.ts";
import { workbook } from "../core/transfer/imports/testing/files.ts";
import { tamarackIn } from "./testing/tamarack.ts";

const INIT = "--company Acme --account 123456782RP0001 --province ON --frequency biweekly --first-pay-date 2026-07-10";

/** Runs commands on a payroll with employee 007, who earns 20 an hour. */
function withPayroll(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries({ "people.csv": "Number,Surname,Hourly rate\n007,Roy,20\n", ...files }))
    writeFileSync(join(folder, name), content);
  const run = (line) => {
    const [command, ...rest] = line.split(" ");
    return tamarackIn(folder)(command, "a.payroll", ...rest);
  };
  const ok = (line) => {
    const { status, stdout, stderr } = run(line);
    expect(status, stderr).toBe(0);
    return stdout;
  };
  ok(`init ${INIT}`);
  ok("import employees people.csv");
  return {
    run,
    ok,
    read: (name) => readFileSync(join(folder, name), "utf8"),
    gross: () => JSON.parse(ok("calculate --json")).payments[0]?.gross,
  };
}

test("opening balances come from a workbook's sheet, are listed, exported and undone", () => {
  const sheet = (name, amount) => ({
    name,
    rows: [
      ["Employee", "REG", "CPP"],
      [7, amount, 1000],
    ],
  });
  const { run, ok } = withPayroll({
    "ytd.xlsx": workbook([sheet("May", 17_000), sheet("June", 20_800)]),
    "PAYROLL.INI":
      '[EXPORT-FORM-01]\nform-name="Totals";\nfield-desc=EE-NUMBER;\nfield-desc=ERN-AMOUNT-YTD;\nfield-type-num=1;\n',
  });
  expect(run("import opening-balances ytd.xlsx")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/May.*June.*--sheet/),
  });
  expect(ok("import opening-balances ytd.xlsx --sheet June")).toMatch(/Added: 1.*Run 2026-A1, dated 2026-06-26/);
  expect(ok("profiles --load PAYROLL.INI --earning 1=REG")).toBe("export\tTotals\n");
  expect(ok("export Totals")).toBe('"007",20800.00\r\n');
  expect(JSON.parse(ok("imports --undo 2 --json"))).toMatchObject([{ fileName: "ytd.xlsx", status: "undone" }]);
  expect(ok("export Totals")).toBe('"007",0.00\r\n');
  expect(run("export all").status).toBe(2);
}, 60_000);

test("a time clock's file is mapped once, saved as a profile, and its bad rows set aside", () => {
  const { run, ok, read, gross } = withPayroll({
    "1.csv": "Badge,Type,Time\n7,H1,10\n",
    "2.csv": "Badge,Type,Time\n7,H1,2\n9,H1,3\n",
  });
  ok(
    "import hours 1.csv --column Badge=Employee --column Type=Earning --column 3=Hours --alias Earning:H1=OT --save-profile Clock --expect-hours 10",
  );
  expect(run("import Clock 2.csv")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Line 3, Badge: There is no employee 9/),
  });
  expect(JSON.parse(ok("import Clock 2.csv --rejects bad.csv --json"))).toMatchObject({
    kind: "Clock",
    rows: 1,
    rejected: 1,
  });
  expect(read("bad.csv")).toMatch(/,9,H1,3\r\n$/);
  expect(run("import Clock 2.csv --rejects bad.csv")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--force/),
  });
  expect(gross()).toBe("360.00");
}, 60_000);

test("a row that may be a total is asked about, with the option that answers", () => {
  const { run, ok, gross } = withPayroll({ "1.csv": "Employee,Day,Hours\n7,Mon,8\n7,Tue,7\n7,Both,15\n" });
  expect(run("import hours 1.csv")).toMatchObject({ status: 1, stderr: expect.stringMatching(/--subtotals skip/) });
  ok("import hours 1.csv --subtotals skip");
  expect(gross()).toBe("300.00");
}, 60_000);

test("a time sheet is split by the law, and who someone is has to be said only once", () => {
  const week = (days) => `Name,Date,Hours\n${days.map((day) => `Bob,2026-07-0${day},12\n`).join("")}`;
  const { run, ok, gross } = withPayroll({ "1.csv": week([6, 7]), "2.csv": week([8, 9]) });
  expect(run("import timesheet 1.csv")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--alias "Employee:Bob=NUMBER"'),
  });
  ok("import timesheet 1.csv --alias Employee:Bob=7");
  ok("import timesheet 2.csv --expect-hours 24");
  // 44 hours at 20.00, and 4 at 30.00.
  expect(gross()).toBe("1000.00");
}, 60_000);

test("a code that is added by its kind needs only an amount", () => {
  const { ok, run } = withPayroll({
    "hours.csv": "Employee,Code,Hours\n007,REG,50\n",
    "car.csv": "Employee,Code,Benefit\n007,CAR,200\n",
  });
  expect(JSON.parse(tamarackIn(scratchFolder())("pay-types", "--json").stdout)).toContainEqual(
    expect.objectContaining({ id: "company-car", name: "Company car", kind: "benefit" }),
  );
  expect(run("add-code yacht BOAT")).toMatchObject({ status: 1, stderr: expect.stringContaining("yacht") });
  ok("add-code company-car CAR");
  ok("import hours hours.csv");
  ok("import deductions car.csv");
  // CPP is 5.95% of 1,200.00 less 134.61. EI is 1.63% of the 1,000.00 in cash.
  expect(JSON.parse(ok("calculate --json")).payments[0]).toMatchObject({ gross: "1000.00", cpp: "63.39", ei: "16.30" });
});

test("a table feeds a letter, and a register is compared", () => {
  const { ok, run, read } = withPayroll({
    "hours.csv": "Employee,Code,Hours\n007,REG,50\n",
    "names.csv": "Surname,Title\nRoy,Chef\n",
    "note.txt": 'Dear {LOOKUP("Titles", Surname)} {Surname}',
    "theirs.csv": "Employee,Gross,EI\n7,1000.00,16.00\n",
  });
  expect(run("letter note.txt --out note.pdf")).toMatchObject({ status: 1, stderr: expect.stringContaining("Titles") });
  ok("table Titles names.csv");
  ok("letter note.txt --employee 007 --out note.pdf");
  expect(read("note.pdf")).toMatch(/^%PDF/);
  ok("import hours hours.csv");
  ok("calculate");
  expect(JSON.parse(ok("compare theirs.csv --json"))).toMatchObject([
    { employee: "007", figure: "EI", ours: "16.30", theirs: "16.00", difference: "0.30" },
  ]);
});
