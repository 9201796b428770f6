import { expect, test } from "vitest";
import { filingPayroll } from "../../testing/filing.ts";
import { kindsOf, newPayroll, salaried } from "../../testing/payroll.ts";

const datesOf = ({ status, terminationDate, rehireDate }) => [status, terminationDate, rehireDate];
const isPaid = async (payroll) => (await payroll.pay()).payments.length === 1;

async function paidOnce(details = {}) {
  const payroll = await filingPayroll();
  const employee = await payroll.hire(salaried(200_000, { startDate: "2025-12-27", accumulators: [], ...details }));
  await payroll.pay();
  return { ...payroll, employee, set: (changes) => payroll.change(employee, changes) };
}

test("a status alone is acted on, and the dates follow it", async () => {
  const payroll = await paidOnce();
  expect(datesOf(await payroll.set({ status: "terminated" }))).toEqual(["terminated", "2026-01-09", null]);
  expect(await isPaid(payroll)).toBe(false);
  expect(datesOf(await payroll.set({ status: "active" }))).toEqual(["active", "2026-01-09", "2026-01-24"]);
  expect(await isPaid(payroll)).toBe(true);
  const change = { kind: "field", field: "status", value: "terminated" };
  await payroll.call("employees.changeMany", { change });
  expect(await isPaid(payroll)).toBe(false);
  await payroll.call("employees.changeMany", { employeeIds: [1], change: { ...change, value: "active" } });
  expect(await isPaid(payroll)).toBe(true);
});

test("a date alone is acted on, the status follows it, and every spell is kept", async () => {
  const payroll = await paidOnce();
  expect((await payroll.set({ terminationDate: "2026-01-09" })).status).toBe("terminated");
  await payroll.pay();
  expect((await payroll.set({ rehireDate: "2026-01-24" })).status).toBe("active");
  await payroll.pay();
  await payroll.set({ terminationDate: "2026-02-06" });
  await payroll.pay();
  const { pastSpells } = await payroll.set({ rehireDate: "2026-02-21" });
  expect(pastSpells).toEqual([
    { from: "2025-12-27", to: "2026-01-09" },
    { from: "2026-01-24", to: "2026-02-06" },
  ]);
  expect(await isPaid(payroll)).toBe(true);
  const { blocks } = await payroll.call("roe.start", { employeeId: 1, reason: "A00", lastDay: "2026-02-06" });
  expect([blocks.firstDay, blocks.hours, blocks.periods.map(({ amount }) => amount)]).toEqual([
    "2026-01-24",
    80,
    [200_000],
  ]);
});

test("clearing a termination date undoes it, or is a rehire once a pay has been missed", async () => {
  const payroll = await paidOnce();
  await payroll.set({ terminationDate: "2026-01-09" });
  expect(datesOf(await payroll.set({ terminationDate: null }))).toEqual(["active", null, null]);
  await payroll.set({ terminationDate: "2026-01-09" });
  await payroll.pay();
  expect(await payroll.set({ terminationDate: null })).toMatchObject({
    status: "active",
    rehireDate: "2026-01-24",
    pastSpells: [{ to: "2026-01-09" }],
  });
  expect(await isPaid(payroll)).toBe(true);
});

test("a last day does not restart the salary of someone on leave, and one in a paid period is warned of", async () => {
  const payroll = await paidOnce();
  await payroll.set({ status: "on-leave" });
  await payroll.call("leaving.record", { employeeId: 1, lastDay: "2026-01-15", reason: "E00" });
  expect(await isPaid(payroll)).toBe(false);
  expect((await payroll.call("employees.get", { id: 1 })).status).toBe("terminated");
  const other = await paidOnce();
  await other.pay();
  expect(await other.warningsOf(() => other.set({ terminationDate: "2026-01-09" }))).toMatchObject([
    { kind: "paid-after-leaving", message: expect.stringContaining("2,000.00") },
  ]);
});

test.each([
  ["ON", 11_099],
  ["QC", 11_752],
])("in %s, pay after death bears CPP or QPP but no EI or QPIP, and the salary stops", async (province, cpp) => {
  const payroll = await newPayroll({ firstPayDate: "2026-01-30" });
  await payroll.hire(salaried(200_000, { province, deathDate: "2026-01-27", accumulators: [] }));
  expect((await payroll.pay()).payments).toMatchObject([{ gross: 200_000, cpp, ei: 0, qpip: 0 }]);
  expect(await payroll.calculate()).toMatchObject({ payments: [], warnings: [] });
});

test("the review and Home name what a leaver is still owed, until it is paid out", async () => {
  const payroll = await paidOnce({ accumulators: [{ code: "VACATION" }] });
  await payroll.call("leaving.record", { employeeId: 1, lastDay: "2026-01-23", reason: "E00" });
  expect((await payroll.pay()).warnings).toMatchObject([
    { isSerious: true, message: "Leaving with 160.00 of Vacation pay held: pay it out." },
  ]);
  expect((await payroll.call("home.overview", {})).leavers).toMatchObject([{ owed: "160.00 of Vacation pay held" }]);
  expect(kindsOf(await payroll.calculate())).toEqual(["left-with-balance"]);
  await payroll.call("employees.payOut", { id: 1 });
  expect((await payroll.pay()).payments).toMatchObject([{ gross: 16_000 }]);
  expect((await payroll.call("home.overview", {})).leavers).toEqual([]);
});

test("an import acts on a status alone, but not on one that stands beside the last day", async () => {
  const payroll = await paidOnce();
  const load = async (text) => {
    await payroll.call("imports.run", { kind: "employees", base64: Buffer.from(text).toString("base64") });
    return datesOf(await payroll.call("employees.get", { id: 1 }));
  };
  const leaver = "Number,Status,Termination date\n1,Active,2026-01-09\n";
  for (const text of [leaver, leaver]) expect(await load(text)).toEqual(["terminated", "2026-01-09", null]);
  expect(await load("Number,Status\n1,Active\n")).toEqual(["active", "2026-01-09", "2026-01-10"]);
});
