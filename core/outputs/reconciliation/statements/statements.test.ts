import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { chequePayroll } from "../../../testing/cheques.ts";
import { refusalOf } from "../../../testing/payroll.ts";

const sgml = (transactions, account = "7654321") =>
  `<STMTTRNRS><STMTRS><CURDEF>CAD\r\n<BANKACCTFROM><ACCTID>${account}\r\n</BANKACCTFROM><BANKTRANLIST>\r\n${transactions
    .map(
      (fields, index) =>
        `<STMTTRN>\r\n<TRNTYPE>DEBIT\r\n<FITID>${index}\r\n${Object.entries(fields)
          .map(([tag, value]) => `<${tag}>${value}\r\n`)
          .join("")}</STMTTRN>\r\n`,
    )
    .join("")}</BANKTRANLIST></STMTRS></STMTTRNRS>`;
const ofx = (...statements) =>
  `OFXHEADER:100\r\nDATA:OFXSGML\r\nCHARSET:1252\r\n\r\n<OFX><SIGNONMSGSRSV1><SONRS><INTU.BID>00015\r\n</SONRS></SIGNONMSGSRSV1><BANKMSGSRSV1>${statements.join("")}</BANKMSGSRSV1></OFX>`;

const TRANSACTIONS = [
  { DTPOSTED: "20260113230000.000[-8:PST]", TRNAMT: "-1601.58", CHECKNUM: "00101", MEMO: "" },
  { DTPOSTED: "20260114", TRNAMT: "-1601.58", NAME: "CHQ#00102-3100456" },
  { DTPOSTED: "20260115", TRNAMT: "-4.50", NAME: "Frais d&apos;accès &amp; AT&T" },
];
const OFX = ofx(sgml(TRANSACTIONS));
const FEE = "Frais d'accès & AT&T";
const CSV = `Date,Cheque Number,Description,Amount\n2026-01-13,101,Cheque,-1601.58\n2026-01-14,,CHQ 102,-1601.58\n2026-01-15,,${FEE},-4.50\n`;
const HEADLESS = `01/13/2026,CHQ#00101-55,1601.58,,900.00\n01/14/2026,CHQ#00102-56,1601.58,,800.00\n01/15/2026,${FEE},4.50,,700.00\n`;

test.each([
  ["OFX 1 in Windows-1252", Buffer.from(OFX, "latin1")],
  [
    "OFX 2",
    `<?xml version="1.0"?>\n<?OFX OFXHEADER="200"?>\n${OFX.slice(OFX.indexOf("<OFX>")).replace(/<([\w.]+)>(.+?)\r\n/g, (line, tag, value) => (value.startsWith("<") ? line : `<${tag}>${value}</${tag}>`))}`,
  ],
  ["OFX with a very long tag", OFX.replace("<SONRS>", `<SONRS><${"A".repeat(60)}>1`)],
  [
    "OFX 2 in the encoding that it declares",
    iconv.encode(`<?xml version="1.0" encoding="GBK"?>${OFX.slice(OFX.indexOf("<OFX>"))}`, "gbk"),
  ],
  ["CSV", CSV],
  [
    "CSV in UTF-16, under a title and over a total",
    Buffer.from(`\ufeffStatement, January\n\n${CSV},,Total,-3207.66\n`.replaceAll("\n", "\r\n"), "utf16le"),
  ],
  [
    "French CSV",
    `Date;No de chèque;Libellé;Retrait;Dépôt\n13/01/2026;101;Chèque;1 601,58 $;\n14/01/2026;;Chèque no 102;1 601,58;0,00\n15/01/2026;;${FEE};4,5;\n`,
  ],
  [
    "RBC's CSV",
    `Account Type,Account Number,Transaction Date,Cheque Number,Description 1,Description 2,CAD$,USD$\nChequing,1-7654321,1/13/2026,101,Cheque,,-1601.58,,\nChequing,1-7654321,1/14/2026,102,Cheque,,-1601.58,,\nChequing,1-7654321,1/15/2026,,${FEE},,-4.50,,\n`,
  ],
  ["TD's CSV", HEADLESS, { columns: "td" }],
  ["mapped CSV", HEADLESS, { columns: { date: 1, description: 2, amount: 3, withdrawalsPositive: true } }],
  [
    "Desjardins' CSV, in Windows-1252",
    Buffer.from(
      [
        ["2026/01/13", "Chèque no 101", "1601.58"],
        ["2026/01/14", "CHÈQUE NO 102", "1601.58"],
        ["2026/01/15", FEE, "4.50"],
      ]
        .map(
          ([date, text, out], at) =>
            `"Caisse de Lévis","123456","EOP","${date}",0000${at},"${text}","",${out},"","","","","",900.00\r\n`,
        )
        .join(""),
      "latin1",
    ),
    { columns: "desjardins" },
  ],
  [
    "BMO's CSV with its preamble and header",
    `Following data is valid as of 20260131093015 (Year/Month/Day/Hour/Minute/Second)\n\n\nFirst Bank Card,Transaction Type,Date Posted, Transaction Amount,Description\n\n\n'55',DEBIT,20260113,-1601.58,[CK]NO.101    \n'55',DEBIT,20260114,-1601.58,[CK]NO.102\n'55',DEBIT,20260115,-4.5,${FEE}\n`,
  ],
  [
    "BMO's CSV",
    `Valid as of 20260131\n\n'55',DEBIT,20260113,-1601.58,[CK]NO.101\n'55',DEBIT,20260114,-1601.58,[CK]NO.102\n'55',DEBIT,20260115,-4.5,${FEE}\n`,
    { columns: "bmo" },
  ],
])("%s matches two cheques and leaves the fee", async (_name, content, choices) => {
  const payroll = await chequePayroll();
  expect(await payroll.statement(content, choices)).toMatchObject({
    lines: 3,
    matched: 2,
    left: [{ date: "2026-01-15", amount: -450, description: FEE }],
  });
  expect((await payroll.list("returned")).items.map(({ number, returnedOn }) => [number, returnedOn])).toEqual([
    ["101", "2026-01-13"],
    ["102", "2026-01-14"],
  ]);
});

