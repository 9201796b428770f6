import { expect, test } from "vitest";
import { newPayroll, salaried } from "../../testing/payroll.ts";

// Facts that something else depends on: hours on salary, balances on pay-outs, maxima on earlier pay.

const insurableHours = async ({ call }, { id }) =>
  (await call("eiHistory.list", { employeeId: id })).map(({ hours }) => hours);
const earning = (code, amount) => ({ role: "earning", code, amount });

test("insurable hours follow the salary paid, up to the normal hours", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire({
    earnings: [
      { code: "SALARY", amount: 200_000 },
      { code: "REG", rate: "25" },
    ],
  });
  await payroll.key(employee, { code: "SALARY", amount: 180_000 }, { code: "STAT", hours: "8" });
  await payroll.pay();
  await payroll.key(employee, { code: "SALARY", amount: 40_000 });
  await payroll.pay();
  expect(await insurableHours(payroll, employee)).toEqual(["16", "80"]);
  await payroll.key(employee, { code: "SALARY", amount: 200_000 });
  await payroll.pay({ type: "additional" });
  expect(await insurableHours(payroll, employee)).toEqual(["80", "80"]);
});

test("a pay-out or back pay whose earning is left out of the run waits for the next", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(200_000));
  await payroll.pay();
  await payroll.change(employee, {
    earnings: [{ code: "SALARY", amount: 200_000, changes: [{ from: "2025-12-27", amount: 210_000 }] }],
    accumulators: [{ code: "VACATION", pay: "this-time" }],
  });
  await payroll.call("backPay.decide", { employeeIds: [employee.id], decision: "pay" });
  expect((await payroll.pay({ leftOut: ["VACOUT", "RETRO"] })).payments[0].gross).toBe(210_000);
  // Salary, 100.00 of back pay, and 4% of 2,000 + 2,100 + 2,200.
  expect((await payroll.pay({ leftOut: [] })).payments[0].gross).toBe(210_000 + 10_000 + 25_200);
});

test("an adjusted pay-out comes out of what is held, unless the balance is listed too", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(200_000));
  await payroll.payMany(2);
  const held = async () => (await payroll.totals(employee)).accumulators.VACATION;
  await payroll.adjust(employee, [earning("VACOUT", 10_000)]);
  expect([await held(), await payroll.journal("2026-A1")]).toEqual([6000, { 2170: 10_000, 1060: -10_000 }]);
  await payroll.adjust(employee, [earning("VACOUT", 1000), { role: "accrual", code: "VACATION", amount: -1000 }]);
  expect([await held(), await payroll.journal("2026-A2")]).toMatchObject([5000, { 2170: 1000, 1060: -1000 }]);
  await payroll.adjust(employee, [earning("VACOUT", 10_000)], { type: "opening" });
  expect(await held()).toBe(5000);
});

test.each(["ON", "QC"])(
  "in %s, a bonus that is partly taken back leaves the year as if it had been smaller",
  async (province) => {
    const payroll = await newPayroll({ province });
    const [corrected, control] = [await payroll.hire(salaried(300_000)), await payroll.hire(salaried(300_000))];
    const payBonuses = async (...amounts) => {
      for (const [index, employee] of [corrected, control].entries())
        await payroll.key(employee, ...(amounts[index] ? [{ code: "BONUS", amount: amounts[index] }] : []));
      return (await payroll.pay()).payments;
    };
    await payBonuses(4_000_000, 3_750_000);
    const [takenBack] = await payBonuses(-250_000, 0);
    expect([takenBack.gross, (await payroll.totals(corrected)).bases.bonus]).toEqual([50_000, 3_750_000]);
    const [a, b] = await payBonuses(1_000_000, 1_000_000);
    expect(Math.abs(a.federalTax - b.federalTax) + Math.abs(a.provincialTax - b.provincialTax)).toBeLessThanOrEqual(2);
    expect((await payroll.call("runs.explain", { run: "2026-2", employeeId: corrected.id })).net).toBe(takenBack.net);
  },
);

test("the CPP exemption that opening balances used is worked out from them", async () => {
  const payroll = await newPayroll({ firstPayDate: "2026-11-20" });
  const employee = await payroll.hire(salaried(200_000));
  await payroll.adjust(employee, [earning("SALARY", 4_600_000), { role: "deduction", code: "cpp", amount: 255_277 }], {
    type: "opening",
    date: "2026-11-06",
  });
  await payroll.payMany(3);
  await payroll.pay({ payDate: "2026-12-31" });
  // 26 pays bear 110.99 each and leave 0.14 of the exemption, so the 27th bears 5.95% of 1,999.86.
  expect((await payroll.totals(employee)).deductions.cpp).toBe(26 * 11_099 + 11_899);
});

test("pay from before a compensation class was added counts toward the assessable maximum", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(2_000_000));
  await payroll.adjust(employee, [earning("SALARY", 12_000_000)], { type: "opening" });
  await payroll.setUp("company.levies", "company.saveLevies", {
    classes: [{ code: "A", name: "All", province: "ON", rate: "1" }],
  });
  await payroll.payMany(2);
  // 1% × (121,700 − 120,000)
  expect((await payroll.totals(employee)).employer.wcb).toBe(1700);
});
