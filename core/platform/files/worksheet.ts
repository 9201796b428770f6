import { MOST_IMPORT_COLUMNS, MOST_IMPORT_ROWS, tooManyColumns, tooManyRows } from "../../values/limits.ts";
import type { CellFormat } from "./cell-formats.ts";
import { GENERAL, numberText } from "./cell-formats.ts";
import type { GridRow } from "./grid.ts";
import { cleaned, TOP_ROWS } from "./grid.ts";
import { attribute, eachTag, isSet, unescaped } from "./xml.ts";

/** What the sheets of a workbook share. */
export interface WorkbookTerms {
  strings: readonly string[];
  formats: readonly CellFormat[];
  from1904: boolean;
}

/** Marks a formula whose result was never saved, so that it is not taken for a blank. */
export const UNCALCULATED = "#FORMULA!";

function placeOf(reference: string): { column: number; line: number } {
  const [, letters = "", digits] = /^([A-Z]+)(\d+)$/.exec(reference) ?? [];
  return {
    column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
    line: Number(digits),
  };
}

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

export function worksheetRows(xml: string, { strings, formats, from1904 }: WorkbookTerms): GridRow[] {
  const rows: GridRow[] = [];
  const merged: string[] = [];
  let row: GridRow = { line: 0, cells: [] };
  let cell = { attributes: "", column: -1, value: "", isFormula: false };
  let isPhonetic = false;

  function closeCell(): void {
    const type = attribute(cell.attributes, "t") ?? "n";
    const format = formats[Number(attribute(cell.attributes, "s") ?? 0)] ?? GENERAL;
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
    }
  }

  eachTag(xml, (name, attributes, text) => {
    if (name === "c") {
      const reference = attribute(attributes, "r");
      cell = {
        attributes,
        column: reference ? placeOf(reference).column : cell.column + 1,
        value: "",
        isFormula: false,
      };
    } else if (name === "v" || (name === "t" && !isPhonetic)) cell.value += text;
    else if (name === "/c") closeCell();
    else if (name === "f") cell.isFormula = true;
    else if (name === "rPh" || name === "/rPh") isPhonetic = name === "rPh";
    else if (name === "row") {
      row = {
        line: Number(attribute(attributes, "r") ?? row.line + 1),
        cells: [],
        hidden: isSet(attributes, "hidden"),
      };
      cell.column = -1;
    } else if (name === "/row" && row.cells.length > 0) {
      if (rows.push(row) > MOST_IMPORT_ROWS + TOP_ROWS) throw tooManyRows();
    } else if (name === "mergeCell") merged.push(attribute(attributes, "ref") ?? "");
  });
  mergeDown(rows, merged);
  return rows;
}
