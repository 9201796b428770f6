import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { kindsOf, newPayroll, salaried } from "../../testing/payroll.ts";

async function afterReversal() {
  const payroll = await newPayroll();
  const [wronged, other] = [await payroll.hire(salaried(200_000)), await payroll.hire(salaried(200_000))];
  await payroll.payMany(3);
  await payroll.reverse("2026-2", wronged);
  return { payroll, wronged, other };
}

test("an extra run straight after a reversal pays the reversed period, and leaves the next one alone", async () => {
  const { payroll, wronged } = await afterReversal();
  expect((await payroll.pay({ type: "extra", employeeIds: [wronged.id] })).run).toMatchObject({
    periodEnd: "2026-01-23",
    payDate: "2026-01-23",
    gross: 200_000,
  });
  expect((await payroll.pay()).run).toMatchObject({ periodEnd: "2026-02-20", gross: 400_000 });
});

test("for anyone else it is still the next period, with a warning if the pay date is far before that", async () => {
  const { payroll, other } = await afterReversal();
  const review = await payroll.calculate({ type: "extra", employeeIds: [other.id], payDate: "2026-01-23" });
  expect([review.run.periodEnd, kindsOf(review).includes("far-period")]).toEqual(["2026-02-20", true]);
});

test("a salary that is paid again in an additional run has the reversed period's insurable hours", async () => {
  const { payroll, wronged } = await afterReversal();
  await payroll.key(wronged, { code: "SALARY", amount: 200_000 });
  expect((await payroll.pay({ type: "additional", employeeIds: [wronged.id] })).run).toMatchObject({
    periodEnd: "2026-01-23",
    payDate: "2026-02-06",
  });
  expect(
    (await payroll.report("employee-profile", { year: 2026, employeeId: wronged.id })).tables[0].total.insurableHours,
  ).toBe("240.00");
});

test("after a change of ownership, the old payroll warns before paying the new owner's periods", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  await payroll.pay();
  await payroll.call("yearEnd.restart", {
    name: "New Owner",
    payrollAccount: "046454286RP0001",
    firstDay: "2026-01-10",
    path: join(dirname(payroll.path), "new.payroll"),
  });
  expect(kindsOf(await payroll.calculate())).toContain("handed-over");
});
