import { expect, test } from "vitest";
import { hourly, kindsOf, refusalOf, salaried } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";
import { proposingPayroll } from "../../testing/proposals.ts";

// The first period is January 3 to 16, 2026, and the first three have no holiday.
const JANUARY = { firstPayDate: "2026-01-16" };
const held = async (payroll, employee) => (await payroll.totals(employee)).accumulators.VACATION;

async function takingVacation(company, details = {}) {
  const payroll = await proposingPayroll({ ...JANUARY, ...company });
  const cook = await payroll.hire(hourly("25", details));
  await payroll.adjust(cook, [{ role: "accrual", code: "VACATION", amount: 200_000 }]);
  await payroll.key(cook, { code: "REG", hours: "40" }, { code: "VAC", hours: "40" });
  return { payroll, cook };
}

test.each([
  ["BC", 108_000],
  ["ON", 104_000],
])("in %s, 2,000.00 held, 40 hours worked and 40 of vacation at 25.00 leave %i cents", async (province, left) => {
  const { payroll, cook } = await takingVacation({ province });
  expect(kindsOf(await payroll.pay())).toEqual([]);
  expect(await held(payroll, cook)).toBe(left);
});

test("where the accumulator leaves out what the employee's law counts, the difference is proposed", async () => {
  const { payroll, cook } = await takingVacation({}, { province: "BC" });
  expect(await payroll.proposed()).toEqual(["1 vacation-pay 2026-01-03 4000 open"]);
  expect(kindsOf(await payroll.calculate())).toEqual(["unanswered-entitlement"]);
  await payroll.acceptAll();
  expect(kindsOf(await payroll.pay())).toEqual([]);
  expect(await held(payroll, cook)).toBe(108_000);
  await payroll.payHours(1, "80", cook);
  expect(await held(payroll, cook)).toBe(116_000);
});

test("in Alberta, overtime earns no vacation pay", async () => {
  const payroll = await proposingPayroll({ ...JANUARY, province: "AB" });
  const cook = await payroll.hire(hourly("25"));
  await payroll.key(cook, { code: "REG", hours: "80" }, { code: "OT", hours: "4" });
  await payroll.pay();
  expect(await held(payroll, cook)).toBe(8_000);
});

test("the step up comes in the anniversary's run, with a top-up that is added once and survives a reversal", async () => {
  const payroll = await proposingPayroll(JANUARY);
  const clerk = await payroll.hire(salaried(200_000, { startDate: "2021-01-31" }));
  await payroll.pay();
  // This period ends on the eve of the anniversary.
  expect(await payroll.proposed()).toEqual([]);
  await payroll.pay();
  // 2% of two pays.
  expect(await payroll.proposed()).toEqual(["1 vacation-rate 2026-01-31 8000 open"]);
  expect((await payroll.list())[0].working.join(" ")).toMatch(/no pay from before Jan 3, 2026/);
  await payroll.acceptAll();
  await payroll.answer(clerk, "vacation-rate", "2026-01-31", "reopen");
  expect((await payroll.call("employees.get", { id: clerk.id })).accumulators).toMatchObject([{ rate: null }]);
  await payroll.acceptAll();
  expect(await payroll.acceptAll()).toEqual([]);
  const { run } = await payroll.pay();
  expect(await held(payroll, clerk)).toBe(36_000);
  await payroll.reverse(run.name, clerk);
  expect(await held(payroll, clerk)).toBe(16_000);
  await payroll.pay({ type: "extra", employeeIds: [clerk.id] });
  expect(await held(payroll, clerk)).toBe(36_000);
  expect(await payroll.proposed()).toEqual([]);
  await payroll.pay();
  expect(await held(payroll, clerk)).toBe(48_000);
});

test("a step that does not reach back has no top-up, and one that was missed stays listed until it is answered", async () => {
  const payroll = await proposingPayroll({ ...JANUARY, province: "NS" });
  const clerk = await payroll.hire(salaried(200_000, { startDate: "2019-01-17" }));
  await payroll.pay();
  expect(await payroll.proposed()).toEqual(["1 vacation-rate 2026-01-17 0 open"]);
  expect(kindsOf(await payroll.pay())).toEqual(["unanswered-entitlement"]);
  expect(await payroll.proposed()).toEqual(["1 vacation-rate 2026-01-17 4000 open"]);
  await payroll.answer(clerk, "vacation-rate", "2026-01-17", "decline");
  expect(kindsOf(await payroll.pay())).toEqual([]);
  expect(await payroll.proposed()).toEqual(["1 vacation-rate 2026-01-17 8000 declined"]);
});

test("vacation and holiday hours are priced from a salary and take its place", async () => {
  const payroll = await proposingPayroll(JANUARY);
  const clerk = await payroll.hire(salaried(200_000));
  await payroll.adjust(clerk, [{ role: "accrual", code: "VACATION", amount: 200_000 }]);
  await payroll.key(clerk, { code: "VAC", hours: "40" }, { code: "STAT", hours: "8" });
  expect(await payroll.pay()).toMatchObject({ payments: [{ gross: 200_000 }], warnings: [] });
  expect((await payroll.totals(clerk)).earnings).toEqual({ SALARY: 80_000, VAC: 100_000, STAT: 20_000 });
  expect(await held(payroll, clerk)).toBe(104_000);
  expect(payroll.insurableHours(clerk)).toBe(80);
  expect((await refusalOf(payroll.key(clerk, { code: "REG", hours: "8" }))).message).toMatch(/no Regular hours rate/);

  await payroll.key(clerk, { code: "SALARY", amount: 200_000 }, { code: "STAT", hours: "8" });
  expect(kindsOf(await payroll.calculate())).toEqual(["more-than-salary"]);
  const changes = [{ from: "2026-01-03", amount: 210_000 }];
  await payroll.change(clerk, { earnings: [{ code: "SALARY", amount: 200_000, changes }] });
  expect(await payroll.call("backPay.list", {})).toMatchObject([{ owed: 10_000 }]);
});

test("paid sick days have a balance, which the stub keeps as it was", async () => {
  const payroll = await proposingPayroll({ firstPayDate: "2026-01-02", province: "BC" });
  const cook = await payroll.hire(hourly("25", { startDate: "2025-03-03", position: "Cook" }));
  await payroll.payHours(3, "80", cook);
  await payroll.call("timeOff.record", { employeeId: cook.id, kind: "sick", first: "2026-02-02", last: "2026-02-09" });
  await payroll.key(cook, { code: "REG", hours: "32" });
  const proposals = await payroll.list();
  expect(proposals.map(({ amount }) => amount)).toEqual([20_000, 20_000, 20_000, 20_000, 20_000, 0]);
  expect(proposals[5].working).toContain("No paid sick day is left for this one.");
  await payroll.acceptAll();
  expect(await payroll.pay()).toMatchObject({ payments: [{ gross: 180_000 }], warnings: [] });
  // Sick pay earns vacation pay: 4% of 7,800.00.
  expect(await held(payroll, cook)).toBe(31_200);
  const stub = async (run) => (await pdfPages(await payroll.render("stubs", "pdf", { run }))).join(" ");
  expect(await stub("2026-3")).toMatch(/Position Cook,Sick days left 5/);
  expect(await stub("2026-4")).toMatch(/Sick days left 0/);

  await payroll.key(cook, { code: "REG", hours: "72" }, { code: "SICK", hours: "8" });
  expect(kindsOf(await payroll.calculate())).toContain("sick-day-not-recorded");
});
