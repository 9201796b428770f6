import { expect, test } from "vitest";
import { filingPayroll, MONTHLY } from "../../testing/filing.ts";
import { kindsOf, refusalOf, salaried, sum } from "../../testing/payroll.ts";

async function withEmployee(details = salaried(500_000), company = MONTHLY) {
  const payroll = await filingPayroll(company);
  const employee = await payroll.hire(details);
  const request = async (payType, changes = {}) => {
    const blank = await payroll.call("payTypes.blank", { payType, employeeId: employee.id });
    const filled = Object.entries(changes).map(([key, value]) => [
      key,
      value?.constructor === Object ? { ...blank[key], ...value } : value,
    ]);
    return { ...blank, ...Object.fromEntries(filled) };
  };
  const figuresOf = ({ steps }) => Object.fromEntries(steps.map(({ label, value }) => [label, value]));
  return {
    ...payroll,
    employee,
    request,
    give: async (payType, changes) => figuresOf(await payroll.call("payTypes.give", await request(payType, changes))),
    preview: async (payType, changes) =>
      figuresOf(await payroll.call("payTypes.preview", await request(payType, changes))),
    taken: async (code) => (await payroll.totals(employee)).deductions[code] ?? 0,
  };
}

const CAR = { cost: 4_000_000, personalKilometres: 10_000, businessKilometres: 20_000, isRequired: true };

test.each([
  // 2% × 40,000 × 12 × 10,000 ÷ 20,004, and 0.34 × 10,000.
  ["mostly for business", {}, "4799.04", "3400.00"],
  ["with the election", { electsHalf: true }, "4799.04", "2399.52"],
  ["half for business", { businessKilometres: 10_000, electsHalf: true }, "9600.00", "3400.00"],
  [
    "leased",
    { isLeased: true, cost: 900_000, isRequired: false, paidForUse: 120_000, paysRunningCosts: false },
    "4800.00",
    "0.00",
  ],
  ["for 7.5 months, which is 7", { daysAvailable: 225, isRequired: false }, "5600.00", "3400.00"],
  ["for 15 days", { daysAvailable: 15, isRequired: false, personalKilometres: 100 }, "400.00", "34.00"],
])("a company car %s", async (_name, changes, standby, running) => {
  const { preview, call } = await withEmployee();
  expect(await preview("company-car", { car: { ...CAR, ...changes } })).toMatchObject({
    "Standby charge": standby,
    "Running costs": running,
  });
  expect((await call("codes.list", {})).map(({ code }) => code)).not.toContain("CAR");
});

test("a car's estimate is spread over the pays, corrected before the last, and again after the year", async () => {
  const { give, payMany, slips, totals, employee, journal } = await withEmployee();
  await give("company-car", { car: CAR });
  await payMany(1);
  expect((await totals(employee)).employer.CAR).toBe(68_325);
  expect(await journal("2026-1")).not.toHaveProperty("5460");
  await payMany(10);
  // 9,600 × 12,000 ÷ 20,004 + 4,080.
  await give("company-car", { car: { personalKilometres: 12_000 } });
  await payMany(1);
  expect((await slips())[0].content.boxes).toMatchObject({ 14: 6_983_885, 34: 983_885 });
  await give("company-car", { car: { personalKilometres: 10_000 } });
  expect((await slips())[0].content.boxes).toMatchObject({ 14: 6_819_904, 34: 819_904 });
});

test("kilometres cross the 5,000, and a year with no rates asks for them", async () => {
  const { give, pay, request, call } = await withEmployee(salaried(500_000), {
    ...MONTHLY,
    firstPayDate: "2026-11-30",
  });
  expect(await give("mileage", { kilometres: { driven: "4800" } })).toMatchObject({ "To pay, free of tax": "3504.00" });
  await pay();
  // 200 × 0.73 + 300 × 0.67.
  expect(await give("mileage", { kilometres: { driven: "500" } })).toMatchObject({ "To pay, free of tax": "347.00" });
  expect((await request("mileage")).kilometres.before).toBe("5300");
  await pay();
  expect(
    (await refusalOf(call("payTypes.give", await request("mileage", { kilometres: { driven: "10" } })))).problems[0]
      .field,
  ).toBe("kilometres.firstRate");
  await give("mileage", { kilometres: { driven: "10", firstRate: "0.75", laterRate: "0.69" } });
  expect((await request("mileage")).kilometres).toMatchObject({ before: "10", firstRate: "0.75" });
});

