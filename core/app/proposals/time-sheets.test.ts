import { expect, test } from "vitest";
import { hourly, salaried } from "../../testing/payroll.ts";
import { proposingPayroll } from "../../testing/proposals.ts";

const STARTED = { startDate: "2024-03-04" };
const CANADA_DAY = "2026-07-01";
const dayAfter = (first, days) => new Date(Date.parse(first) + days * 86_400_000).toISOString().slice(0, 10);

/**
 * The period is Sunday, June 21 to Saturday, July 4, 2026. Every weekday from May 4 has 8 hours on the time sheet, but
 * Canada Day, a Wednesday, has `onHoliday`, and Quebec's June 24 has none there.
 */
async function overCanadaDay(province, employee, onHoliday = 6) {
  const payroll = await proposingPayroll({ province, firstPeriodEnd: "2026-07-04", firstPayDate: "2026-07-10" });
  const worker = await payroll.hire(employee);
  const rows = Array.from({ length: 61 }, (_, day) => (day % 7 < 5 ? dayAfter("2026-05-04", day) : []))
    .flat()
    .filter((date) => province !== "QC" || date !== "2026-06-24")
    .map((date) => `1,${date},${date === CANADA_DAY ? onHoliday : 8}`);
  const base64 = Buffer.from(["Employee,Date,Hours", ...rows].join("\n")).toString("base64");
  await payroll.call("imports.timesheet", { base64 });
  const earned = async () => {
    const { earnings } = await payroll.call("runs.preview", { employeeId: worker.id });
    return Object.fromEntries(earnings.map(({ code, amount }) => [code, amount]));
  };
  return { payroll, worker, earned };
}

test("a time sheet pays a worked holiday once, and its days give the holiday pay exactly", async () => {
  const { payroll, worker, earned } = await overCanadaDay("ON", hourly("20", STARTED));
  expect(await earned()).toEqual({ REG: 144_000, STATWORK: 18_000 });
  // Four weeks of 800.00, divided by 20.
  expect(await payroll.list()).toMatchObject([{ kind: "holiday-pay", amount: 16_000, isEstimate: false }]);
  await payroll.acceptAll();
  expect(await earned()).toEqual({ REG: 144_000, STATWORK: 18_000, STAT: 16_000 });
  await payroll.pay();
  expect(payroll.insurableHours(worker)).toBe(80);
  await payroll.call("leaving.record", { employeeId: worker.id, lastDay: "2026-07-03", reason: "E00" });
  const { roe } = await payroll.call("leaving.get", { employeeId: worker.id });
  const { blocks } = await payroll.call("roe.get", { id: roe.id });
  expect([blocks.hours, blocks.periods[0].amount, blocks.holidays]).toEqual([80, 178_000, []]);
});

test("giving another day off takes the premium off the time sheet, and undoing that puts it back", async () => {
  const { payroll, worker, earned } = await overCanadaDay("ON", hourly("20", STARTED));
  await payroll.acceptAll();
  await payroll.answer(worker, "holiday-pay", CANADA_DAY, "substitute");
  expect(await payroll.acceptAll()).toEqual([]);
  expect(await earned()).toEqual({ REG: 156_000 });
  await payroll.answer(worker, "holiday-pay", CANADA_DAY, "reopen");
  expect(await earned()).toEqual({ REG: 144_000, STATWORK: 18_000 });
});

test.each([
  [6, 22_500, 80],
  [10, 37_500, 82],
])(
  "a salary with %i hours worked on the holiday gets only the premium, and is insured once",
  async (hours, premium, insured) => {
    const { payroll, worker, earned } = await overCanadaDay("ON", salaried(200_000, STARTED), hours);
    expect(await payroll.acceptAll()).toEqual([]);
    expect(await earned()).toEqual({ SALARY: 200_000, STATWORK: premium });
    await payroll.pay();
    expect(payroll.insurableHours(worker)).toBe(insured);
  },
);

test("someone with a salary who takes another day is owed it, though their time sheet makes no line", async () => {
  const employee = salaried(200_000, { ...STARTED, standards: { takesSubstituteDay: true } });
  const { payroll, earned } = await overCanadaDay("ON", employee);
  expect(await payroll.proposed()).toEqual([`1 substitute-day ${CANADA_DAY} 0 open`]);
  await payroll.acceptAll();
  expect(await earned()).toEqual({ SALARY: 200_000 });
});

test("in Quebec, which has no premium, work on the holiday is proposed on top of a salary", async () => {
  const { payroll, worker } = await overCanadaDay("QC", salaried(200_000, STARTED), 8);
  expect(await payroll.proposed()).toEqual([`1 holiday-premium ${CANADA_DAY} 20000 open`]);
  await payroll.acceptAll();
  expect(await payroll.acceptAll()).toEqual([]);
  expect((await payroll.pay()).payments[0].gross).toBe(220_000);
  expect(payroll.insurableHours(worker)).toBe(80);
});

test("in Newfoundland and Labrador, double pay for the day includes the holiday pay", async () => {
  const { payroll, earned } = await overCanadaDay("NL", hourly("20", STARTED), 8);
  await payroll.acceptAll();
  expect(await earned()).toEqual({ REG: 144_000, STATDOUBLE: 32_000 });
});

test("overtime that is banked earns no vacation pay until it is paid", async () => {
  const employee = hourly("20", { ...STARTED, standards: { banksOvertime: true } });
  const payroll = await proposingPayroll({ firstPeriodEnd: "2026-03-14", firstPayDate: "2026-03-20" });
  const worker = await payroll.hire(employee);
  const rows = [2, 3, 4, 5].map((day) => `1,2026-03-0${day},12`);
  await payroll.call("imports.timesheet", {
    base64: Buffer.from(["Employee,Date,Hours", ...rows].join("\n")).toString("base64"),
  });
  expect(await payroll.proposed()).toEqual([]);
  await payroll.pay();
  // 4% of 44 hours.
  expect((await payroll.totals(worker)).accumulators.VACATION).toBe(3_520);
});
