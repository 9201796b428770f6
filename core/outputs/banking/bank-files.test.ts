import { expect, test } from "vitest";
import { readBankFile } from "../../testing/bank-file.ts";
import { ACCOUNT, BANK_PROFILE, bytesOf, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

async function payrollOf(people, { profile = {}, company = {} } = {}) {
  const payroll = await newPayroll(company);
  await payroll.call("bank.saveProfile", { ...BANK_PROFILE, ...profile });
  for (const person of people) await payroll.hire(salaried(200_000, { bankAccounts: [ACCOUNT], ...person }));
  await payroll.pay();
  return { ...payroll, bankFile: async (input = {}) => bytesOf((await payroll.call("bank.export", input)).file) };
}

test("every position of a file is as Standard 005 has it", async () => {
  const { bankFile } = await payrollOf([{ number: "007", givenName: "Zoé".normalize("NFD"), surname: "Côté-Lebœuf" }]);
  const segment = [
    "200",
    "0000160158",
    "026009",
    "000400012",
    "0012345     ",
    "0".repeat(22),
    "000",
    "ERABLE FILS    ",
    "ZOE COTE-LEBOEUF".padEnd(30),
    "ERABLE FILS INC".padEnd(30),
    "ABC1234567",
    "007".padEnd(19),
    "000312345",
    "7654321     ",
    " ".repeat(39),
    "0".repeat(11),
  ].join("");
  const records = [
    `A000000001ABC1234567000102635500320${" ".repeat(20)}CAD`,
    `C000000002ABC12345670001${segment}`,
    `Z000000003ABC12345670001${"0".repeat(22)}0000000016015800000001${"0".repeat(44)}`,
  ];
  expect((await bankFile()).toString("latin1")).toBe(records.map((record) => `${record.padEnd(1464)}\r\n`).join(""));
});

test("the trailer counts payments rather than records, and cheques are left out", async () => {
  const split = { bankAccounts: [{ ...ACCOUNT, amount: 10_000 }, ACCOUNT], surname: "李", givenName: "" };
  const { bankFile } = await payrollOf([split, { bankAccounts: [] }, {}, {}, {}, {}, { surname: "W".repeat(60) }]);
  const { records, credits, count, total } = readBankFile(await bankFile());
  expect(records.map((record) => [record[0], record.length])).toEqual([
    ["A", 1464],
    ["C", 1464],
    ["C", 1464],
    ["Z", 1464],
  ]);
  expect([count, total]).toEqual([7, 6 * 160_158]);
  expect(credits.slice(0, 2)).toMatchObject([{ amount: 10_000, name: "EMPLOYEE 1" }, { amount: 150_158 }]);
});

test("exporting again gives the same bytes and a warning, whatever has changed since", async () => {
  const payroll = await payrollOf([{}], { company: { firstPayDate: "2027-01-08" } });
  const first = await payroll.call("bank.export", {});
  await payroll.change({ id: 1 }, { bankAccounts: [] });
  await payroll.call("bank.saveProfile", { ...(await payroll.call("bank.profile", {})), dataCentre: "11111" });
  const again = await payroll.call("bank.export", {});
  expect(readBankFile(bytesOf(first.file)).credits[0].date).toBe("027008");
  expect([first.warning, again.file, again.warning]).toEqual([
    null,
    first.file,
    expect.stringMatching(/already exported/),
  ]);
});

test("file numbers run on, start again after 9999, and are never used twice", async () => {
  const payroll = await payrollOf([{}], { profile: { nextFileNumber: 9999 } });
  const numberOf = async (input) => readBankFile(await payroll.bankFile(input)).fileNumber;
  expect([await numberOf(), await numberOf({ replace: true }), await numberOf()]).toEqual(["9999", "0001", "0001"]);
  await payroll.pay();
  await payroll.call("bank.saveProfile", { ...(await payroll.call("bank.profile", {})), nextFileNumber: 9999 });
  expect((await refusalOf(payroll.bankFile())).message).toMatch(/9999 has been used/);
});

test("there is no file for a run that is not posted, or has no deposits", async () => {
  const payroll = await payrollOf([{ bankAccounts: [] }]);
  await payroll.calculate();
  expect((await refusalOf(payroll.bankFile())).message).toMatch(/Nobody/);
  expect((await refusalOf(payroll.bankFile({ run: "2026-2" }))).message).toMatch(/not been posted/);
});
