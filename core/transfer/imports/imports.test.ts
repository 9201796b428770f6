import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { ACCOUNT, hourly, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

import { load } from "./testing/files.ts";

const CLEAN = `Number,Surname,Given name,SIN,Birth date,Province,Salary,Institution,Transit,Account
007,Côté,Zoé,046454286,1985-03-24,QC,1234.56,004,00012,0012345
`;

const FRENCH = `Liste des employés\r\n\r\nMatricule;NOM;Prénom;NAS;Date de naissance;Province;Salaire;Institution;Transit;Compte\r
007; Côté ;Zoé;46 454 286;24/03/1985;Québec;1 234,56 $;4;12;0012345\r\n;;;;;;;;;\r\n`;

test.each([
  ["clean", CLEAN],
  ["with a byte-order mark", `\ufeff${CLEAN}`],
  ["in UTF-16 with tabs", iconv.encode(CLEAN.replaceAll(",", "\t"), "utf16le", { addBOM: true })],
  ["in Windows-1252", iconv.encode(CLEAN, "windows-1252")],
  ["in a DOS code page", iconv.encode(CLEAN, "cp850")],
  ["from an old Mac", iconv.encode(CLEAN.replaceAll("\n", "\r"), "macroman")],
  ["with an exponent", CLEAN.replace("1234.56", "1.23456E+03")],
  ["with accents apart", CLEAN.normalize("NFD")],
  ["from a French spreadsheet", iconv.encode(FRENCH, "windows-1252")],
])("an employee file %s gives the same employee", async (_how, content) => {
  const payroll = await newPayroll();
  expect(await load(payroll, "employees", content)).toMatchObject({ rows: 1, added: 1, warnings: [] });
  expect(await payroll.call("employees.get", { id: 1 })).toMatchObject({
    number: "007",
    surname: "Côté",
    givenName: "Zoé",
    sin: "046454286",
    birthDate: "1985-03-24",
    province: "QC",
    earnings: [{ code: "SALARY", amount: 123_456, per: "pay" }],
    bankAccounts: [ACCOUNT],
  });
});

test("a known number is updated in the columns given, and no others", async () => {
  const payroll = await newPayroll();
  const before = await payroll.hire(salaried(100_000, { number: "007", department: "Shop", bankAccounts: [ACCOUNT] }));
  const content = "Number,Annual salary,Department,Shoe size\n7,52000,,9\n";
  expect(await load(payroll, "employees", content)).toMatchObject({
    added: 0,
    changed: 1,
    warnings: [expect.stringMatching(/Shoe size/)],
  });
  expect(await payroll.call("employees.get", { id: before.id })).toEqual({
    ...before,
    version: 2,
    earnings: [
      {
        code: "SALARY",
        amount: 5_200_000,
        per: "year",
        rate: null,
        hours: null,
        cell: null,
        changes: [],
        distribution: [],
      },
    ],
  });
  expect(await load(payroll, "employees", content)).toMatchObject({ changed: 0, unchanged: 1 });
});

test("one bad row imports none, and every fault is named by line and column", async () => {
  const payroll = await newPayroll();
  const content =
    "Staff\nNumber,Surname,SIN,Salary,Account\n1,Good,,100\n2,Bad,046454287,100\n3,Bad,,lots\n1,Twice,,100\n5,Bad,,100,1.23457E+11\n";
  expect((await refusalOf(load(payroll, "employees", content))).problems.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^Line 4, SIN: .*check digit/),
    expect.stringMatching(/^Line 5, Salary: “lots”/),
    expect.stringMatching(/^Line 6, Number: Line 3 has the same/),
    expect.stringMatching(/^Line 7, Account: .*scientific/),
  ]);
  expect(await payroll.call("employees.list", {})).toEqual([]);
});

