import type { GridRow } from "../../platform/files/grid.ts";
import { t } from "../../values/translate.ts";
import { dataRows } from "./data-rows.ts";
import type { Catalogue } from "./fields/catalogue.ts";
import type { Field } from "./fields/field.ts";
import type { Layout } from "./layout.ts";
import type { Located } from "./locate.ts";
import type { SheetTerms } from "./sheet-terms.ts";
import type { Source } from "./source.ts";
import { listedLines } from "./total-rows.ts";

export const nameSourceOf = (sources: readonly Source[]): Source | undefined =>
  sources.find(({ key, place }) => (key === "surname" || key === "name") && place !== undefined);

/** Whether this is a list of named employees with no column of numbers, or with an empty one. */
export function isUnnumbered({ grid, after }: Located, sources: readonly Source[], { kind }: Layout): boolean {
  if (kind !== "employees" || !nameSourceOf(sources)) return false;
  const number = sources.find(({ key }) => key === "number");
  return !number || (!number.constant && grid.rowsAfter(after).every(({ cells }) => !cells[number.place ?? -1]));
}

/** The source of the numbers that are given out. It has no place in the file. */
export function givenNumberSource({ fields }: Catalogue): Source {
  const field = fields.get("number") as Field;
  return { place: undefined, key: "number", field, label: "", code: "", set: 0, mode: null, decimals: 0, constant: "" };
}

/** The rows of such a list. The name stands in for the number in telling people from totals and headings. */
export function unnumberedRows(
  located: Located,
  sources: readonly Source[],
  terms: SheetTerms,
): ReturnType<typeof dataRows> {
  const name = nameSourceOf(sources) as Source;
  const others = sources.filter((source) => source !== name && source.key !== "number");
  const found = dataRows(located, [{ ...name, key: "number" }, ...others], terms);
  // A word alone on its row, such as “Kitchen”, is a heading.
  const isHeading = ({ cells }: GridRow): boolean =>
    others.some(({ place }) => place !== undefined) &&
    cells.filter(Boolean).length === 1 &&
    !cells.join("").includes(",");
  const headings = found.rows.filter(isHeading);
  if (headings.length > 0)
    found.warnings.push(
      t("These lines hold only a remark and were left out: {{lines}}.", { lines: listedLines(headings) }),
    );
  return { ...found, rows: found.rows.filter((row) => !isHeading(row)) };
}
