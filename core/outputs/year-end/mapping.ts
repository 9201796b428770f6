import { accumulatorMethodOf } from "../../calculation/gross-to-net/accumulator-methods.ts";
import type {
  AccumulatorCode,
  DeductionCode,
  EarningCode,
  SlipBoxes,
  SubjectTo,
} from "../../calculation/gross-to-net/codes.ts";
import { benefitRoleOf } from "../../calculation/gross-to-net/deductions.ts";
import type { Role } from "../../calculation/gross-to-net/lines.ts";
import { isFlatTaxed, NATURE_TRAITS } from "../../calculation/gross-to-net/natures.ts";
import { taxFreeBaseOf } from "../../calculation/gross-to-net/reliefs.ts";
import type { Store } from "../../platform/store/store.ts";
import { runsByCodes } from "../../processing/payments/as-paid.ts";
import type { Codes } from "../../records/codes/codes.ts";
import { readPastCodes } from "../../records/codes/past-codes.ts";
import type { Cents } from "../../values/money.ts";
import { atLeastZero, cents, lesser } from "../../values/money.ts";
import { fold } from "../../values/text.ts";

export const ITEM_KINDS = ["earning", "benefit", "deduction", "accumulator"] as const;
export const NO_BOX = "none";
/** In place of a box: each pay goes where it belonged by the treatment that it was paid under. */
export const AS_PAID = "paid";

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
  /** The pool of gifts that makes part of it no income at all. */
  giftPool?: "gifts" | "awards";
}
/** An item of a year. A code whose treatment changed during the year has one for each set of runs. */
export interface YearItem extends Item {
  /** The runs that it is on, or null for the whole year. */
  runIds: number[] | null;
  /** The name of its total on a slip: its code, with a number if it is on only some runs. */
  total: string;
}

export type Placement = Pick<Item, "kind" | "code" | "box" | "quebecBox">;

/** The boxes that report an amount even though it is no income. */
const UNTAXED_BOXES = ["31", "66", "67", "V-1"];

/** An item in the boxes of its kind of pay. If its tax has been changed by hand, it follows that where the two disagree. */
function inOwnBoxes(item: Item, boxes: SlipBoxes | null, { taxFree }: SubjectTo): Item {
  const choose = (own: string | null | undefined, usual: string, isTaxed: boolean): string =>
    own && (isTaxed || UNTAXED_BOXES.includes(own)) ? own : usual;
  return {
    ...item,
    box: choose(boxes?.federal, item.box, item.isTaxed),
    quebecBox: choose(boxes?.quebec, item.quebecBox, item.isTaxedInQuebec),
    ...(taxFree && taxFree.pool !== "death" && { giftPool: taxFree.pool }),
  };
}

