import { expect, test } from "vitest";
import { hourly, kindsOf, newPayroll, salaried } from "../../testing/payroll.ts";

/** Three pays of 80 hours at 20 and 2 of overtime, then a raise to 22 from the start of the second. */
async function raisedLate() {
  const payroll = await newPayroll();
  const employee = await payroll.hire(hourly("20"));
  for (const department of ["Shop", "Shop", "Yard"]) {
    await payroll.key(employee, { code: "REG", hours: "80", department }, { code: "OT", hours: "2", department });
    await payroll.pay();
  }
  const raise = (rate) =>
    payroll.change(employee, { earnings: [{ code: "REG", rate: "20", changes: [{ from: "2026-01-10", rate }] }] });
  const decide = (decision) => payroll.call("backPay.decide", { employeeIds: [employee.id], decision });
  const owed = async () => (await payroll.call("backPay.list", {})).map((each) => each.owed);
  await raise("22");
  return { payroll, employee, raise, decide, owed };
}

test("a back-dated raise is owed, is paid once approved, and adds no insurable hours", async () => {
  const { payroll, employee, decide, owed } = await raisedLate();
  // Two pays of 80 × 2 + 2 × 3. The period holds Family Day.
  expect([await owed(), kindsOf(await payroll.calculate())]).toEqual([
    [33_200],
    ["unanswered-pay", "unpaid", "back-pay"],
  ]);
  await decide("pay");
  expect((await payroll.pay()).run.gross).toBe(33_200);
  expect(await payroll.journal()).toMatchObject({ "5410 Shop": 16_600, "5410 Yard": 16_600 });
  expect(await payroll.totals(employee)).toMatchObject({ earnings: { RETRO: 33_200 }, bases: { bonus: 33_200 } });
  expect((await payroll.call("eiHistory.list", { employeeId: employee.id }))[0]).toMatchObject({
    hours: "0",
    amount: 33_200,
  });
  await decide("pay");
  expect([await owed(), (await payroll.pay()).run.gross]).toEqual([[], 0]);
});

test("a second raise over the same pays owes only the rest, and a reversed payment of it is owed again", async () => {
  const { payroll, employee, raise, decide, owed } = await raisedLate();
  await decide("pay");
  const { run } = await payroll.pay({ type: "additional" });
  await raise("23");
  expect(await owed()).toEqual([16_600]);
  await payroll.reverse(run.name, employee);
  expect(await owed()).toEqual([49_800]);
});

test("it can be waived, and a back-dated cut takes nothing back", async () => {
  const { payroll, raise, decide, owed } = await raisedLate();
  await decide("waive");
  expect(await owed()).toEqual([]);
  await raise("19");
  await decide("pay");
  const review = await payroll.calculate();
  expect([await owed(), review.payments, review.warnings.at(-1).message]).toEqual([
    [-16_600],
    [],
    expect.stringMatching(/166\.00 overpaid/),
  ]);
});

test("a new scale of the earnings table, from the middle of a paid period, is owed by weekdays", async () => {
  const payroll = await newPayroll();
  const scales = [{ from: null, cells: { "1:1": "52000" } }];
  const save = () =>
    payroll.setUp("company.earningsTable", "company.saveEarningsTable", {
      rows: [{ id: 1, name: "A" }],
      columns: [{ id: 1, name: "B" }],
      scales,
    });
  await save();
  await payroll.hire({ earnings: [{ code: "SALARY", per: "year", cell: { row: 1, column: 1 } }] });
  await payroll.hire(salaried(200_000));
  await payroll.payMany(2);
  scales.push({ from: "2026-01-05", cells: { "1:1": "54600" } });
  await save();
  // 100 more a pay: for five weekdays of ten, then for a whole period.
  expect(await payroll.call("backPay.list", {})).toMatchObject([
    { number: "1", owed: 15_000, pays: [{ owed: 5000 }, { owed: 10_000 }] },
  ]);
});

test("a rate that is changed with no date, or from a date to come, owes nothing", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(200_000));
  await payroll.pay();
  await payroll.change(employee, {
    earnings: [{ code: "SALARY", amount: 250_000, changes: [{ from: "2026-01-10", amount: 300_000 }] }],
  });
  expect(await payroll.call("backPay.list", {})).toEqual([]);
});

test("what was waived is not claimed again, and a raise that was taken back leaves no mark", async () => {
  const { payroll, employee, raise, decide, owed } = await raisedLate();
  await payroll.change(employee, hourly("20"));
  await payroll.change(employee, hourly("25"));
  expect(await owed()).toEqual([]);
  await raise("22");
  await decide("waive");
  await raise("23");
  expect(await owed()).toEqual([16_600]);
});

test("what was made up for a pay that is then reversed shows as overpaid", async () => {
  const { payroll, employee, decide, owed } = await raisedLate();
  await decide("pay");
  await payroll.pay();
  await payroll.reverse("2026-2", employee);
  expect(await owed()).toEqual([-16_600]);
});
