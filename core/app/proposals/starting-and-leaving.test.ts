import { expect, test } from "vitest";
import { hourly, kindsOf, refusalOf, salaried } from "../../testing/payroll.ts";
import { proposingPayroll } from "../../testing/proposals.ts";

// The first period is March 7 to 20, 2026.
const MARCH = { firstPayDate: "2026-03-20" };

test("a salary is prorated by working days, with its hours, and again when the days change", async () => {
  const payroll = await proposingPayroll(MARCH);
  const clerk = await payroll.hire(salaried(200_000, { startDate: "2026-03-12" }));
  await payroll.hire(salaried(200_000, { startDate: "2026-03-09" }));
  await payroll.hire(salaried(90_000, { startDate: "2026-03-12", standards: { workdays: ["monday", "tuesday"] } }));
  expect(await payroll.proposed()).toEqual(["1 proration 2026-03-07 140000 open", "3 proration 2026-03-07 45000 open"]);
  const unasked = await payroll.calculate();
  expect(unasked.payments[0].gross).toBe(200_000);
  expect(unasked.warnings.map(({ employee, kind }) => `${employee} ${kind}`)).toEqual([
    "1 part-period",
    "3 part-period",
  ]);
  await payroll.acceptAll();
  await payroll.call("timeOff.record", {
    employeeId: clerk.id,
    kind: "unpaid",
    first: "2026-03-13",
    last: "2026-03-16",
  });
  await payroll.keyMore(clerk, { code: "STAT", hours: "8" });
  // Five days of ten, one of which is paid as time off.
  expect((await payroll.proposed())[0]).toBe("1 proration 2026-03-07 80000 outdated");
  await payroll.acceptAll();
  const { payments, warnings } = await payroll.pay();
  expect(payments.map(({ gross }) => gross)).toEqual([100_000, 200_000, 45_000]);
  expect(warnings).toEqual([]);
  expect(payroll.insurableHours(clerk)).toBe(40);
});

test("an unpaid leave is not passed in silence, and its proration goes when the leave does", async () => {
  const payroll = await proposingPayroll(MARCH);
  const clerk = await payroll.hire(salaried(200_000));
  const leave = { employeeId: clerk.id, first: "2026-03-16", last: "2026-04-30" };
  await payroll.call("timeOff.record", { ...leave, kind: "unpaid" });
  expect((await refusalOf(payroll.call("timeOff.record", { ...leave, kind: "sick" }))).field).toBe("first");
  expect(kindsOf(await payroll.calculate())).toEqual(["unanswered-pay"]);
  await payroll.acceptAll();
  expect((await payroll.calculate()).payments[0].gross).toBe(100_000);
  await payroll.call("timeOff.remove", leave);
  expect(kindsOf(await payroll.calculate())).toEqual(["unanswered-pay"]);
  await payroll.acceptAll();
  expect(await payroll.calculate()).toMatchObject({ payments: [{ gross: 200_000 }], warnings: [] });
});

test("a rate under the minimum wage of the day worked is warned of, and a coming increase is met in one step", async () => {
  // The period is September 26 to October 9, and Ontario's minimum goes from 17.60 to 17.95 on October 1.
  const payroll = await proposingPayroll({ firstPayDate: "2026-10-09" });
  const [low, near, student] = [
    await payroll.hire(hourly("15")),
    await payroll.hire(hourly("17.60")),
    await payroll.hire(hourly("16.60", { standards: { exemptFromMinimumWage: true } })),
  ];
  await payroll.key(low, { code: "REG", hours: "8", workedOn: "2026-09-30" });
  for (const employee of [near, student]) await payroll.key(employee, { code: "REG", hours: "80" });
  expect((await payroll.calculate()).warnings).toMatchObject([
    { employee: "1", message: expect.stringMatching(/15\.00 an hour is under .* 17\.60 on Sep 30, 2026 \(Ontario\)/) },
    { employee: "2", message: expect.stringMatching(/17\.60 an hour is under .* 17\.95 on Oct 1, 2026/) },
  ]);
  const [increase] = await payroll.call("minimumWage.coming", {});
  expect(increase).toMatchObject({
    from: "2026-10-01",
    rate: "17.95",
    affected: [{ employeeId: low.id }, { employeeId: near.id }],
  });
  await payroll.call("minimumWage.raise", { key: increase.key });
  expect(await payroll.call("minimumWage.coming", {})).toEqual([]);
  // Three weekdays at the old rate and seven at the new.
  expect(await payroll.calculate()).toMatchObject({
    payments: [{}, { gross: 24 * 1760 + 56 * 1795 }, {}],
    warnings: [{ employee: "1" }],
  });
});

