import type { BuiltInCode } from "../../../calculation/gross-to-net/built-in-codes.ts";
import type { TotalChange } from "../../../processing/adjustments/changes.ts";
import { fold } from "../../../values/text.ts";
import { currentLanguage } from "../../../values/translate.ts";
import type { CodeKind } from "../layout.ts";

export type FieldType =
  "text" | "name" | "date" | "birth" | "number" | "percent" | "amount" | "hours" | "flag" | "province" | CodeKind;

/** Something that a column can hold. */
export interface Field {
  type: FieldType;
  title: string;
  /** The headers that mean it, in English and French, separated by commas. The first is the manual's. */
  headers: string;
  /** It belongs to a code, which the column or the row names. */
  of?: CodeKind;
  /** One such column serves all the codes of a row. */
  shared?: boolean;
  /** Where it goes in an employee's record, if it goes there as it is. */
  path?: string;
  /** The spellings of each value that it can have, separated by commas. */
  choices?: Record<string, string>;
  /** It is never shown whole, like a SIN. */
  secret?: boolean;
  /** The built-in total that it gives. */
  total?: [role: TotalChange["role"], code: BuiltInCode];
}

export type Fields = Record<string, Field>;

export const fieldOf = (type: FieldType, title: string, headers = "", more: Partial<Field> = {}): Field => ({
  type,
  title,
  headers,
  ...more,
});

/** What to call a column of this field. In English that is the manual's header. */
export const headerOf = ({ headers, title }: Field): string =>
  (currentLanguage() === "en" && headers.split(",")[0]) || title;

export const isNumeric = ({ type }: Field): boolean => ["number", "percent", "amount", "hours"].includes(type);
export const isSummed = ({ type }: Field): boolean => type === "amount" || type === "hours";

/** A header or a choice, without case, accents, spaces or signs. */
export const squeezed = (text: string): string => fold(text).replace(/[^a-z0-9%]/g, "");