function earningItem(earning: EarningCode, { accumulators }: Codes): Item {
  const { code, name, nature, subjectTo, paidFrom } = earning;
  const source = accumulators.find((each) => each.code === paidFrom);
  const wasTaxed = source !== undefined && accumulatorMethodOf(source).taxedAs !== undefined;
  const isTaxed = subjectTo.tax && !wasTaxed;
  const isTaxedInQuebec = (isFlatTaxed(earning) ? subjectTo.tax : subjectTo.quebecTax) && !wasTaxed;
  const own = NATURE_TRAITS[nature].slipBoxes;
  const hasOwnBoxes = own && (own.when !== "no-contributions" || (!subjectTo.cpp && !subjectTo.ei));
  // An earning of no kind keeps the boxes that its name has always given it.
  const [box, quebecBox] = hasOwnBoxes
    ? [own.federal, own.quebec]
    : !earning.boxes && /allowance|allocation/.test(fold(name))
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

function deductionItem({ code, name, taxTreatment, boxes }: DeductionCode): Item {
  const usual =
    taxTreatment === "rpp"
      ? { federal: "20", quebec: "D" }
      : taxTreatment === "union"
        ? { federal: "44", quebec: "F" }
        : null;
  const [box, quebecBox] = [(boxes ?? usual)?.federal ?? NO_BOX, (boxes ?? usual)?.quebec ?? NO_BOX];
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

/** Every item of some codes, in the usual boxes for how it is taxed. */
export function usualItems(codes: Codes): Item[] {
  const deductions = codes.deductions.filter(({ advance }) => !advance);
  return [
    ...[...codes.earnings.values()].map((earning) =>
      inOwnBoxes(earningItem(earning, codes), earning.boxes, earning.subjectTo),
    ),
    ...deductions.map((code) => inOwnBoxes(benefitItem(code), code.benefitBoxes, code.benefitSubjectTo)),
    ...deductions.map(deductionItem),
    ...codes.accumulators.filter(({ unit }) => unit === "dollars").map(accumulatorItem),
  ];
}

function placed(item: YearItem, chosen: readonly Placement[]): YearItem {
  const { box = AS_PAID, quebecBox = AS_PAID } =
    chosen.find(({ kind, code }) => kind === item.kind && code === item.code) ?? {};
  return { ...item, ...(box !== AS_PAID && { box }), ...(quebecBox !== AS_PAID && { quebecBox }) };
}

const treatmentOf = (items: readonly Item[]): string => JSON.stringify(items.map(({ name: _name, ...item }) => item));

/** The items of a year, each as it was paid, in the boxes chosen for it or else its usual ones. */
export function itemsOfYear(store: Store, year: number, chosen: readonly Placement[]): YearItem[] {
  const codesAt = readPastCodes(store);
  const byCode = (codes: Codes): Map<string, Item[]> => Map.groupBy(usualItems(codes), ({ code }) => code);
  const sets = runsByCodes(store, year, codesAt).map((runs) => ({ ...runs, items: byCode(runs.codes) }));
  const today = byCode(codesAt(Infinity));
  const everyCode = new Set([today, ...sets.map(({ items }) => items)].flatMap((items) => [...items.keys()]));
  const items = [...everyCode].flatMap((code) => {
    const paid = sets.flatMap(({ used, runIds, items }) =>
      used.has(code) ? { runIds, own: items.get(code) ?? [] } : [],
    );
    const treatments = [...Map.groupBy(paid, ({ own }) => treatmentOf(own)).values()];
    if (treatments.length <= 1)
      return (paid.at(-1)?.own ?? today.get(code) ?? []).map(
        (item): YearItem => ({ ...item, runIds: null, total: code }),
      );
    return treatments.flatMap((same, index) =>
      (same[0]?.own ?? []).map((item) => ({
        ...item,
        runIds: same.flatMap(({ runIds }) => runIds),
        total: `${code} ${index}`,
      })),
    );
  });
  return ITEM_KINDS.flatMap((kind) => items.flatMap((item) => (item.kind === kind ? placed(item, chosen) : [])));
}

/** Where each code goes in a year. One that goes to different boxes in different runs is `AS_PAID`. */
export function placementsOf(items: readonly Item[]): Placement[] {
  return [...Map.groupBy(items, ({ kind, code }) => `${kind} ${code}`).values()].map((same) => {
    const [first] = same as [Item];
    const boxIn = (key: "box" | "quebecBox"): string =>
      same.every((item) => item[key] === first[key]) ? first[key] : AS_PAID;
    return { kind: first.kind, code: first.code, box: boxIn("box"), quebecBox: boxIn("quebecBox") };
  });
}

/** Each item with its amount for a slip. `total` gives the totals of that slip, or of many. Gifts leave out their tax-free part. */
export function reportedAmounts(
  items: readonly YearItem[],
  total: (role: Role, code: string) => Cents,
  inQuebec: boolean,
): [item: YearItem, amount: Cents][] {
  const freeLeft = new Map<string, number>();
  return items.map((item) => {
    const amount = total(item.role, item.total);
    if (!item.giftPool) return [item, amount];
    const base = taxFreeBaseOf(item.giftPool, inQuebec);
    const left = freeLeft.get(base) ?? total("base", base);
    const free = lesser(left, atLeastZero(amount));
    freeLeft.set(base, left - free);
    return [item, cents(amount - free)];
  });
}