test.each([
  ["Number,Surname,Salary\n1,Roy,1,200.00\n", /Line 2: This row has more cells/],
  ['Number,Surname\n1,Roy\n2,"Open\n3,Wong\n', /Line 3: a quotation mark/],
  ["City,Position\nOttawa,Cook\n", /no Number column/],
  ["1,Roy\n", /no header row/],
  ["Number,Surname\n", /no rows/],
  ["Number,Surname,Last name\n1,a,b\n", /Two columns/],
  ["PK\x03\x04....", /Save it as CSV/],
])("%j is refused with its cause", async (content, message) => {
  expect((await refusalOf(load(await newPayroll(), "employees", content))).message).toMatch(message);
});

test("a stray byte in UTF-8 is refused, rather than spoiling every accent", async () => {
  const content = Buffer.concat([Buffer.from("Number,Surname\n1,Côté\n2,Ren"), Buffer.of(0xe9)]);
  expect((await refusalOf(load(await newPayroll(), "employees", content))).message).toMatch(/Line 3.*not UTF-8/);
});

test("a date that could be read two ways is asked about, unless the file settles it", async () => {
  const payroll = await newPayroll();
  const doubtful = "Number,Surname,Start date\n1,Roy,03/04/2026\n";
  const startOfFirst = async () => (await payroll.call("employees.get", { id: 1 })).startDate;
  expect(await refusalOf(load(payroll, "employees", doubtful))).toMatchObject({
    code: "ambiguous",
    field: "dateOrder",
  });
  await load(payroll, "employees", doubtful, { dateOrder: "mdy" });
  expect(await startOfFirst()).toBe("2026-03-04");
  await load(payroll, "employees", `${doubtful}2,Wong,25/04/2026\n`);
  expect(await startOfFirst()).toBe("2026-04-03");
});

test("so is a number", async () => {
  const payroll = await newPayroll();
  await payroll.hire(hourly("10"));
  const doubtful = "Employee;Hours\n1;7,125\n";
  expect(await refusalOf(load(payroll, "hours", doubtful))).toMatchObject({ code: "ambiguous", field: "decimalMark" });
  await load(payroll, "hours", doubtful, { decimalMark: "," });
  expect((await payroll.calculate()).run.gross).toBe(7125);
});

test("hours are read in each of their spellings", async () => {
  const payroll = await newPayroll();
  await payroll.hire(hourly("12.50", { number: "007" }));
  await load(
    payroll,
    "hours",
    'Employee,Earning,Hours,Amount\n007,REG,65:06,\n007,reg,12.5,0.00\n7,Regular hours,12:30,\n007,REG,"12,5",\n007,BONUS,,"$1,000.00"\n',
  );
  expect((await payroll.calculate()).payments).toMatchObject([
    { employee: "007", gross: 81_375 + 3 * 15_625 + 100_000 },
  ]);
});

test("the same hours twice are paid once, other hours are added, and the next pay may be the same again", async () => {
  const payroll = await newPayroll();
  await payroll.hire(hourly("10"));
  const gross = async () => (await payroll.calculate()).run.gross;
  await load(payroll, "hours", "Employee,Earning,Hours\n1,REG,40\n");
  expect((await load(payroll, "hours", "Employee;Earning;Hours\r\n1;REG;40,0\r\n")).warnings).toEqual([
    expect.stringMatching(/already been imported/),
  ]);
  expect(await gross()).toBe(40_000);
  expect(await load(payroll, "hours", "Employee,Hours\n1,5\n")).toMatchObject({ overlapping: 1 });
  expect(await gross()).toBe(45_000);
  await load(payroll, "hours", "Employee,Hours\n1,38\n", { replace: true });
  expect((await payroll.pay()).run.gross).toBe(38_000);
  await load(payroll, "hours", "Employee,Hours\n1,38\n");
  expect(await gross()).toBe(38_000);
});

test("a preview changes nothing, not even the calculated run", async () => {
  const payroll = await newPayroll();
  await payroll.calculate();
  expect(await load(payroll, "employees", CLEAN, {}, "imports.preview")).toMatchObject({ added: 1 });
  expect([await payroll.call("employees.list", {}), (await payroll.call("runs.next", {})).status]).toEqual([
    [],
    "calculated",
  ]);
});
