import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { ENTRY, journalPayroll } from "../../../testing/journal.ts";
import { bytesOf, centsOf, newSession, refusalOf, scratchFolder, sum } from "../../../testing/payroll.ts";

const named = (text) => parse(text, { columns: true, bom: true });
const rowsOf = (text, options) => parse(text, { relax_column_count: true, ...options });

/** Gathers rows into entries, a new one at each row that `starts`. */
function entriesOf(rows, starts, lineOf) {
  const entries = [];
  for (const row of rows) {
    if (starts(row)) entries.push([]);
    const line = lineOf(row);
    if (line) entries.at(-1).push(line);
  }
  return entries;
}
const grouped = (text, key, lineOf) =>
  [...Map.groupBy(named(text), (row) => row[key]).values()].map((rows) => rows.map(lineOf));

/** Each gives a file's entries as lists of [account, cents], as its importer would take them. */
const READERS = {
  csv: (text) => grouped(text, "Run", (row) => [row.Account, centsOf(row.Debit) - centsOf(row.Credit)]),
  iif(text) {
    const [trns, , , ...rows] = rowsOf(text, { delimiter: "\t", quote: false });
    return entriesOf(
      rows,
      ([type]) => type === "TRNS",
      (row) => row[0] !== "ENDTRNS" && [row[trns.indexOf("ACCNT")], centsOf(row[trns.indexOf("AMOUNT")])],
    );
  },
  "quickbooks-online": (text) =>
    grouped(text, "JournalNo", (row) => [row.AccountName, centsOf(row.Debits) - centsOf(row.Credits)]),
  xero: (text) => grouped(text, "*Narration", (row) => [row["*AccountCode"], centsOf(row["*Amount"])]),
  sage50: (text) =>
    entriesOf(
      rowsOf(text),
      (row) => row.length === 3,
      (row) => row.length === 2 && [row[0], centsOf(row[1])],
    ),
  sage300(text) {
    const [, line, , ...rows] = rowsOf(text);
    return entriesOf(
      rows,
      ([type]) => type === "1",
      (row) => row[0] === "2" && [row[line.indexOf("ACCTID")], centsOf(row[line.indexOf("TRANSAMT")])],
    );
  },
  "business-central": (text) => grouped(text, "Document No.", (row) => [row["Account No."], centsOf(row.Amount)]),
};
const FORMATS = Object.keys(READERS);

