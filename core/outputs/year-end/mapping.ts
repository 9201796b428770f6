import { accumulatorMethodOf } from "../../calculation/gross-to-net/accumulator-methods.ts";
import type { AccumulatorCode, DeductionCode, EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { benefitRoleOf } from "../../calculation/gross-to-net/deductions.ts";
import type { Role } from "../../calculation/gross-to-net/lines.ts";
import { isFlatTaxed, NATURE_TRAITS } from "../../calculation/gross-to-net/natures.ts";
import type { Codes } from "../../records/codes/codes.ts";
import { fold } from "../../values/text.ts";

export const ITEM_KINDS = ["earning", "benefit", "deduction", "accumulator"] as const;
export const NO_BOX = "none";

/** An amount that can be sent to a box. A deduction has two: the employee's part, and the employer's benefit. */
export interface Item {
  kind: (typeof ITEM_KINDS)[number];
  code: string;
  name: string;
  role: Role;
  /** It is already in the taxable earnings that box 14 starts from, and in those that box A does. */
  isTaxed: boolean;
  isTaxedInQuebec: boolean;
  box: string;
  quebecBox: string;
}
export type Placement = Pick<Item, "kind" | "code" | "box" | "quebecBox">;

function earningItem(earning: EarningCode, { accumulators }: Codes): Item {
  const { code, name, nature, subjectTo, paidFrom } = earning;
  const source = accumulators.find((each) => each.code === paidFrom);
  const wasTaxed = source !== undefined && accumulatorMethodOf(source).taxedAs !== undefined;
  const isTaxed = subjectTo.tax && !wasTaxed;
  const isTaxedInQuebec = (isFlatTaxed(earning) ? subjectTo.tax : subjectTo.quebecTax) && !wasTaxed;
  const own = NATURE_TRAITS[nature].slipBoxes;
  const hasOwnBoxes = own && (own.when !== "no-contributions" || (!subjectTo.cpp && !subjectTo.ei));
  const [box, quebecBox] = hasOwnBoxes
    ? [own.federal, own.quebec]
    : /allowance|allocation/.test(fold(name))
      ? ["40", "L"]
      : ["14", "A"];
  const isAlwaysShown = own?.when === "always";
  return {
    kind: "earning",
    code,
    name,
    role: "earning",
    isTaxed,
    isTaxedInQuebec,
    box: isTaxed || isAlwaysShown ? box : NO_BOX,
    quebecBox: isTaxedInQuebec || isAlwaysShown ? quebecBox : NO_BOX,
  };
}

function benefitItem(deduction: DeductionCode): Item {
  const {
    code,
    name,
    benefitSubjectTo: { tax, quebecTax },
  } = deduction;
  return {
    kind: "benefit",
    code,
    name,
    role: benefitRoleOf(deduction),
    isTaxed: tax,
    isTaxedInQuebec: quebecTax,
    box: tax ? "40" : NO_BOX,
    // What only Quebec taxes is a health plan.
    quebecBox: quebecTax ? (tax ? "L" : "J") : NO_BOX,
  };
}

function deductionItem({ code, name, taxTreatment }: DeductionCode): Item {
  const [box, quebecBox] =
    taxTreatment === "rpp" ? ["20", "D"] : taxTreatment === "union" ? ["44", "F"] : [NO_BOX, NO_BOX];
  return { kind: "deduction", code, name, role: "deduction", isTaxed: false, isTaxedInQuebec: false, box, quebecBox };
}

function accumulatorItem(accumulator: AccumulatorCode): Item {
  const isTaxed = accumulatorMethodOf(accumulator).taxedAs !== undefined;
  return {
    kind: "accumulator",
    code: accumulator.code,
    name: accumulator.name,
    role: "accrual",
    isTaxed,
    isTaxedInQuebec: isTaxed,
    box: isTaxed ? "14" : NO_BOX,
    quebecBox: isTaxed ? "A" : NO_BOX,
  };
}

/** Every item, in the boxes chosen for it or else the usual ones for how it is taxed. */
export function mappedItems(codes: Codes, chosen: readonly Placement[]): Item[] {
  const deductions = codes.deductions.filter(({ advance }) => !advance);
  return [
    ...[...codes.earnings.values()].map((earning) => earningItem(earning, codes)),
    ...deductions.map(benefitItem),
    ...deductions.map(deductionItem),
    ...codes.accumulators.filter(({ unit }) => unit === "dollars").map(accumulatorItem),
  ].map((item) => ({ ...item, ...chosen.find(({ kind, code }) => kind === item.kind && code === item.code) }));
}
