import { type DeductionLimits, SUBJECT_TO_NOTHING } from "../../../core/calculation/gross-to-net/codes.ts";
import type { StoredCode } from "../../../core/records/codes/schema.ts";

const NEW_CODE = { code: "", name: "", frenchName: "", retired: false, version: 0, expenseAccount: "" };

export const NO_LIMITS: DeductionLimits = {
  payMaximum: null,
  yearlyMaximum: null,
  lifetimeMaximum: null,
  protectedNet: null,
  protectedPercent: null,
};

export const BLANK_CODES: Record<StoredCode["kind"], StoredCode> = {
  earning: {
    ...NEW_CODE,
    kind: "earning",
    type: "hourly",
    rateRule: { kind: "normal" },
    nature: "wages",
    periodic: true,
    subjectTo: { tax: true, quebecTax: true, cpp: true, ei: true, wcb: true },
    insurableHours: true,
    paidFrom: null,
    territory: null,
    splitPremium: false,
  },
  deduction: {
    ...NEW_CODE,
    ...NO_LIMITS,
    kind: "deduction",
    method: 1,
    parameters: {},
    groups: [],
    earnings: [],
    deductions: [],
    taxTreatment: "none",
    labourFund: false,
    advance: false,
    benefitSubjectTo: { ...SUBJECT_TO_NOTHING },
    benefitInCash: false,
    benefitWithoutPay: false,
    journalizeBenefit: true,
    printBenefit: true,
    carriesArrears: true,
    priority: 50,
    liabilityAccount: "",
  },
  accumulator: {
    ...NEW_CODE,
    kind: "accumulator",
    method: 1,
    unit: "dollars",
    rate: "0",
    earnings: [],
    baseEarning: null,
    maximum: null,
    allowNegative: true,
    journalize: true,
    forNewEmployees: false,
    liabilityAccount: "",
  },
};
