import { expect, test } from "vitest";
import { ACCOUNT, hourly, kindsOf, newPayroll, salaried } from "../../../testing/payroll.ts";

const found = ({ warnings }) => warnings.map(({ employee, kind }) => `${employee} ${kind}`);

test("the review warns of each thing that a clerk should look at, and of nothing in an ordinary pay", async () => {
  const payroll = await newPayroll({ maximumNet: 500_000 });
  const banked = (account) => ({ bankAccounts: [{ ...ACCOUNT, account }] });
  const people = [];
  for (const account of ["1", "2", "3", "4", "5", "6", "7", "8"])
    people.push(await payroll.hire(salaried(200_000, banked(account))));
  expect(kindsOf(await payroll.pay())).toEqual([]);

  await payroll.change(people[0], salaried(900_000));
  await payroll.change(people[1], hourly("20"));
  await payroll.change(people[2], { status: "on-leave" });
  await payroll.key(people[2], { code: "SALARY", amount: 200_000 });
  await payroll.change(people[3], { deductions: [{ code: "HEALTH", deduction: 10_000, protectedNet: 160_000 }] });
  await payroll.change(people[4], { sin: "", tax: { cppExempt: true, eiExempt: true } });
  await payroll.change(people[5], banked("7"));
  expect(found(await payroll.pay())).toEqual([
    ...["1 over-maximum", "1 large-change", "2 unpaid", "3 inactive", "4 not-taken", "5 no-sin", "5 no-cpp", "5 no-ei"],
    ...["6 bank-changed", "6 bank-shared", "7 bank-shared"],
  ]);
  expect(kindsOf(await payroll.calculate())).not.toContain("bank-changed");
});

test("keyed hours are balanced against the batch totals, which last for one run", async () => {
  const payroll = await newPayroll();
  await payroll.key(await payroll.hire(hourly("20")), { code: "REG", hours: "37:30" }, { code: "OT", hours: "2" });
  await payroll.call("hours.saveBatch", { totals: [{ code: "REG", hours: "37.5" }, { hours: "40" }] });
  expect((await payroll.pay()).warnings).toMatchObject([
    { kind: "batch", message: "All hours: 39.5 hours are keyed, but the batch total is 40." },
  ]);
  expect((await payroll.call("hours.batch", {})).balances).toEqual([]);
});

test("a normal run for only some says so", async () => {
  const payroll = await newPayroll();
  const [first] = [await payroll.hire(salaried(200_000)), await payroll.hire(salaried(200_000))];
  expect(await payroll.calculate({ employeeIds: [first.id] })).toMatchObject({
    payments: [{ employee: "1" }],
    warnings: [{ kind: "not-everyone" }],
  });
});
