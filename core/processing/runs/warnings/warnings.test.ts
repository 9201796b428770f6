import { expect, test } from "vitest";
import { ACCOUNT, hourly, kindsOf, newPayroll, refusalOf, salaried } from "../../../testing/payroll.ts";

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
  const payroll = await newPayroll({ firstPayDate: "2026-01-16" });
  await payroll.key(await payroll.hire(hourly("20")), { code: "REG", hours: "37:30" }, { code: "OT", hours: "2" });
  await payroll.call("hours.saveBatch", { totals: [{ code: "REG", hours: "37.5" }, { hours: "40" }] });
  expect((await payroll.pay()).warnings).toMatchObject([
    { kind: "batch", message: "All hours: 39.5 hours are entered, but the batch total is 40." },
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

test("a large change gives its cause, and the return to normal draws nothing", async () => {
  const payroll = await newPayroll();
  const [first, second] = [await payroll.hire(salaried(200_000)), await payroll.hire(salaried(200_000))];
  await payroll.key(first, { code: "BONUS", amount: 150_000 });
  const [, usual] = (await payroll.pay()).payments;
  await payroll.key(second, { code: "BONUS", amount: 100_000 });
  const { payments, warnings } = await payroll.pay();
  const change = ((payments[1].net - usual.net) / 100).toFixed(2);
  expect(warnings).toMatchObject([{ employee: "2", message: `Up ${change}: Bonus of 1,000.00.` }]);
  expect(kindsOf(await payroll.pay())).toEqual([]);
  await payroll.change(first, { deductions: [{ code: "HEALTH", deduction: 60_000 }] });
  expect((await payroll.pay()).warnings).toMatchObject([{ message: "Down 600.00: Health plan of 600.00." }]);
});

test("what goes on from pay to pay is said once: an exemption, a joint account, a casual with no hours", async () => {
  const payroll = await newPayroll({ firstPayDate: "2026-01-16" });
  await payroll.hire(salaried(50_000, { birthDate: "2010-05-01", bankAccounts: [ACCOUNT] }));
  await payroll.hire(salaried(200_000, { tax: { eiExempt: true }, bankAccounts: [ACCOUNT] }));
  await payroll.key(await payroll.hire(hourly("20")), { code: "REG", hours: "10" });
  expect(found(await payroll.pay())).toEqual(["1 no-cpp", "1 bank-shared", "2 no-ei", "2 bank-shared"]);
  expect(found(await payroll.pay())).toEqual(["3 unpaid"]);
  expect(found(await payroll.pay())).toEqual([]);
});

test("the window must acknowledge serious warnings, a script need not, and the audit trail says which", async () => {
  const payroll = await newPayroll({ maximumNet: 100_000 });
  await payroll.hire(salaried(200_000, { sin: "" }));
  await payroll.calculate();
  expect((await refusalOf(payroll.call("runs.post", { acknowledged: [] }))).field).toBe("acknowledged");
  await payroll.call("runs.post", { acknowledged: ["over-maximum"] });
  await payroll.pay();
  const trail = JSON.stringify((await payroll.report("audit-trail")).tables);
  expect(trail.match(/Serious warnings (checked|posted by a script)/g).sort()).toEqual([
    "Serious warnings checked",
    "Serious warnings posted by a script",
  ]);
});
