import { expect, test } from "vitest";
import { readBankFile } from "../../testing/bank-file.ts";
import {
  ACCOUNT,
  accumulatorCode,
  BANK_PROFILE,
  bytesOf,
  deductionCode,
  earningCode,
  hourly,
  newPayroll,
  salaried,
  sum,
} from "../../testing/payroll.ts";

async function mixedCompany() {
  const payroll = await newPayroll({
    otherAccounts: [{ number: "123456782RP0002", name: "Reduced", eiMultiple: "1.2" }],
  });
  await payroll.call("bank.saveProfile", BANK_PROFILE);
  await payroll.call("jobs.save", { code: "BARN", name: "Barn", burden: "20" });
  await payroll.call("company.saveLevies", {
    classes: ["ON", "QC"].map((province) => ({ province, code: province, name: "All", rate: "2" })),
    healthTaxes: [{ province: "QC", payroll: 30_000_000 }],
    labourStandards: true,
  });
  for (const code of [
    deductionCode("PENSION", { method: 14, taxTreatment: "rpp", parameters: { below: "5", above: "7", match: "1" } }),
    deductionCode("LOAN"),
    deductionCode("ORDER", { method: 27, parameters: { deduction: "20" }, priority: 1 }),
    accumulatorCode("SICK", { method: 3, unit: "hours", rate: "5", maximum: "60", earnings: ["REG"] }),
    earningCode("SEVERANCE", {
      nature: "retiring-allowance",
      periodic: false,
      subjectTo: { cpp: false, ei: false, wcb: false },
    }),
  ])
    await payroll.call("codes.save", code);
  const banked = (account) => ({ bankAccounts: [{ ...ACCOUNT, account }] });
  return {
    payroll,
    manager: await payroll.hire(
      salaried(400_000, {
        ...banked("1"),
        payrollAccount: "123456782RP0002",
        deductions: [{ code: "PENSION" }, { code: "ADVANCE", deduction: 100_000 }],
      }),
    ),
    joiner: await payroll.hire(
      hourly("25", {
        ...banked("2"),
        accumulators: [{ code: "VACATION" }, { code: "SICK" }],
        deductions: [{ code: "LOAN", deduction: 15_000, lifetimeMaximum: 200_000 }, { code: "ORDER" }],
      }),
    ),
    mover: await payroll.hire(
      salaried(200_000, { ...banked("3"), province: "QC", moves: [{ from: "2026-07-01", province: "ON" }] }),
    ),
    leaver: await payroll.hire(salaried(150_000)),
  };
}

test("a mixed company runs a whole year with every type of run, and everything agrees", async () => {
  const { payroll, manager, joiner, mover, leaver } = await mixedCompany();
  const only = (employee) => ({ employeeIds: [employee.id] });
  const paid = [];
  let deposited = 0;
  async function pay(setUp) {
    const review = await payroll.pay(setUp);
    paid.push(...review.payments);
    if (review.run.net > review.run.cheques)
      deposited += readBankFile(bytesOf((await payroll.call("bank.export", {})).file)).total;
    return review.run;
  }
  const after = {
    3: () => pay({ type: "advance", payDate: "2026-02-13" }),
    async 6() {
      await payroll.key(manager, { code: "BONUS", amount: 1_000_000 });
      await pay({ type: "additional" });
    },
    async 9({ name, periodStart, periodEnd, payDate }) {
      await pay({ type: "reversal", reverses: name, ...only(leaver) });
      await pay({ type: "extra", ...only(leaver), periodStart, periodEnd, payDate });
    },
    async 12() {
      await payroll.change(joiner, {
        earnings: [{ code: "REG", rate: "25", changes: [{ from: "2026-05-02", rate: "26" }] }],
      });
      await payroll.call("backPay.decide", { ...only(joiner), decision: "pay" });
    },
    15: ({ payDate }) => pay({ type: "extra", ...only(mover), payDate }),
    async 18() {
      await payroll.key(joiner, { code: "OT", hours: "5" });
      await pay({ type: "manual", ...only(joiner), chequeNumber: "12" });
    },
    async 19() {
      await payroll.change(leaver, {
        terminationDate: "2026-10-02",
        accumulators: [{ code: "VACATION", pay: "this-time" }],
      });
      await payroll.key(leaver, { code: "SEVERANCE", amount: 400_000 });
    },
    22: ({ payDate }) => payroll.adjust(joiner, [{ role: "accrual", code: "SICK", hours: "-20" }], { date: payDate }),
  };
  for (let period = 1; period <= 26; period += 1) {
    await payroll.key(joiner, { code: "REG", hours: "80", job: "BARN" });
    const run = await pay({ type: "normal" });
    await after[period]?.(run);
  }

  expect((await payroll.call("payroll.verify", {})).checks.flatMap(({ problems }) => problems)).toEqual([]);
  const runs = await payroll.call("runs.list", {});
  expect(new Set(runs.map(({ type }) => type))).toEqual(
    new Set(["normal", "advance", "additional", "reversal", "extra", "manual", "adjustment"]),
  );

  // The maxima are 2026's published ones. The rest is each employee's terms, multiplied out.
  expect(await payroll.totals(manager)).toMatchObject({
    earnings: { SALARY: 10_400_000, BONUS: 1_000_000 },
    deductions: { cpp: 423_045, cpp2: 41_600, ei: 112_307 },
    accumulators: { VACATION: 456_000 },
    arrears: {},
  });
  expect(await payroll.totals(joiner)).toMatchObject({
    earnings: { REG: (12 * 25 + 14 * 26) * 8000, RETRO: 3 * 8000, OT: 5 * 3900 },
    deductions: { LOAN: 200_000 },
    accumulators: { SICK: 56 },
    bases: { burden: ((12 * 25 + 14 * 26 + 3) * 8000) / 5 },
  });
  expect((await payroll.totals(mover)).deductions).toMatchObject({
    qpp: 13 * 11_752,
    cpp: 13 * 11_099,
    eiQuebec: 13 * 2600,
    ei: 13 * 3260,
  });
  expect(await payroll.totals(leaver)).toMatchObject({
    earnings: { SALARY: 20 * 150_000, VACOUT: 120_000, SEVERANCE: 400_000 },
    accumulators: {},
  });

  const ledger = {};
  for (const { name } of runs)
    for (const [account, amount] of Object.entries(await payroll.journal(name)))
      ledger[account] = (ledger[account] ?? 0) + amount;
  const statements = await payroll.call("remittances.list", {});
  expect(sum(Object.values(ledger), (amount) => amount)).toBe(0);
  expect([-ledger[1060], ledger[1240]]).toEqual([sum(paid, ({ net }) => net), 0]);
  expect(deposited + sum(paid, ({ cheque }) => cheque)).toBe(-ledger[1060]);
  expect(sum(statements, ({ agency, owed }) => (agency === "cra" ? owed : 0))).toBe(
    -ledger[2180] - ledger[2185] - ledger[2190],
  );
});
