import {
  type ClipboardEvent,
  type KeyboardEvent,
  type MouseEvent,
  memo,
  type ReactNode,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
} from "react";
import { withDecimalMark } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { isIn, type Place } from "./cell-range.ts";
import type { GridRow, Sheet } from "./grid-sheet.ts";

const PAGE = 15;
const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
};
/** More rows than any grid has. With Ctrl, an arrow goes this far, and so to the edge. */
const FAR = 1_000_000;

type KeyPress = KeyboardEvent<HTMLInputElement>;

/** Whether a left or right arrow belongs to the text that is being edited. */
function movesCaret({ key, currentTarget: { selectionStart, selectionEnd, value } }: KeyPress): boolean {
  if (selectionStart === 0 && selectionEnd === value.length) return false;
  return (key === "ArrowLeft" && selectionStart !== 0) || (key === "ArrowRight" && selectionEnd !== value.length);
}

function move(sheet: Sheet, { key, shiftKey, ctrlKey, metaKey }: KeyPress, [down, across]: [number, number]): void {
  const { row, column } = sheet.focused();
  const times = key === "Enter" ? (shiftKey ? -1 : 1) : ctrlKey || metaKey ? FAR : 1;
  const place = { row: row + down * times, column: column + across * times };
  if (shiftKey && key !== "Enter") sheet.extendTo(place);
  else sheet.moveTo(place);
  void sheet.drafts.save();
}

/** What a key does with Ctrl, or with Command on a Mac. */
function shortcutFor(sheet: Sheet, { key, shiftKey, currentTarget }: KeyPress): (() => void) | undefined {
  const undo = sheet.isTyping() ? sheet.revert : sheet.undo;
  const shortcuts: Record<string, () => void> = {
    z: shiftKey ? sheet.redo : undo,
    y: sheet.redo,
    d: sheet.fillDown,
    enter() {
      sheet.fillWith(currentTarget.value);
      currentTarget.select();
    },
  };
  return shortcuts[key.toLowerCase()];
}

function press(sheet: Sheet, event: KeyPress, row: GridRow, code: string): void {
  const { key } = event;
  const shortcut = (event.ctrlKey || event.metaKey) && !event.altKey ? shortcutFor(sheet, event) : undefined;
  const step = MOVES[key];
  if (shortcut) shortcut();
  else if (key === "Escape") {
    sheet.revert();
    sheet.selectOnly(sheet.focused());
  } else if (key === "F2") sheet.openLines(row);
  else if (key === "Enter" && event.currentTarget.readOnly) sheet.openLines(row, code);
  else if ((key === "Delete" || key === "Backspace") && sheet.range() && !sheet.isTyping()) sheet.clear();
  else if (step && !movesCaret(event)) move(sheet, event, step);
  else return;
  event.preventDefault();
}

function copy(sheet: Sheet, event: ClipboardEvent): void {
  if (!sheet.range()) return;
  event.preventDefault();
  event.clipboardData.setData("text/plain", sheet.copy());
  if (event.type === "cut") sheet.clear();
}

function paste(sheet: Sheet, event: ClipboardEvent): void {
  const text = event.clipboardData.getData("text/plain");
  if (text === "" || !(sheet.range() || /[\t\r\n]/.test(text))) return;
  event.preventDefault();
  sheet.paste(text);
}

function pointAt(sheet: Sheet, event: MouseEvent, place: Place): void {
  if (event.button !== 0) return;
  if (event.shiftKey) {
    event.preventDefault();
    sheet.extendTo(place);
  } else sheet.selectOnly(place);
}

interface Props {
  sheet: Sheet;
  row: GridRow;
  code: string;
  /** The column's name. */
  name: string;
  top: number;
  left: number;
}

export const GridCell = memo(function GridCell({ sheet, row, code, name, top, left }: Props): ReactNode {
  const { drafts } = sheet;
  const [place, address] = [
    { row: top, column: left },
    { employeeId: row.employeeId, code },
  ];
  const typed = useSyncExternalStore(drafts.subscribe, () => drafts.of(address)?.text);
  const error = useSyncExternalStore(drafts.subscribe, () => drafts.of(address)?.error);
  const isSelected = useSyncExternalStore(sheet.subscribe, () => {
    const range = sheet.range();
    return range !== undefined && isIn(range, place);
  });
  const saved = row.cells[code];
  const detailed = saved?.detailed && typed === undefined;
  const value = typed ?? withDecimalMark(saved?.text ?? "");
  const input = useRef<HTMLInputElement>(null);
  // A figure that was put here, and not typed, is selected, so that typing replaces it and does not add to it.
  useLayoutEffect(() => {
    if (value && input.current === document.activeElement && !sheet.isTyping()) input.current?.select();
  }, [value, sheet]);
  return (
    <input
      ref={input}
      className="cell figure"
      data-cell={`${top} ${left}`}
      data-selected={isSelected || undefined}
      aria-label={`${name}: ${row.name}`}
      aria-invalid={error !== undefined}
      title={error ?? (detailed ? t("Has lines of its own. Press Enter to open them.") : undefined)}
      autoComplete="off"
      readOnly={detailed}
      placeholder={withDecimalMark(row.standing[code] ?? "") || undefined}
      value={value}
      onChange={(event) => sheet.type(place, event.currentTarget.value)}
      onFocus={(event) => {
        if (sheet.focused().row !== top || sheet.focused().column !== left) sheet.selectOnly(place);
        event.currentTarget.select();
      }}
      onBlur={({ currentTarget, relatedTarget }) => {
        // The range outlasts a visit to another program, as to copy from it: the cell then stays the active element.
        const hasLeftGrid = document.activeElement !== currentTarget && !relatedTarget?.matches("[data-cell]");
        if (hasLeftGrid && sheet.range()) sheet.selectOnly(sheet.focused());
        void drafts.save();
      }}
      onMouseDown={(event) => pointAt(sheet, event, place)}
      onMouseEnter={({ buttons }) => {
        if (buttons === 1 && document.activeElement?.matches("[data-cell]:active, [data-selected]"))
          sheet.extendTo(place);
      }}
      // Dragging selects cells. It must not carry a cell's selected text into another.
      onDragStart={(event) => event.preventDefault()}
      onClick={() => detailed && !sheet.range() && sheet.openLines(row, code)}
      onKeyDown={(event) => press(sheet, event, row, code)}
      onCopy={(event) => copy(sheet, event)}
      onCut={(event) => copy(sheet, event)}
      onPaste={(event) => paste(sheet, event)}
    />
  );
});
