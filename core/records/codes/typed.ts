import type { DeductionPayee, PayCode, SlipBoxes } from "../../calculation/gross-to-net/codes.ts";
import { CUSTOM, SUBJECT_TO_NOTHING } from "../../calculation/gross-to-net/codes.ts";
import { currentLanguage } from "../../values/translate.ts";
import type { BenefitType, DeductionType, EarningType, PayType } from "./pay-types.ts";
import { findPayType, nameOfType, payTypeOf } from "./pay-types.ts";
import type { StoredCode } from "./schema.ts";
import { codeSchema } from "./schema.ts";
import { payeeSchema } from "./treatment-schema.ts";

// Codes from the catalogue's kinds.

type Earning = Extract<StoredCode, { kind: "earning" }>;
type Deduction = Extract<StoredCode, { kind: "deduction" }>;

export function earningTreatment(type: EarningType) {
  const { id, nature, periodic, subjectTo, insurableHours, boxes, roe, earnsVacation, countsAsEarnings } = type;
  return {
    payType: id,
    nature,
    periodic,
    subjectTo,
    insurableHours,
    boxes,
    roe,
    earnsVacation,
    countsAsEarnings,
  } satisfies Partial<Earning>;
}

const NO_BOXES: SlipBoxes = { federal: null, quebec: null };

/** The two sides of a deduction code: what the employee pays, and what the employer does. */
export function sidesOfType(type: BenefitType | DeductionType): { employee?: DeductionType; employer?: BenefitType } {
  return type.kind === "benefit"
    ? { employer: type, employee: findPayType(type.employeePart) as DeductionType | undefined }
    : { employee: type, employer: findPayType(type.employerPart) as BenefitType | undefined };
}

export function deductionTreatment(type: BenefitType | DeductionType, isPaidInCash = false) {
  const { employee, employer } = sidesOfType(type);
  return {
    payType: type.id,
    taxTreatment: employee?.taxTreatment ?? "none",
    labourFund: employee?.labourFund ?? false,
    boxes: employee?.boxes ?? NO_BOXES,
    order: employee?.order ?? null,
    benefitSubjectTo: { ...(employer?.subjectTo ?? SUBJECT_TO_NOTHING), ...(isPaidInCash && employer?.inCash) },
    benefitBoxes: employer?.boxes ?? NO_BOXES,
    isTips: employer?.earnsVacation === "tips",
  } satisfies Partial<Deduction>;
}

/** Who a kind is held for, until the clerk says more. An order is paid over at once. */
export function usualPayee(type: BenefitType | DeductionType): DeductionPayee | null {
  if (type.kind === "benefit" ? type.account === null : !type.hasPayee) return null;
  return payeeSchema.parse(type.kind === "deduction" && type.order ? { after: "pay", days: 0 } : {});
}

/** What new codes take from the company's others. */
export interface CodeSurroundings {
  accounts: Record<EarningType["account"] | "payable", string>;
  /** The earning that holds the usual hourly rate, and the accumulator that holds vacation pay. */
  hourlyBase: string | undefined;
  vacation: string | undefined;
}

export function newTypedCode(
  type: PayType,
  code: string,
  { accounts, hourlyBase, vacation }: CodeSurroundings,
  isPaidInCash = false,
): StoredCode {
  const names = { code, name: nameOfType(type), frenchName: currentLanguage() === "fr" ? "" : type.name.fr };
  if (type.kind === "earning")
    return codeSchema.parse({
      kind: "earning",
      ...names,
      ...earningTreatment(type),
      type: type.multiple === null ? "salary" : "hourly",
      ...(type.multiple !== null &&
        hourlyBase && { rateRule: { kind: "multiple", factor: type.multiple, of: hourlyBase } }),
      paidFrom: type.account === "vacation" ? vacation : null,
      expenseAccount: accounts[type.account],
    });
  return codeSchema.parse({
    kind: "deduction",
    ...names,
    ...deductionTreatment(type, isPaidInCash),
    method: 1,
    ...(type.kind === "deduction"
      ? { priority: type.priority, carriesArrears: type.carriesArrears }
      : { priority: 30, journalizeBenefit: type.account !== null, benefitInCash: isPaidInCash }),
    payee: usualPayee(type),
    liabilityAccount: accounts.payable,
    expenseAccount: accounts.benefits,
  });
}

/** Whether a code could be of a kind: an earning for an earning, and a deduction code for the rest. */
export const suits = (code: PayCode, type: PayType): boolean =>
  type.kind === "earning" ? code.kind === "earning" : code.kind === "deduction" && !code.advance;

/** A code with the treatment of a kind. Its rates, accounts and limits stay. */
export function withType(code: StoredCode, type: PayType): StoredCode {
  if (code.kind === "earning" && type.kind === "earning") return { ...code, ...earningTreatment(type) };
  if (code.kind === "deduction" && type.kind !== "earning")
    return { ...code, ...deductionTreatment(type, code.benefitInCash) };
  return code;
}

/** A code that has been changed into another sort of pay is no longer of its kind, and its boxes follow how it is taxed. */
export function withoutOutgrownType(code: StoredCode): StoredCode {
  if (code.kind === "accumulator" || code.payType === null || code.payType === CUSTOM) return code;
  const type = payTypeOf(code.payType);
  if (code.kind === "earning")
    return type.kind === "earning" && type.nature === code.nature
      ? code
      : { ...code, payType: CUSTOM, boxes: null, roe: null, earnsVacation: null };
  const treatment = code.taxTreatment === "support" ? "none" : code.taxTreatment;
  return type.kind !== "earning" && deductionTreatment(type).taxTreatment === treatment
    ? code
    : { ...code, payType: CUSTOM, boxes: null, benefitBoxes: null };
}