test("a retiring allowance is split by the years of service, and its transfer escapes tax", async () => {
  const { give, pay, slips, request } = await withEmployee({ startDate: "1986-05-01" });
  expect((await request("severance")).retiring.yearsBefore1996).toBe(10);
  expect(
    await give("severance", { amount: 5_000_000, retiring: { yearsBefore1989: 3, transfer: 2_450_000 } }),
  ).toMatchObject({
    "Eligible part (code 66)": "24500.00",
    "The rest (code 67)": "25500.00",
  });
  // 30% of 25,500.00.
  expect((await pay()).payments[0]).toMatchObject({ federalTax: 765_000, cpp: 0, ei: 0, net: 1_785_000 });
  expect((await slips())[0].content.boxes).toEqual({ 22: 765_000, 66: 2_450_000, 67: 2_550_000 });
});

test("a pension's match stops at its share of pay, and feeds the pension adjustment", async () => {
  const { give, pay, slips } = await withEmployee();
  // Half of the first 4% of 5,000.00.
  expect(await give("pension", { unit: "percent", percent: "6", matchPercent: "50", matchUpTo: "4" })).toMatchObject({
    "Pension plan": "300.00",
    "Pension plan, from the employer": "100.00",
  });
  await pay();
  expect((await slips())[0].content.boxes).toMatchObject({ 14: 500_000, 20: 30_000, 52: 40_000 });
});

test("a loan's balance falls with its interest benefit, stops at nil, and a second loan starts afresh", async () => {
  const { give, payMany, taken, totals, employee, call, journal } = await withEmployee();
  expect(
    await give("other-deduction", { amount: 50_000, total: 120_000, prescribedPercent: "3", chargedPercent: "1" }),
  ).toMatchObject({
    "Pays until it is repaid": "3",
    "The last takes": "200.00",
  });
  await payMany(1);
  expect(await call("payTypes.balances", { employeeId: employee.id })).toEqual([{ code: "LOAN", balance: 70_000 }]);
  expect((await journal("2026-1"))[1240]).toBe(-50_000);
  await payMany(3);
  // 2% ÷ 12 of 1,200, 700 and 200.
  expect([await taken("LOAN"), (await totals(employee)).employer.LOANBENEFIT]).toEqual([120_000, 200 + 117 + 33]);
  await give("other-deduction", { amount: 50_000, total: 30_000 });
  await payMany(2);
  expect(await taken("LOAN")).toBe(150_000);
});

// With no tax or contributions, net is gross.
const UNTAXED = {
  cppExempt: true,
  eiExempt: true,
  qpipExempt: true,
  federalMethod: { kind: "exempt" },
  provincialMethod: { kind: "exempt" },
};
const ALL_ALLOWED = { unit: "percent", percent: "100", payee: "The court" };

test.each([
  ["ON", "garnishment", 300_000, {}, 60_000],
  ["ON", "support-order", 300_000, {}, 150_000],
  ["BC", "garnishment", 300_000, {}, 90_000],
  ["BC", "garnishment", 25_000, { dependants: 2 }, 5000],
  // They keep 300 + 2,400 ÷ 3.
  ["BC", "support-order", 300_000, {}, 190_000],
  // They keep 800 + 1,200 ÷ 2; then 1,200 + 1,600 ÷ 2.
  ["AB", "garnishment", 200_000, {}, 60_000],
  ["AB", "garnishment", 500_000, { dependants: 2 }, 300_000],
  ["SK", "garnishment", 200_000, { dependants: 1 }, 20_000],
  ["QC", "garnishment", 300_000, { exempt: { base: 150_000 } }, 45_000],
  ["NB", "garnishment", 300_000, { exempt: { percent: "90" } }, 30_000],
  ["ON", "garnishment", 300_000, { percent: "30", exempt: { percent: "0" } }, 90_000],
])("%s: %s on %i a month, %j", async (province, payType, salary, changes, seized) => {
  const { give, calculate } = await withEmployee(salaried(salary, { province, tax: UNTAXED }));
  await give(payType, { ...ALL_ALLOWED, ...changes });
  const review = await calculate();
  expect(salary - review.payments[0].net).toBe(seized);
  expect(kindsOf(review)).not.toContain("not-taken");
});

test("support comes before a debt, and a second cheque of the period is judged with the first", async () => {
  const { give, pay, taken, key, employee } = await withEmployee(salaried(300_000, { tax: UNTAXED }));
  await give("garnishment", ALL_ALLOWED);
  await give("support-order", { amount: 45_000, payee: "The support agency", reference: "0042" });
  await pay();
  expect([await taken("SUPPORT"), await taken("GARNISH")]).toEqual([45_000, 15_000]);
  await key(employee, { code: "BONUS", amount: 100_000 });
  await pay({ type: "additional", periodStart: "2026-01-01", periodEnd: "2026-01-31", payDate: "2026-01-31" });
  expect([await taken("SUPPORT"), await taken("GARNISH")]).toEqual([45_000, 35_000]);
});

