/** A cell's place in a grid as it is shown, from 0. */
export interface Place {
  row: number;
  column: number;
}

/** A block of cells. Its last row and column are in it. */
export interface CellRange {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export const rangeBetween = (a: Place, b: Place): CellRange => ({
  top: Math.min(a.row, b.row),
  left: Math.min(a.column, b.column),
  bottom: Math.max(a.row, b.row),
  right: Math.max(a.column, b.column),
});

const heightOf = ({ top, bottom }: CellRange): number => bottom - top + 1;
const widthOf = ({ left, right }: CellRange): number => right - left + 1;
export const sizeOf = (range: CellRange): number => heightOf(range) * widthOf(range);

export const isIn = ({ top, left, bottom, right }: CellRange, { row, column }: Place): boolean =>
  row >= top && row <= bottom && column >= left && column <= right;

/** The places of a range, row by row. */
export const placesIn = (range: CellRange): Place[][] =>
  Array.from({ length: heightOf(range) }, (_row, down) =>
    Array.from({ length: widthOf(range) }, (_cell, across) => ({ row: range.top + down, column: range.left + across })),
  );

/** The cells of text that was copied from a spreadsheet. */
export const blockOf = (text: string): string[][] =>
  text
    .replace(/(\r\n?|\n)$/, "")
    .split(/\r\n?|\n/)
    .map((line) => line.split("\t").map((cell) => cell.trim()));

/** A block as a spreadsheet copies it. Each row ends its line, so that a last row that is blank is not lost. */
export const textOf = (block: string[][]): string => block.map((cells) => `${cells.join("\t")}\r\n`).join("");

/** Where a pasted block goes. It is repeated to fill a range that holds it a whole number of times, and else is put once at the range's first cell. */
export function pastedInto(range: CellRange, block: string[][]): (Place & { text: string })[] {
  const width = block.reduce((widest, cells) => Math.max(widest, cells.length), 0);
  const repeats = heightOf(range) % block.length === 0 && widthOf(range) % width === 0;
  const target = repeats ? range : { ...range, bottom: range.top + block.length - 1, right: range.left + width - 1 };
  return placesIn(target)
    .flat()
    .flatMap((place) => {
      const text = block[(place.row - range.top) % block.length]?.[(place.column - range.left) % width];
      return text === undefined ? [] : { ...place, text };
    });
}
