// The restaurant's figures, worked apart from the product: T4127's formulas for Ontario in 2026, 26 pays, in dollars.

export const round = (dollars) => Math.round(dollars * 100 + 1e-6) / 100;
export const sum = (amounts) => round(amounts.reduce((total, amount) => total + amount, 0));

/** Pays before the move, from January 14 to November 4. */
export const EARLIER_PAYS = 22;

export const cppOn = (pensionable, exemption = 134.61) => round((pensionable - exemption) * 0.0595);
export const eiOn = (insurable) => round(insurable * 0.0163);

/** Ontario's health premium: from each income, so much of every further dollar, up to a ceiling. */
const HEALTH_PREMIUM = [
  [20_000, 0.06, 300],
  [36_000, 0.06, 150],
  [48_000, 0.25, 150],
  [72_000, 0.25, 150],
];

/** Federal and Ontario tax on a regular pay, with the basic claims, for a year's income below the surtax. */
function taxOn(taxable, cpp, ei) {
  const income = 26 * (taxable - round(cpp / 5.95));
  const contributions = 26 * (cpp * (4.95 / 5.95) + ei);
  const federal = Math.max(0.14 * income, 0.205 * income - 3804) - 0.14 * (16_452 + 1501 + contributions);
  const ontario = Math.max(0.0505 * income, 0.0915 * income - 2210) - 0.0505 * (12_989 + contributions);
  const reduction = Math.max(0, Math.min(ontario, 2 * 300 - ontario));
  const premium = sum(HEALTH_PREMIUM.map(([from, rate, most]) => Math.min(most, Math.max(0, rate * (income - from)))));
  return round(round(federal / 26) + round((ontario - reduction + premium) / 26));
}

/** 2% × 40,000 × 12 × 10,000 ÷ 20,004, and 0.34 for each of 10,000 personal kilometres. */
export const CAR_A_YEAR = 8199.04;
export const CAR_A_PAY = 315.35;

/** Each person's usual pay. `benefits` are taxed and pensionable, `insured` of them count for EI, and `untaxed` goes into an RRSP. */
export const STAFF = {
  Ana: { salary: 65_000, wages: 2500, benefits: { "Company car": CAR_A_PAY, "Group life insurance": 20 } },
  Ben: {
    salary: 52_000,
    wages: 2000,

    benefits: { "Group RRSP, employer": 60 },
    insured: 60,
    untaxed: 120,
    deductions: { "Group RRSP": 60 },
  },
  Cleo: { rate: 18, hours: 60, wages: 1080, tips: 300 },
  Dev: { rate: 18, hours: 40, wages: 720, tips: 200 },
  Eli: { rate: 22, hours: 80, wages: 1760, deductions: { Garnishment: 100 } },
  Fay: { rate: 18, hours: 50, wages: 900 },
};

/** What is withheld from one pay, and what is left. */
export function usualPay({ wages, tips = 0, benefits = {}, insured = 0, untaxed = 0, deductions = {} }) {
  const cash = wages + tips;
  const income = cash + sum(Object.values(benefits));
  const [cpp, ei] = [cppOn(income), eiOn(cash + insured)];
  const tax = taxOn(income - untaxed, cpp, ei);
  return { tax, cpp, ei, net: round(cash - sum([tax, cpp, ei, ...Object.values(deductions)])) };
}

/** November has one pay. The employer matches CPP, and pays 1.4 times EI. */
export const NOVEMBERS_REMITTANCE = sum(
  Object.values(STAFF)
    .map(usualPay)
    .map(({ tax, cpp, ei }) => tax + 2 * cpp + ei + round(1.4 * ei)),
);

/**
 * A holiday pays a twentieth of the four weeks' wages before its week, tips aside. Those weeks hold half of the second
 * pay, the third, and five of the fourth's nine working days. Salaries cover Christmas, and Boxing Day, a Saturday,
 * gives those staff another day off.
 */
const holiday = (second, third) => round((second / 2 + third + (third * 5) / 9) / 20);

/** Box 14 of each T4. */
export const INCOMES = {
  Ana: sum([26 * 2500, CAR_A_YEAR, 26 * 20]),
  Ben: sum([26 * 2000, 26 * 60, 1000]),
  Cleo: sum([26 * 1380, 2 * holiday(1080, 1080)]),
  // He left after the 25th pay, with 4% of his wages.
  Dev: sum([25 * 920, 0.04 * 25 * 720]),
  // Four hours were missed in the second pay.
  Eli: sum([26 * 1760, 88, 2 * holiday(1848, 1760)]),
  // Her last three pays are at 19.00.
  Fay: sum([23 * 900, 3 * 950, 2 * holiday(950, 950)]),
  // He worked the second week of the second pay.
  Gus: sum([750, 2 * 1500]),
};

const cleosPays = [...Array(25).fill(1380), 1380 + 2 * holiday(1080, 1080)].map((wages) => usualPay({ wages }));

/** CPP, EI and tax on Cleo's T4. */
export const CLEOS_BOXES = {
  16: sum(cleosPays.map(({ cpp }) => cpp)),
  18: sum(cleosPays.map(({ ei }) => ei)),
  22: sum(cleosPays.map(({ tax }) => tax)),
};

/** The last pay: three salaries, three people's hours, Cleo's tips, and two holidays for those three. */
export const CHRISTMAS_WAGES = sum([
  2500,
  2000,
  1500,
  1080,
  1760,
  950,
  300,
  2 * (holiday(1080, 1080) + holiday(1848, 1760) + holiday(950, 950)),
]);
