import { decodeOrAsk } from "../../platform/files/decode.ts";
import { delimitedGrid } from "../../platform/files/delimited.ts";
import { fixedGrid, guessWidths } from "../../platform/files/fixed-width.ts";
import type { Grid, GridRow } from "../../platform/files/grid.ts";
import { DELIMITERS } from "../../platform/files/grid.ts";
import { linesOf, topLines } from "../../platform/files/lines.ts";
import { refuseOtherSpreadsheet } from "../../platform/files/other-spreadsheets.ts";
import { isWorkbook, workbookGrids } from "../../platform/files/workbook.ts";
import { MOST_IMPORT_COLUMNS, tooManyColumns } from "../../values/limits.ts";
import { Refusal } from "../../values/refusal.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Catalogue } from "./fields/catalogue.ts";
import { squeezed } from "./fields/field.ts";
import type { Layout, LayoutColumn } from "./layout.ts";
import { columnSchema } from "./layout.ts";

/** Where the table is in a file, and what each of its columns holds. */
export interface Located {
  grid: Grid;
  sheets: string[];
  header: GridRow | undefined;
  /** The line below which the rows start. */
  after: number;
  /** The columns, in the file's order. */
  columns: LayoutColumn[];
  /** Headers that nothing explains, and those of the layout that the file lacks. */
  unknown: string[];
  missing: string[];
  /** Another sheet that fits as well. */
  rival?: string;
}

type NameTest = (text: string) => boolean;

/** The header of the column that says why a row was rejected. It is ignored when the corrected file comes back. */
export const REASON_HEADER = "Import problem";

/** The header of a template's column of names, which only shows whose row it is. Both languages' are always ignored. */
export const NAME_HEADERS = { en: "Name (not imported)", fr: "Nom (non importé)" };
const IGNORED_HEADERS = new Set([REASON_HEADER, ...Object.values(NAME_HEADERS)].map(squeezed));

/**
 * Headers that mean the employee's number only if there is no clearer one. Beside "Employee ID", they hold a name or a
 * row's own number.
 */
const VAGUE_NUMBERS = ["employee", "employe", "no", "id"];

const most = <Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined =>
  items.map((item) => ({ item, score: score(item) })).sort((a, b) => b.score - a.score)[0]?.item;

function guessedFixedGrid(lines: string[], { skipLines }: Layout, isName: NameTest): Grid {
  const named = topLines(lines).map(({ line, text }) => ({
    line,
    count: Math.max(...[/ {2,}/, / +/].map((gap) => text.trim().split(gap, MOST_IMPORT_COLUMNS).filter(isName).length)),
  }));
  const header = most(
    named.filter(({ count }) => count > 1),
    ({ count }) => count,
  );
  return fixedGrid(
    lines,
    header ? guessWidths(lines.slice(header.line - 1), isName) : guessWidths(lines.slice(skipLines)),
  );
}

function textGrids(bytes: Buffer, layout: Layout, isName: NameTest): Grid[] {
  const lines = linesOf(decodeOrAsk(bytes, layout.encoding ?? undefined));
  const { separator, columns } = layout;
  if (separator === "fixed") {
    return [
      columns.length > 0
        ? fixedGrid(
            lines,
            columns.map(({ width }) => width ?? 1),
          )
        : guessedFixedGrid(lines, layout, isName),
    ];
  }
  const grids = (separator ? [separator] : DELIMITERS).map((delimiter) => delimitedGrid(lines, delimiter));
  const hasHeader = ({ top }: Grid): boolean => top.some(({ cells }) => cells.filter(isName).length > 1);
  if (separator || grids.some(hasHeader)) return grids;
  const fixed = guessedFixedGrid(lines, layout, isName);
  const isDelimited = grids.some(({ top }) => top.length > 0 && shapeOf(top).count >= top.length / 2);
  // The words of “Billable Rate,Billable Amount” are no header of aligned columns. Such a header has no delimiters.
  const isCut = (line: number): boolean =>
    grids.some(({ top }) => {
      const count = top.find((row) => row.line === line)?.cells.length ?? 0;
      return count > 2 || (count === 2 && shapeOf(top).width === 2);
    });
  const header = fixed.top.find(({ cells }) => cells.filter(isName).length > 1);
  return (header ? isCut(header.line) : isDelimited) ? grids : [fixed];
}

function guessedColumns(headers: readonly string[], catalogue: Pick<Catalogue, "guess">): Partial<LayoutColumn>[] {
  const targets = headers.map((header) => catalogue.guess(header));
  const numbers = headers.filter((_header, index) => targets[index]?.field === "number");
  const isVague = (header: string): boolean => VAGUE_NUMBERS.includes(squeezed(header)) && !header.includes("#");
  const hasExactNumber = numbers.some((header) => !isVague(header));
  return headers.map((header, index) => (hasExactNumber && isVague(header) ? {} : (targets[index] ?? {})));
}