test("an order needs its payee, and its share where the province sets none", async () => {
  for (const [province, changes, field] of [
    ["ON", { payee: "" }, "payee"],
    ["NB", {}, "exempt.percent"],
    ["QC", {}, "exempt.base"],
  ]) {
    const { call, request } = await withEmployee(salaried(300_000, { province }));
    expect(
      (await refusalOf(call("payTypes.give", await request("garnishment", { ...ALL_ALLOWED, ...changes })))).problems[0]
        .field,
    ).toBe(field);
  }
});

test("money held for others is due by period, settled oldest first, and has a statement", async () => {
  const { give, payMany, call, report, warningsOf } = await withEmployee(salaried(200_000), {});
  await give("union-dues", { amount: 2000, payee: "Local 12" });
  await give("support-order", { amount: 30_000, payee: "The support agency", reference: "0042" });
  await payMany(3);
  const owing = async (code) =>
    (await call("payees.list", {})).periods
      .filter((each) => each.code === code)
      .map(({ dueDate, balance }) => [dueDate, balance]);
  expect(await owing("DUES")).toEqual([
    ["2026-02-15", 4000],
    ["2026-03-15", 2000],
  ]);
  const agencies = await call("remittances.list", {});
  await call("payees.record", { code: "SUPPORT", paidOn: "2026-01-23", amount: 40_000 });
  expect(await owing("SUPPORT")).toEqual([
    ["2026-01-09", 0],
    ["2026-01-23", 20_000],
    ["2026-02-06", 30_000],
  ]);
  expect(await call("remittances.list", {})).toEqual(agencies);
  const statement = await report("payee-statement", { codes: ["SUPPORT"], date: "2026-01-23" });
  expect([statement.title, statement.tables[0].rows]).toMatchObject([
    "Statement for The support agency",
    [{ reference: "0042", total: "300.00" }],
  ]);
  const withArrears = await report("payee-statement", { codes: ["SUPPORT"], date: "2026-02-06" });
  expect([withArrears.tables[0].rows[0].total, withArrears.notes[0]]).toEqual([
    "600.00",
    "Of this, 100.00 has been paid already.",
  ]);
  expect(
    await warningsOf(() => call("payees.record", { code: "DUES", paidOn: "2026-02-10", amount: 60_000 })),
  ).toMatchObject([{ message: expect.stringContaining("owed only 60.00") }]);
  expect(sum(await owing("DUES"), ([, balance]) => balance)).toBe(-54_000);
});

test("a car starts on the day of hiring, and an estimate that falls far leaves CPP for the PIER review to find", async () => {
  const { request, give, pay, payMany, report, warningsOf } = await withEmployee(
    salaried(200_000, { startDate: "2026-10-31" }),
    { firstPayDate: "2026-11-13" },
  );
  expect((await request("company-car")).car.daysAvailable).toBe(62);
  const car = { cost: 4_000_000, personalKilometres: 2000, businessKilometres: 1000 };
  expect(await warningsOf(() => give("company-car", { car: { ...car, daysAvailable: 365 } }))).toContainEqual({
    kind: "unlikely-deduction",
    message: expect.stringContaining("365 days falls on the pays of the year's last 62"),
  });
  await payMany(3);
  await give("company-car", { car: { ...car, daysAvailable: 62 } });
  await pay();
  // Three pays of 2,000.00 + 10,280.00 / 4 bore 263.91 each. The year is 8,000.00 + 2,280.00, less three exemptions.
  expect((await report("pier", { year: 2026 })).tables[0].rows).toMatchObject([
    { plan: "CPP", withheld: "791.73", due: "587.63" },
  ]);
});

test("declared tips have a column in the hours grid", async () => {
  const { give, call, employee, pay, totals } = await withEmployee(salaried(200_000, { province: "QC" }));
  await give("tips-declared", { amount: 10_000 });
  const cell = { employeeId: employee.id, code: "TIPSDECL" };
  expect((await call("hours.grid", {})).rows[0].cells.TIPSDECL.text).toBe("100.00");
  expect((await refusalOf(call("hours.setCells", { cells: [{ ...cell, text: "9", was: "" }] }))).message).toMatch(
    /Someone else/,
  );
  expect(await call("hours.setCells", { cells: [{ ...cell, text: "412.5", was: "100.00" }] })).toEqual(["412.50"]);
  await pay();
  expect((await totals(employee)).employer.TIPSDECL).toBe(41_250);
  await call("hours.setCells", {
    cells: [
      { ...cell, text: "5" },
      { ...cell, text: "" },
    ],
  });
  expect((await call("hours.grid", {})).rows[0]).toMatchObject({ cells: {}, hasOverrides: false });
});
