import { expect, test } from "vitest";
import { ACCOUNT, bytesOf, hourly, newPayroll, salaried } from "../../testing/payroll.ts";
import { exportFields } from "../exports/pay-fields.ts";
import { base64, load } from "../imports/testing/files.ts";
import { IMPORT_FIELDS } from "./import-fields.ts";

/** Loads an export form and an import form of the same fields. `@` gives a field's code. */
async function formsOf(payroll, names) {
  const fields = (tag) =>
    ["EE-NUMBER", ...names].map((name) => `field-desc=${name.replace("@", `;${tag}=`)};`).join("\n");
  const ini = `[EXPORT-FORM-01]\nform-name=Out;delimiter=COMMA;\n${fields("field-type-num")}\n[IMPORT-FORM-01]\nform-name=In;delimiter=COMMA;\n${fields("field-data-num")}`;
  await payroll.call("imports.loadForms", { base64: base64(ini), replace: true });
  return {
    out: async () => bytesOf((await payroll.call("exports.run", { profile: "Out" })).file),
    into: (content) => load(payroll, { profile: "In" }, content),
  };
}

test("FED-TAX-YTD is both taxes, both ways", async () => {
  const payroll = await newPayroll();
  const worker = await payroll.hire(salaried(200_000));
  await payroll.pay();
  const taxes = async () => (await payroll.totals(worker)).deductions;
  const before = await taxes();
  const { out, into } = await formsOf(payroll, ["FED-TAX-YTD"]);
  expect(before.provincialTax).toBeGreaterThan(0);
  await into(await out());
  expect(await taxes()).toEqual(before);
  await into("1,500.00");
  expect(await taxes()).toMatchObject({
    federalTax: 50_000 - before.provincialTax,
    provincialTax: before.provincialTax,
  });
  expect(String(await out())).toBe('"1",500.00\r\n');
});

/** The guide has these give the last pay on the way out, and set the next or every pay on the way in. */
const OF_ONE_PAY = ["HOURS", "ERN-RATE", "ERN-AMOUNT", "DED-AMOUNT", "BEN-AMOUNT"];
const CODES = { "ERN-AMOUNT-YTD": "@SALARY", "DED-AMOUNT-YTD": "@DUES", "BEN-AMOUNT-YTD": "@HEALTH" };

test("every other field that goes both ways comes back with no change", async () => {
  const payroll = await newPayroll({ frequency: "semi-monthly", firstPayDate: "2026-01-15" });
  const details = {
    givenName: "Zoé",
    birthDate: "1965-03-04",
    startDate: "2020-05-06",
    phone: "613-555-0100",
    message: "Thank you",
    notes: "Has a key",
    department: "Bar",
    address: { street: "4 Main St, Unit 2", city: "Ottawa", region: "ON", postalCode: "K1A 0B1" },
    deductions: [
      { code: "DUES", deduction: 1000 },
      { code: "HEALTH", deduction: 500, benefit: 700 },
    ],
    bankAccounts: [
      { ...ACCOUNT, amount: 10_000, bank: "TD, 1 Bank St, Ottawa, ON, K1A 0B1" },
      { ...ACCOUNT, account: "777" },
    ],
  };
  const authorisations = [{ kind: "authorisedDeductions", amount: 120_000, from: "2026-02-01" }];
  await payroll.hire(salaried(200_000, { ...details, tax: { additionalTax: 2500, authorisations } }));
  await payroll.hire(
    salaried(300_000, { province: "QC", tax: { provincialClaim: { kind: "amount", amount: 2_000_000 } } }),
  );
  const mover = await payroll.hire(salaried(250_000, { hoursPerPay: "70:20" }));
  await payroll.hire(hourly("17.125", { tax: { federalMethod: { kind: "percent", percent: "12.125" } } }));
  await payroll.pay();
  await payroll.change(mover, { province: "QC" });
  await payroll.pay();

  const names = [...exportFields().keys()]
    .filter(
      (name) => IMPORT_FIELDS.has(name) && !OF_ONE_PAY.includes(name) && !/^(EE-NUMBER|FIELD|NUMERIC|DATE)/.test(name),
    )
    .map((name) => name + (CODES[name] ?? ""));
  expect(names.length).toBeGreaterThan(60);
  for (const some of [names, ["CPP-YTD"], ["QPP-YTD"], ["ADD-TAX"], ["BANK-NAME-1"]]) {
    const { out, into } = await formsOf(payroll, some);
    expect(await into(await out())).toMatchObject({ changes: [], unchanged: 4, run: null });
  }
  const { out, into } = await formsOf(payroll, ["FED-TAX-YTD", "UIC-YTD", "ERN-AMOUNT-YTD@SALARY"]);
  await into("3,900.00,100.00,6000.00");
  expect(String(await out())).toContain('"3",900.00,100.00,6000.00');
});

test("a message is for one pay unless it starts with an ampersand, and status X changes no status", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(100_000));
  await payroll.hire(salaried(100_000));
  const { out, into } = await formsOf(payroll, ["MESSAGE", "STATUS"]);
  expect((await into('"1","Happy birthday","X"\n"2","&Thank you","A"\n')).warnings).toEqual([
    expect.stringMatching(/^Status X/),
  ]);
  expect(String(await out())).toBe('"1","Happy birthday","A"\r\n"2","&Thank you","A"\r\n');
  await payroll.payMany(2);
  const messagesOf = async (employeeId) =>
    (await payroll.call("runs.history", { employeeId })).pays.map(({ message }) => message).sort();
  expect([await messagesOf(1), await messagesOf(2)]).toEqual([
    ["", "Happy birthday"],
    ["Thank you", "Thank you"],
  ]);
});