/** Matches a file's headers to a layout's columns by name, so that the file's order does not matter. */
function matchedColumns(headers: readonly string[], wanted: readonly LayoutColumn[]) {
  const left = Map.groupBy(wanted, ({ header }) => squeezed(header));
  const found = headers.map((header) => left.get(squeezed(header))?.shift());
  return { found, missing: [...left.values()].flat().flatMap(({ header, field }) => (field ? header : [])) };
}

/** The rows' usual number of cells, and how many have it. */
function shapeOf(rows: readonly GridRow[]): { width: number; count: number } {
  const [width = 0, alike = []] =
    most([...Map.groupBy(rows, ({ cells }) => cells.length)], ([cells, each]) =>
      cells > 1 ? each.length + cells / 1000 : 0,
    ) ?? [];
  return { width, count: width > 1 ? alike.length : 0 };
}

export function locate(bytes: Buffer, layout: Layout, catalogue: Pick<Catalogue, "guess">): Located {
  const names = new Set(layout.columns.map(({ header }) => squeezed(header)));
  const isName: NameTest = (text) =>
    text !== "" && (names.size > 0 ? names.has(squeezed(text)) : catalogue.guess(text) !== undefined);
  refuseOtherSpreadsheet(bytes, "xlsx");
  const all = isWorkbook(bytes) ? workbookGrids(bytes) : textGrids(bytes, layout, isName);
  const sheets = all.flatMap(({ sheet }) => sheet || []);
  const grids =
    sheets.length > 0 && layout.sheet ? all.filter(({ sheet }) => fold(sheet) === fold(layout.sheet ?? "")) : all;
  const topOf = ({ top }: Grid): GridRow[] => top.filter(({ line }) => line > layout.skipLines);
  if (grids.length === 0) {
    throw new Refusal(
      "invalid",
      t("The workbook has no sheet {{name}}. It has: {{sheets}}.", {
        name: layout.sheet ?? "",
        sheets: sheets.join(", "),
      }),
      "sheet",
    );
  }
  if (grids.some(({ top }) => top.some(({ cells }) => cells.findLastIndex(Boolean) >= MOST_IMPORT_COLUMNS)))
    throw tooManyColumns();

  // One name beside figures is a row of data that happens to hold a code.
  const score = ({ cells }: GridRow): number => {
    const count = cells.filter(isName).length;
    return count === 1 && cells.some((cell) => /^[\d.,:]+$/.test(cell)) ? 0 : count;
  };
  const candidates = (layout.hasHeader === false ? [] : grids).flatMap((grid) => {
    const row = most(topOf(grid), score);
    return row && score(row) > 0 ? { grid, row, count: score(row), hasRows: grid.top.at(-1) !== row } : [];
  });
  const best = most(
    candidates,
    ({ count, hasRows }) => count + (hasRows || sheets.length === 0 ? MOST_IMPORT_COLUMNS : 0),
  );
  const grid = best?.grid ?? (most(grids, (each) => shapeOf(topOf(each)).count) as Grid);
  const { width } = shapeOf(topOf(grid));
  const first = topOf(grid).find(({ cells }) => cells.length >= width);
  const looksNamed = layout.columns.length === 0 && first?.cells.every((cell) => !/^[\d$(-]/.test(cell));
  const header = best?.row ?? ((layout.hasHeader ?? looksNamed) ? first : undefined);
  const has = ({ cells }: GridRow, ...keys: string[]): boolean =>
    cells.some((cell) => keys.includes(catalogue.guess(cell)?.field ?? ""));
  const isUnnumbered = layout.kind === "employees" && best !== undefined && !has(best.row, "number");
  const saysWhose = (row: GridRow): boolean =>
    names.size > 0 || has(row, "number") || (isUnnumbered && has(row, "surname", "name"));
  const rival = candidates.find(
    (each) =>
      each !== best &&
      each.grid.sheet &&
      each.hasRows &&
      each.count > 1 &&
      each.count >= (best?.count ?? 0) / 2 &&
      saysWhose(each.row),
  );

  const named = header?.cells.slice(0, header.cells.findLastIndex(Boolean) + 1);
  const count = grid.widths?.length ?? named?.length ?? (layout.columns.length || width);
  const headers = Array.from({ length: count }, (_, index) => named?.[index] ?? "");
  const { found, missing = [] } =
    layout.columns.length === 0
      ? { found: guessedColumns(headers, catalogue).map((target) => (target.field ? target : undefined)) }
      : header && layout.separator !== "fixed"
        ? matchedColumns(headers, layout.columns)
        : { found: layout.columns };
  return {
    grid,
    sheets,
    header,
    after: header?.line ?? layout.skipLines,
    columns: headers.map((text, index) =>
      columnSchema.parse({
        ...found[index],
        header: text.slice(0, 1000) || (header ? "" : found[index]?.header),
        width: grid.widths?.[index] ?? null,
      }),
    ),
    unknown: headers.filter((text, index) => text && !found[index] && !IGNORED_HEADERS.has(squeezed(text))),
    missing,
    rival: rival?.grid.sheet,
  };
}
