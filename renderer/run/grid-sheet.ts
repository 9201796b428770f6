import { flushSync } from "react-dom";
import type { Output } from "../../core/api.ts";
import { withDecimalMark } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { notify, notifyFailure } from "../api/queries.ts";
import type { CellAddress, CellDrafts, CellEntry } from "./cell-drafts.ts";
import {
  blockOf,
  type CellRange,
  type Place,
  pastedInto,
  placesIn,
  rangeBetween,
  sizeOf,
  textOf,
} from "./cell-range.ts";

export type GridRow = Output<"hours.grid">["rows"][number];
export type GridColumn = Output<"hours.grid">["columns"][number];

/** The grid as it is shown now. */
export interface Shown {
  rows: GridRow[];
  columns: GridColumn[];
  /** Opens what lies behind a row. `code` is the column, if it was opened from a cell that cannot be typed in. */
  onOpenLines(row: GridRow, code?: string): void;
}

type Entry = Place & { text: string };

const within = (value: number, count: number): number => Math.max(0, Math.min(count - 1, value));

/** What makes a grid a spreadsheet: the selection, and what can be done to it. Cells subscribe to it, as to the drafts. */
export function createSheet(drafts: CellDrafts, shown: () => Shown) {
  const listeners = new Set<() => void>();
  /** The range runs from `start` to the cell that has the focus. */
  let [start, focused]: [Place, Place] = [
    { row: 0, column: 0 },
    { row: 0, column: 0 },
  ];
  let range = rangeBetween(start, focused);

  function select(from: Place, to: Place): void {
    [start, focused, range] = [from, to, rangeBetween(from, to)];
    for (const listener of listeners) listener();
  }

  /** Moves the focus to the nearest cell, with the range that began at `from`, if there is one. */
  function focus({ row, column }: Place, from?: Place): void {
    const to = { row: within(row, shown().rows.length), column: within(column, shown().columns.length) };
    // The row has to be drawn before its cell can take the focus.
    flushSync(() => select(from ?? to, to));
    const input = document.querySelector<HTMLInputElement>(`[data-cell="${to.row} ${to.column}"]`);
    input?.focus();
    input?.select();
  }

  function cellAt(place: Place) {
    const [row, { code }] = [shown().rows[place.row] as GridRow, shown().columns[place.column] as GridColumn];
    const address = { employeeId: row.employeeId, code };
    const [saved, draft] = [row.cells[code], drafts.of(address)];
    const was = saved?.text ?? "";
    return { address, was, draft, text: draft?.text ?? withDecimalMark(was), hasLines: saved?.detailed ?? false };
  }

  function entryOf({ text, ...place }: Entry): CellEntry {
    const { address, was } = cellAt(place);
    return { ...address, text, was };
  }

  /** Saves entries as one step. */
  function enter(entries: Entry[]): void {
    drafts.type(
      entries.filter((entry) => entry.text !== cellAt(entry).text || cellAt(entry).draft?.error).map(entryOf),
    );
    void drafts.save();
  }

  function fill(cells: CellRange, textFor: (place: Place) => string): void {
    const places = placesIn(cells).flat();
    const open = places.filter((place) => !cellAt(place).hasLines);
    enter(open.map((place) => ({ ...place, text: textFor(place) })));
    if (open.length < places.length)
      notify(
        t("Cells that have lines of their own were left as they are: {{count}}.", {
          count: places.length - open.length,
        }),
      );
  }

  /** Selects the cells that were undone or redone, so that the change is seen. */
  function reveal(cells: CellAddress[]): void {
    const rowOf = new Map(shown().rows.map(({ employeeId }, index) => [employeeId, index]));
    const columnOf = new Map(shown().columns.map(({ code }, index) => [code, index]));
    const places = cells.flatMap(({ employeeId, code }) => {
      const [row, column] = [rowOf.get(employeeId), columnOf.get(code)];
      return row === undefined || column === undefined ? [] : { row, column };
    });
    if (places.length < cells.length)
      notify(t("Cells that changed and are not shown here: {{count}}.", { count: cells.length - places.length }));
    const [first, last] = [places[0], places.at(-1)];
    if (first && last) focus(first, last);
  }

  async function travel(step: () => Promise<CellAddress[]>): Promise<void> {
    const [place, element] = [focused, document.activeElement];
    const cells = await step();
    // Whoever has moved on, or begun to type, while it was saved is left where they are.
    const hasMoved = place !== focused || ![element, document.body].includes(document.activeElement);
    if (!hasMoved && drafts.all().every(({ isFinished }) => isFinished)) reveal(cells);
  }

  return {
    drafts,
    subscribe(listener: () => void): () => void {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    focused: (): Place => focused,
    /** The selected cells, if there are more than one. */
    range: (): CellRange | undefined => (sizeOf(range) > 1 ? range : undefined),
    selectOnly: (place: Place): void => select(place, place),
    moveTo: (place: Place): void => focus(place),
    extendTo: (place: Place): void => focus(place, start),
    isTyping: (): boolean => drafts.all().some(({ isFinished }) => !isFinished),
    openLines: (row: GridRow, code?: string): void => shown().onOpenLines(row, code),
    type: (place: Place, text: string): void => drafts.type([entryOf({ ...place, text })]),
    /** Drops what is not yet saved in the selected cells. */
    revert: (): void => drafts.drop(placesIn(range).flatMap((row) => row.map((place) => cellAt(place).address))),
    copy: (): string => textOf(placesIn(range).map((row) => row.map((place) => cellAt(place).text))),
    clear: (): void => fill(range, () => ""),
    fillWith: (text: string): void => fill(range, () => text),
    /** Copies the range's first row into the rest. A range of one row is filled from the row above it. */
    fillDown(): void {
      const row = range.top === range.bottom ? range.top - 1 : range.top;
      if (row >= 0) fill({ ...range, top: row + 1 }, ({ column }) => cellAt({ row, column }).text);
    },
    paste(text: string): void {
      const entries = pastedInto(range, blockOf(text));
      if (entries.every(({ row, column }) => row < shown().rows.length && column < shown().columns.length))
        enter(entries);
      else
        notifyFailure(new Error(t("What you copied does not fit in the grid from this cell, so nothing was pasted.")));
    },
    undo: (): void => void travel(drafts.undo),
    redo: (): void => void travel(drafts.redo),
  };
}

export type Sheet = ReturnType<typeof createSheet>;
