import { expect, test } from "vitest";
import { newPayroll, salaried, sum } from "../../testing/payroll.ts";

// Every expected figure here was worked apart from the engine, from T4127's formulas.

test.each([
  ["AB", { federalTax: 16_323, provincialTax: 7845, cpp: 11_099, ei: 3260, net: 161_473 }],
  ["ON", { federalTax: 16_323, provincialTax: 9160, cpp: 11_099, ei: 3260, net: 160_158 }],
])("2,000 every two weeks in %s", async (province, figures) => {
  const payroll = await newPayroll({ province });
  await payroll.hire(salaried(200_000));
  expect((await payroll.calculate()).payments).toMatchObject([figures]);
});

test("a year of 27 pays uses 27 in the tax and the exemption", async () => {
  const payroll = await newPayroll({ firstPayDate: "2026-01-01" });
  await payroll.hire(salaried(200_000));
  expect(await payroll.calculate()).toMatchObject({
    periodsPerYear: 27,
    payments: [{ cpp: 11_129, federalTax: 16_677, provincialTax: 9166 }],
  });
});

test("earnings start CPP2, the maxima stop CPP and EI, and January starts afresh", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(300_000));
  const year = await payroll.payMany(26);
  expect(year.slice(23).map(({ cpp, cpp2 }) => [cpp, cpp2])).toEqual([
    [17_049, 0],
    [13_869, 1600],
    [0, 12_000],
  ]);
  expect([sum(year, ({ cpp }) => cpp), sum(year, ({ ei }) => ei)]).toEqual([423_045, 112_307]);
  // 5.75% of 3,000 less 134.61, and 1.64% of 3,000.
  expect(await payroll.calculate()).toMatchObject({
    run: { name: "2027-1" },
    payments: [{ cpp: 16_476, cpp2: 0, ei: 4920 }],
  });
});

test("a pay moved back into December is a 27th, and gets only what is left of the exemption", async () => {
  const payroll = await newPayroll({ firstPayDate: "2026-01-02" });
  await payroll.hire(salaried(100_000));
  await payroll.payMany(26);
  const { run, payments, warnings } = await payroll.calculate({ payDate: "2026-12-31" });
  // 26 × 134.61 leaves 0.14, and 5.95% of 999.86 is 59.49.
  expect([run.name, payments[0].cpp, warnings.map(({ kind }) => kind)]).toEqual([
    "2026-27",
    5949,
    ["unanswered-entitlement", "tax-year", "extra-pay"],
  ]);
});

test("the review lists everyone paid without CPP or EI", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(100_000, { birthDate: "2008-01-02" }));
  await payroll.hire(salaried(100_000, { tax: { eiExempt: true } }));
  const { payments, warnings } = await payroll.calculate();
  expect(payments).toMatchObject([
    { cpp: 0, ei: 1630 },
    { cpp: 5149, ei: 0 },
  ]);
  expect(warnings).toMatchObject([
    { employee: "1", kind: "no-cpp" },
    { employee: "2", kind: "no-ei" },
  ]);
});

test("bonuses are taxed by the bonus method, each on top of the earlier ones", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(200_000));
  await payroll.key(employee, { code: "BONUS", amount: 500_000 });
  expect((await payroll.pay()).payments).toMatchObject([
    { cpp: 40_849, ei: 11_410, federalTax: 81_016, provincialTax: 42_904, net: 523_821 },
  ]);
  await payroll.key(employee, { code: "BONUS", amount: 600_000 });
  expect((await payroll.pay()).payments).toMatchObject([
    { cpp: 46_799, ei: 13_040, federalTax: 119_031, provincialTax: 61_522, net: 559_608 },
  ]);
});

test("Quebec withholds QPP, QPIP and EI at its own rate", async () => {
  const payroll = await newPayroll({ province: "QC" });
  await payroll.hire(salaried(200_000));
  // 6.3% of 1,865.39; 1.3% and 0.43% of 2,000.
  expect((await payroll.pay()).payments).toMatchObject([{ cpp: 11_752, ei: 2600, qpip: 860 }]);
  const credits = Object.fromEntries(
    (await payroll.report("journal")).tables[0].rows.map((row) => [row.description, row.credit]),
  );
  expect(credits).toMatchObject({ "QPP payable": "235.04", "EI payable": "62.40", "QPIP payable": "20.64" });
});

test("the explanation gives each factor, and the limit that cut a figure", async () => {
  const payroll = await newPayroll();
  const [usual, high] = [await payroll.hire(salaried(200_000)), await payroll.hire(salaried(9_000_000))];
  await payroll.pay();
  await payroll.change(usual, salaried(1));
  const { steps } = await payroll.call("runs.explain", { employeeId: usual.id });
  expect(steps).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ symbol: "A", value: "51515.10" }),
      expect.objectContaining({ symbol: "C", value: "110.99" }),
      expect.objectContaining({ label: "Net pay", value: "1601.58" }),
    ]),
  );
  const capped = (await payroll.call("runs.explain", { employeeId: high.id })).steps.find(
    ({ symbol }) => symbol === "C",
  );
  expect(capped).toMatchObject({ value: "4230.45", limit: expect.stringMatching(/yearly maximum/) });
});
