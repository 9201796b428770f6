/** The kinds of earning that the law tells apart. */
export const NATURES = ["wages", "commission", "retroactive", "lump-sum", "retiring-allowance"] as const;
export type Nature = (typeof NATURES)[number];

/** How a nature is taxed and reported. A new nature does not compile until it has said all of this. */
export interface NatureTraits {
  /** Tax is withheld at the lump-sum rates, and not by the formulas. */
  isFlatTaxed: boolean;
  /** It can be part of every pay. Otherwise it is always a one-off. */
  canBeRegular: boolean;
  /** It makes up pay for periods that are past, so it adds no insurable hours. */
  isBackPay: boolean;
  /** CPP and EI can apply to it. */
  canBearContributions: boolean;
  /** Statistics Canada's survey counts it as basic pay. */
  isBasicPay: boolean;
  /** Its boxes on the T4 (or T4A) and the RL-1. Null leaves it in employment income alone. */
  slipBoxes: {
    federal: string;
    quebec: string;
    /** `no-contributions`: only if it bears neither CPP nor EI. `always`: even if no tax is withheld from it. */
    when: "taxed" | "no-contributions" | "always";
  } | null;
  /** Its code in block 17C of a record of employment. */
  roe: {
    code: string;
    /** The code instead, for an earning whose name says severance. */
    severanceCode?: string;
    /** The earning's name is tried first, and `code` is only the fall-back. */
    goesByName: boolean;
  };
}

const ONE_OFF = {
  isFlatTaxed: false,
  canBeRegular: false,
  isBackPay: false,
  canBearContributions: true,
  isBasicPay: false,
};

export const NATURE_TRAITS: Record<Nature, NatureTraits> = {
  wages: { ...ONE_OFF, canBeRegular: true, isBasicPay: true, slipBoxes: null, roe: { code: "none", goesByName: true } },
  commission: {
    ...ONE_OFF,
    canBeRegular: true,
    slipBoxes: { federal: "42", quebec: "M", when: "taxed" },
    roe: { code: "none", goesByName: true },
  },
  retroactive: { ...ONE_OFF, isBackPay: true, slipBoxes: null, roe: { code: "J00", goesByName: false } },
  "lump-sum": {
    ...ONE_OFF,
    isFlatTaxed: true,
    slipBoxes: { federal: "018", quebec: "O", when: "no-contributions" },
    roe: { code: "O00", goesByName: true },
  },
  "retiring-allowance": {
    ...ONE_OFF,
    isFlatTaxed: true,
    canBearContributions: false,
    slipBoxes: { federal: "67", quebec: "RJ", when: "always" },
    roe: { code: "R00", severanceCode: "E00", goesByName: false },
  },
};

export const natureOf = ({ nature }: { nature: Nature }): NatureTraits => NATURE_TRAITS[nature];

export const isFlatTaxed = (earning: { nature: Nature }): boolean => natureOf(earning).isFlatTaxed;
