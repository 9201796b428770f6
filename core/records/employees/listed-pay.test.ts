import { expect, test } from "vitest";
import { hourly, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";
import { sessionOf } from "../../testing/users.ts";

test("the list gives today's salary or rate, and a year of each to sort by", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  await payroll.hire({ earnings: [{ code: "SALARY", amount: 6_000_000, per: "year" }] });
  await payroll.hire(hourly("20", { hoursPerPay: "40" }));
  const changes = [
    { from: "2026-06-01", rate: "25" },
    { from: "2027-06-01", rate: "30" },
  ];
  await payroll.hire({ earnings: [{ code: "REG", rate: "20", changes }] });
  await payroll.hire();
  expect(await payroll.call("employees.listPay", {})).toEqual([
    { id: 1, amount: 200_000, rate: null, per: "pay", yearly: 5_200_000 },
    { id: 2, amount: 6_000_000, rate: null, per: "year", yearly: 6_000_000 },
    { id: 3, amount: null, rate: "20", per: "hour", yearly: 2_080_000 },
    { id: 4, amount: null, rate: "25", per: "hour", yearly: 5_200_000 },
  ]);
});

test("someone who may not see rates sees neither the pay nor the dollars of a share", async () => {
  const payroll = await newPayroll();
  const distribution = [{ amount: 200_000, department: "Bar" }];
  const worker = await payroll.hire({ earnings: [{ code: "SALARY", amount: 200_000, distribution }] });
  const { call } = await sessionOf(payroll, { id: "hr", level: null, privileges: ["employees.change"] });
  expect((await refusalOf(call("employees.listPay", {}))).code).toBe("forbidden");
  const seen = await call("employees.get", { id: worker.id });
  expect(seen.earnings[0].distribution).toMatchObject([{ amount: null, department: "Bar" }]);
  await call("employees.change", { ...seen, phone: "555" });
  expect((await payroll.call("employees.get", { id: worker.id })).earnings).toEqual(worker.earnings);
});
