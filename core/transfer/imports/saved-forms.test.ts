import { randomBytes } from "node:crypto";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { hourly, newPayroll, refusalOf } from "../../testing/payroll.ts";
import { LARGEST_UNPACKED_BYTES, MOST_IMPORT_ROWS } from "../../values/limits.ts";
import { linesOf, load, workbook } from "./testing/files.ts";

async function withWorker() {
  const payroll = await newPayroll();
  return { payroll, worker: await payroll.hire(hourly("20", { number: "007" })) };
}

const HEADER = ["Employee", "Earning", "Hours", "Amount", "Date"];
const CLEAN = "Employee,Earning,Hours,Amount,Date\n007,REG,37.5,,2026-01-05\n007,BONUS,,1234.56,2026-01-06\n";
const LINES = [
  { code: "REG", hours: "37.5", workedOn: "2026-01-05" },
  { code: "BONUS", amount: 123_456, workedOn: "2026-01-06" },
];
// January 5, 2026 is day 46,027 of Excel's count, and 1,462 fewer of the count from 1904.
const ROWS = [HEADER, [7, "REG", 37.5, null, [46_027, "yyyy"]], [7, "BONUS", null, 1234.56, [46_028, "yyyy"]]];
const withCell = (row, column, cell) => ROWS.with(row, ROWS[row].with(column, cell));

test.each([
  ["with a row of totals", `${CLEAN}Total,,37.50,"1,234.56",\n`],
  ["with subtotals", `${CLEAN}007 Total,,37.5,1234.56,\n,Grand total,37.5,1234.56,\n`],
  ["with full-width digits", CLEAN.replace(/[\d.]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0))],
  ["with a separator line and a wrapped header", `sep=,\n${CLEAN.replace("Employee", '"Employee\nnumber"')}`],
  ["with spaces around quoted cells", CLEAN.replace("REG", ' "REG" ')],
  ["with units in the header and dashes for blanks", CLEAN.replace("Amount", "Amount ($)").replaceAll(",,", ",-,")],
  ["with seconds, and a time of day", CLEAN.replace("37.5", "37:30:00").replace("2026-01-05", "46027.375")],
  [
    "with fixed widths",
    "Employee  Earning  Hours   Amount  Work date\n--------  -------\n007       REG       37.5           Jan 5 2026\n007       BONUS           1234.56  Jan 6 2026\n",
  ],
  ["as a workbook", workbook([{ rows: ROWS }])],
  ["as a workbook with a duration", workbook([{ rows: withCell(1, 2, [1.5625, "[h]"]) }])],
  ["as a workbook with binary noise", workbook([{ rows: withCell(2, 3, 1234.5600000000002) }])],
  ["as a workbook that shows a formula in cents", workbook([{ rows: withCell(2, 3, [1234.5583, "#,##"]) }])],
  ["as a workbook with French text beside numbers", workbook([{ rows: withCell(2, 3, "1 234,56 $") }])],
  ["as a workbook with the employee merged down", workbook([{ rows: withCell(2, 0, null), merged: ["A2:A3"] }])],
  [
    "as a workbook from an old Mac",
    workbook([{ rows: ROWS.map((row, index) => (index ? row.with(4, [row[4][0] - 1462, "yyyy"]) : row)) }], {
      date1904: true,
    }),
  ],
  [
    "as a workbook with notes and a hidden copy",
    workbook([
      { name: "Notes", rows: [["Hours"], ["See next"]] },
      { name: "Old", state: "hidden", rows: withCell(1, 2, 1) },
      { rows: ROWS },
    ]),
  ],
])("an hours file %s gives the same lines", async (_how, content) => {
  const { payroll, worker } = await withWorker();
  expect(await load(payroll, "hours", content)).toMatchObject({ rows: 2, warnings: [] });
  expect(await linesOf(payroll, worker)).toEqual(LINES);
});

test("a workbook from another writer keeps shared text and gets back its dropped zeros", async () => {
  const payroll = await newPayroll();
  const born = { type: Date, value: new Date("1985-03-24"), format: "dd/mm/yyyy" };
  const rows = [
    ["Number", "Surname", "SIN", "Birth date", "Institution", "Transit", "Account"],
    [{ type: Number, value: 7, format: "000" }, "Côté & <fils>", 46_454_286, born, 4, 12, 123_456_789_012],
  ];
  expect((await load(payroll, "employees", await writeExcelFile(rows).toBuffer())).warnings).toEqual([
    expect.stringMatching(/bank accounts as numbers/),
  ]);
  expect(await payroll.call("employees.get", { id: 1 })).toMatchObject({
    number: "007",
    surname: "Côté & <fils>",
    sin: "046454286",
    birthDate: "1985-03-24",
    bankAccounts: [{ institution: "004", transit: "00012", account: "123456789012" }],
  });
});

