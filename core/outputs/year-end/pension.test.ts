import { expect, test } from "vitest";
import { filingPayroll, MONTHLY } from "../../testing/filing.ts";
import { deductionCode, refusalOf, salaried } from "../../testing/payroll.ts";

const INTEGRATED = { type: "integrated", percent: "1.4", percentAbove: "2" };

async function withPlan(...people) {
  const payroll = await filingPayroll(MONTHLY);
  await payroll.call(
    "codes.save",
    deductionCode("RPP", { taxTreatment: "rpp", parameters: { deduction: "300", benefit: "300" } }),
  );
  for (const person of people) await payroll.hire({ deductions: [{ code: "RPP" }], ...person });
  await payroll.payMany(12);
  async function adjustments(plan) {
    await payroll.setUpYear({ plans: plan ? [{ code: "RPP", registration: "1234567", ...plan }] : [] });
    return (await payroll.slips()).map(({ content }) => (content.boxes[52] ?? 0) / 100);
  }
  return { ...payroll, adjustments };
}

test("each type and method, for a whole year and a half year at 7,500 a month", async () => {
  const { adjustments, slips } = await withPlan(salaried(750_000), salaried(750_000, { startDate: "2026-07-01" }));
  const cases = [
    [null, 7200, 3600],
    // 9 × (1.4% × 74,600 + 2% × 15,400) − 600, and the same on half the service.
    [INTEGRATED, 11_572, 5486],
    [{ ...INTEGRATED, method: "factor", factor: "2080" }, 11_572, 5486],
    [{ ...INTEGRATED, method: "hourly", factor: "2080" }, 11_572, 5486],
    // 45,000 is all below the YMPE: 9 × 630 − 600.
    [{ ...INTEGRATED, method: "none" }, 11_572, 5070],
    [{ ...INTEGRATED, method: "factor", factor: "1000" }, 11_572, 5070],
    // 1,000 hours at 43.27 an hour: 9 × 605.77 − 600.
    [{ ...INTEGRATED, method: "hourly", factor: "1000" }, 4852, 4852],
    [{ type: "integrated", percent: "2" }, 15_600, 7500],
    [{ type: "fixed-monthly", amount: 2500 }, 2100, 750],
    [{ type: "fixed-annual", amount: 60_000 }, 4800, 2100],
    [{ type: "fixed-annual", amount: 6000 }, 0, 0],
    [{ type: "percent-of-contributions", percent: "10" }, 5880, 2640],
  ];
  for (const [plan, ...expected] of cases) expect(await adjustments(plan), JSON.stringify(plan)).toEqual(expected);
  expect((await slips())[0].content).toMatchObject({ registration: "1234567", boxes: { 20: 360_000 } });
});

test("the year's limits cut an adjustment", async () => {
  const rich = salaried(5_000_000, { deductions: [{ code: "RPP", deduction: 200_000, benefit: 200_000 }] });
  const { adjustments, slips, setUpYear } = await withPlan(rich, salaried(200_000));
  expect(await adjustments({ type: "money-purchase" })).toEqual([35_390, 4320]);
  expect((await slips())[1].findings[0].message).toMatch(/7,200.00 are above the year's limit/);
  expect(await adjustments({ type: "profit-sharing" })).toEqual([17_695, 4320]);
  // 9 × 3,932.22 − 600.
  expect(await adjustments({ type: "integrated", percent: "2" })).toEqual([34_790, 3720]);
  expect((await refusalOf(setUpYear({ plans: [{ code: "RPP", ...INTEGRATED, method: "hourly" }] }))).field).toBe(
    "plans.0.factor",
  );
});

test("two slips share one adjustment, which takes the 600 off once", async () => {
  const { adjustments } = await withPlan(salaried(750_000, { moves: [{ from: "2026-04-01", province: "AB" }] }));
  expect(await adjustments(INTEGRATED)).toEqual([2893, 8679]);
});
