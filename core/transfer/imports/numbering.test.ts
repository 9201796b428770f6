import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { newPayroll, refusalOf } from "../../testing/payroll.ts";
import { sinOf } from "../../testing/sins.ts";
import { load, workbook } from "./testing/files.ts";

const listed = async (payroll) =>
  (await payroll.call("employees.list", {})).map(({ number, name }) => `${number} ${name}`);

test.each([
  ["no such column", "Surname,Given name,Salary\nRoy,Anne,2000\nLi,Bo,1000\n"],
  ["an empty column", "Number,Surname,Given name,Salary\n,Roy,Anne,2000\n,Li,Bo,1000\n"],
  ["whole names", 'Name,Salary\n"Roy, Anne",2000\n"Li, Bo",1000\n'],
  ["a heading and a total", "Surname,Given name,Salary\nKitchen,,\nRoy,Anne,2000\nLi,Bo,1000\nTotal,,3000\n"],
  [
    "a workbook",
    workbook([
      {
        rows: [
          ["Surname", "Given name"],
          ["Roy", "Anne"],
          ["Li", "Bo"],
        ],
      },
    ]),
  ],
])("a list is numbered on from the highest number: %s", async (_name, content) => {
  const payroll = await newPayroll();
  await payroll.hire({ number: "041" });
  expect((await load(payroll, "employees", content)).warnings).toContainEqual(expect.stringMatching(/from 042 to 043/));
  expect(await listed(payroll)).toEqual(["041 Surname1", "042 Roy, Anne", "043 Li, Bo"]);
});

test("the same list again adds nobody: a SIN finds its employee, and a name alone is refused", async () => {
  const payroll = await newPayroll();
  const list = (salary) => `Surname,Given name,SIN,Salary\nRoy,Anne,${sinOf(1)},${salary}\nRoy,Anne,${sinOf(2)},900\n`;
  await load(payroll, "employees", list(2000));
  expect(await load(payroll, "employees", list(2100))).toMatchObject({ added: 0, changed: 1 });
  expect((await refusalOf(load(payroll, "employees", "Surname,Given name\nRoy,Anne\n"))).message).toMatch(
    /Line 2, Surname: Employee 001 has this name/,
  );
  expect(await listed(payroll)).toEqual(["001 Roy, Anne", "002 Roy, Anne"]);
});

test("one blank among numbers is still refused, and so are two unnumbered sheets", async () => {
  const payroll = await newPayroll();
  const refusal = async (content) => (await refusalOf(load(payroll, "employees", content))).message;
  expect(await refusal("Number,Surname\n1,Roy\n,Li\n")).toMatch(/Line 3, Number/);
  const rows = [
    ["Surname", "Given name"],
    ["Roy", "Anne"],
  ];
  expect(
    await refusal(
      workbook([
        { rows, name: "A" },
        { rows, name: "B" },
      ]),
    ),
  ).toMatch(/Say which to import/);
});

const compoundFile = (stream) =>
  Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(504), Buffer.from(`${stream}\0`, "utf16le")]);

test.each([
  [compoundFile("Workbook"), /old Excel file \(\.xls\).*Save As.*xlsx/],
  ["<html><body><table><tr><td>Number", /old Excel file/],
  [compoundFile("EncryptedPackage"), /has a password/],
  [
    zipSync({ mimetype: [strToU8("application/vnd.oasis.opendocument.spreadsheet"), { level: 0 }] }),
    /\(\.ods\).*Save As/,
  ],
])("a spreadsheet that is not read is refused with the way to save it (%#)", async (content, message) => {
  expect((await refusalOf(load(await newPayroll(), "hours", content))).message).toMatch(message);
});
