import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
import { Decimal } from "../../values/money.ts";
import { fold } from "../../values/text.ts";
import { spreadsheetSafe } from "../imports/rejected.ts";
import type { ExportColumn, ExportProfile } from "./profiles.ts";
import type { ExportField } from "./subject.ts";

export interface FilledColumn extends ExportColumn {
  definition: ExportField;
}

const DATE_WIDTHS = { iso: 10, yyyymmdd: 8, ddmmyy: 6 };

export const widthOf = ({ width, definition }: FilledColumn, { dates }: ExportProfile): number =>
  width ?? (definition.type === "date" ? DATE_WIDTHS[dates] : definition.width);

function numberCell(decimal: string, { decimals, impliedPoint, trailingSign, definition }: FilledColumn): string {
  const value = new Decimal(decimal);
  const digits = value
    .abs()
    .toFixed(decimals ?? (impliedPoint ? definition.places : Math.max(definition.places, value.decimalPlaces())));
  const body = impliedPoint ? digits.replace(".", "") : digits;
  const isNegative = value.isNegative() && /[1-9]/.test(digits);
  return trailingSign ? `${body}${isNegative ? "-" : "+"}` : `${isNegative ? "-" : ""}${body}`;
}

/** A letter in Windows-1252. One that it lacks loses its accent, or else becomes a question mark. */
const inOneByte = (text: string): string =>
  text.replace(/[^ -~\u00a0-\u00ff]/gu, (letter) => {
    if (iconv.decode(iconv.encode(letter, "windows-1252"), "windows-1252") === letter) return letter;
    const plain = fold(letter).replace(/[^ -~]/gu, "?");
    return letter === letter.toLowerCase() ? plain : plain.toUpperCase();
  });

/** A value as the profile writes it, before it is padded or quoted. */
export function cellText(value: string, column: FilledColumn, { dates, encoding }: ExportProfile): string {
  if (value === "") return "";
  const { type } = column.definition;
  if (type === "number") return numberCell(value, column);
  if (type !== "date") return encoding === "utf-8" ? value : inOneByte(value);
  const [year = "", month, day] = value.split("-");
  return { iso: value, yyyymmdd: `${year}${month}${day}`, ddmmyy: `${day}${month}${year.slice(2)}` }[dates];
}

/**
 * One fixed-width record, with figures and the employee's number at the right. Only plain text is ever cut short, and
 * `onCut` is told.
 */
export function fixedRecord(
  cells: readonly string[],
  columns: readonly FilledColumn[],
  profile: ExportProfile,
  onCut: (column: FilledColumn) => void,
): string {
  const pieces = columns.map((column, index) => {
    const [characters, width] = [[...(cells[index] ?? "")], widthOf(column, profile)];
    if (characters.length > width) onCut(column);
    const [text, fill] = [characters.slice(0, width).join(""), " ".repeat(Math.max(0, width - characters.length))];
    return column.definition.type === "number" || column.field === "EE-NUMBER" ? fill + text : text + fill;
  });
  return `${pieces.join("")}\r\n`;
}

export function delimitedRecords(
  header: readonly string[] | undefined,
  rows: readonly string[][],
  columns: readonly FilledColumn[],
  profile: ExportProfile,
): string {
  const isText = (index: number): boolean => ["text", "id"].includes(columns[index]?.definition.type ?? "");
  const options = { delimiter: profile.separator, record_delimiter: "windows" } as const;
  const cast = {
    string: (value: string, { index }: { index: number }) =>
      isText(index)
        ? { value: spreadsheetSafe(value), quoted: profile.quoteText, quoted_empty: profile.quoteText }
        : value,
  };
  return stringify(header ? [header.map(spreadsheetSafe)] : [], options) + stringify([...rows], { ...options, cast });
}

/**
 * The file's bytes. Excel needs the byte-order mark to read accents; a program that counts characters must not get one.
 */
export const encodedExport = (text: string, { encoding, separator }: ExportProfile): Buffer =>
  iconv.encode(text, encoding, { addBOM: encoding === "utf-8" && separator !== "fixed" && /\P{ASCII}/u.test(text) });
