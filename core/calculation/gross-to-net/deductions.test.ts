import { expect, test } from "vitest";
import { deductionCode, earningCode, hourly, kindsOf, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

// 2,000 every two weeks in Ontario leaves 1,601.58. Other taxes here were worked apart from the engine.
const NET = 160_158;

async function withDeduction(details, own = {}, salary = 200_000) {
  const payroll = await newPayroll();
  await payroll.call("codes.save", deductionCode("X", details));
  const employee = await payroll.hire(salaried(salary, { deductions: [{ code: "X", ...own }] }));
  const taken = async (count) => (await payroll.payMany(count)).map(({ otherDeductions }) => otherDeductions);
  return { payroll, employee, taken };
}

test("an employee's own figure beats their group's, which beats the company's, and a fixed amount beats the method", async () => {
  const { payroll } = await withDeduction({
    method: 2,
    parameters: { deduction: "1" },
    groups: [{ name: "Senior", parameters: { deduction: "2" } }],
  });
  for (const own of [{ group: "Senior" }, { group: "Senior", parameters: { deduction: "3" } }, { deduction: 777 }])
    await payroll.hire(salaried(200_000, { deductions: [{ code: "X", ...own }] }));
  expect((await payroll.calculate()).payments.map(({ otherDeductions }) => otherDeductions)).toEqual([
    2000, 4000, 6000, 777,
  ]);
  expect((await refusalOf(payroll.changeCode("X", { groups: [] }))).message).toMatch(/group Senior/);
});

test("a pension comes off before tax", async () => {
  const { payroll } = await withDeduction({ taxTreatment: "rpp" }, { deduction: 10_000 });
  expect((await payroll.calculate()).payments).toMatchObject([
    { federalTax: 14_923, provincialTax: 8655, cpp: 11_099 },
  ]);
});

test("a loan stops when it is repaid, across the year end", async () => {
  const payroll = await newPayroll({ firstPayDate: "2026-12-11" });
  await payroll.call("codes.save", deductionCode("LOAN"));
  await payroll.hire(
    salaried(200_000, { deductions: [{ code: "LOAN", deduction: 40_000, lifetimeMaximum: 100_000 }] }),
  );
  expect((await payroll.payMany(4)).map(({ otherDeductions }) => otherDeductions)).toEqual([40_000, 40_000, 20_000, 0]);
});

test("the maximum for a pay limits the recovery of arrears too", async () => {
  const { payroll, employee, taken } = await withDeduction({ payMaximum: 15_000 }, { deduction: 10_000 });
  await payroll.adjust(employee, [{ role: "arrears", code: "X", amount: 8000 }]);
  expect(await taken(3)).toEqual([15_000, 13_000, 10_000]);
});

test.each([
  [{ protectedNet: 150_000 }, NET - 150_000],
  [{ protectedPercent: "80" }, 32_032],
])("a garnishee leaves %j", async (protection, amount) => {
  const { payroll } = await withDeduction({
    method: 27,
    parameters: { deduction: "50" },
    carriesArrears: false,
    ...protection,
  });
  const review = await payroll.calculate();
  expect([review.payments[0].otherDeductions, kindsOf(review)]).toEqual([amount, ["not-taken"]]);
});

test("when pay runs short, priority decides, and each deduction keeps its own arrears", async () => {
  const { payroll, employee } = await withDeduction({ priority: 70 }, { deduction: 5000 }, 30_000);
  await payroll.call("codes.save", deductionCode("FIRST", { priority: 5 }));
  await payroll.change(employee, {
    deductions: [
      { code: "X", deduction: 5000 },
      { code: "FIRST", deduction: 50_000 },
    ],
  });
  expect((await payroll.pay()).payments).toMatchObject([{ net: 0, cheque: 0 }]);
  expect((await payroll.totals(employee)).arrears).toEqual({ FIRST: 21_473, X: 5000 });
});

test("an override or an off switch lasts one pay, and a refund adds to the net", async () => {
  const { payroll, employee, taken } = await withDeduction({}, { deduction: 2000 });
  const amounts = [];
  for (const override of [{ deduction: 4000 }, { off: true }, { deduction: -2000 }]) {
    await payroll.override(employee, { deductions: [{ code: "X", ...override }] });
    amounts.push((await payroll.pay()).payments[0].net - NET);
  }
  expect([amounts, await taken(1)]).toEqual([[-4000, 0, 2000], [2000]]);
});

test("codes that are not selected stay out until selected again, unless something is keyed for them", async () => {
  const { payroll, employee } = await withDeduction({}, { deduction: 2000 });
  await payroll.call("codes.save", earningCode("CAR", { rateRule: { kind: "fixed", rate: "100" } }));
  await payroll.change(employee, { earnings: [{ code: "SALARY", amount: 200_000 }, { code: "CAR" }] });
  const first = await payroll.pay({ leftOut: ["X", "CAR", "VACATION"] });
  expect([first.payments[0].net, kindsOf(first), (await payroll.totals(employee)).accumulators]).toEqual([
    NET,
    ["left-out"],
    {},
  ]);
  await payroll.override(employee, { deductions: [{ code: "X", deduction: 500 }] });
  expect((await payroll.pay()).payments).toMatchObject([{ gross: 200_000, otherDeductions: 500 }]);
  expect((await payroll.pay({ leftOut: [] })).payments).toMatchObject([{ gross: 210_000, otherDeductions: 2000 }]);
});

test("a non-cash benefit is taxed and not paid; a cash one is both", async () => {
  const taxed = { tax: true, cpp: true, ei: true };
  const figures = { federalTax: 17_617, provincialTax: 9656, cpp: 11_694, ei: 3423 };
  const inKind = await withDeduction({ benefitSubjectTo: taxed }, { benefit: 10_000 });
  expect((await inKind.payroll.calculate()).payments).toMatchObject([{ ...figures, gross: 200_000, net: 157_610 }]);
  const inCash = await withDeduction({ benefitSubjectTo: taxed, benefitInCash: true }, { benefit: 10_000 });
  expect((await inCash.payroll.pay()).payments).toMatchObject([{ ...figures, gross: 210_000, net: 167_610 }]);
  const journal = await inCash.payroll.journal();
  expect([journal[5460], journal[2230]]).toEqual([10_000, undefined]);
});

test("a non-cash benefit during unpaid leave posts with no net and no cheque, and counts as income", async () => {
  const { payroll, employee } = await withDeduction(
    { benefitSubjectTo: { tax: true, cpp: true }, benefitWithoutPay: true },
    { deduction: 900, benefit: 10_000 },
  );
  await payroll.change(employee, { status: "on-leave" });
  expect((await payroll.pay()).payments).toMatchObject([{ gross: 0, net: 0, cheque: 0 }]);
  expect(await payroll.totals(employee)).toMatchObject({
    employer: { X: 10_000 },
    bases: { taxable: 10_000, pensionable: 10_000 },
    arrears: {},
  });
  expect((await payroll.call("payroll.verify", {})).sound).toBe(true);
});

test("with no earnings, a deduction becomes arrears only if the company says so", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(hourly("20", { deductions: [{ code: "HEALTH", deduction: 2400 }] }));
  expect((await payroll.pay()).payments).toEqual([]);
  await payroll.setUp("company.get", "company.save", { arrearsOnZeroGross: true });
  await payroll.pay();
  expect((await payroll.totals(employee)).arrears).toEqual({ HEALTH: 2400 });
});

test("a benefit can be kept out of the journal and off the stub", async () => {
  const { payroll } = await withDeduction({ journalizeBenefit: false, printBenefit: false }, { benefit: 5000 });
  await payroll.pay();
  expect(await payroll.journal()).not.toHaveProperty("5460");
  expect((await payroll.report("stubs")).tables[0].rows.map(({ description }) => description)).not.toContain("X");
  expect((await payroll.report("register-detail")).tables[0].rows).toContainEqual(
    expect.objectContaining({ description: "X", amount: "50.00" }),
  );
});

test.each([
  [{ method: 5 }, "method"],
  [{ method: 27, taxTreatment: "support" }, "taxTreatment"],
  [{ method: 2, advance: true }, "advance"],
  [{ method: 36, deductions: ["HEALTH"], priority: 30 }, "priority"],
  [{ groups: [{ name: "A", parameters: { below: "1" } }] }, "groups.0.parameters.below"],
])("a deduction with %j is refused", async (details, field) => {
  expect((await refusalOf(withDeduction(details))).field).toBe(field);
});
