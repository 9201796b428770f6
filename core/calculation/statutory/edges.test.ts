import { describe, expect, test } from "vitest";
import { shippedEditions } from "../../records/rates/editions.ts";
import { ratio } from "../../values/money.ts";
import { calculateStatutory } from "./calculate.ts";
import { factorTexts } from "./factors.ts";
import { BASIC_CLAIMS, NO_PAY, START_OF_YEAR } from "./input.ts";
import { createTrace } from "./trace.ts";

// January 2026. One pay a year, with no contributions unless a case gives them, keeps each working short.
const edition = shippedEditions().find(({ id }) => id === "2026-01");
const taxed = (amount, more = {}) => ({ ...NO_PAY, taxable: amount, quebecTaxable: amount, ...more });
const wages = (amount) => taxed(amount, { pensionable: amount, insurable: amount, qpipInsurable: amount });

const calculate = ({ claims, yearToDate, ...more }, rates = edition, trace = undefined) =>
  calculateStatutory(
    rates,
    {
      province: "ON",
      periodsPerYear: 1,
      cppMonths: 12,
      regular: NO_PAY,
      bonus: NO_PAY,
      eiRateChanged: false,
      employerEiMultiple: ratio("1.4"),
      claims: { ...BASIC_CLAIMS, ...claims },
      yearToDate: { ...START_OF_YEAR, ...yearToDate },
      ...more,
    },
    trace,
  );
const paid = (input) => calculate({ periodsPerYear: 26, regular: wages(200_000), ...input }).contributions;

describe("claims", () => {
  const federal = (federalClaim, rates) =>
    calculate({ regular: taxed(5_000_000), claims: { federalClaim } }, rates).federalTax;

  test.each([
    // 14% × (50,000 − 1,501 − the claim)
    [{ kind: "basic", extra: 100_000 }, 434_658],
    [{ kind: "code", code: 0 }, 678_986],
    [{ kind: "amount", amount: 2_000_000 }, 398_986],
  ])("%j", (claim, tax) => expect(federal(claim)).toBe(tax));

  test("a claim code is its row of the table, and is refused where there is no table", () => {
    const { amount } = edition.federal.claimCodes.find(({ code }) => code === "3");
    expect(federal({ kind: "code", code: 3 })).toBe(federal({ kind: "amount", amount }));
    const bare = { ...edition, federal: { ...edition.federal, claimCodes: null } };
    expect(() => federal({ kind: "code", code: 3 }, bare)).toThrow(/no table of claim codes/);
  });

  test("Alberta's supplemental credit is a quarter of the credits over 4,896", () => {
    // A = 100,000 − 1,127. K1 = 5,600 and K2 = 371.41, so K5 = 268.85. T4 = 9,887.30 − 1,224 − 5,971.41 − 268.85.
    const claims = { provincialClaim: { kind: "amount", amount: 7_000_000 } };
    expect(calculate({ province: "AB", regular: wages(10_000_000), claims }).provincialTax).toBe(242_304);
  });

  test("Ontario's reduction is on the tax with its surtax", () => {
    // T4 = 6,284.06 and V1 = 93.21. S = 2 × (300 + 10 × 554) − 6,377.27 = 5,302.73. The health premium is 750.
    expect(calculate({ regular: taxed(10_000_000), claims: { ontarioDependants: 10 } }).provincialTax).toBe(182_454);
  });
});

describe("contributions", () => {
  test.each([
    ["30 days since the last pay: 5.95% × (2,000 − 287.67)", { daysSincePaid: 30 }, 10_188],
    ["paid again the same day: 5.95% × 2,000", { daysSincePaid: 0 }, 11_900],
    ["a bonus by itself: 5.95% × 2,000", { regular: NO_PAY, bonus: wages(200_000) }, 11_900],
    [
      "100.00 of the period's exemption is used: 5.95% × (2,000 − 34.61)",
      { earlier: { regular: wages(10_000), exemption: 10_000, yearToDate: START_OF_YEAR } },
      11_694,
    ],
    ["50.00 of the year's exemption is left: 5.95% × 1,950", { yearToDate: { exemption: 345_000 } }, 11_603],
    ["QPP of 4,410 counts at 5.95 ÷ 6.3: 4,230.45 − 4,165", { yearToDate: { otherPlan: 441_000 } }, 6545],
  ])("CPP, %s", (_working, input, cpp) => expect(paid(input).cpp.total).toBe(cpp));

  test("CPP2 counts what QPP2 took, and gives back what was overpaid", () => {
    expect(paid({ yearToDate: { pensionable: 8_460_000, otherPlan2: 40_000 } }).cpp2).toBe(41_600 - 40_000);
    // 4% × 2,000, less 50.
    expect(paid({ yearToDate: { pensionable: 7_600_000 }, cpp2Overpaid: 5000 }).cpp2).toBe(3000);
  });

  test("after a move from Quebec, EI stops at the ceiling on earnings or at the maximum, whichever comes first", () => {
    const ei = (yearToDate) => paid({ eiRateChanged: true, yearToDate }).ei.total;
    // 1.63% × (68,900 − 68,000); and 1,123.07 − 1,120.
    expect([ei({ insurable: 6_800_000, ei: 88_400 }), ei({ insurable: 6_000_000, ei: 112_000 })]).toEqual([1467, 307]);
  });

  test("only Quebec takes a cent where less is owed, and nothing from no pay", () => {
    const tiny = { regular: NO_PAY, bonus: wages(5) };
    expect([paid(tiny).cpp.total, paid({ ...tiny, province: "QC" }).cpp.total]).toEqual([0, 1]);
    expect(paid({ province: "QC", regular: wages(100) }).qpip).toEqual({ total: 1, regular: 1 });
    expect(paid({ province: "QC", regular: NO_PAY })).toMatchObject({
      cpp: { total: 0 },
      qpip: { total: 0 },
      regularF5: 0,
      bonusF5: 0,
    });
  });
});

