import { t } from "../../../values/translate.ts";
import type { DeductionCode } from "../codes.ts";
import { AMOUNT_METHODS } from "./amounts.ts";
import { CHARGE_METHODS } from "./charges.ts";
import { DISABILITY_METHODS } from "./disability.ts";
import { DUES_METHODS } from "./dues.ts";
import { GARNISHEE_METHODS } from "./garnishees.ts";
import { HOURLY_METHODS } from "./hourly.ts";
import { LIFE_INSURANCE_METHODS } from "./life-insurance.ts";
import type { DeductionMethod, Stage } from "./method.ts";
import { PENSION_METHODS } from "./pensions.ts";
import { PERCENT_METHODS } from "./percents.ts";

export const methodGroups = (): { purpose: string; methods: DeductionMethod[] }[] => [
  { purpose: t("Fixed amounts"), methods: AMOUNT_METHODS },
  { purpose: t("Percents of pay"), methods: PERCENT_METHODS },
  { purpose: t("By the hour"), methods: HOURLY_METHODS },
  { purpose: t("Union dues"), methods: DUES_METHODS },
  { purpose: t("Pensions"), methods: PENSION_METHODS },
  { purpose: t("Life insurance"), methods: LIFE_INSURANCE_METHODS },
  { purpose: t("Disability and group insurance"), methods: DISABILITY_METHODS },
  { purpose: t("Garnishees"), methods: GARNISHEE_METHODS },
  { purpose: t("Charges and rebates"), methods: CHARGE_METHODS },
];

/** The deduction methods, by their numbers in GrandMaster II. */
export const DEDUCTION_METHODS: ReadonlyMap<number, DeductionMethod> = new Map(
  methodGroups().flatMap(({ methods }) => methods.map((each) => [each.number, each])),
);

export const methodOf = (code: { method: number }): DeductionMethod =>
  DEDUCTION_METHODS.get(code.method) as DeductionMethod;

/** When a deduction is worked out. An order goes by net pay, unless it lowers the tax. */
export const stageOf = (code: DeductionCode): Stage =>
  code.order && code.taxTreatment === "none" ? "net" : methodOf(code).stage;

const ON_HOURS = new Set([3, 4, 11, 12, 15, 26, 38, 40, 41, 42, 43, 44, 51, 64, 69, 70, 71, 73, 77, 79, 88]);

/** Whether the method needs hours or an hourly rate, which a salary has only where the code says so. */
export const isOnHours = (code: { method: number }): boolean => ON_HOURS.has(code.method);