test.each(FORMATS)("%s reads back as the entry, and a reversal as its opposite", async (format) => {
  const payroll = await journalPayroll([{ department: '=R&D; "West", Montréal' }]);
  await payroll.reverse("2026-1", { id: 1 });
  const text = await payroll.exported(format, { run: "2026-1", toRun: "2026-2" });
  const lines = ENTRY.map(([number, name, cents]) => [/iif|quickbooks/.test(format) ? name : number, cents]);
  const [paid, reversed, ...rest] = READERS[format](text);
  expect([paid, rest]).toEqual([lines, []]);
  expect(reversed.toSorted()).toEqual(lines.map(([account, cents]) => [account, -cents]).toSorted());
  expect(text).toMatch(/\r\n$/);
  expect(text).not.toMatch(/[^\r]\n|[,\t]"?=/);
});

test("every format of the sample's runs balances, entry by entry and combined, to the same debits", async () => {
  const { call } = newSession();
  await call("payroll.createSample", { path: `${scratchFolder()}/sample.payroll` });
  const debits = new Set();
  for (const format of FORMATS) {
    for (const combined of [false, true]) {
      const entries = READERS[format](
        bytesOf(await call("journal.export", { format, from: "2026-01-01", combined })).toString(),
      );
      expect(entries.map((lines) => sum(lines, ([, cents]) => cents))).toEqual(combined ? [0] : [0, 0, 0]);
      expect(entries.flat().filter(([, cents]) => cents === 0)).toEqual([]);
      debits.add(sum(entries.flat(), ([, cents]) => Math.max(0, cents)));
    }
  }
  expect(debits.size).toBe(1);
});

test.each([
  [
    "iif",
    [
      "!TRNS\tTRNSID\tTRNSTYPE\tDATE\tACCNT\tNAME\tCLASS\tAMOUNT\tDOCNUM\tMEMO",
      "!SPL\tSPLID\tTRNSTYPE\tDATE\tACCNT\tNAME\tCLASS\tAMOUNT\tDOCNUM\tMEMO",
      "!ENDTRNS",
      "TRNS\t\tGENERAL JOURNAL\t01/09/2026\tWages and salaries\t\t\t2000.00\tPR2026-1\tPayroll 2026-1 - Office",
    ],
  ],
  [
    "quickbooks-online",
    [
      "JournalNo,JournalDate,AccountName,Debits,Credits,Description,Name",
      "PR2026-1,01/09/2026,Wages and salaries,2000.00,,Wages and salaries - Office,",
    ],
  ],
  [
    "xero",
    [
      "*Narration,*Date,Description,*AccountCode,*TaxRate,*Amount,TrackingName1,TrackingOption1,TrackingName2,TrackingOption2",
      "Payroll 2026-1,09/01/2026,Wages and salaries - Office,5410,Tax Exempt,2000.00,,,,",
    ],
  ],
  ["sage50", ['01-09-26,"PR2026-1","Payroll 2026-1"', "5410,2000.00"]],
  [
    "sage300",
    [
      '"RECTYPE","BATCHID","BTCHENTRY","SRCELEDGER","SRCETYPE","DATEENTRY","JRNLDESC"',
      '"RECTYPE","BATCHNBR","JOURNALID","TRANSNBR","ACCTID","TRANSAMT","TRANSDESC","TRANSREF"',
      '"RECTYPE","BATCHNBR","JOURNALID","TRANSNBR","OPTFIELD"',
      '"1","000001","00001","GL","JE","20260109","Payroll 2026-1"',
      '"2","000001","00001","00020","5410","2000.00","Wages and salaries - Office","PR2026-1"',
    ],
  ],
  [
    "business-central",
    [
      "Posting Date,Document No.,Account Type,Account No.,Description,Amount",
      "01/09/2026,PR2026-1,G/L Account,5410,Wages and salaries - Office,2000.00",
    ],
  ],
])("%s begins as its importer expects", async (format, beginning) => {
  expect((await (await journalPayroll()).exported(format)).split("\r\n", beginning.length)).toEqual(beginning);
});

test("the first rule that matches wins, by account and department, and a star carries over", async () => {
  const payroll = await journalPayroll([{ department: "Office" }, { department: "Shop" }]);
  const accounts = [
    { from: "5410", department: "sh*", to: "7000" },
    { from: "54?0", to: "6000" },
    { from: "5*", to: "9*" },
    { from: "5415", to: "never" },
    { from: "*" },
  ];
  await payroll.setTarget("sage50", { accounts });
  expect(READERS.sage50(await payroll.exported("sage50"))[0].slice(0, 4)).toEqual([
    ["6000", 200_000 + 2 * (4564 + 11_099)],
    ["7000", 200_000],
    ["9415", 16_000],
    ["1060", -320_316],
  ]);
  expect(READERS.csv(await payroll.exported("csv"))[0][0][0]).toBe("5410");
  expect((await refusalOf(payroll.setTarget("csv", { accounts: [{ from: "5410", to: "6*" }] }))).field).toBe(
    "accounts.0.to",
  );
});

test("accounts with no translation are all reported, and nothing is written", async () => {
  const payroll = await journalPayroll();
  await payroll.setTarget("xero", { accounts: [{ from: "5*" }, { from: "21?0" }] });
  expect((await payroll.call("journal.preview", { format: "xero" })).untranslated.map(({ code }) => code)).toEqual([
    "1060",
    "2185",
  ]);
  expect(await payroll.refused("xero")).toMatch(/Xero.*1060 Net pay, 2185 CPP payable/);
  expect(await payroll.call("journal.exports", {})).toEqual([]);
});

test("jobs, classes, vendors and the date order reach the packages that take them", async () => {
  const payroll = await journalPayroll([]);
  for (const code of ["INN", "INN/BAR", "MILL"]) await payroll.call("jobs.save", { code, name: code });
  await payroll.key(
    await payroll.hire({ department: "Bâtiment" }),
    { code: "SALARY", amount: 120_000, job: "INN/BAR" },
    { code: "SALARY", amount: 80_000, job: "MILL" },
  );
  await payroll.pay();
  const target = {
    jobs: [{ from: "INN/*", to: "Lakeside:*" }],
    departmentsAs: "class",
    dateOrder: "dmy",
    accounts: [{ from: "2190", to: "Payables:CRA", name: "Receiver General" }, { from: "*" }],
  };
  await payroll.setTarget("iif", target);
  expect(await payroll.refused("iif")).toMatch(/job MILL/);
  target.jobs.push({ from: "*" });
  await payroll.setTarget("iif", target);
  const text = await payroll.exported("iif", {}, "latin1");
  expect(text).toContain("09/01/2026\tWages and salaries\tLakeside:BAR\tBâtiment\t1200.00");
  expect(text).toContain("Payables:CRA\tReceiver General\t\t-254.83");
  await payroll.setTarget("xero", { ...target, departments: [{ from: "b*", to: "Site" }] });
  expect(await payroll.exported("xero")).toContain("800.00,Department,Site,Job,MILL");
});

test.each([
  ["sage50", "54-10", /four or more digits.*54-10/],
  ["business-central", "5".repeat(21), /at most 20/],
  ["iif", 'Wages "A"', /quotation mark/],
  ["sage300", "Płace", /character set.*Płace/],
])("%s refuses the account %s rather than alter it", async (format, to, message) => {
  const payroll = await journalPayroll();
  await payroll.setTarget(format, { accounts: [{ from: "5410", to }, { from: "*" }] });
  expect(await payroll.refused(format)).toMatch(message);
});

test("Xero's limit of 300 lines is met by adding departments together", async () => {
  const payroll = await journalPayroll([]);
  await payroll.key(
    await payroll.hire(),
    ...Array.from({ length: 80 }, (_, index) => ({ code: "SALARY", amount: 2500, department: `D${index}` })),
  );
  await payroll.pay();
  expect(await payroll.refused("xero")).toMatch(/300 lines.*325/);
  await payroll.setTarget("xero", { departmentsAs: "merged" });
  expect(READERS.xero(await payroll.exported("xero"))).toEqual([ENTRY.map(([number, , cents]) => [number, cents])]);
});

test("the history warns of each run that has gone out, in whatever format", async () => {
  const payroll = await journalPayroll();
  await payroll.pay();
  const warningFor = async (request) => (await payroll.call("journal.preview", request)).warning;
  expect((await payroll.call("journal.export", { run: "2026-1", format: "xero" })).warning).toBeNull();
  expect([await warningFor({ run: "2026-2" }), await warningFor({ run: "2026-1", toRun: "2026-2" })]).toEqual([
    null,
    expect.stringMatching(/^Run 2026-1 was already exported on Dec 21, 2026/),
  ]);
  expect((await payroll.call("journal.export", { run: "2026-1", toRun: "2026-2" })).warning).toMatch(/twice/);
  expect(await payroll.call("journal.exports", {})).toMatchObject([
    { format: "csv", runs: ["2026-1", "2026-2"], lines: 18, debits: 447_326 },
    { format: "xero", runs: ["2026-1"] },
  ]);
});
