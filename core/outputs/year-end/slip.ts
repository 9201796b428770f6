import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import * as field from "../../values/fields.ts";
import type { Cents } from "../../values/money.ts";
import { sumOf, ZERO } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { SlipForm } from "./boxes.ts";
import { dentalCode, registrationNumber } from "./set-up.ts";
/** All that a slip says. A box with nothing in it is absent. */
export const slipContentSchema = z.strictObject({
  number: field.optionalText(20),
  /** The surname, or a business's name. */
  surname: field.requiredText(60),
  givenName: field.optionalText(60),
  sin: field.optionalSin,
  isBusiness: field.flag(),
  businessNumber: field
    .matching(/^$|^\d{9}[A-Z]{2}\d{4}$/, () => t("Enter the whole account, such as 123456782RT0001."))
    .default(""),
  address: field.address,
  /** The country's code, only for an address outside Canada and the United States. */
  country: field.matching(/^$|^[A-Z]{3}$/, () => t("A country's code has three letters, such as FRA.")).default(""),
  dentalCode: field.orNull(dentalCode),
  employmentCode: field.orNull(field.oneOf(["11", "12", "13", "14", "15", "16", "17"])),
  registration: registrationNumber,
  cppExempt: field.flag(),
  eiExempt: field.flag(),
  qpipExempt: field.flag(),
  boxes: z
    .record(
      z.string().max(4),
      field.signedAmount.nullish().transform((amount): Cents => amount ?? ZERO),
    )
    .default({}),
});
export type SlipContent = z.output<typeof slipContentSchema>;
export type Boxes = SlipContent["boxes"];

export const BLANK_SLIP: Readonly<SlipContent> = { ...slipContentSchema.parse({ surname: "-" }), surname: "" };

/** What the review of a calculated slip needs beyond its boxes. */
export const slipBasisSchema = z
  .strictObject({
    /** Its place among the employee's slips, by first pay date. */
    order: z.int(),
    pensionMonths: z.int(),
    /** The CPP basic exemption that its pays were given. */
    exemption: field.storedAmount,
    /** Opening balances came without their exemption, so there was more of it than is known. */
    isExemptionPartial: z.boolean(),
    pensionWorking: z.string(),
    doubts: z.array(z.string()),
  })
  .partial();
export type SlipBasis = z.output<typeof slipBasisSchema>;

/** What was typed over a calculated slip. */
export const slipEditsSchema = z.strictObject({
  fields: slipContentSchema.omit({ boxes: true }).partial(),
  /** Each typed amount, with what had been calculated when it was typed. */
  boxes: z.record(z.string(), z.strictObject({ amount: field.storedAmount, over: field.storedAmount })),
  reason: z.string(),
});
export type SlipEdits = z.output<typeof slipEditsSchema>;

export interface SlipKey {
  form: SlipForm;
  employeeId: number | null;
  /** The province of employment. Blank on a T4A. */
  province: string;
  payrollAccount: string;
}

export interface CalculatedSlip extends SlipKey {
  calculated: SlipContent;
  basis: SlipBasis;
}

export interface StoredSlip extends CalculatedSlip {
  id: number;
  year: number;
  byHand: boolean;
  edits: SlipEdits | null;
  deleted: boolean;
  /** What the CRA holds. */
  filed: SlipContent | null;
  version: number;
}

/** Where a slip is in being filed. `original`, `amended` and `cancelled` are waiting to be filed. */
export type SlipStatus = "original" | "filed" | "amended" | "cancelled" | "deleted";

export interface Slip extends StoredSlip {
  content: SlipContent;
  status: SlipStatus;
}

export const withoutEmptyBoxes = (boxes: Boxes): Boxes =>
  Object.fromEntries(Object.entries(boxes).filter(([, amount]) => amount !== 0));

function edited(calculated: SlipContent, edits: SlipEdits | null): SlipContent {
  if (!edits) return calculated;
  const typed = Object.fromEntries(Object.entries(edits.boxes).map(([box, { amount }]) => [box, amount]));
  return { ...calculated, ...edits.fields, boxes: withoutEmptyBoxes({ ...calculated.boxes, ...typed }) };
}

/**
 * Whether a filed slip has changed in substance. A new address, number or name on the employee's record does not count;
 * a name typed on the slip does.
 */
function needsAmending(filed: SlipContent, content: SlipContent, edits: SlipEdits | null): boolean {
  const substanceOf = ({ address: _a, country: _c, number: _n, surname, givenName, boxes, ...rest }: SlipContent) => {
    const { "27": _cpp, "27A": _cpp2, "19": _ei, ...own } = boxes;
    return {
      ...rest,
      ...own,
      surname: edits?.fields.surname && surname,
      givenName: edits?.fields.givenName && givenName,
    };
  };
  return !isDeepStrictEqual(substanceOf(filed), substanceOf(content));
}

export function completeSlip(stored: StoredSlip): Slip {
  const { calculated, edits, deleted, filed } = stored;
  const content = edited(calculated, edits);
  if (deleted || Object.keys(content.boxes).length === 0)
    return { ...stored, content, status: filed ? "cancelled" : "deleted" };
  return {
    ...stored,
    content,
    status: !filed ? "original" : needsAmending(filed, content, edits) ? "amended" : "filed",
  };
}

export const isInForce = ({ status }: Slip): boolean => status !== "deleted" && status !== "cancelled";

export const boxTotal = (slips: readonly { content: SlipContent }[], ...boxes: string[]): Cents =>
  sumOf(slips, ({ content }) => sumOf(boxes, (box) => content.boxes[box] ?? 0));
