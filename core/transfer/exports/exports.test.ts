import { parse } from "csv-parse/sync";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { ACCOUNT, bytesOf, centsOf, hourly, newPayroll, refusalOf, sum } from "../../testing/payroll.ts";
import { base64, load } from "../imports/testing/files.ts";

async function paidTwice() {
  const payroll = await newPayroll();
  const worker = await payroll.hire(
    hourly("17.655", {
      number: "007",
      surname: "Côté-Łebœuf",
      givenName: "=Zoé",
      birthDate: "1985-03-24",
      phone: "(613) 555-0100",
      address: { street: "4 Main St, Unit 2", postalCode: "K1A 0B1" },
      deductions: [{ code: "HEALTH", deduction: 1000, benefit: 4000 }],
      bankAccounts: [{ ...ACCOUNT, bank: "Caisse, 1 Rue A, Hull, QC, J8X 1A1" }],
    }),
  );
  await payroll.hire({ number: "008", earnings: [{ code: "SALARY", amount: 5_000_000, per: "year" }] });
  for (const hours of ["10", "20"]) {
    await payroll.key(worker, { code: "REG", hours });
    await payroll.pay();
  }
  return payroll;
}

async function exported(payroll, fields, profile = {}, request = {}) {
  const columns = fields.map((field) => (typeof field === "string" ? { field } : field));
  const { id, name } = await payroll.call("exports.saveProfile", {
    name: "Out",
    hasHeader: false,
    columns,
    ...profile,
  });
  const result = await payroll
    .call("exports.run", { profile: name, ...request })
    .finally(() => payroll.call("exports.deleteProfile", { id }));
  return { ...result, bytes: bytesOf(result.file) };
}

test("fields give the employee, the pay and the totals, of the last run or an earlier one", async () => {
  const payroll = await paidTwice();
  const expected = {
    "EE-NUMBER": "007",
    "GIVEN-NAME": "'=Zoé",
    ADDRESS: "4 Main St",
    ADDRESS2: "Unit 2",
    "BIRTH-DATE": "1985-03-24",
    "BIRTH-YY": "85",
    "BANK-TRANSIT-1": "000120040012345",
    "BANK-CITY-1": "Hull",
    "BANK-POST-1": "J8X1A1",
    "PERM-RATE": "17.655",
    HOURS: "20.00",
    "ERN-AMOUNT": "353.10",
    "ERN-AMOUNT-YTD": "529.65",
    "DED-AMOUNT": "10.00",
    "BEN-AMOUNT-YTD": "80.00",
    UIC: "5.76",
    "CHEQ-AMOUNT": "0.00",
    "PAY-PERIOD": "2",
    "CHEQ-DD": "23",
    "PERIOD-START-DATE": "2026-01-10",
  };
  const first = async (request) =>
    parse((await exported(payroll, Object.keys(expected), {}, request)).bytes, {
      bom: true,
      columns: Object.keys(expected),
    })[0];
  expect(await first({})).toEqual(expected);
  expect(await first({ run: "2026-1" })).toMatchObject({
    "ERN-AMOUNT": "176.55",
    "ERN-AMOUNT-YTD": "176.55",
    "PAY-PERIOD": "1",
  });
});

test("every field can be written, before the first pay too", async () => {
  const unpaid = await newPayroll();
  await unpaid.hire();
  for (const payroll of [unpaid, await paidTwice()]) {
    const names = (await payroll.call("exports.fields", {})).map(({ name }) => name);
    const [row] = parse((await exported(payroll, names)).bytes, { bom: true });
    expect([row.length, row.filter((cell) => /undefined|NaN|null/.test(cell))]).toEqual([names.length, []]);
  }
});

test("fixed-width records keep their length in bytes; text is cut with a warning, and a figure never", async () => {
  const payroll = await paidTwice();
  const fixed = { separator: "fixed", encoding: "windows-1252", dates: "ddmmyy" };
  const columns = [
    { field: "EE-NUMBER", width: 5 },
    { field: "SURNAME", width: 9 },
    "PHONE",
    "BIRTH-DATE",
    { field: "GROSS-PAY", width: 8, impliedPoint: true, trailingSign: true },
  ];
  const { bytes, warnings } = await exported(payroll, columns, fixed);
  expect(bytes.toString("latin1")).toBe(
    "  007Côté-Leb\x9c6135550100240385  35310+\r\n  008Surname2                  192308+\r\n",
  );
  expect(warnings).toEqual([expect.stringMatching(/SURNAME/)]);
  expect((await refusalOf(exported(payroll, [{ field: "GROSS-PAY", width: 6 }], fixed))).message).toMatch(
    /Employee 008 .*GROSS-PAY does not fit in 6/,
  );
});

