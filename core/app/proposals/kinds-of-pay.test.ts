import { expect, test } from "vitest";
import { hourly, salaried } from "../../testing/payroll.ts";
import { proposingPayroll } from "../../testing/proposals.ts";

const JANUARY = { firstPayDate: "2026-01-16" };
const held = async (payroll, employee) => (await payroll.totals(employee)).accumulators.VACATION;
const codeOf = async (payroll, name) => (await payroll.call("codes.list", {})).find(({ code }) => code === name);

async function withTips(company, details = {}) {
  const payroll = await proposingPayroll(company);
  await payroll.call("codes.addTyped", { payType: "tips-declared", code: "DECLARED" });
  await payroll.call("codes.addTyped", { payType: "tips-controlled", code: "POOL" });
  const server = await payroll.hire(hourly("20", details));
  async function key(hours) {
    await payroll.key(server, { code: "REG", hours }, { code: "POOL", amount: 10_000 });
    await payroll.override(server, { deductions: [{ code: "DECLARED", benefit: 50_000 }] });
  }
  return { payroll, server, key };
}

test.each([
  ["QC", 8_800],
  ["ON", 6_400],
])("in %s, 1,600.00 of wages and 600.00 of tips earn %i cents of vacation pay", async (province, earned) => {
  const { payroll, server, key } = await withTips({ ...JANUARY, province });
  await key("80");
  expect(await payroll.proposed()).toEqual([]);
  await payroll.pay();
  expect(await held(payroll, server)).toBe(earned);
});

test("Quebec's tips count toward holiday pay and the top-up of vacation pay", async () => {
  // The third period starts on Sunday, June 21, 2026, the third anniversary.
  const company = { province: "QC", firstPeriodEnd: "2026-06-06", firstPayDate: "2026-06-12" };
  const { payroll, key } = await withTips(company, { startDate: "2023-06-21" });
  for (const hours of ["80", "80"]) {
    await key(hours);
    await payroll.pay();
  }
  await key("64");
  const amountOf = async (wanted) => (await payroll.list()).find(({ kind }) => kind === wanted).amount;
  // Two pays of 2,200.00: a twentieth of them, and 2% more on them.
  expect([await amountOf("holiday-pay"), await amountOf("vacation-rate")]).toEqual([22_000, 8_800]);
});

test("a shift premium earns vacation pay, and is no part of the salary that prices time off", async () => {
  const payroll = await proposingPayroll(JANUARY);
  await payroll.call("codes.addTyped", { payType: "shift-premium", code: "NIGHTS" });
  const earnings = [
    { code: "SALARY", amount: 200_000 },
    { code: "NIGHTS", amount: 10_000 },
  ];
  const clerk = await payroll.hire({ earnings });
  await payroll.key(clerk, { code: "STAT", hours: "8" });
  await payroll.pay();
  expect((await payroll.totals(clerk)).earnings).toEqual({ SALARY: 180_000, NIGHTS: 10_000, STAT: 20_000 });
  expect(await held(payroll, clerk)).toBe(8_400);
});

test("leaving adds codes of their kinds, and severance earns no vacation pay even where every earning did", async () => {
  const payroll = await proposingPayroll(JANUARY);
  await payroll.call("codes.save", { ...(await codeOf(payroll, "VACATION")), earnings: [] });
  const accumulators = [{ code: "VACATION", rate: "6" }];
  const clerk = await payroll.hire(salaried(200_000, { startDate: "2020-01-06", accumulators }));
  const employeeId = clerk.id;
  await payroll.call("leaving.record", { employeeId, lastDay: "2026-01-16", reason: "M00" });
  await payroll.call("leaving.saveReason", { employeeId, reason: "without-cause", employerOwesSeverance: true });
  await payroll.acceptAll();
  await payroll.pay();
  expect((await codeOf(payroll, "INLIEU")).payType).toBe("pay-in-lieu");
  expect((await codeOf(payroll, "SEVERANCE")).payType).toBe("severance");
  // 6% of the salary and of six weeks at 1,000.00.
  expect((await payroll.totals(clerk)).earnings.VACOUT).toBe(48_000);
});

test.each([
  ["BC", ["DOUBLE", "STATWORK"]],
  ["AB", []],
])(
  "in %s, the codes that a time sheet adds have a kind, and those that earn vacation pay are %j",
  async (province, counted) => {
    const payroll = await proposingPayroll({ province, firstPeriodEnd: "2026-07-04", firstPayDate: "2026-07-10" });
    await payroll.hire(hourly("20"));
    const base64 = Buffer.from("Employee,Date,Hours\n1,2026-06-22,13\n1,2026-07-01,8").toString("base64");
    await payroll.call("imports.timesheet", { base64 });
    expect(await codeOf(payroll, "STATWORK")).toMatchObject({
      payType: "holiday",
      roe: { block: "none", isWork: true },
    });
    const { earnings } = await codeOf(payroll, "VACATION");
    expect(earnings.filter((code) => ["DOUBLE", "STATWORK"].includes(code))).toEqual(counted);
  },
);
