import { expect, test } from "vitest";
import { kindsOf, newPayroll, sum } from "../../testing/payroll.ts";

const owed = async ({ call }) => sum(await call("backPay.list", {}), (each) => each.owed);
const grossOf = ({ payments }) => payments[0].gross;
const FROM_THE_START = "2025-12-27";

async function paidFourTimes(earnings, ...lines) {
  const payroll = await newPayroll();
  const employee = await payroll.hire({ earnings, accumulators: [] });
  for (let count = 0; count < 4; count += 1) {
    await payroll.key(employee, ...lines);
    await payroll.pay();
  }
  const setEarning = async (code, changes) => {
    const { earnings: now } = await payroll.call("employees.get", { id: employee.id });
    return payroll.change(employee, { earnings: now.map((own) => (own.code === code ? { ...own, ...changes } : own)) });
  };
  return { ...payroll, employee, setEarning };
}

test("a raise with no date is not paid again when another rate is back-dated", async () => {
  const payroll = await paidFourTimes(
    [
      { code: "SALARY", amount: 200_000 },
      { code: "REG", rate: "20" },
    ],
    { code: "REG", hours: "5" },
  );
  await payroll.setEarning("SALARY", { amount: 250_000 });
  await payroll.setEarning("REG", { changes: [{ from: FROM_THE_START, rate: "21" }] });
  expect(await owed(payroll)).toBe(4 * 5 * 100);
  expect(grossOf(await payroll.calculate())).toBe(250_000);
  expect(await payroll.call("employees.pastRates", { id: payroll.employee.id })).toMatchObject([
    { code: "SALARY", until: "2026-02-20", amount: 200_000 },
  ]);
});

test("back pay on overtime uses the factor that it was paid at", async () => {
  const payroll = await paidFourTimes([{ code: "REG", rate: "20" }], { code: "OT", hours: "10" });
  await payroll.changeCode("OT", { rateRule: { kind: "multiple", factor: "2", of: "REG" } });
  await payroll.setEarning("REG", { changes: [{ from: FROM_THE_START, rate: "21" }] });
  expect(await owed(payroll)).toBe(4 * 10 * 150);
});

test("a rate that is back-dated to before an undated raise ends where that raise began", async () => {
  const payroll = await paidFourTimes([{ code: "SALARY", amount: 200_000 }]);
  await payroll.setEarning("SALARY", { amount: 250_000 });
  await payroll.pay();
  // From the middle of the third period: half of that pay, and all of the fourth.
  await payroll.setEarning("SALARY", { changes: [{ from: "2026-01-31", amount: 210_000 }] });
  expect(await owed(payroll)).toBe(5000 + 10_000);
  expect(grossOf(await payroll.calculate())).toBe(250_000);
});

test("a new figure is paid even when a dated rate has begun", async () => {
  const payroll = await paidFourTimes([
    { code: "SALARY", amount: 200_000, changes: [{ from: "2026-01-10", amount: 210_000 }] },
  ]);
  await payroll.setEarning("SALARY", { amount: 230_000 });
  expect([await owed(payroll), grossOf(await payroll.calculate())]).toEqual([0, 230_000]);
});

test("late hours get the rate of their own period, and a pay that is reversed gets the corrected one", async () => {
  const payroll = await paidFourTimes([{ code: "REG", rate: "20" }], { code: "REG", hours: "10" });
  const { employee } = payroll;
  await payroll.setEarning("REG", { rate: "25" });
  await payroll.key(employee, { code: "OT", hours: "2" });
  const late = await payroll.calculate({ type: "additional" });
  expect([grossOf(late), kindsOf(late)]).toEqual([6000, ["past-rate"]]);
  await payroll.key(employee, { code: "REG", hours: "10" }, { code: "REG", hours: "1", workedOn: "2026-02-18" });
  expect(grossOf(await payroll.calculate({ type: "normal" }))).toBe(25_000 + 2000);
  await payroll.reverse("2026-4", employee);
  await payroll.key(employee, { code: "REG", hours: "10" });
  expect(grossOf(await payroll.calculate({ type: "extra" }))).toBe(25_000);
});

test("an undated change to the earnings table owes nothing for the past", async () => {
  const payroll = await newPayroll();
  const table = (scales) =>
    payroll.setUp("company.earningsTable", "company.saveEarningsTable", {
      rows: [{ id: 1, name: "A" }],
      columns: [{ id: 1, name: "1" }],
      scales,
    });
  await table([{ cells: { "1:1": "2000" } }]);
  await payroll.hire({ earnings: [{ code: "SALARY", cell: { row: 1, column: 1 } }] });
  await payroll.payMany(2);
  await table([{ cells: { "1:1": "2500" } }]);
  // The second week of the second period goes from 2,000 to 2,600.
  await table([{ cells: { "1:1": "2500" } }, { from: "2026-01-17", cells: { "1:1": "2600" } }]);
  expect(await owed(payroll)).toBe(30_000);
});
