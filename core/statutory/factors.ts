import { t } from "../values/translate.ts";

export interface FactorText {
  label: string;
  /** The letter in T4127 or TP-1015.F, where it is not the key itself; empty where the guides have none. */
  symbol?: string;
  formula?: string;
}

const factor = (label: string, formula?: string, symbol?: string): FactorText => ({ label, formula, symbol });
const unlettered = (label: string, formula?: string): FactorText => factor(label, formula, "");

/** What each step of the statutory calculation is called, and how it is worked out. */
export const factorTexts = () => ({
  P: factor(t("Pay periods in the year")),
  PM: factor(t("Months in which contributions are due")),
  PI: factor(t("Pensionable earnings")),
  PIytd: factor(t("Pensionable earnings earlier this year")),
  X: factor(t("Basic exemption for the period")),
  D: factor(t("Contributions earlier this year")),
  Dother: unlettered(t("Contributions to the other plan earlier this year")),
  C: factor(t("CPP or QPP contribution"), "(PI − X)"),
  W: factor(t("Earnings above which the second contribution starts")),
  C2: factor(t("Second contribution"), "(PIytd + PI − W)"),
  F5: factor(t("Additional contributions, deductible from income")),
  F5A: factor(t("Their part on regular pay")),
  F5B: factor(t("Their part on the bonus")),
  IE: factor(t("Insurable earnings")),
  D1: factor(t("EI premiums earlier this year")),
  EI: factor(t("EI premium"), "IE"),
  QPIP: factor(t("QPIP premium"), t("insurable earnings")),

  I: factor(t("Regular taxable pay")),
  latestI: factor(t("Latest regular taxable pay"), undefined, "I"),
  F: factor(t("Pension and RRSP contributions")),
  U1: factor(t("Union dues and authorised support")),
  HD: factor(t("Northern residents' deduction")),
  F1: factor(t("Authorised deductions")),
  A: factor(t("Annual taxable income"), t("P × (I − F − F5A − U1) − HD − F1, plus net bonuses where they count")),
  CB: unlettered(t("Base CPP or QPP for the year, for the credit")),
  EB: unlettered(t("EI for the year, for the credit")),
  QB: unlettered(t("QPIP for the year, for the credit")),
  R: factor(t("Federal rate")),
  K: factor(t("Federal constant")),
  TC: factor(t("Federal claim")),
  K1: factor(t("Credit for the federal claim")),
  K2: factor(t("Federal credit for contributions")),
  K3: factor(t("Authorised federal credits")),
  K4: factor(t("Canada employment credit")),
  T3: factor(t("Basic federal tax"), "R × A − K − K1 − K2 − K3 − K4"),
  LCF: factor(t("Federal labour-sponsored fund credit")),
  abatement: unlettered(t("Quebec abatement")),
  surtax: unlettered(t("Surtax on income outside a province")),
  T1: factor(t("Federal tax for the year")),
  V: factor(t("Provincial rate")),
  KP: factor(t("Provincial constant")),
  TCP: factor(t("Provincial claim")),
  K1P: factor(t("Credit for the provincial claim")),
  K2P: factor(t("Provincial credit for contributions")),
  K3P: factor(t("Authorised provincial credits")),
  K4P: factor(t("Territorial employment credit")),
  K5P: factor(t("Alberta supplemental credit")),
  T4: factor(t("Basic provincial tax"), "V × A − KP − K1P − K2P − K3P − K4P − K5P"),
  V1: factor(t("Ontario surtax")),
  V2: factor(t("Ontario health premium")),
  S: factor(t("Provincial tax reduction")),
  LCP: factor(t("Provincial labour-sponsored fund credit")),
  T2: factor(t("Provincial tax for the year"), "T4 + V1 + V2 − S − LCP"),
  federalTax: unlettered(t("Federal tax for the period"), "T1 ÷ P"),
  provincialTax: unlettered(t("Provincial tax for the period"), "T2 ÷ P"),

  B: factor(t("Bonus or other non-periodic pay")),
  F3: factor(t("Deducted from it before tax")),
  B1: factor(t("Non-periodic pay earlier this year")),
  flatRate: unlettered(t("Flat rate, since the year's income is low")),
  flatBonusTax: factor(t("Tax on the bonus"), undefined, "TB"),
  bonusFederalTax: factor(t("Federal tax on the bonus"), t("T1 with it − T1 without"), "TB"),
  bonusProvincialTax: factor(t("Provincial tax on the bonus"), t("T2 with it − T2 without"), "TB"),

  G: factor(t("Regular pay subject to Quebec tax")),
  H: factor(t("Deduction for workers")),
  J: factor(t("Annual deductions")),
  quebecI: factor(t("Annual taxable income"), "P × (G − F − H − F5A) − J", "I"),
  T: factor(t("Quebec rate")),
  quebecK: factor(t("Quebec constant"), undefined, "K"),
  E: factor(t("Personal credits on form TP-1015.3")),
  quebecCredits: unlettered(t("Value of all credits")),
  Y: factor(t("Quebec tax for the year"), t("T × I − K − credits")),
  quebecTax: unlettered(t("Quebec tax for the period"), "Y ÷ P"),
  B2: factor(t("Lump sum, less pension and RRSP contributions")),
  lumpSumRate: factor(t("Rate of the bracket that it reaches"), undefined, "T"),
  bonusQuebecTax: unlettered(t("Quebec tax on the lump sum")),
});

export type Factor = keyof ReturnType<typeof factorTexts>;
