import { stringify } from "csv-stringify/sync";
import { notAFormula } from "../../values/text.ts";
import { isFigure, plainCell } from "../cells.ts";
import type { Table } from "../report.ts";

/** A row a record and no totals, so that a column can be summed. */
export function csvOf({ columns, rows }: Table): Buffer {
  const records = rows.map((row) =>
    columns.map(({ key, kind }) =>
      isFigure(kind) ? plainCell(kind, row[key]) : notAFormula(plainCell(kind, row[key])),
    ),
  );
  const text = stringify([columns.map(({ title }) => notAFormula(title)), ...records], { record_delimiter: "windows" });
  // Excel needs the byte-order mark to read accents; some accounting packages choke on it. So only where it is needed.
  return Buffer.from(/\P{ASCII}/u.test(text) ? `\ufeff${text}` : text);
}
