import { expect, test } from "vitest";
import { hourly, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

const grossOf = async ({ call }, { id }) => (await call("runs.preview", { employeeId: id })).gross;

test("a hire needs no codes, number or province of residence", async () => {
  const payroll = await newPayroll();
  const address = { street: "2 Rue Laval", city: "Gatineau", postalCode: "j8x3g5" };
  const cook = await payroll.call("employees.hire", { surname: "Roy", address, hourlyRate: "20", usualHours: "80" });
  const chef = await payroll.call("employees.hire", { surname: "Li", annualSalary: 5_200_000 });
  expect(cook).toMatchObject({ number: "001", province: "ON", address: { region: "QC" } });
  expect(chef).toMatchObject({ number: "002", accumulators: [{ code: "VACATION" }] });
  // 80 × 20.00, and 52,000.00 ÷ 26.
  expect([await grossOf(payroll, cook), await grossOf(payroll, chef)]).toEqual([160_000, 200_000]);
  expect((await payroll.call("setUp.check", { employeeId: cook.id })).map(({ kind }) => kind)).toEqual([
    "no-sin",
    "no-birth-date",
    "no-start-date",
  ]);
});

test.each([
  [{ hourlyRate: "20", annualSalary: 5_200_000 }, "annualSalary"],
  [{ annualSalary: 5_200_000, usualHours: "80" }, "usualHours"],
])("pay that says two things is refused: %j", async (pay, field) => {
  const { call } = await newPayroll();
  expect(await refusalOf(call("employees.hire", { surname: "Roy", ...pay }))).toMatchObject({ field });
});

test("a raise starts with the next period, or from its day with back pay owed", async () => {
  const payroll = await newPayroll();
  const [first, second] = [await payroll.hire(salaried(200_000)), await payroll.hire(salaried(200_000))];
  await payroll.pay();
  await payroll.call("employees.raise", { id: first.id, code: "SALARY", amount: 210_000 });
  await payroll.call("employees.raise", { id: second.id, code: "SALARY", amount: 205_000, from: "2025-12-01" });
  expect([await grossOf(payroll, first), await grossOf(payroll, second)]).toEqual([210_000, 205_000]);
  const owed = (await payroll.call("backPay.list", {})).filter((each) => each.owed !== 0);
  expect(owed).toMatchObject([{ employeeId: second.id, owed: 5000 }]);
  const refused = (input) => refusalOf(payroll.call("employees.raise", { id: first.id, ...input }));
  expect(await refused({ code: "REG", rate: "20" })).toMatchObject({ field: "code" });
  expect(await refused({ code: "SALARY", rate: "20" })).toMatchObject({ field: "amount" });
});

test("only someone who has left is rehired, and only after their last day", async () => {
  const payroll = await newPayroll();
  const { id } = await payroll.hire(hourly("20", { startDate: "2025-06-02", terminationDate: "2025-11-28" }));
  const rehire = (rehireDate) => payroll.call("employees.rehire", { id, rehireDate });
  expect(await refusalOf(rehire("2025-11-28"))).toMatchObject({ field: "rehireDate" });
  expect(await rehire("2026-01-05")).toMatchObject({
    status: "active",
    startDate: "2025-06-02",
    rehireDate: "2026-01-05",
  });
  expect(await refusalOf(rehire("2026-02-02"))).toMatchObject({ code: "wrong-state" });
});
