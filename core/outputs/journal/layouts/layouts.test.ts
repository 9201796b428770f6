import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { ENTRY, journalPayroll } from "../../../testing/journal.ts";
import { centsOf, newSession, refusalOf, sum } from "../../../testing/payroll.ts";

const linesOf = (text) => text.split("\r\n").slice(0, -1);

async function pasted(payroll, definition) {
  const { layout, notes } = await payroll.call("journal.readDefinition", { definition });
  return { ...(await payroll.call("journal.saveLayout", layout)), notes };
}

async function written(fields, layout = {}, people = [{ department: "200" }]) {
  const payroll = await journalPayroll(people);
  await payroll.call("journal.saveLayout", { name: "Ours", separator: "fixed", fields, ...layout });
  return payroll;
}

test("a fixed-width layout with a header, a trailing sign and implied cents reads back and balances", async () => {
  const figure = { width: 10, fill: "leading-zeros", impliedCents: true };
  const payroll = await written(
    [
      { value: "NEW-ACCOUNT", width: 8 },
      { value: "ACCT-DESC", width: 12 },
      { value: "DEPARTMENT" },
      { value: "AMOUNT", ...figure, sign: "trailing" },
    ],
    {
      recordLength: 40,
      headers: [
        [
          { value: '"H",CHEQ-YYYY,CHEQ-MM,CHEQ-DD' },
          { value: "RECORD-COUNT", width: 4, fill: "leading-zeros" },
          { value: "TOTAL-DEBITS", ...figure },
          { value: "TOTAL-CREDITS", ...figure },
        ],
      ],
    },
    [{ department: "Łódź" }],
  );
  const [header, ...records] = linesOf(await payroll.exported("ours", {}, "latin1"));
  expect(header).toBe("H20260109000900002236630000223663".padEnd(40));
  expect([records[0], records[4]]).toEqual([
    "5410    Wages and saLódz  000200000     ",
    "1060    Net pay           000160158-    ",
  ]);
  expect(records.map((record) => [record.slice(0, 8).trim(), Number(record[35] + record.slice(26, 35))])).toEqual(
    ENTRY.map(([account, , cents]) => [account, cents]),
  );
});

test.each([
  [{}, "   2000.00", "  -1601.58"],
  [{ fill: "leading-zeros" }, "0002000.00", "-001601.58"],
  [{ sign: "leading-plus", impliedCents: true }, "   +200000", "   -160158"],
  [{ sign: "trailing-plus", align: "left" }, "2000.00+  ", "1601.58-  "],
  [{ sign: "none", fill: "zeros", impliedCents: true }, "0000200000", "0000160158"],
])("an amount with %j", async (style, debit, credit) => {
  const records = linesOf(
    await (await written([{ value: "D/C" }, { value: "AMOUNT", width: 10, ...style }])).exported("Ours"),
  );
  expect([records[0], records[4]]).toEqual([`D${debit}`, `C${credit}`]);
});

test.each([
  [[{ value: "ACCOUNT", width: 3 }], {}, /ACCOUNT “5410” does not fit the 3/],
  [[{ value: "ACCOUNT:1:3" }], { separator: "comma" }, /ACCOUNT “5410”/],
  [[{ value: "DEPARTMENT:5:2" }], {}, /DEPARTMENT “200”/],
  [[{ value: "ACCOUNT,ACCT-DESC", width: 9 }], {}, /does not fit the 9/],
  [[{ value: "AMOUNT", width: 6 }], {}, /AMOUNT “2000.00”/],
  [[{ value: "ACCOUNT" }, { value: "AMOUNT" }], { recordLength: 10 }, /18 characters/],
])("%j %j is refused rather than cut", async (fields, layout, message) => {
  const payroll = await written(fields, layout);
  expect(await payroll.refused("Ours")).toMatch(message);
  expect(await payroll.call("journal.exports", {})).toEqual([]);
});

test("a code may be taken in pieces that hold all of it, and text is quoted where it must be", async () => {
  const payroll = await written(
    [{ value: "ACCOUNT:1:2" }, { value: "ACCOUNT:3:2" }, { value: "DEPARTMENT" }],
    { separator: "semicolon", quoteText: false },
    [{ department: '=A;"B"' }],
  );
  expect(linesOf(await payroll.exported("Ours"))[0]).toBe(`54;10;"'=A;""B"""`);
});

test.each([
  [{ fields: [] }, "fields"],
  [{ fields: [{ value: "ACOUNT" }] }, "fields.0.value"],
  [{ fields: [{ value: "AMOUNT", sign: "none" }] }, "fields.0.sign"],
  [{ headers: [[{ value: "ACCOUNT" }]] }, "headers.0.0.value"],
  [{ name: "Xero" }, "name"],
])("the layout %j is refused at %s", async (layout, field) => {
  const { call } = await journalPayroll([]);
  expect(
    (await refusalOf(call("journal.saveLayout", { name: "Ours", fields: [{ value: "AMOUNT" }], ...layout }))).field,
  ).toBe(field);
});

