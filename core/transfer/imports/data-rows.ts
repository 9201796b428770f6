import type { GridRow } from "../../platform/files/grid.ts";
import { t } from "../../values/translate.ts";
import { isSummed } from "./fields/field.ts";
import { isOfFigures } from "./layout.ts";
import type { Located } from "./locate.ts";
import type { SheetTerms } from "./sheet-terms.ts";
import type { Source } from "./source.ts";
import { listedLines, withoutTotals } from "./total-rows.ts";
import { isRuleOrBlank, totalLabelOf } from "./words.ts";

const ZERO = /^[$ ]*0[0.,: $]*$/;

/** The rows below the header that hold data, and a warning for whatever else could be missed. */
export function dataRows(located: Located, sources: readonly Source[], terms: SheetTerms) {
  const { grid, header, after } = located;
  const { kind, aliases } = terms.layout;
  const number = sources.find(({ key }) => key === "number") as Source;
  const numberPlace = number.place ?? -1;
  // In a file of figures, a row with none says nothing. In one of records, any column may.
  const telling = sources.flatMap((source) =>
    source !== number && (!isOfFigures(kind) || isSummed(source.field)) ? (source.place ?? []) : [],
  );
  const saysNothing = ({ cells }: GridRow): boolean =>
    telling.every((place) => isRuleOrBlank(cells[place]) || ZERO.test(cells[place] ?? ""));
  const namesNobody = ({ cells, inherited }: GridRow): boolean => {
    const text = cells[numberPlace] || inherited?.[numberPlace] || number.constant;
    if (isRuleOrBlank(text)) return true;
    // A heading such as “Kitchen”. With a digit, it is more likely a mistyped number.
    return isOfFigures(kind) && !/\d/.test(text) && !terms.finder().exactly(text) && aliases.length === 0;
  };
  const isRemark = (row: GridRow): boolean => {
    const [text = "", ...rest] = row.cells;
    if (!rest.some(Boolean) && /^(#|[^\d\s]+ )[^;|]*$/.test(text)) return true;
    return namesNobody(row) && saysNothing(row);
  };
  const isHeader = ({ cells }: GridRow): boolean =>
    header !== undefined && cells[0] === header.cells[0] && cells.join() === header.cells.join();
  const isEmpty = ({ cells }: GridRow): boolean =>
    cells.every((cell, place) => isRuleOrBlank(cell) || (place !== numberPlace && ZERO.test(cell)));

  const kinds = Map.groupBy(grid.rowsAfter(after), (row) => {
    if (isHeader(row) || isEmpty(row)) return "nothing";
    if (!isRemark(row)) return "data";
    return row.cells.some((cell) => totalLabelOf(cell) === "plain") ? "nothing" : "remark";
  });
  const { rows, totalRow, warnings } = withoutTotals(kinds.get("data") ?? [], located, sources, terms);
  const remarks = kinds.get("remark");
  if (remarks)
    warnings.unshift(
      t("These lines hold only a remark and were left out: {{lines}}.", { lines: listedLines(remarks) }),
    );
  return { rows, totalRow, warnings };
}
