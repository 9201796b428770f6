import { z } from "zod";
import { DELIMITERS } from "../../platform/files/grid.ts";
import * as field from "../../values/fields.ts";
import { LONGEST_IMPORT_LINE, MOST_IMPORT_COLUMNS } from "../../values/limits.ts";

export const KINDS = [
  "employees",
  "hours",
  "rates",
  "deductions",
  "accumulators",
  "opening-balances",
  "ei-history",
] as const;

/** A kind of import. `mixed` has the fields of every kind, as GrandMaster's forms do. */
export type Kind = (typeof KINDS)[number] | "mixed";

/** Whether a row of this kind is there for its hours and amounts, rather than to change a record. */
export const isOfFigures = (kind: Kind): boolean =>
  kind === "hours" || kind === "opening-balances" || kind === "ei-history";

export const CODE_KINDS = ["earning", "deduction", "accumulator"] as const;
export type CodeKind = (typeof CODE_KINDS)[number];

const fieldKey = field.optionalText(40);

export const columnSchema = z.strictObject({
  /** The column's header, by which it is found. In a file with no header, columns go by position. */
  header: z.string().max(1000).default(""),
  /** The field that the column holds. Blank leaves the column out. */
  field: fieldKey,
  /** The earning, deduction or accumulator of the whole column. Blank takes it from the row. */
  code: field.optionalText(40),
  /** Tells apart the columns of a row that names several codes. */
  set: field.wholeNumber(0, MOST_IMPORT_COLUMNS).default(0),
  /** Whether a figure replaces what is on file or adds to it, where that is not the kind's usual way. */
  mode: field.orNull(field.oneOf(["add", "replace"])),
  width: field.orNull(field.wholeNumber(1, LONGEST_IMPORT_LINE)),
  /** How many of the last digits are decimals, in a number with no point. */
  decimals: field.wholeNumber(0, 6).default(0),
});

export type LayoutColumn = z.output<typeof columnSchema>;

/** How to read a file. What is null or empty is guessed from it. */
export const layoutFields = {
  kind: field.oneOf([...KINDS, "mixed"]),
  separator: field.orNull(field.oneOf([...DELIMITERS, "fixed"])),
  hasHeader: field.orNull(z.boolean()),
  skipLines: field.wholeNumber(0, 40).default(0),
  sheet: field.orNull(z.string().max(100)),
  encoding: field.orNull(z.string().max(40)),
  dateOrder: field.orNull(field.oneOf(["dmy", "mdy", "ymd"])),
  decimalMark: field.orNull(field.oneOf([".", ","])),
  /** What to do with rows that may be totals, where the file does not settle it. */
  subtotals: field.orNull(field.oneOf(["skip", "keep"])),
  /** The latest year that two digits can mean. */
  pivot: field.orNull(field.wholeNumber(1999, 2099)),
  columns: field.list(columnSchema, MOST_IMPORT_COLUMNS),
  /** Values for fields that the file lacks or leaves blank. */
  constants: field.list(z.strictObject({ field: field.requiredText(40), value: field.requiredText(200) })),
  aliases: field.list(
    z.strictObject({ field: field.requiredText(40), from: field.requiredText(200), to: field.optionalText(200) }),
    5000,
  ),
  /** The look-up table that translates each of these fields. An alias comes first. */
  tables: field.list(z.strictObject({ field: field.requiredText(40), table: field.requiredText(60) })),
  /** Drops the hours that are already keyed for the same employees and earnings. */
  replace: field.flag(),
  /** Codes of these kinds are changed for employees who have them, and never given to others. */
  neverAdds: field.list(field.oneOf(CODE_KINDS)),
};

export const layoutSchema = z.strictObject(layoutFields);
export type Layout = z.output<typeof layoutSchema>;