test("a dismissal proposes pay in lieu, severance and vacation pay, each once", async () => {
  const payroll = await proposingPayroll(MARCH);
  const accumulators = [{ code: "VACATION", rate: "6" }];
  const clerk = await payroll.hire(salaried(240_000, { startDate: "2019-09-16", accumulators }));
  const employeeId = clerk.id;
  await payroll.pay();
  await payroll.call("leaving.record", { employeeId, lastDay: "2026-03-27", reason: "M00" });
  await payroll.call("leaving.saveReason", { employeeId, reason: "without-cause", employerOwesSeverance: true });
  const { dueBy, proposals } = await payroll.call("leaving.minimums", { employeeId });
  expect(dueBy).toBe("2026-04-03");
  // Six years give six weeks at 1,200.00. With those, the service runs to May 8: 6 years and 7 months.
  expect(proposals.map(({ kind, amount }) => `${kind} ${amount}`)).toEqual([
    ...["proration 120000", "pay-in-lieu 720000", "severance 790000", "vacation-pay-out 28800"],
  ]);
  expect((await payroll.list())[1].working.join(" ")).toMatch(/not legal advice/);
  await payroll.acceptAll();
  await payroll.pay();
  // 6% of 2,400.00, 1,200.00 and the pay in lieu.
  expect((await payroll.totals(clerk)).earnings).toEqual({
    SALARY: 360_000,
    INLIEU: 720_000,
    SEVERANCE: 790_000,
    VACOUT: 64_800,
  });
  expect(payroll.insurableHours(clerk)).toBe(120);
  expect(await payroll.acceptAll()).toEqual([]);
  const { roe } = await payroll.call("leaving.get", { employeeId });
  expect(JSON.stringify(await payroll.call("roe.get", { id: roe.id }))).toMatch(/"Y00".*"E00"|"E00".*"Y00"/);
});

test("no notice is paid on a guess: a quit owes none, a shortage of work is asked about, and a late pay is warned of", async () => {
  const payroll = await proposingPayroll({ ...MARCH, province: "BC" });
  const cook = await payroll.hire(hourly("25", { startDate: "2024-03-04" }));
  const employeeId = cook.id;
  await payroll.key(cook, { code: "REG", hours: "16" });
  const notice = async () => (await payroll.list()).find(({ kind }) => kind === "pay-in-lieu");
  await payroll.change(cook, { terminationDate: "2026-03-10" });
  expect(await notice()).toBeUndefined();
  await payroll.call("leaving.record", { employeeId, lastDay: "2026-03-10", reason: "A00" });
  expect(await notice()).toMatchObject({ state: "question" });
  await payroll.call("leaving.saveReason", { employeeId, reason: "without-cause", noticeDaysGiven: 7 });
  expect((await notice()).working.join(" ")).toMatch(/too little history/);
  await payroll.call("leaving.saveReason", {
    employeeId,
    reason: "without-cause",
    noticeDaysGiven: 7,
    weeklyWages: 90_000,
  });
  expect(await notice()).toMatchObject({ amount: 90_000 });
  await payroll.acceptAll();
  await payroll.call("leaving.saveReason", { employeeId, reason: "quit" });
  expect(await notice()).toMatchObject({ state: "outdated", amount: 0 });
  await payroll.acceptAll();
  const { payments, warnings } = await payroll.calculate();
  expect(payments[0].gross).toBe(41_600);
  expect(warnings).toMatchObject([{ kind: "final-pay-late", message: expect.stringMatching(/due by Mar 16, 2026/) }]);
});
