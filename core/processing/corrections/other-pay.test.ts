import { expect, test } from "vitest";
import { hours, paidFor } from "../../testing/correcting.ts";
import { hourly, kindsOf, salaried } from "../../testing/payroll.ts";
import { proposingPayroll } from "../../testing/proposals.ts";
import { timePayroll } from "../../testing/timesheets.ts";

// Correcting pay that came from a time sheet, a proposal or a named kind of pay.

const JANUARY = { firstPayDate: "2026-01-16" };
const differences = ({ rows }) =>
  Object.fromEntries(rows.flatMap(({ code, difference }) => (difference === 0 ? [] : [[code, difference]])));

async function expectAsPosted({ call }) {
  for (const { name: run } of await call("runs.posted", {}))
    for (const { employeeId } of (await call("runs.pays", { run })).filter(({ isCorrectable }) => isCorrectable)) {
      const { lines } = await call("corrections.start", { run, employeeId });
      const correction = await call("corrections.preview", { run, employeeId, lines });
      expect([differences(correction), kindsOf(correction)], `${run} ${employeeId}`).toEqual([{}, []]);
    }
}

test("a time sheet's days are rounded as they were, and time that waits is left for the next pay", async () => {
  const payroll = await timePayroll({}, hourly("20.01"));
  const { call, zoe } = payroll;
  await payroll.days("2026-03-02", ["7:20", "7:20", "7:20"]);
  await payroll.days("2026-03-09", ["7.5", "7.5"]);
  // 37 × 20.01. Rounded by the day, it would be a cent more.
  expect((await payroll.pay()).payments[0].gross).toBe(74_037);
  await payroll.days("2026-03-16", [8]);
  await expectAsPosted(payroll);
  const { lines } = await call("corrections.start", { employeeId: zoe.id });
  const correction = await call("corrections.calculate", { employeeId: zoe.id, lines: [...lines, ...hours(2)] });
  expect([differences(correction).REG, kindsOf(correction)]).toEqual([4002, ["time-sheet-unchanged"]]);
  await call("runs.post", {});
  expect(await payroll.earned()).toEqual({ REG: 16_008 });
  await expectAsPosted(payroll);
});

test("a vacation top-up and time off from a salary stay in a corrected pay", async () => {
  const payroll = await proposingPayroll(JANUARY);
  const clerk = await payroll.hire(salaried(200_000, { startDate: "2021-01-31" }));
  await payroll.payMany(2);
  await payroll.acceptAll();
  await payroll.keyMore(clerk, { code: "VAC", hours: "8" });
  await payroll.payMany(2);
  await expectAsPosted(payroll);
  const pay = { run: "2026-3", employeeId: clerk.id };
  const { lines, usual } = await payroll.call("corrections.start", pay);
  expect(differences(await payroll.call("corrections.preview", { ...pay, lines: [...lines, ...usual] }))).toEqual({});
});

test("every named earning is worked again as it was posted", async () => {
  for (const province of ["ON", "QC"]) {
    const payroll = await paidFor([], { province });
    const { call } = payroll;
    const types = (await call("payTypes.list", {})).filter(({ kind }) => kind === "earning");
    const lines = [];
    for (const [index, { id }] of types.entries()) {
      await call("codes.addTyped", { payType: id, code: `K${index}` });
      lines.push({ code: `K${index}`, amount: 10_000 });
    }
    for (let run = 0; run < 2; run += 1) {
      await payroll.key(payroll.employee, ...lines);
      await payroll.pay();
    }
    await expectAsPosted(payroll);
    await payroll.correct({ lines: lines.map((line) => ({ ...line, amount: 11_000 })) });
    expect((await payroll.totals(payroll.employee)).earnings.K0).toBe(21_000);
    await payroll.expectSound();
  }
});

test("a director's fee keeps the months that it stood for", async () => {
  const payroll = await paidFor([], {}, { frequency: "monthly", firstPayDate: "2026-03-31" });
  await payroll.call("codes.addTyped", { payType: "directors-fees", code: "FEE" });
  for (const amount of [900_000, 600_000]) {
    await payroll.key(payroll.employee, { code: "FEE", amount });
    await payroll.pay();
  }
  await expectAsPosted(payroll);
});

test("a gift that a later pay shares its tax-free amount with is questioned", async () => {
  const payroll = await paidFor([]);
  await payroll.call("codes.addTyped", { payType: "gift-in-kind", code: "GIFT" });
  await payroll.change(payroll.employee, { deductions: [{ code: "GIFT", benefit: 20_000 }] });
  const more = { overrides: { deductions: [{ code: "GIFT", benefit: 45_000 }] } };
  await payroll.work(80);
  expect(kindsOf(await payroll.preview(more))).not.toContain("unlikely-correction");
  await payroll.work(80);
  await expectAsPosted(payroll);
  expect(kindsOf(await payroll.preview(more))).toContain("unlikely-correction");
});

test("a change that is both corrected and keyed in its day is warned of, as is a corrected total that holds overtime", async () => {
  const payroll = await timePayroll({}, hourly("20"));
  const { call, zoe } = payroll;
  await payroll.days("2026-03-02", [8, 8]);
  await payroll.pay();
  const { lines } = await call("corrections.start", { employeeId: zoe.id });
  expect(kindsOf(await call("corrections.preview", { employeeId: zoe.id, lines: hours(100) }))).toContain(
    "must-hold-overtime",
  );
  await call("corrections.calculate", { employeeId: zoe.id, lines: [{ ...lines[0], hours: "10" }, lines[1]] });
  await call("runs.post", {});
  await payroll.days("2026-03-16", [8]);
  expect(kindsOf(await payroll.calculate())).not.toContain("hours-twice");
  await payroll.days("2026-03-02", [10]);
  expect(kindsOf(await payroll.calculate())).toContain("hours-twice");
});
