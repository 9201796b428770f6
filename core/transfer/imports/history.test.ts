import { expect, test } from "vitest";
import { bytesOf, hourly, newPayroll, refusalOf } from "../../testing/payroll.ts";
import { linesOf, load, workbook } from "./testing/files.ts";

async function withTwo() {
  const payroll = await newPayroll();
  return [payroll, await payroll.hire(hourly("10")), await payroll.hire(hourly("10"))];
}

const undo = (payroll, { importId }) => payroll.call("imports.undo", { id: importId });
const gross = async (payroll) => (await payroll.calculate()).run.gross;
const FAULTY = "Employee;Hours;Department\n1;8;Atelier été\n1;huit;=1+1\n2;5;\n";
const SKIP = { skipRejected: true };

test("the good rows load, and the rejected ones come back as a file that loads once corrected", async () => {
  const [payroll, first] = await withTwo();
  const { rejectedFile, ...summary } = await load(payroll, "hours", FAULTY, { ...SKIP, fileName: "clock.csv" });
  expect(summary).toMatchObject({ rows: 2, rejected: 1, problems: [{ line: 3, column: "Hours", value: "huit" }] });
  const text = bytesOf(rejectedFile).toString();
  expect([rejectedFile.fileName, text]).toEqual([
    "clock rejected.csv",
    expect.stringMatching(/Import problem;Employee;Hours;Department\r\nHours: .*;1;huit;'=1\+1\r\n$/),
  ]);
  await load(payroll, "hours", text.replace(";huit;", ";7;"));
  expect((await linesOf(payroll, first))[1]).toEqual({ code: "REG", hours: "7", department: "=1+1" });
  expect(await gross(payroll)).toBe(20_000);
  expect(await payroll.call("imports.history", {})).toMatchObject([
    { rows: 1 },
    { user: "supervisor", kind: "hours", fileName: "clock.csv", rows: 2, added: 2, rejected: 1 },
  ]);
});

test("correcting the whole file instead does not pay its good rows twice", async () => {
  const [payroll] = await withTwo();
  await load(payroll, "hours", FAULTY, SKIP);
  await load(payroll, "hours", FAULTY.replace("huit", "7"));
  expect(await gross(payroll)).toBe(20_000);
});

test("where rows replace, an employee's rows are rejected together", async () => {
  const [payroll] = await withTwo();
  expect((await load(payroll, "hours", FAULTY, { ...SKIP, replace: true })).problems.map(({ line }) => line)).toEqual([
    2, 3,
  ]);
  expect(await gross(payroll)).toBe(5000);
});

test("a rejected row leaves nothing behind", async () => {
  const [payroll, first] = await withTwo();
  const content = "Employee,Accumulator,Rate,Balance\n1,VACATION,6,1.234\n2,VACATION,8,5.00\n";
  expect(await load(payroll, "accumulators", content, SKIP)).toMatchObject({ rows: 1, rejected: 1, run: "2026-A1" });
  expect(await payroll.call("employees.get", { id: first.id })).toEqual(first);
  expect(await payroll.call("imports.history", {})).toHaveLength(1);
});

test("control totals must agree", async () => {
  const [payroll] = await withTwo();
  const content = "Employee,Earning,Hours,Amount\n1,REG,7:20,\n2,REG,0:10,\n2,BONUS,,99.50\n";
  for (const expected of [{ rows: 4 }, { hours: "7.3" }, { amount: 9900 }]) {
    expect((await refusalOf(load(payroll, "hours", content, { expected }))).field).toBe(
      `expected.${Object.keys(expected)}`,
    );
  }
  expect(
    (await load(payroll, "hours", content, { expected: { rows: 3, hours: "7:30", amount: 9950 } })).totals,
  ).toEqual([
    { column: "Hours", total: "7.50" },
    { column: "Amount", total: "99.50" },
  ]);
  expect(await gross(payroll)).toBe(7333 + 167 + 9950);
});

test("a file loaded before draws a warning, and counts twice only when asked to", async () => {
  const [payroll] = await withTwo();
  const content = "Employee,Hours\n1,40\n";
  await load(payroll, "hours", content, { fileName: "week 1.csv" });
  await payroll.pay();
  expect((await load(payroll, "hours", content)).warnings).toEqual([expect.stringMatching(/week 1\.csv/)]);
  await load(payroll, "hours", content, { again: true });
  expect(await gross(payroll)).toBe(80_000);
});

test("undoing hours puts back what they replaced, until they are posted", async () => {
  const [payroll, first] = await withTwo();
  await payroll.key(first, { code: "REG", hours: "3" });
  const replacing = await load(payroll, "hours", "Employee,Hours\n1,40\n2,40\n", { replace: true });
  await undo(payroll, replacing);
  expect(await gross(payroll)).toBe(3000);
  expect((await refusalOf(undo(payroll, replacing))).message).toMatch(/already been undone/);
  const paid = await load(payroll, "hours", "Employee,Hours\n2,1\n");
  await payroll.pay();
  expect((await refusalOf(undo(payroll, paid))).code).toBe("wrong-state");
  expect(await payroll.call("imports.history", {})).toMatchObject([
    { status: "posted" },
    { status: "undone", undoneBy: "supervisor" },
  ]);
});

test.each([
  [
    "the lines dialog",
    (payroll, first) => payroll.key(first, { code: "BONUS", amount: 100 }, { code: "REG", hours: "41" }),
    100,
  ],
  ["the lines dialog, to another earning", (payroll, first) => payroll.key(first, { code: "OT", hours: "40" }), 0],
  [
    "the grid",
    (payroll, { id }) => payroll.call("hours.setCells", { cells: [{ employeeId: id, code: "REG", text: "41" }] }),
    0,
  ],
  [
    "the list of all lines",
    async (payroll) => {
      const [{ id, employeeId, line }] = await payroll.call("hours.allLines", {});
      await payroll.call("hours.saveLine", { ...line, hours: "41", employee: "1", was: { id, employeeId, line } });
    },
    0,
  ],
])("a line edited in %s still belongs to its import", async (_where, edit, keyedByHand) => {
  const [payroll, first] = await withTwo();
  await load(payroll, "hours", "Employee,Hours\n1,40\n");
  await edit(payroll, first);
  await load(payroll, "hours", "Employee,Hours\n1,40\n");
  expect(await gross(payroll)).toBe(40_000 + keyedByHand);
});

test("undoing employees restores the changed and removes the added, but never over later work", async () => {
  const [payroll, first] = await withTwo();
  const people = await load(payroll, "employees", "Number,Surname,Hourly rate\n1,Renamed,12\n3,New,15\n");
  const hours = await load(payroll, "hours", "Employee,Hours\n3,1\n");
  expect((await refusalOf(undo(payroll, people))).message).toMatch(/Employee 3 .*entered/);
  await undo(payroll, hours);
  await payroll.change(first, { position: "Cook" });
  expect((await refusalOf(undo(payroll, people))).message).toMatch(/Employee 1 .*changed since/);
  await payroll.change(first, { position: "" });
  await undo(payroll, people);
  expect({ ...(await payroll.call("employees.get", { id: first.id })), version: 1 }).toEqual(first);
  expect(await payroll.call("employees.list", {})).toHaveLength(2);
});

test("opening balances are undone by a run that takes them back, the latest first", async () => {
  const [payroll, first] = await withTwo();
  const empty = await payroll.totals(first);
  const earlier = await load(payroll, "opening-balances", "Employee,REG,REG hours,CPP,Vacation\n1,1000,100,50,40\n");
  const later = await load(payroll, "opening-balances", "Employee,REG\n1,900\n");
  expect((await refusalOf(undo(payroll, earlier))).message).toMatch(/2026-A2/);
  await undo(payroll, later);
  await undo(payroll, earlier);
  expect(await payroll.totals(first)).toEqual(empty);
  expect((await payroll.call("payroll.verify", {})).sound).toBe(true);
});

test("a workbook's rejected numbers are written with the mark that they will be read by", async () => {
  const [payroll, first] = await withTwo();
  const choices = { ...SKIP, decimalMark: "," };
  const { rejectedFile } = await load(
    payroll,
    "hours",
    workbook([
      {
        rows: [
          ["Employee", "Hours"],
          ["nobody", 7.125],
        ],
      },
    ]),
    choices,
  );
  await load(payroll, "hours", bytesOf(rejectedFile).toString().replace(",nobody,", ",1,"), choices);
  expect(await linesOf(payroll, first)).toEqual([{ code: "REG", hours: "7.125" }]);
});