test.each([
  [`${CLEAN}Total,,40,1234.56,\n`, /40\.00 as the total of Hours, but its rows add up to 37\.50/],
  [`${CLEAN}Printed by the time clock\n`, /remark.*: 4/],
  [`${CLEAN}007,,,,\n`, /passed over: 1, the first on line 4/],
  [CLEAN.replace("37.5,", "37.5,n/a"), /“n\/a” in Amount/],
  [CLEAN.replace("Employee", "Employee,Employee ID").replaceAll("007", "Roy,007"), /left out: Employee\./],
  [workbook([{ rows: ROWS, hiddenRow: 2 }]), /hidden/],
])("what is passed over or looks wrong is said (%#)", async (content, warning) => {
  const { payroll, worker } = await withWorker();
  expect((await load(payroll, "hours", content)).warnings).toEqual([expect.stringMatching(warning)]);
  expect(await linesOf(payroll, worker)).toEqual(LINES);
});

const cyrillic = iconv.encode("Employee,Hours,Department\n7,8,Склад\n", "windows-1251");
const twoSheets = workbook([
  { name: "Week 1", rows: withCell(1, 2, 1) },
  { name: "Week 2", rows: ROWS },
]);

test.each([
  ["encoding", cyrillic, "windows-1251", { department: "Склад" }],
  ["sheet", twoSheets, "week 2", { hours: "37.5" }],
  ["dateOrder", "Employee,Hours,Date\n7,8,26-01-05\n", "ymd", { workedOn: "2026-01-05" }],
  ["decimalMark", 'Employee,Hours,Rate\n7,8,"17,125"\n', ",", { rate: "17.125" }],
])("%s is asked about where the file does not settle it", async (field, content, answer, line) => {
  const { payroll, worker } = await withWorker();
  expect(await refusalOf(load(payroll, "hours", content))).toMatchObject({ code: "ambiguous", field });
  await load(payroll, "hours", content, { [field]: answer });
  expect((await linesOf(payroll, worker))[0]).toMatchObject(line);
});

test("a year of two digits is the latest that can be meant, or goes by the pivot", async () => {
  const payroll = await newPayroll();
  const content = "Number,Surname,Birth date,Termination date\n1,Roy,24/03/65,24/03/30\n";
  await load(payroll, "employees", content.replace("/30", "/27"));
  expect(await payroll.call("employees.get", { id: 1 })).toMatchObject({
    birthDate: "1965-03-24",
    terminationDate: "2027-03-24",
  });
  await load(payroll, "employees", content, { pivot: 2040 });
  expect(await payroll.call("employees.get", { id: 1 })).toMatchObject({
    birthDate: "1965-03-24",
    terminationDate: "2030-03-24",
  });
});

function claimingToUnpackTo(size) {
  const bytes = workbook([{ rows: ROWS }], { extra: { "xl/large.xml": randomBytes(400_000).toString("hex") } });
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

test.each([
  ["an error cell", workbook([{ rows: withCell(1, 4, { type: "e", xml: "<v>#REF!</v>" }) }]), /Line 2, Date: .*#REF!/],
  [
    "a formula with no result",
    workbook([{ rows: withCell(1, 3, { type: "n", xml: "<f>A1</f>" }) }]),
    /Line 2, Amount: .*no saved result/,
  ],
  [
    "fractions of a cent in view",
    workbook([{ rows: withCell(2, 3, 1234.5583) }]),
    /Line 3, Amount: .*dollars and cents/,
  ],
  ["an earning with no figure", CLEAN.replace("37.5", ""), /Line 2, Hours: Enter hours or an amount/],
  ["a row of units", CLEAN.replace("\n", "\n,,h,$,\n"), /Line 2, Hours: “h”/],
  ["a word in a number", CLEAN.replace("37.5", "about 37.5"), /Line 2, Hours: “about 37.5”/],
  ["a cut-off workbook", workbook([{ rows: ROWS }]).subarray(0, 600), /damaged/],
  ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), /old or protected/],
  ["a workbook that unpacks too large", claimingToUnpackTo(LARGEST_UNPACKED_BYTES + 1), /more than 300 MB/],
  ["too many rows", `Employee,Hours\n${"7,1\n".repeat(MOST_IMPORT_ROWS + 100)}`, /more than 500000 rows/],
  ["too many columns", `Employee,Hours${",x".repeat(500)}\n7,1\n`, /more than 500 columns/],
  ["an endless line", `Employee,Hours\n7,${"1".repeat(100_000)}\n`, /Line 2 is longer/],
])("%s is refused with its cause", async (_what, content, message) => {
  const { payroll, worker } = await withWorker();
  expect((await refusalOf(load(payroll, "hours", content))).message).toMatch(message);
  expect(await linesOf(payroll, worker)).toEqual([]);
});
