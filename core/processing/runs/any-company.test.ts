import fc from "fast-check";
import { expect, test } from "vitest";
import { readBankFile } from "../../testing/bank-file.ts";
import { ACCOUNT, BANK_PROFILE, bytesOf, centsOf, newPayroll, sum } from "../../testing/payroll.ts";
import { PROVINCES } from "../../values/province.ts";

// The published maxima for 2026.
const MAXIMA = {
  canada: { cpp: 423_045, cpp2: 41_600, ei: 112_307, qpip: 0 },
  quebec: { cpp: 447_930, cpp2: 41_600, ei: 89_570, qpip: 44_290 },
};
const STATUTORY = ["federalTax", "provincialTax", "cpp", "cpp2", "ei", "qpip"];
const RRSP_MAXIMUM = 150_000;

const amount = (max) => fc.oneof(fc.integer({ min: 0, max: 60_000 }), fc.integer({ min: 0, max }));
const figure = (max) => fc.integer({ min: 0, max: max * 100 }).map((hundredths) => (hundredths / 100).toFixed(2));
const department = fc.constantFrom("", "Shop", "Office");

const keyedLine = fc.oneof(
  fc.record({ code: fc.constantFrom("REG", "OT", "VAC"), hours: figure(90), department }),
  fc.record({ code: fc.constantFrom("BONUS", "VACOUT"), amount: amount(6_000_000), department }),
);

const employee = fc.record({
  province: fc.oneof(fc.constant("QC"), fc.constantFrom(...PROVINCES)),
  birthDate: fc.constantFrom(null, "1980-05-05", "2008-01-20", "1956-02-02"),
  salary: amount(4_000_000),
  rate: figure(90),
  additionalTax: fc.constantFrom(0, 0, 2500, 500_000),
  rrsp: figure(100),
  dues: figure(600),
  benefit: figure(300),
  deposits: fc.constantFrom([], [null], [20_000], [15_050, 99_999, null]),
  pays: fc.array(fc.array(keyedLine, { maxLength: 3 }), { minLength: 4, maxLength: 4 }),
});

const company = fc.record({
  frequency: fc.constantFrom("weekly", "biweekly", "semi-monthly", "monthly", "quarterly"),
  eiMultiple: fc.constantFrom("1.4", "1.173"),
  people: fc.array(employee, { minLength: 1, maxLength: 6 }),
});

const detailsOf = ({ province, birthDate, salary, rate, additionalTax, rrsp, dues, benefit, deposits }) => ({
  province,
  birthDate,
  tax: { additionalTax },
  earnings: [
    { code: "SALARY", amount: salary },
    { code: "REG", rate },
  ],
  deductions: [
    { code: "RRSP", parameters: { deduction: rrsp } },
    { code: "DUES", parameters: { deduction: dues } },
    { code: "HEALTH", parameters: { benefit } },
  ],
  bankAccounts: deposits.map((most) => ({ ...ACCOUNT, amount: most })),
});

async function checkRun(payroll, { run, payments }) {
  for (const payment of payments) {
    const deductions = [...STATUTORY, "otherDeductions"].map((name) => payment[name]);
    expect(Math.min(payment.net, ...deductions)).toBeGreaterThanOrEqual(0);
    expect(payment.gross - sum(deductions, (each) => each)).toBe(payment.net);
  }
  const net = sum(payments, (payment) => payment.net);
  const bank =
    net === run.cheques
      ? { credits: [], total: 0 }
      : readBankFile(bytesOf((await payroll.call("bank.export", {})).file));
  for (const { employee: number, cheque, net: own } of payments) {
    expect(sum(bank.credits, (credit) => (credit.reference === number ? credit.amount : 0)) + cheque).toBe(own);
  }
  expect(bank.total + run.cheques).toBe(net);
  expect(bank.credits.filter((credit) => credit.amount <= 0)).toEqual([]);

  const { rows } = (await payroll.report("journal")).tables[0];
  expect(sum(rows, (row) => centsOf(row.debit))).toBe(sum(rows, (row) => centsOf(row.credit)));
  expect(sum(rows, (row) => (row.account === "1060" ? centsOf(row.credit) : 0))).toBe(net);
}

test("for any company, pay adds up, the money sent is the net, the journal balances and no maximum is passed", async () => {
  const holds = async ({ people, ...settings }) => {
    const payroll = await newPayroll({ ...settings, firstPayDate: "2026-01-15" });
    await payroll.call("bank.saveProfile", BANK_PROFILE);
    await payroll.changeCode("RRSP", { yearlyMaximum: RRSP_MAXIMUM });
    const hired = [];
    for (const person of people) hired.push(await payroll.hire(detailsOf(person)));

    const paid = [];
    for (const index of [0, 1, 2, 3]) {
      for (const [place, { pays }] of people.entries()) await payroll.key(hired[place], ...pays[index]);
      const review = await payroll.pay();
      await checkRun(payroll, review);
      paid.push(...review.payments);
    }

    for (const { id, province } of hired) {
      for (const [name, most] of Object.entries(province === "QC" ? MAXIMA.quebec : MAXIMA.canada)) {
        expect(sum(paid, (payment) => (payment.employeeId === id ? payment[name] : 0))).toBeLessThanOrEqual(most);
      }
      const { deductions } = await payroll.call("runs.history", { employeeId: id });
      expect(deductions.find(({ code }) => code === "RRSP")?.amount ?? 0).toBeLessThanOrEqual(RRSP_MAXIMUM);
    }
    expect((await payroll.call("payroll.verify", {})).sound).toBe(true);
  };
  await fc.assert(fc.asyncProperty(company, holds), { seed: 20_261_221, numRuns: 30 });
});
