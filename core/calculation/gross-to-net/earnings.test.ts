import { expect, test } from "vitest";
import { readBankFile } from "../../testing/bank-file.ts";
import {
  ACCOUNT,
  BANK_PROFILE,
  bytesOf,
  earningCode,
  hourly,
  kindsOf,
  newPayroll,
  refusalOf,
  salaried,
} from "../../testing/payroll.ts";

// The first period runs from Saturday, December 27 to Friday, January 9.
const grossOf = async (payroll) => (await payroll.pay()).run.gross;

test("a salary can be fixed for everyone, or a multiple of what another came to", async () => {
  const payroll = await newPayroll();
  await payroll.call("codes.save", earningCode("CAR", { rateRule: { kind: "fixed", rate: "150" } }));
  await payroll.call(
    "codes.save",
    earningCode("PREMIUM", { rateRule: { kind: "multiple", factor: "0.1", of: "SALARY" } }),
  );
  const employee = await payroll.hire({
    earnings: [{ code: "PREMIUM" }, { code: "SALARY", amount: 200_000 }, { code: "CAR" }],
  });
  expect(await grossOf(payroll)).toBe(235_000);
  await payroll.key(employee, { code: "SALARY", amount: 100_000 });
  expect(await grossOf(payroll)).toBe(125_000);
  expect((await refusalOf(payroll.hire({ earnings: [{ code: "PREMIUM" }] }))).field).toBe("earnings.0.code");
});

test("a raise within a period counts by weekdays, and dated hours get their day's rate", async () => {
  const payroll = await newPayroll();
  const from = "2026-01-07";
  await payroll.hire({ earnings: [{ code: "SALARY", amount: 200_000, changes: [{ from, amount: 300_000 }] }] });
  const rated = { earnings: [{ code: "REG", rate: "20", changes: [{ from, rate: "30" }] }] };
  await payroll.key(await payroll.hire(rated), { code: "REG", hours: "80" });
  await payroll.key(
    await payroll.hire(rated),
    { code: "REG", hours: "8", workedOn: "2026-01-06" },
    { code: "OT", hours: "2", workedOn: from },
  );
  // Seven weekdays at the old rate and three at the new; 8 × 20 + 2 × 45.
  expect((await payroll.pay()).payments.map(({ gross }) => gross)).toEqual([230_000, 184_000, 25_000]);
  expect(await grossOf(payroll)).toBe(300_000);
});

test("a changed cell of the earnings table changes everyone linked to it, and cannot be emptied", async () => {
  const payroll = await newPayroll();
  const setCells = (cells) =>
    payroll.setUp("company.earningsTable", "company.saveEarningsTable", {
      rows: [{ id: 1, name: "Trade" }],
      columns: [
        { id: 1, name: "A" },
        { id: 2, name: "B" },
      ],
      scales: [{ cells }],
    });
  await setCells({ "1:1": "20", "1:2": "52000" });
  for (const hours of ["10", "20"])
    await payroll.hire({ earnings: [{ code: "REG", hours, cell: { row: 1, column: 1 } }] });
  await payroll.hire({ earnings: [{ code: "SALARY", per: "year", cell: { row: 1, column: 2 } }] });
  await setCells({ "1:1": "22", "1:2": "52000" });
  expect((await payroll.pay()).payments.map(({ gross }) => gross)).toEqual([22_000, 44_000, 200_000]);
  expect((await refusalOf(setCells({ "1:1": "22" }))).message).toMatch(/Employee 3/);
});

test("100.01 split 33, 33 and 34 adds up, and the journal balances with no rounding account", async () => {
  const payroll = await newPayroll();
  const distribution = [
    { percent: "33", department: "A" },
    { percent: "33", department: "B" },
  ];
  await payroll.hire({ department: "C", earnings: [{ code: "SALARY", amount: 10_001, distribution }] });
  await payroll.pay();
  const journal = await payroll.journal();
  expect(journal).toMatchObject({ "5410 A": 3300, "5410 B": 3300, "5410 C": 3401 });
  expect(Object.values(journal).reduce((a, b) => a + b)).toBe(0);
});

test("only the premium of overtime goes to its own account, where that is asked for", async () => {
  const payroll = await newPayroll();
  await payroll.call("accounts.save", { number: "5411", name: "Premium" });
  await payroll.changeCode("OT", { expenseAccount: "5411", splitPremium: true });
  await payroll.key(await payroll.hire(hourly("20")), { code: "OT", hours: "10" });
  await payroll.pay();
  expect(await payroll.journal()).toMatchObject({ 5410: 20_000, 5411: 10_000 });
  expect((await payroll.report("stubs")).tables[0].rows[0]).toMatchObject({
    hours: "10.00",
    rate: "30.00",
    amount: "300.00",
  });
});

test("each earning is subject to what its flags say, and only insurable hours are counted", async () => {
  const payroll = await newPayroll();
  await payroll.call(
    "codes.save",
    earningCode("KM", {
      type: "hourly",
      rateRule: { kind: "fixed", rate: "0.5" },
      subjectTo: { tax: false, cpp: false, ei: false },
    }),
  );
  const employee = await payroll.hire(salaried(200_000));
  await payroll.key(employee, { code: "KM", hours: "100" });
  expect((await payroll.pay()).payments).toMatchObject([{ gross: 205_000, net: 165_158 }]);
  await payroll.override(employee, { insurableHours: "35", insurableEarnings: 100_000 });
  expect((await payroll.pay()).payments).toMatchObject([{ ei: 1630 }]);
  expect(await payroll.call("eiHistory.list", { employeeId: employee.id })).toEqual([
    { periodEnd: "2026-01-23", hours: "35", amount: 100_000 },
    { periodEnd: "2026-01-09", hours: "80", amount: 200_000 },
  ]);
});

test("someone who is rehired is paid again from that period", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000, { terminationDate: "2025-06-30", rehireDate: "2026-01-13" }));
  expect(await grossOf(payroll)).toBe(0);
  const review = await payroll.pay();
  expect([review.run.gross, kindsOf(review)]).toEqual([200_000, ["part-period"]]);
});

test("1.5 hours at 17.65 is 26.48 on the register, the stub and the journal, and its net is in the bank file", async () => {
  const payroll = await newPayroll();
  await payroll.call("bank.saveProfile", BANK_PROFILE);
  await payroll.key(await payroll.hire(hourly("17.65", { bankAccounts: [ACCOUNT] })), { code: "REG", hours: "1.5" });
  await payroll.pay();
  const firstRow = async (name) => (await payroll.report(name)).tables[0].rows[0];
  // Only EI is taken: 0.43.
  expect([await firstRow("register"), await firstRow("stubs"), await payroll.journal()]).toMatchObject([
    { gross: "26.48", net: "26.05" },
    { amount: "26.48" },
    { 5410: 2648, 1060: -2605 },
  ]);
  expect(readBankFile(bytesOf((await payroll.call("bank.export", {})).file)).total).toBe(2605);
});