describe("bonuses and lump sums", () => {
  const earlier = { bonus: 1_000_000, bonusRetirementSavings: 400_000, bonusDuesAndSupport: 200_000, bonusF5: 100_000 };

  test.each([
    [
      "earlier bonuses count net: (20.5% × 59,500 − 3,804) − 14% × 58,000",
      { regular: taxed(5_500_000), bonus: taxed(200_000, { duesAndSupport: 50_000 }), yearToDate: earlier },
      27_350,
    ],
    ["a year of exactly 5,000: 15% × 1,000", { regular: taxed(400_000), bonus: taxed(100_000) }, 15_000],
    [
      "on top of a TD1X estimate of 1,000: 14% × (21,000 − 16,452 − 1,501)",
      { regular: taxed(10_000), bonus: taxed(2_000_000), commission: { income: 100_000, expenses: 0 } },
      42_658,
    ],
  ])("%s", (_working, input, tax) => expect(calculate(input).bonusFederalTax).toBe(tax));

  test("an RRSP contribution beyond the bonus comes off the lump sum: 20% × (10,000 − 3,000)", () => {
    const result = calculate({ lumpSum: 1_000_000, bonus: taxed(100_000, { retirementSavings: 400_000 }) });
    expect(result.federalTax - result.bonusFederalTax).toBe(140_000);
  });
});

describe("Quebec", () => {
  const inQuebec = (input, rates) => calculate({ province: "QC", regular: taxed(4_145_000), ...input }, rates);

  test("credits: the extra claim, and fund shares up to the year's 5,000", () => {
    // I = 41,450 − 1,450. 14% × (40,000 − 19,952); and 14% × (40,000 − 18,952) − 15% × 100.
    expect(inQuebec({ claims: { provincialClaim: { kind: "basic", extra: 100_000 } } }).provincialTax).toBe(280_672);
    expect(
      inQuebec({ claims: { labourFundShares: 50_000 }, yearToDate: { labourFundShares: 490_000 } }).provincialTax,
    ).toBe(293_172);
  });

  // I is 50,000, and earlier bonuses add 6,000 − 2,000 − 1,000. The second bracket starts at 54,345.
  const nearBracket = {
    regular: taxed(5_145_000),
    yearToDate: { bonus: 600_000, bonusRetirementSavings: 200_000, bonusF5: 100_000 },
  };
  test.each([
    ["54,300: 14% × 1,300", { ...nearBracket, bonus: taxed(130_000) }, 18_200],
    ["54,400: 19% × 1,400", { ...nearBracket, bonus: taxed(140_000) }, 26_600],
    [
      "54,350 less 13.50 of QPP: 14% × 1,336.50",
      { ...nearBracket, bonus: taxed(135_000, { pensionable: 135_000 }) },
      18_711,
    ],
    [
      "earlier bonuses take the year past 18,952: 14% × 1,000",
      { regular: taxed(1_500_000), bonus: taxed(100_000), yearToDate: { bonus: 300_000 } },
      14_000,
    ],
    ["someone exempt", { bonus: taxed(100_000), claims: { provincialClaim: { kind: "exempt" } } }, 0],
  ])("a bonus, %s", (_working, input, tax) => expect(inQuebec(input).bonusProvincialTax).toBe(tax));

  test("a claim code, and a year with no figures, are refused", () => {
    expect(() => inQuebec({ claims: { provincialClaim: { kind: "code", code: 2 } } })).toThrow(
      /does not use claim codes/,
    );
    expect(() => inQuebec({}, { ...edition, quebecTax: null })).toThrow(/rates for 2026 have no Quebec/);
  });
});

test("the steps show a figure only where it applies", () => {
  const stepsOf = (input) => {
    const trace = createTrace();
    calculate({ regular: wages(5_000_000), ...input }, edition, trace);
    const shown = (factor) => trace.steps.find(({ label }) => label === factorTexts()[factor].label)?.value;
    return Object.fromEntries(
      ["Y", "N", "B", "B2", "F3", "latestI", "lumpSum"].map((factor) => [factor, shown(factor)]),
    );
  };
  expect(stepsOf({ province: "QC" })).toEqual({ Y: expect.any(String) });
  const bonus = taxed(100_000, { retirementSavings: 30_000, duesAndSupport: 10_000 });
  expect(stepsOf({ daysSincePaid: 30, bonus, latestRegular: wages(6_000_000) })).toMatchObject({
    N: "30",
    F3: "400.00",
    latestI: "60000.00",
  });
});
