import { expect, test } from "vitest";
import { deductionCode, earningCode, kindsOf, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

// Every tax here was worked apart from the engine, from T4127's formulas. With no claims, 2,000 bears 163.23 and 91.60.
const taxesOf = ({ federalTax, provincialTax }) => [federalTax, provincialTax];

async function taxesWith(tax, { salary = 200_000, pays = 1, ...company } = {}) {
  const payroll = await newPayroll(company);
  await payroll.hire(salaried(salary, { tax }));
  return (await payroll.payMany(pays)).map(taxesOf);
}

test.each([
  [
    { federalClaim: { kind: "basic", extra: 500_000 }, provincialClaim: { kind: "basic", extra: 300_000 } },
    [13_631, 8577],
  ],
  [{ federalClaim: { kind: "code", code: 0 }, provincialClaim: { kind: "amount", amount: 0 } }, [25_182, 11_683]],
  [{ nonResident: true }, [25_182, 11_683]],
  [{ additionalTax: 2500 }, [18_823, 9160]],
  [{ northernDeduction: 401_500 }, [14_161, 7803]],
  [{ authorisations: [{ kind: "federalCredits", amount: 52_000, from: "2026-01-01" }] }, [14_323, 9160]],
  [{ labourFundShares: 10_000 }, [14_823, 9160]],
  [{ federalMethod: { kind: "fixed", amount: 30_000 }, provincialMethod: { kind: "exempt" } }, [30_000, 0]],
  [
    { federalMethod: { kind: "percent", percent: "12.5" }, provincialMethod: { kind: "percent", percent: "5" } },
    [25_000, 10_000],
  ],
  [{ federalMethod: { kind: "net-cheque", amount: 150_000 } }, [200_000 - 150_000 - 11_099 - 3260 - 9160, 9160]],
])("%j", async (tax, taxes) => {
  expect(await taxesWith(tax)).toEqual([taxes]);
});

test("Ontario's reduction counts dependants", async () => {
  expect([
    await taxesWith({}, { salary: 120_000 }),
    await taxesWith({ ontarioDependants: 2 }, { salary: 120_000 }),
  ]).toEqual([[[5972, 4272]], [[5972, 1154]]]);
});

test("an authorised deduction is spread over the pays left in its year, and ends with that year", async () => {
  const authorisations = [{ kind: "authorisedDeductions", amount: 260_000, from: "2026-01-12" }];
  expect(await taxesWith({ authorisations }, { pays: 2 })).toEqual([
    [16_323, 9160],
    [14_867, 8635],
  ]);
  expect(await taxesWith({ authorisations }, { firstPayDate: "2027-01-08" })).toEqual([[16_121, 9125]]);
});

test("a claim of the basic amount and extras follows the new year's basic amount", async () => {
  // 14% of the extra 2,600 is 14.00 a pay, off each year's own tax.
  const years = await taxesWith(
    { federalClaim: { kind: "basic", extra: 260_000 } },
    { firstPayDate: "2026-12-25", pays: 2 },
  );
  expect(years.map(([federal]) => federal)).toEqual([16_323 - 1400, 16_121 - 1400]);
});

test("shares bought through a deduction earn the credit, and Quebec's stops at its yearly limit", async () => {
  const payroll = await newPayroll({ province: "QC" });
  await payroll.call("codes.save", deductionCode("FUND", { labourFund: true }));
  await payroll.hire(salaried(900_000, { deductions: [{ code: "FUND", deduction: 400_000 }] }));
  await payroll.hire(salaried(900_000));
  const credit = async () =>
    (await payroll.pay()).payments.reduce((buyer, other) => other.provincialTax - buyer.provincialTax);
  expect([await credit(), await credit(), await credit()]).toEqual([60_000, 15_000, 0]);
});

test("commission with a TD1X is taxed on the year's estimate, with an exemption for the days since the last pay", async () => {
  const payroll = await newPayroll();
  await payroll.call("codes.save", earningCode("COMM", { nature: "commission" }));
  const employee = await payroll.hire({ tax: { commission: { income: 8_000_000, expenses: 1_000_000 } } });
  const pays = [];
  for (const amount of [600_000, 0, 600_000]) {
    await payroll.key(employee, { code: "COMM", amount });
    pays.push(...(await payroll.pay()).payments);
  }
  expect(pays).toMatchObject([
    { federalTax: 53_945, provincialTax: 28_648, cpp: 35_187 },
    { federalTax: 53_945, cpp: 34_102 },
  ]);
});

test("a salesperson pays a percent, with the same exemption by days", async () => {
  const payroll = await newPayroll();
  await payroll.hire(
    salaried(600_000, {
      tax: { federalMethod: { kind: "salesperson", percent: "20" }, provincialMethod: { kind: "exempt" } },
    }),
  );
  expect((await payroll.pay()).payments).toMatchObject([
    { federalTax: 120_000, provincialTax: 0, cpp: 35_187, ei: 9780 },
  ]);
});

test.each([
  [
    "ON",
    [
      [50_000, 0],
      [20_000, 0],
      [300_000, 0],
    ],
  ],
  [
    "QC",
    [
      [25_000, 70_000],
      [10_000, 14_000],
      [150_000, 190_000],
    ],
  ],
])(
  "in %s a retiring allowance bears no contributions, and one rate: the CRA's by the year, and Quebec's by the payment",
  async (province, taxes) => {
    const payroll = await newPayroll({ province });
    const allowance = earningCode("RETIRE", { nature: "retiring-allowance", periodic: false });
    expect((await refusalOf(payroll.call("codes.save", allowance))).field).toBe("subjectTo.cpp");
    await payroll.call("codes.save", { ...allowance, subjectTo: { cpp: false, ei: false } });
    const employee = await payroll.hire();
    const pays = [];
    for (const amount of [500_000, 100_000, 1_000_000]) {
      await payroll.key(employee, { code: "RETIRE", amount });
      pays.push(...(await payroll.pay()).payments);
    }
    expect([pays.map(taxesOf), pays.map(({ cpp, ei, qpip }) => cpp + ei + qpip)]).toEqual([taxes, [0, 0, 0]]);
  },
);

test("a pay is grossed up to a wanted net, once", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(200_000));
  // 2,000 and a bonus of 5,000 leave 5,238.21.
  await payroll.override(employee, { grossUp: { code: "BONUS", net: 523_821 } });
  const [{ gross, net }, next] = await payroll.payMany(2);
  expect([net, Math.abs(gross - 700_000) <= 3, next.gross]).toEqual([523_821, true, 200_000]);
  await payroll.override(employee, { grossUp: { code: "BONUS", net: 100_000 } });
  expect((await refusalOf(payroll.calculate())).message).toMatch(/already 1,6\d\d\.\d\d with nothing added/);
});

test("a statutory override lasts one pay, is warned of, and is matched by the employer", async () => {
  const payroll = await newPayroll();
  const employee = await payroll.hire(salaried(200_000));
  await payroll.override(employee, { statutory: { federalTax: 0, cpp: 5000 } });
  const review = await payroll.pay();
  expect([review.payments[0], kindsOf(review), (await payroll.totals(employee)).employer.cpp]).toMatchObject([
    { federalTax: 0, provincialTax: 9160, cpp: 5000 },
    ["overridden"],
    5000,
  ]);
  expect((await payroll.pay()).payments).toMatchObject([{ net: 160_158 }]);
});

test("the calculator gives a net, or the gross for one", async () => {
  const payroll = await newPayroll();
  const ask = (given) =>
    payroll.call("calculator.pay", { payDate: "2026-01-09", province: "AB", periodsPerYear: 26, ...given });
  expect(await ask({ gross: "2000" })).toMatchObject({
    net: "1614.73",
    steps: expect.arrayContaining([expect.objectContaining({ symbol: "A" })]),
  });
  const { gross, net } = await ask({ wantedNet: "1614.73" });
  expect([net, Math.abs(Number(gross) - 2000) < 0.035]).toEqual(["1614.73", true]);
});
