import { stringify } from "csv-stringify/sync";
import { notAFormula } from "../../../values/text.ts";
import type { ChunkWriter, Progress } from "../../commands/command.ts";
import { isFigure, plainCell } from "../cells.ts";
import type { ReportRow, Table } from "../report.ts";
import { createSpool } from "./spool.ts";

const ROWS_AT_ONCE = 1000;

const hasAccents = (record: string[]): boolean => record.some((text) => /\P{ASCII}/u.test(text));

/** A table as CSV, with a row for each record and no totals, so that a column can be summed. */
export function csvOf({ columns, rows }: Table, progress?: Progress, writeChunk?: ChunkWriter): Buffer {
  const header = columns.map(({ title }) => notAFormula(title));
  const recordOf = (row: ReportRow): string[] =>
    columns.map(({ key, kind }) =>
      isFigure(kind) ? plainCell(kind, row[key]) : notAFormula(plainCell(kind, row[key])),
    );
  const spool = createSpool(writeChunk);
  const write = (records: string[][], bom = false): void =>
    spool.add(Buffer.from(stringify(records, { record_delimiter: "windows", bom })));
  // Excel needs the byte-order mark to read accents; some accounting packages choke on it. So only where it is needed.
  write([header], hasAccents(header) || rows.some((row) => hasAccents(recordOf(row))));
  for (let done = 0; done < rows.length; done += ROWS_AT_ONCE) {
    progress?.(done, rows.length);
    write(rows.slice(done, done + ROWS_AT_ONCE).map(recordOf));
  }
  return spool.rest();
}
