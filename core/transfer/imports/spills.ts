import type { GridRow } from "../../platform/files/grid.ts";
import type { Problem } from "../../values/refusal.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { isNumeric } from "./fields/field.ts";
import type { Layout } from "./layout.ts";
import type { Sheet } from "./sheet.ts";

const WHOLE = /^[-($]*\d+$/;
/** What follows a decimal comma, or one that sets off thousands. */
const REST = /^(\d{1,4}|\d{3}\.\d\d?) ?[$h%)]?$/;
/** The usual decimals of hours: halves, quarters and thirds. */
const FRACTION = /^(5|25|50|75|33|67|0\d)$/;
const OF_WORDS = /^$|\b(notes?|comment\w*|remar\w+|memo|description|details?|name|nom|reason|raison|motif)\b/;
const OF_NUMBERS =
  /#|\b(days?|jours?|weeks?|wk|semaines?|shifts?|quarts?|period|periode|months?|mois|years?|annees?|age|id|no|num\w*|nb|nombre|code|count|qty|units?|breaks?|pauses?|min\w*|km|hours|hrs|heures|total|tips|pourboires|store|level|grade|step)\b/;

/**
 * Finds a number such as 37,5 that a file separated by commas has cut in two, where the row still fits its columns.
 * Someone who says that decimals follow a point has no such numbers.
 */
export function spillFinder(
  { grid, header, columns, sources, rows }: Pick<Sheet, "grid" | "header" | "columns" | "sources" | "rows">,
  layout: Layout,
): (row: GridRow) => Problem[] {
  if (grid.separator !== "," || layout.decimalMark === ".") return () => [];
  const numeric = sources.flatMap(({ place, field }, index) =>
    place !== undefined && isNumeric(field) ? { place, index } : [],
  );
  const joined = ({ cells }: GridRow, place: number): string => `${cells[place]},${cells[place + 1]}`;
  const mayBeCut = (row: GridRow, place: number): boolean =>
    REST.test(row.cells[place + 1] ?? "") &&
    WHOLE.test(row.cells[place] ?? "") &&
    Boolean(grid.textOf?.(row.line).includes(joined(row, place)));
  const isFraction = ({ cells }: GridRow, place: number): boolean => FRACTION.test(cells[place + 1] ?? "");

  // Some programs end every row with a comma, so a row is too long only beside the header and the sound rows.
  const named = header?.cells.length ?? columns.length;
  const sound = rows.filter((row) => !numeric.some(({ place }) => mayBeCut(row, place)));
  const usual = sound.reduce((most, { cells }) => Math.max(most, cells.length), named);
  const hasShorterRows = rows.some(({ cells }) => cells.length <= usual);

  /** Which digits are out of place in the column after this one: any, those like a fraction, or none. */
  function strayAfter(place: number): "any" | "fraction" | "none" {
    const next = sources.find((source) => source.place === place + 1);
    if (next && next.field.type !== "text" && next.field.type !== "name") return "none";
    const title = fold(columns[place + 1]?.header ?? "");
    if (!next && header && OF_WORDS.test(title) && !OF_NUMBERS.test(title)) return "any";
    if (!header) return "none";
    const others = rows.filter((row) => !mayBeCut(row, place)).map(({ cells }) => cells[place + 1] ?? "");
    if (others.some((cell) => /\d/.test(cell) && !/\p{L}/u.test(cell))) return "none";
    const holdsWords = others.some((cell) => /\p{L}{2}/u.test(cell));
    if (next || OF_NUMBERS.test(title)) return holdsWords ? "fraction" : "none";
    return holdsWords || rows.every((row) => !mayBeCut(row, place) || isFraction(row, place)) ? "any" : "none";
  }

  const placeOf = (key: string): number => sources.find((source) => source.key === key && !source.code)?.place ?? -2;
  const [hours, rate, amount, earning] = [placeOf("hours"), placeOf("rate"), placeOf("amount"), placeOf("earning")];
  /** Regular hours that are followed by a rate, or an amount, that comes to 5 dollars an hour or less. */
  function isNoWage(row: GridRow, place: number): boolean {
    if (place !== hours || !isFraction(row, place) || fold(row.cells[earning] || "reg") !== "reg") return false;
    const [worked, next] = [Number(row.cells[place]), Number(row.cells[place + 1])];
    return worked > 0 && next > 0 && (place + 1 === rate ? next <= 5 : place + 1 === amount && next <= 5 * worked);
  }

  const watched = numeric.map((column) => ({
    ...column,
    stray: sound.length < rows.length ? strayAfter(column.place) : "none",
  }));
  return (row) => {
    const isLong = row.cells.length > usual;
    const cut = watched.find(({ place, stray }) => {
      if (mayBeCut(row, place) && isNoWage(row, place)) return true;
      if ((stray === "none" && !isLong) || !mayBeCut(row, place)) return false;
      return stray === "any" || (isLong && hasShorterRows) || isFraction(row, place);
    });
    if (!cut) return [];
    const message = t(
      "“{{text}}” looks like one number, which its comma has cut in two. Put quotation marks around it. If these are two values, say that decimals follow a point.",
      { text: joined(row, cut.place) },
    );
    return [{ field: `@${cut.index}`, message }];
  };
}
