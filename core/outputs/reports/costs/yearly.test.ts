import { expect, test } from "vitest";
import { newPayroll, salaried } from "../../../testing/payroll.ts";

test("cost is set against last year by month, and by department and kind over the same months", async () => {
  const payroll = await newPayroll({ frequency: "monthly", firstPayDate: "2025-01-31" });
  const exempt = { tax: { cppExempt: true, eiExempt: true }, department: "Shop" };
  const employee = await payroll.hire(salaried(100_000, exempt));
  await payroll.payMany(12);
  await payroll.key(employee, { code: "BONUS", amount: 50_000 });
  await payroll.pay();
  const [months, departments, kinds] = (await payroll.report("payroll-cost", { year: 2026 })).tables;
  // With 4% of vacation pay.
  expect(months.rows.slice(0, 2)).toEqual([
    { label: "January", thisYear: "1560.00", lastYear: "1040.00", change: "520.00", percent: "50.0" },
    { label: "February", thisYear: "0.00", lastYear: "1040.00", change: "-1040.00", percent: "-100.0" },
  ]);
  expect(departments.rows).toMatchObject([{ label: "Shop", thisYear: "1560.00", lastYear: "1040.00" }]);
  expect(kinds.rows.map(({ thisYear, lastYear }) => [thisYear, lastYear])).toEqual([
    ["1000.00", "1000.00"],
    ["500.00", "0.00"],
    ["60.00", "40.00"],
  ]);
});
