import { expect, test } from "vitest";
import { accumulatorCode, kindsOf, refusalOf } from "../../testing/payroll.ts";
import { pdfPages } from "../../testing/pdf.ts";
import { timePayroll } from "../../testing/timesheets.ts";

async function withBankedWeek(province, hours) {
  const payroll = await timePayroll({ province }, { accumulators: [] });
  await payroll.terms({ banksOvertime: true });
  await payroll.days("2026-03-02", hours);
  return { ...payroll, first: await payroll.pay() };
}

test("overtime is banked as hours and dollars, revalued after a raise, and taken", async () => {
  const { first, held, journal, change, zoe, call, key, pay } = await withBankedWeek("ON", [10, 10, 10, 10, 8]);
  expect(first.payments[0].gross).toBe(88_000);
  expect(await held()).toEqual([[6, 12_000, 12_000]]);
  expect(await journal("2026-1")).toMatchObject({ 5410: 100_000, 2170: -12_000 });

  await change(zoe, { earnings: [{ code: "REG", rate: "25" }] });
  expect(await held()).toEqual([[6, 12_000, 15_000]]);
  const { name } = await call("timeBanks.revalue", { date: "2026-03-23" });
  expect(await journal(name)).toEqual({ 5410: 3000, 2170: -3000 });
  expect((await refusalOf(call("timeBanks.revalue", { date: "2026-03-23" }))).code).toBe("wrong-state");

  await key(zoe, { code: "BANKOFF", hours: "4" });
  expect((await pay()).payments[0].gross).toBe(10_000);
  expect(await held()).toEqual([[2, 5000, 5000]]);
  const entry = await journal("2026-2");
  expect([entry[5410] ?? 0, entry[2170]]).toEqual([0, 10_000]);
  expect((await call("payroll.verify", {})).sound).toBe(true);
});

test("Alberta banks hour for hour, and pays the bank out at time and a half", async () => {
  const { held, call, zoe, pay } = await withBankedWeek("AB", [10, 10]);
  expect(await held()).toEqual([[4, 12_000, 12_000]]);
  await call("employees.payOut", { id: zoe.id });
  expect((await pay()).payments[0].gross).toBe(12_000);
  expect(await held()).toEqual([]);
});

test("reversing a pay takes its hours and dollars out of the bank", async () => {
  const { held, reverse, zoe } = await withBankedWeek("BC", [13]);
  // 4 hours at 1.5 and 1 at 2.
  expect(await held()).toEqual([[8, 16_000, 16_000]]);
  await reverse("2026-1", zoe);
  expect(await held()).toEqual([]);
});

test("New Brunswick allows no bank, so overtime is paid", async () => {
  const { first, held } = await withBankedWeek("NB", [12, 12, 12, 12]);
  expect(first.payments[0].gross).toBeGreaterThan(96_000);
  expect(await held()).toEqual([]);
});

test("any accumulator of hours can keep its value", async () => {
  const { call, change, zoe, key, pay, held } = await timePayroll();
  await call("codes.save", accumulatorCode("FLEX", { method: 3, unit: "hours", rate: "5", earnings: ["REG"] }));
  await change(zoe, { accumulators: [{ code: "FLEX" }] });
  await call("timeBanks.keepValue", { code: "FLEX" });
  await key(zoe, { code: "REG", hours: "80" });
  await pay();
  expect(await held()).toEqual([[4, 8000, 8000]]);
});

test("overtime is banked for one employee who agrees after the days are in", async () => {
  const { days, change, zoe, pay, held } = await timePayroll();
  await days("2026-03-02", [10, 10, 10, 10, 8]);
  await change(zoe, { standards: { banksOvertime: true } });
  expect((await pay()).payments[0].gross).toBe(88_000);
  expect(await held()).toEqual([[6, 12_000, 12_000]]);
});

test("the first overtime is banked though its days came in a period early", async () => {
  const { days, terms, pay, held } = await timePayroll();
  await terms({ banksOvertime: true });
  await days("2026-03-13", [8, 0, 0, 10, 10, 10, 10, 8]);
  await pay();
  expect((await pay()).payments[0].gross).toBe(88_000);
  expect(await held()).toEqual([[6, 12_000, 12_000]]);
});

test("the stub shows the bank's hours and its dollars", async () => {
  const { render } = await withBankedWeek("ON", [10, 10, 10, 10, 8]);
  const text = (await pdfPages(await render("stubs", "pdf")))[0].join("\n");
  expect(text).toMatch(/Banked time\s+6\.00\s+6\.00/);
  expect(text).toMatch(/Banked time, value\s+120\.00\s+120\.00/);
});

test("a pay-out asks about insurable hours, and time taken from the emptied bank overdraws it", async () => {
  const { key, zoe, pay, calculate } = await withBankedWeek("ON", [10, 10, 10, 10, 8]);
  await key(zoe, { code: "BANKOUT", hours: "6" });
  expect(kindsOf(await pay())).toContain("banked-time-cashed");
  await key(zoe, { code: "BANKOFF", hours: "8" });
  expect(kindsOf(await calculate())).toContain("overdrawn");
});
