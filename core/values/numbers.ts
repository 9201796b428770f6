import { type Cents, Decimal, toCents } from "./money.ts";
import { currentLanguage } from "./translate.ts";

export type DecimalMark = "." | ",";

const FULL_WIDTH_OFFSET = 0xfee0;

/**
 * Turns the full-width digits and signs of East Asian keyboards into ordinary ones. NFKC is not used, as it would turn
 * 7² into 72.
 */
export const halfWidth = (text: string): string =>
  text.replace(/[\uff01-\uff5e]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) - FULL_WIDTH_OFFSET));

/** Takes off currency signs and the ways of writing a minus, leaving digits and separators. */
function unsigned(text: string): { digits: string; negative: boolean } {
  const bare = halfWidth(text)
    .replace(/CA\$|C\$|CAD|\$/gi, "")
    .replace(/[−–]/g, "-")
    .trim();
  const negative = /^\((.*)\)$|^-(.*)$|^(.*)-$/.exec(bare);
  const digits = negative ? (negative[1] ?? negative[2] ?? negative[3] ?? "") : bare.replace(/^\+/, "");
  return { digits: digits.trim(), negative: negative !== null };
}

const SPELLINGS: Record<DecimalMark, RegExp> = {
  ".": /^(\d*|[1-9]\d{0,2}(?:[,\s'’]\d{3})+)(?:\.(\d*))?$/,
  ",": /^(\d*|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,(\d*))?$/,
};

/** Reads a number written with the given decimal mark, as a plain decimal string. */
export function readNumber(text: string, mark: DecimalMark): string | undefined {
  const { digits, negative } = unsigned(text);
  const match = /\d/.test(digits) ? SPELLINGS[mark].exec(digits) : null;
  if (!match) return undefined;
  const value = new Decimal(`${(match[1] ?? "").replace(/\D/g, "") || 0}.${match[2] || 0}`);
  return (negative && !value.isZero() ? value.neg() : value).toFixed();
}

/** Reads a typed number. `12,5` can only be twelve and a half; `1,250` is read by the language in use. */
export function parseNumber(text: string): string | undefined {
  const [first, second]: DecimalMark[] = currentLanguage() === "fr" && !text.includes(".") ? [",", "."] : [".", ","];
  return readNumber(text, first as DecimalMark) ?? readNumber(text, second as DecimalMark);
}

/** A plain decimal with the language's mark, for a field or a cell on the screen. */
export const withDecimalMark = (plain: string): string =>
  currentLanguage() === "fr" ? plain.replace(".", ",") : plain;

/** Reads dollars as cents. Undefined if there is a fraction of a cent. */
export function exactCents(decimal: string | undefined): Cents | undefined {
  if (decimal === undefined || !/^-?\d{1,13}(\.\d{1,2})?$/.test(decimal)) return undefined;
  return toCents(decimal);
}

export const parseAmount = (text: string): Cents | undefined => exactCents(parseNumber(text));

/** A rate with at least two decimals and all that it has beyond them. */
export function formatRate(rate: string): string {
  const [whole, fraction = ""] = rate.split(".");
  return `${whole}.${fraction.padEnd(2, "0")}`;
}
