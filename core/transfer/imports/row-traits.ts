import type { GridRow } from "../../platform/files/grid.ts";
import { remembered } from "../../values/remember.ts";
import { aliasKey } from "./employee-finder.ts";
import { isNumeric } from "./fields/field.ts";
import type { Located } from "./locate.ts";
import type { SheetTerms } from "./sheet-terms.ts";
import type { Source } from "./source.ts";
import type { TotalLabel } from "./words.ts";
import { isDayHeader, isDayOrTime, isRuleOrBlank, totalLabelOf } from "./words.ts";

/** What a row is for: a code, a date that is imported, or a day that is not. */
export type Key = "code" | "date" | "day";

/** A column that describes a row, rather than giving a figure. */
export interface Describing {
  place: number;
  key: Key | undefined;
  /** The cell, or blank for one that says nothing of this row. */
  textOf(row: GridRow): string;
  /** The cell is a word among days, such as “Sick” or “Both”, which may or may not stand for all of them. */
  isOdd(row: GridRow): boolean;
}

export interface Label {
  place: number;
  kind: TotalLabel;
}

const SAMPLE_ROWS = 50;
/** Stands for all days, codes or employees at once. */
export const EVERY = /^\(?(all|tous|toutes|tout|ensemble|overall|global|combined|summary|sommaire)\b/i;

function keyOf({ key, field: { type } }: Source): Key | undefined {
  if (type === "date") return "date";
  return key === "total" || !["text", "name", "flag"].includes(type) ? "code" : undefined;
}

export function describingColumns(
  rows: readonly GridRow[],
  { columns }: Located,
  sources: readonly Source[],
): Describing[] {
  return columns.flatMap(({ header }, place): Describing[] => {
    const source = sources.find((each) => each.place === place);
    if (source && (source.key === "number" || isNumeric(source.field))) return [];
    const sample = rows.slice(0, SAMPLE_ROWS).flatMap(({ cells }) => cells[place] || []);
    const isMostly = (test: (cell: string) => boolean): boolean => 2 * sample.filter(test).length > sample.length;
    const holdsDays = !source && isMostly(isDayOrTime);
    const key = source ? keyOf(source) : holdsDays || isDayHeader(header) ? "day" : undefined;
    // A column of figures that is left out has its own sums in a row of totals.
    if (!source && !key && isMostly((cell) => /^[-$ ]*\d+[.,]\d[\d $]*$/.test(cell))) return [];
    const meaningOf = remembered((text): "value" | "blank" | "odd" => {
      if (isRuleOrBlank(text) || (!source && EVERY.test(text))) return "blank";
      if (!holdsDays || isDayOrTime(text)) return "value";
      return /^(week|wk|sem|p[eé]riod)/i.test(text) ? "blank" : "odd";
    });
    const cellOf = ({ cells, inherited }: GridRow): string => cells[place] || inherited?.[place] || "";
    return [
      {
        place,
        key,
        textOf: (row) => (meaningOf(cellOf(row)) === "value" ? cellOf(row) : ""),
        isOdd: (row) => meaningOf(cellOf(row)) === "odd",
      },
    ];
  });
}

/** Finds the cell that calls a row a total. An employee, a code or an alias of that name is no label. */
export function labelFinder(sources: readonly Source[], { layout, catalogue, finder }: SheetTerms) {
  const aliases = new Set(layout.aliases.map(({ from }) => aliasKey(from)));
  const labelOf = remembered((text) => totalLabelOf(text) ?? null);
  const isValue = (text: string, place: number): boolean => {
    const { key, field } = sources.find((source) => source.place === place) ?? {};
    if (key && aliases.has(aliasKey(text))) return true;
    if (key === "number") return finder().exactly(text) !== undefined || /^[a-z]+\d+$/i.test(text);
    if (key === "total") return (catalogue.findCode("earning", text) ?? catalogue.guess(text)) !== undefined;
    return field?.of !== undefined && field.of === field.type && catalogue.findCode(field.of, text) !== undefined;
  };
  return ({ cells }: GridRow): Label | undefined => {
    let found: Label | undefined;
    for (const [place, text] of cells.entries()) {
      const kind = labelOf(text);
      if (kind && (!found || (found.kind === "phrase" && kind === "plain")) && !isValue(text, place))
        found = { place, kind };
    }
    return found;
  };
}