test("GrandMaster's export forms load as profiles", async () => {
  const payroll = await paidTwice();
  const ini = `[EXPORT-FORM-01]\ndelimiter=fixed\nform-name='Staff\nlist';\nfield-desc=EE-NUMBER:4;\nfield-desc=SHOE:2;\nfield-desc=ERN-AMOUNT:7:2;
[EXPORT-FORM-02]\nform-name="Rates";\ndelimiter=COMMA;\nfield-desc=EE-NUMBER;\nfield-desc=PERM-RATE;\nfield-type-num=01;
field-type=DECIMAL-PT,SIGN-LEADING;\nfield-period=PROMPT;\nadd-section=MORE;\n[MORE]\nfield-desc=ERN-AMOUNT-YTD;\nfield-type-num=01;\nfield-desc=END-DATE;`;
  expect(await payroll.call("imports.loadForms", { base64: base64(ini) })).toMatchObject([
    { name: "Staff list", notes: [expect.stringMatching(/^SHOE/)] },
    { name: "Rates", notes: [] },
  ]);
  const text = async (profile) => bytesOf((await payroll.call("exports.run", { profile })).file).toString();
  expect(await text("Staff list")).toBe(" 007    35310\r\n 008   192308\r\n");
  expect((await refusalOf(text("Rates"))).message).toMatch(/PERM-RATE: No code has the number 01/);
  await payroll.call("imports.saveCodeNumbers", { numbers: [{ kind: "earning", number: 1, code: "REG" }] });
  expect(await text("Rates")).toBe('"007",17.655,529.65,230126\r\n"008",,0.00,230126\r\n');
});

test("the employees' export imports again with no change", async () => {
  const payroll = await paidTwice();
  await payroll.change({ id: 1 }, { address: { postalCode: "K1A 0B1", region: "ON" } });
  const { file } = await payroll.call("exports.run", { profile: "employees" });
  expect(await load(payroll, "employees", bytesOf(file))).toMatchObject({ unchanged: 2, warnings: [] });
});

test("the full export has every table, and lines that add up to the pay", async () => {
  const payroll = await paidTwice();
  const files = unzipSync(bytesOf((await payroll.call("exports.everything", {})).file));
  const tables = [...strFromU8(files["schema.sql"]).matchAll(/CREATE TABLE (\w+)/g)].map(
    ([, name]) => `tables/${name}.jsonl`,
  );
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining([...tables, "tables/audit.jsonl", "employees.csv", "README.txt"]),
  );
  const lines = parse(Buffer.from(files["pay-lines/2026.csv"]), { bom: true, columns: true });
  expect(sum(lines, ({ Role, Amount }) => (Role === "earning" ? centsOf(Amount) : 0))).toBe(52_965 + 2 * 192_308);
  expect(JSON.parse(strFromU8(files["tables/employees.jsonl"]).split("\n")[0])).toMatchObject({
    number: "007",
    givenName: "=Zoé",
  });
});

test("a field of the catalogue reaches imports, exports, the report generator and the audit trail", async () => {
  const { call, report } = await newPayroll();
  const file = "Employee,Surname,Termination date,Date of death\n1,Roy,2026-01-27,2026-01-27\n";
  await call("imports.run", { kind: "employees", base64: Buffer.from(file).toString("base64") });
  await call("exports.saveProfile", { name: "Deaths", hasHeader: false, columns: [{ field: "DEATH-DATE" }] });
  expect(bytesOf((await call("exports.run", { profile: "Deaths" })).file).toString()).toContain("2026-01-27");
  await call("customReports.save", { name: "Deaths", source: "employees", columns: [{ formula: "DeathDate" }] });
  expect(JSON.stringify((await report("Deaths", { year: 2026 })).tables[0].rows)).toContain("2026-01-27");
  expect(JSON.stringify(await call("audit.list", {}))).toContain("Date of death");
});
