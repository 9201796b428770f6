import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
import type { OutputFile } from "../../platform/commands/command.ts";
import { outputFile } from "../../platform/commands/command.ts";
import type { GridRow } from "../../platform/files/grid.ts";
import { maskedAccount } from "../../values/identifiers.ts";
import type { Problem } from "../../values/refusal.ts";
import { notAFormula, safeFileName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Catalogue } from "./fields/catalogue.ts";
import { headerOf } from "./fields/field.ts";
import type { Layout } from "./layout.ts";
import { REASON_HEADER } from "./locate.ts";
import type { Sheet } from "./sheet.ts";

export interface RowProblem {
  line: number;
  column: string;
  /** The key of the column's field. */
  field: string;
  value: string;
  reason: string;
}

export function rowProblemOf(
  { sources }: Sheet,
  { fields }: Catalogue,
  { line, cells }: GridRow,
  { field: at, message }: Problem,
): RowProblem {
  const key = at.slice(1);
  const source = /^@\d/.test(at) ? sources[Number(key)] : sources.find((each) => each.key === key);
  const absent = source ? undefined : fields.get(key);
  if (absent) {
    const column = headerOf(absent);
    const reason =
      message === t("Fill this in.")
        ? t("The file has no {{column}} column, which this row needs. Add one.", { column })
        : message;
    return { line, column, field: key, value: "", reason };
  }
  const text = (cells[source?.place ?? -1] || source?.constant) ?? "";
  const value = source?.field.secret && text ? maskedAccount(text) : text.slice(0, 60);
  // A fault in no one column is a fault in the employee's row as a whole.
  const column = source?.label ?? (at ? (sources.find((each) => each.key === "number")?.label ?? "") : "");
  return { line, column, field: source?.key ?? "", value, reason: message };
}

export function problemText({ line, column, value, reason }: RowProblem): string {
  const message =
    value && !reason.includes(value) ? t("{{reason}} The file has “{{value}}”.", { reason, value }) : reason;
  return column
    ? t("Line {{line}}, {{column}}: {{message}}", { line, column, message })
    : t("Line {{line}}: {{message}}", { line, message });
}

/**
 * Text that a spreadsheet will not run as a formula. A negative number stays one, and an import takes the apostrophe
 * off again.
 */
export const spreadsheetSafe = (text: string): string => (/^-[\d.,: ]+$/.test(text) ? text : notAFormula(text));

/** The rows in the file's own layout, so that they load the same way once corrected. With a header, each says why. */
export function rejectedFile(
  { grid, header, columns }: Pick<Sheet, "grid" | "header" | "columns">,
  layout: Layout,
  fileName: string,
  rows: readonly { row: GridRow; reasons: string }[],
): OutputFile {
  const name = t("{{name}} rejected", { name: safeFileName(fileName.replace(/\.\w+$/, "")) });
  const skipped = "\r\n".repeat(layout.skipLines);
  const encoded = (text: string): Buffer =>
    layout.encoding
      ? iconv.encode(skipped + text, layout.encoding)
      : Buffer.from(`${/\P{ASCII}/u.test(text) ? "\ufeff" : ""}${skipped}${text}`);
  if (grid.separator === "fixed") {
    const lines = [header, ...rows.map(({ row }) => row)].flatMap((row) => (row ? `${row.raw}\r\n` : []));
    return outputFile(`${name}.txt`, "text/plain", encoded(lines.join("")));
  }
  const cellsOf = ({ cells, inherited, places }: GridRow): string[] =>
    Array.from({ length: Math.max(columns.length, cells.findLastIndex(Boolean) + 1) }, (_, place) => {
      const text = cells[place] || (inherited?.[place] ?? "");
      // A workbook's numbers become text here, and will be read by the layout's mark.
      return spreadsheetSafe(places?.[place] === undefined ? text : text.replace(".", layout.decimalMark ?? "."));
    });
  // The reason comes first, so that a row with too many cells still has too many.
  const hasReason = header?.cells[0] === REASON_HEADER;
  const records = header
    ? [{ row: header, reasons: REASON_HEADER }, ...rows].map(({ row, reasons }) => [
        spreadsheetSafe(reasons),
        ...cellsOf(row).slice(hasReason ? 1 : 0),
      ])
    : rows.map(({ row }) => cellsOf(row));
  return outputFile(
    `${name}.csv`,
    "text/csv",
    encoded(stringify(records, { delimiter: grid.separator ?? ",", record_delimiter: "windows" })),
  );
}
