import { MOST_IMPORT_COLUMNS, MOST_IMPORT_ROWS, tooManyColumns, tooManyRows } from "../../values/limits.ts";
import type { CellFormat } from "./cell-formats.ts";
import { GENERAL, numberText } from "./cell-formats.ts";
import type { GridRow } from "./grid.ts";
import { cleaned, TOP_ROWS } from "./grid.ts";
import type { Attributes } from "./xml.ts";
import { isSet, readXml, unescaped } from "./xml.ts";

/** What the sheets of a workbook share. */
export interface WorkbookTerms {
  strings: readonly string[];
  formats: readonly CellFormat[];
  from1904: boolean;
}

/** Marks a formula whose result was never saved, so that it is not taken for a blank. */
export const UNCALCULATED = "#FORMULA!";

const LETTER_A = 65;

/** The column of a reference such as `AB12`, counted from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= LETTER_A; at += 1)
    column = column * 26 + reference.charCodeAt(at) - LETTER_A + 1;
  return column - 1;
}

const placeOf = (reference: string): { column: number; line: number } => ({
  column: columnOf(reference),
  line: Number(/\d+$/.exec(reference)?.[0]),
});

function mergeDown(rows: readonly GridRow[], ranges: readonly string[]): void {
  const indexes = new Map(ranges.length > 0 ? rows.map(({ line }, index) => [line, index]) : []);
  for (const range of ranges) {
    const [first, last] = range.split(":").map(placeOf);
    const start = first && indexes.get(first.line);
    if (!first || !last || start === undefined) continue;
    for (let index = start + 1; (rows[index]?.line ?? Number.POSITIVE_INFINITY) <= last.line; index += 1) {
      const row = rows[index] as GridRow;
      row.inherited = { ...row.inherited, [first.column]: rows[start]?.cells[first.column] ?? "" };
    }
  }
}

export function worksheetRows(xml: Uint8Array, { strings, formats, from1904 }: WorkbookTerms): GridRow[] {
  const rows: GridRow[] = [];
  const merged: string[] = [];
  let row: GridRow = { line: 0, cells: [] };
  let cell = { attributes: {} as Attributes, column: -1, value: "", isFormula: false };
  let isPhonetic = false;

  function closeCell(): void {
    const type = cell.attributes.t ?? "n";
    const format = formats[Number(cell.attributes.s ?? 0)] ?? GENERAL;
    const { column, value } = cell;
    let text = type === "s" ? (strings[Number.parseInt(value, 10)] ?? "") : cleaned(unescaped(value));
    if (value === "") text = cell.isFormula && type !== "str" ? UNCALCULATED : "";
    else if (type === "b") text = value === "1" ? "TRUE" : "FALSE";
    else if (type === "n") text = numberText(value, format, from1904);
    if (text === "") return;
    if (column >= MOST_IMPORT_COLUMNS) throw tooManyColumns();
    while (row.cells.length < column) row.cells.push("");
    row.cells[column] = text;
    if (type === "n" && value !== "" && format.kind !== "date" && format.kind !== "time") {
      row.places ??= [];
      row.places[column] = format.kind === "number" ? format.places : Number.POSITIVE_INFINITY;
      if (format.kind === "number" && format.isMoney) row.money = [...(row.money ?? []), column];
    }
  }

  readXml(xml, {
    open(name, attributes) {
      if (name === "c") {
        cell = {
          attributes,
          column: attributes.r ? columnOf(attributes.r) : cell.column + 1,
          value: "",
          isFormula: false,
        };
      } else if (name === "row") {
        row = { line: Number(attributes.r ?? row.line + 1), cells: [], hidden: isSet(attributes.hidden) };
        cell.column = -1;
      } else if (name === "f") cell.isFormula = true;
      else if (name === "rPh") isPhonetic = true;
      else if (name === "mergeCell") merged.push(attributes.ref ?? "");
    },
    close(name, text) {
      if (name === "v") cell.value += text.trim();
      else if (name === "t" && !isPhonetic) cell.value += text;
      else if (name === "c") closeCell();
      else if (name === "rPh") isPhonetic = false;
      else if (name === "row" && row.cells.length > 0 && rows.push(row) > MOST_IMPORT_ROWS + TOP_ROWS)
        throw tooManyRows();
    },
  });
  mergeDown(rows, merged);
  return rows;
}
