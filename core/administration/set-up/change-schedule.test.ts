import { expect, test } from "vitest";
import { newPayroll, salaried } from "../../testing/payroll.ts";

async function madeWeekly() {
  const payroll = await newPayroll({ maximumNet: 500_000 });
  await payroll.changeCode("DUES", { parameters: { deduction: "30" }, yearlyMaximum: 90_000 });
  await payroll.hire(
    salaried(200_000, {
      deductions: [{ code: "DUES" }, { code: "HEALTH", deduction: 2500 }],
      tax: { additionalTax: 4000 },
    }),
  );
  await payroll.hire({ earnings: [{ code: "REG", rate: "20", hours: "75" }] });
  await payroll.hire({ earnings: [{ code: "SALARY", amount: 5_200_000, per: "year" }] });
  await payroll.hire({
    earnings: [{ code: "SALARY", amount: 200_000, changes: [{ from: "2025-12-27", amount: 220_000 }] }],
  });
  await payroll.pay();
  const said = await payroll.warningsOf(() => payroll.setUp("company.get", "company.save", { frequency: "weekly" }));
  expect(said).toMatchObject([{ kind: "unconverted" }]);
  return payroll;
}

const unconverted = ({ warnings }) =>
  warnings.flatMap(({ kind, employee }) => (kind === "unconverted" ? [employee] : []));

test("after a change of frequency, every figure kept by the pay is offered for converting", async () => {
  const payroll = await madeWeekly();
  expect(unconverted(await payroll.calculate())).toEqual([null, "1", "2", "4"]);
  const figures = await payroll.call("company.unconverted", {});
  expect(figures.map(({ before, after }) => `${before} ${after}`)).toEqual([
    ...[
      "5000.00 2500.00",
      "30 15.00",
      "2000.00 1000.00",
      "25.00 12.50",
      "40.00 20.00",
      "75.00 37.50",
      "2200.00 1100.00",
    ],
  ]);
  await payroll.call("company.convert", { keep: [figures[3].id] });
  const review = await payroll.calculate();
  expect(review.payments.map(({ gross }) => gross)).toEqual([100_000, 75_000, 100_000, 110_000]);
  expect([review.payments[0].otherDeductions, unconverted(review), await payroll.call("backPay.list", {})]).toEqual([
    1500 + 2500,
    [],
    [],
  ]);
});

test("a figure that is changed by hand, or a frequency that is changed back, needs no converting", async () => {
  const payroll = await madeWeekly();
  await payroll.change({ id: 2 }, { earnings: [{ code: "REG", rate: "20", hours: "40" }] });
  expect(unconverted(await payroll.calculate())).toEqual([null, "1", "4"]);
  await payroll.setUp("company.get", "company.save", { frequency: "biweekly" });
  expect(await payroll.call("company.unconverted", {})).toMatchObject([{ before: "40.00", after: "80.00" }]);
});
