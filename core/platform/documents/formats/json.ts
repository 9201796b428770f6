import type { ChunkWriter, Progress } from "../../commands/command.ts";
import { plainCell } from "../cells.ts";
import type { Column, Report, ReportRow } from "../report.ts";
import { createSpool } from "./spool.ts";

const plainRow = (columns: Column[], row: ReportRow) =>
  Object.fromEntries(
    columns.map(({ key, kind }) => [key, (row[key] ?? null) === null ? null : plainCell(kind, row[key])]),
  );

const ROWS_AT_ONCE = 1000;

/** A value's JSON without its outer brackets, to go inside other JSON. */
const inside = (value: object): string => JSON.stringify(value).slice(1, -1);

/** The rows are written a few at a time, so that a long report is never held twice. */
export function jsonOf(
  { title, company, subtitle, draft, tables, notes = [] }: Report,
  progress?: Progress,
  writeChunk?: ChunkWriter,
): Buffer {
  const spool = createSpool(writeChunk);
  const write = (text: string): void => spool.add(Buffer.from(text));
  write(`{${inside({ title, company, subtitle, draft })},"tables":[`);
  for (const [index, { title = null, columns, rows, breaks = [], total }] of tables.entries()) {
    write(`${index > 0 ? "," : ""}{${inside({ title, columns })},"rows":[`);
    for (let done = 0; done < rows.length; done += ROWS_AT_ONCE) {
      progress?.(done, rows.length);
      write(
        `${done > 0 ? "," : ""}${inside(rows.slice(done, done + ROWS_AT_ONCE).map((row) => plainRow(columns, row)))}`,
      );
    }
    const subtotals = breaks.flatMap((each) =>
      each.kind === "subtotal" ? { afterRow: each.at, depth: each.depth, row: plainRow(columns, each.row) } : [],
    );
    write(`],${inside({ subtotals, total: total ? plainRow(columns, total) : null })}}`);
  }
  write(`],${inside({ notes })}}\n`);
  return spool.rest();
}
