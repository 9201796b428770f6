import { expect, test } from "vitest";
import { earningCode, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

const MONTHLY = { frequency: "monthly", firstPayDate: "2026-01-31" };
const dollars = (amount) => amount * 100;
const accrued = async (payroll) =>
  Object.fromEntries(
    (await payroll.call("remittances.levies", {})).map(({ code, province, amount }) => [`${code} ${province}`, amount]),
  );

test("workers' compensation goes by class and province, up to each province's maximum, and is journalised", async () => {
  const payroll = await newPayroll(MONTHLY);
  const classes = [
    { province: "ON", code: "SHOP", name: "Shop", rate: "2" },
    { province: "ON", code: "DESK", name: "Office", rate: "0.25" },
    { province: "NS", code: "NS", name: "All", rate: "1", journalize: false },
  ];
  await payroll.call("company.saveLevies", { classes });
  await payroll.call("codes.save", earningCode("FEES", { subjectTo: { wcb: false } }));
  const high = await payroll.hire(salaried(dollars(50_000), { moves: [{ from: "2026-04-01", province: "NS" }] }));
  await payroll.hire({
    compensationClass: "DESK",
    earnings: [
      { code: "SALARY", amount: dollars(4000) },
      { code: "FEES", amount: dollars(999) },
    ],
  });
  await payroll.hire(salaried(dollars(4000), { compensationExempt: true }));
  await payroll.payMany(5);
  // Ontario's maximum is 121,700 and Nova Scotia's 79,900.
  expect(await accrued(payroll)).toEqual({ "wcb ON": dollars(2434 + 50), "wcb NS": dollars(799) });
  expect((await payroll.totals(high)).bases).toMatchObject({
    assessable: dollars(201_600),
    aboveAssessable: dollars(48_400),
  });
  expect([await payroll.journal("2026-1"), await payroll.journal()]).toMatchObject([
    { 5440: 101_000, 2220: -101_000 },
    { 5440: 1000 },
  ]);
});

// Two employees are paid the year's payroll between them, in two pays.
test.each([
  ["ON", 900_000, {}, 0],
  ["ON", 1_200_000, {}, 3900],
  ["ON", 240_000, { exemption: 0 }, 2935.2],
  ["ON", 6_000_000, {}, 117_000],
  ["ON", 6_000_000, { sector: "charity" }, 97_500],
  ["BC", 1_200_000, {}, 11_700],
  ["BC", 1_600_000, {}, 31_200],
  ["BC", 1_600_000, { sector: "charity" }, 2925],
  ["MB", 3_000_000, {}, 21_500],
  ["MB", 6_000_000, {}, 129_000],
  ["NL", 2_400_000, {}, 8000],
  ["AB", 100_000, { percent: "1" }, 1000],
  ["QC", 400_000, {}, 6600],
  ["QC", 2_000_000, {}, 40_600],
  ["QC", 2_000_000, { sector: "primary" }, 33_800],
  ["QC", 8_000_000, {}, 340_800],
  ["QC", 400_000, { sector: "public" }, 17_040],
])("the health tax of %s on %i, with %j, is %d", async (province, year, facts, tax) => {
  const payroll = await newPayroll({ ...MONTHLY, province });
  await payroll.call("company.saveLevies", { healthTaxes: [{ province, payroll: dollars(year), ...facts }] });
  for (const share of [0.1, 0.4]) await payroll.hire(salaried(Math.round(dollars(year) * share)));
  await payroll.payMany(2);
  const charged = async (run) => (await payroll.journal(run))[5445] ?? 0;
  expect((await charged("2026-1")) + (await charged("2026-2"))).toBe(Math.round(dollars(tax)));
});

test("Quebec's labour standards stop at each employee's ceiling", async () => {
  const payroll = await newPayroll({ ...MONTHLY, province: "QC" });
  await payroll.call("company.saveLevies", { labourStandards: true });
  await payroll.hire(salaried(dollars(60_000)));
  await payroll.hire(salaried(dollars(60_000), { province: "ON" }));
  await payroll.payMany(3);
  expect(await accrued(payroll)).toEqual({ "labourStandards QC": 6180 });
});

test("the territories take 2% from the employee, and from a visitor on all of it once past 5,000", async () => {
  const payroll = await newPayroll();
  await payroll.call("codes.save", earningCode("NORTH", { territory: "NT" }));
  await payroll.hire(salaried(dollars(2000), { province: "NU" }));
  await payroll.hire({
    earnings: [
      { code: "SALARY", amount: dollars(1000) },
      { code: "NORTH", amount: dollars(2500) },
    ],
  });
  const taken = async () => (await payroll.pay()).payments.map(({ otherDeductions }) => otherDeductions);
  expect([await taken(), await taken(), await taken(), await taken()]).toEqual([
    [4000, 0],
    [4000, 0],
    [4000, 15_000],
    [4000, 5000],
  ]);
  expect([await accrued(payroll), (await payroll.journal())[2215]]).toEqual([
    { "payrollTaxNT NT": 20_000, "payrollTaxNU NU": 16_000 },
    -9000,
  ]);
});

test("a maximum that is not known is refused until it is typed in", async () => {
  const payroll = await newPayroll({ province: "AB", firstPayDate: "2027-01-08" });
  await payroll.call("company.saveLevies", { classes: [{ province: "AB", code: "A", name: "All", rate: "1" }] });
  await payroll.hire(salaried(dollars(200_000)));
  expect(await refusalOf(payroll.calculate())).toMatchObject({
    code: "no-rates",
    message: expect.stringMatching(/Alberta.*Tax rates/),
  });
  await payroll.call("rates.complete", {
    year: 2027,
    source: "Invented for this test",
    assessableMaximum: { AB: "115000" },
  });
  await payroll.pay();
  expect(await accrued(payroll)).toEqual({ "wcb AB": dollars(1150) });
});
