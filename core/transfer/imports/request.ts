import { z } from "zod";
import type { Store } from "../../platform/store/store.ts";
import * as field from "../../values/fields.ts";
import { validated } from "../../values/fields.ts";
import { LARGEST_IMPORT_BYTES, tooLargeMessage } from "../../values/limits.ts";
import { t } from "../../values/translate.ts";
import { expectedSchema } from "./control-totals.ts";
import type { Layout } from "./layout.ts";
import { KINDS, layoutSchema } from "./layout.ts";
import { given } from "./parts/part.ts";
import { layoutOfProfile } from "./profiles.ts";

export const base64File = z
  .string()
  .min(1, { error: () => t("The file is empty.") })
  .max(Math.ceil(LARGEST_IMPORT_BYTES / 3) * 4, { error: tooLargeMessage });

/** A file, and one of a kind, a saved profile and a layout. The choices beside them come before the layout's own. */
export const fileSchema = z.strictObject({
  kind: field.oneOf(KINDS).optional(),
  profile: field.requiredText(60).optional(),
  layout: layoutSchema.optional(),
  fileName: field.optionalText(300),
  base64: base64File,
  encoding: z.string().max(40).optional(),
  sheet: z.string().max(100).optional(),
  dateOrder: field.oneOf(["dmy", "mdy", "ymd"]).optional(),
  decimalMark: field.oneOf([".", ","]).optional(),
  subtotals: field.oneOf(["skip", "keep"]).optional(),
  pivot: field.wholeNumber(1999, 2099).optional(),
  replace: z.boolean().default(false),
});

export const importSchema = fileSchema.extend({
  /** The date of opening balances. */
  date: field.date.optional(),
  /** Loads the good rows, and gives back the others. */
  skipRejected: field.flag(),
  /** Adds the figures of a file that was loaded before once more. */
  again: field.flag(),
  expected: expectedSchema.prefault({}),
});

export function layoutFor(store: Store, request: z.output<typeof fileSchema>): Layout {
  const { kind, profile, encoding, sheet, dateOrder, decimalMark, subtotals, pivot, replace } = request;
  const layout = request.layout ?? (profile ? layoutOfProfile(store, profile) : validated(layoutSchema, { kind }));
  return {
    ...layout,
    ...given({ encoding, sheet, dateOrder, decimalMark, subtotals, pivot }),
    replace: replace || layout.replace,
  };
}