test("BMO's [CK]NO. gives the cheque's number", async () => {
  const payroll = await chequePayroll();
  const { left } = await payroll.statement("'55',DEBIT,20260113,-9.00,[CK]NO.272\n", { columns: "bmo" });
  expect(left).toMatchObject([{ number: "272" }]);
});

test("a preview changes nothing, and a line is taken once however often it comes", async () => {
  const payroll = await chequePayroll();
  expect(
    (await payroll.call("reconciliation.previewStatement", { base64: Buffer.from(OFX).toString("base64") })).matched,
  ).toBe(2);
  expect(await payroll.numbers()).toHaveLength(3);
  await payroll.statement(OFX);
  expect(await payroll.statement(OFX)).toMatchObject({ matched: 0, alreadyImported: 3, left: [] });
  expect(await payroll.statement(CSV)).toMatchObject({ alreadyImported: 2 });
});

test("what does not agree is left with its reason, and can be settled later", async () => {
  const payroll = await chequePayroll();
  await payroll.reverse("2026-1", { id: 3 });
  await payroll.enter({ kind: "deposit", date: "2026-01-08", amount: 500_000 });
  await payroll.mark("101");
  const rows = ["101,-1601.58", "101,-1601.58", "102,-1601.85", "103,-1601.58", "777,-20.00", ",5000.00", ",12.00"];
  const { matched, left } = await payroll.statement(
    `Date,Cheque,Amount\n${rows.map((row) => `2026-01-13,${row}`).join("\n")}`,
  );
  expect([matched, ...left.map(({ reason }) => reason)]).toEqual([
    2,
    expect.stringMatching(/paid twice/),
    "Issued for 1,601.58.",
    "This cheque's pay was reversed.",
    "No cheque on file has this number.",
    "No one deposit on file agrees with this.",
  ]);

  const settle = { key: left[1].key, lineId: left[1].id, returnedOn: left[1].date };
  expect((await refusalOf(payroll.call("reconciliation.markReturned", settle))).field).toBe("accept");
  expect((await payroll.call("reconciliation.markReturned", { ...settle, accept: true })).returnedAmount).toBe(160_185);
  expect((await payroll.enter({ number: "777", date: "2026-01-10", amount: 2000 })).status).toBe("returned");
  await payroll.call("reconciliation.setAside", { ids: [left[4].id] });
  expect((await payroll.report("unmatched-lines")).tables[0].rows.map(({ number }) => number)).toEqual(["101", "103"]);
});

test("undoing a match is not undone by the next import", async () => {
  const payroll = await chequePayroll();
  await payroll.statement(CSV);
  await payroll.call("reconciliation.markOutstanding", { key: (await payroll.list("returned")).items[0].key });
  await payroll.statement(CSV);
  expect(await payroll.numbers()).toEqual(["101", "103"]);
});

test("columns, the date order and the account are asked for, and the columns are remembered", async () => {
  const payroll = await chequePayroll();
  const asked = async (content) => (await refusalOf(payroll.statement(content))).field;
  const [doubtful, twoAccounts] = [
    "Date,Cheque,Amount\n02/03/2026,103,-1601.58",
    ofx(sgml(TRANSACTIONS.slice(0, 1), "111222"), sgml(TRANSACTIONS)),
  ];
  expect([await asked(HEADLESS), await asked(doubtful), await asked(twoAccounts)]).toEqual([
    "columns",
    "dateOrder",
    "accountEnding",
  ]);
  expect((await payroll.statement(twoAccounts, { accountEnding: "222" })).lines).toBe(1);
  await payroll.statement(doubtful, { dateOrder: "dmy" });
  expect((await payroll.list("returned")).items[1].returnedOn).toBe("2026-03-02");
  await payroll.statement(HEADLESS, { columns: "td" });
  expect((await payroll.statement(HEADLESS)).alreadyImported).toBe(3);
});

test.each([
  [CSV.replace("2026-01-15", "2026-02-30"), /Line 4: “2026-02-30” is not a date/],
  [CSV.replace("-4.50", "four"), /Line 4: “four” is not an amount/],
  [CSV.replace("-4.50", "-1,204.50"), /Line 4 has more cells/],
  [CSV.replace("CHQ 102", '"CHQ 102'), /Line 3: a quotation mark/],
  [OFX.slice(0, -90), /cut short/],
  [OFX.replace("-4.50", "n/a"), /Transaction 3: “n\/a” is not an amount/],
  [ofx(), /no statement of a bank account/],
  ["\n\n", /empty/],
])("a faulty statement is refused whole: %#", async (content, message) => {
  const payroll = await chequePayroll();
  expect((await refusalOf(payroll.statement(content))).message).toMatch(message);
  expect(await payroll.numbers()).toHaveLength(3);
});