test("a GrandMaster definition works as pasted, slips and remarks included", async () => {
  const payroll = await journalPayroll([]);
  await payroll.setUp("company.customFields", "company.saveCustomFields", {
    fields: [{ key: "text1", name: "Cost centre" }],
  });
  for (const number of ["1", "2"])
    await payroll.key(await payroll.hire({ number, department: "200", custom: { text1: "NORTHWEST-2" } }), {
      code: "SALARY",
      amount: 200_000,
    });
  await payroll.pay();
  const layout = await pasted(
    payroll,
    `[OLD-LEDGER]\tour ledger
    * kept since 1998
    Delimiter=COMMA;
    file-name="c:\\pay\\gl.txt";\twhere it goes
    field-a="Y";
    rec-length=90";
    Field-desc=ACCOUNT:1:4,DEPARTM ENT:3:4;
    field-type=ZERO-FILL;
    field-desc=Field-A:1:8;
    field-desc=TRANSACTION:2:1;
    field-type=NUMERIC;
    field-desc="PR;#",PAY-PERIOD;
    field-desc=FISCAL-PERIOD;
    field-desc=END-YY,END-MM,END-DD;
    field-desc=ACCT-DESC;
    field-desc=AMOUNT;
    field-type=NUMERIC,SIGN-LEADING,DECIMAL-PT,REMOVE-LEADIN;`,
  );
  expect(layout).toMatchObject({ name: "OLD-LEDGER", fileName: "gl", extension: "txt" });
  const text = await payroll.exported("OLD-LEDGER", { transactionCode: "47", fiscalPeriod: "01" });
  expect([linesOf(text)[0], linesOf(text)[4]]).toEqual([
    '"54100200","NORTHWES",7,"PR; 01","01","260109","Wages and salaries",4000.00',
    '"10600000","NORTHWES",7,"PR; 01","01","260109","Net pay",-3203.16',
  ]);
  expect(sum(parse(text), (row) => centsOf(row[7]))).toBe(0);
});

test("a GrandMaster job-costing definition has its header, its continuation and a record of hours", async () => {
  const payroll = await journalPayroll([]);
  await payroll.call("jobs.save", { code: "INN", name: "Inn" });
  await payroll.key(await payroll.hire({ number: "120007", earnings: [{ code: "REG", rate: "25" }] }), {
    code: "REG",
    hours: "80",
    job: "INN",
  });
  await payroll.pay();
  const { notes } = await pasted(
    payroll,
    `[JOBS]\r\ndelimiter=FIXED;\r\nexport=type=JC;\r\nconvert-file="TAB";\r\nheader-section="TOP";\r\nsegment-section="MORE";\r\nfield-desc=COUNTER;\r\nfield-desc=EE-NUMBER:6:4;\r\nfield-desc=NEW-JC-ACCOUNT:5;\r\nfield-type=ZERO-PREVIOUS;
    [MORE]\nfield-desc=DEBITCREDIT,FILLER:2;\nfield-desc=AMOUNT-HOURS;
    [TOP]\nfield-desc=PAY-NAME;\nfield-desc=COUNTER;\nfield-desc=DEBIT-AMOUNT:9;`,
  );
  expect(notes).toEqual([expect.stringMatching(/AMOUNT-HOURS 12/), expect.stringMatching(/TAB is not read/)]);
  await payroll.setTarget("JOBS", { jobs: [{ from: "INN", to: "J-9" }] });
  const records = linesOf(await payroll.exported("JOBS", {}, "latin1"));
  expect(records.slice(0, 4)).toEqual([
    "Érable &00008000223663",
    "000010007J-9  0  000000200000",
    "000020007J-9  0  000000008000",
    "000030007000000  000000008000",
  ]);
  expect(records).toHaveLength(9);
});

test.each([
  ["[A]\nfield-desc=SURNAME;", /Line 2: There is no field SURNAME/],
  ["field-desc=AMOUNT;\nfield-type=ROUND;", /Line 2: There is no field type ROUND/],
  ["field-type=NUMERIC;", /Line 1: A field type must follow/],
  ["delimiter=PIPE;\nfield-desc=AMOUNT;", /Line 1: The delimiter/],
  ['[A]\nfield-desc=AMOUNT;\nheader-section="B";', /Line 3: The section \[B\] is missing/],
  ['[A]\nfield-desc=AMOUNT;\nsegment-section="A";', /used twice/],
  ["Dear Sir", /Line 1: “Dear Sir”/],
  ["", /no line that starts with field-desc/],
])("the definition %j is refused", async (definition, message) => {
  expect((await refusalOf(newSession().call("journal.readDefinition", { definition }))).message).toMatch(message);
});
