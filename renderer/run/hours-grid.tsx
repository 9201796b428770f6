import { Anchor } from "@mantine/core";
import { IconPencil } from "@tabler/icons-react";
import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useMemo, useState } from "react";
import { flushSync } from "react-dom";
import type { Output } from "../../core/api.ts";
import { shownHours, toTicks } from "../../core/values/hours.ts";
import { formatAmount, ratio, times } from "../../core/values/money.ts";
import { withDecimalMark } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { notifyFailure } from "../api/queries.ts";
import { type ListColumn, LongList } from "../components/long-list.tsx";
import type { CellDrafts } from "./use-cell-drafts.ts";

type Grid = Omit<Output<"hours.grid">, "waiting">;
export type GridRow = Grid["rows"][number];

const PAGE = 15;
const DIGIT_WIDTH = 8.5;
const CELL_PADDING = 22;
const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE, 0],
  PageDown: [PAGE, 0],
};

const within = (value: number, count: number): number => Math.max(0, Math.min(count - 1, value));

const centsIn = (plain: string): number => times(100, ratio(plain));

function totalOf(rows: GridRow[], { code, type }: Grid["columns"][number]): string {
  const [read, format] = type === "hourly" ? [toTicks, shownHours] : [centsIn, formatAmount];
  let total: number | undefined;
  for (const { cells, standing } of rows) {
    const text = cells[code]?.text ?? standing[code];
    if (text) total = (total ?? 0) + read(text);
  }
  return total === undefined ? "" : format(total);
}

interface Props extends Grid {
  label?: string;
  drafts: CellDrafts;
  cellWidth?: number;
  /** Columns that follow the cells, and are only read. */
  after?: ListColumn<GridRow>[];
  /** Opens what lies behind a row. `code` is the column, if it was opened from a cell that cannot be keyed. */
  onOpenLines(row: GridRow, code?: string): void;
}

export function HoursGrid({
  label = t("Hours"),
  rows,
  columns,
  drafts,
  cellWidth = 108,
  after = [],
  onOpenLines,
}: Props): ReactNode {
  const [focusedRow, setFocusedRow] = useState<number>();
  // Every key draws the grid again, and must not add up 20,000 rows again.
  const totals = useMemo(() => columns.map((column) => totalOf(rows, column)), [rows, columns]);

  function focusCell(row: number, column: number): void {
    // The row has to be drawn before its cell can take the focus.
    flushSync(() => setFocusedRow(row));
    document.querySelector<HTMLInputElement>(`[data-cell="${row} ${column}"]`)?.focus();
  }

  function type(row: GridRow, code: string, text: string): void {
    drafts.type({ employeeId: row.employeeId, code }, text, row.cells[code]?.text ?? "");
  }

  function paste(event: ClipboardEvent, top: number, left: number): void {
    const text = event.clipboardData.getData("text/plain");
    if (!/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    const block = text
      .replace(/(\r\n?|\n)$/, "")
      .split(/\r\n?|\n/)
      .map((line) => line.split("\t"));
    if (top + block.length > rows.length || block.some((cells) => left + cells.length > columns.length)) {
      notifyFailure(new Error(t("What you copied does not fit in the grid from this cell, so nothing was pasted.")));
      return;
    }
    for (const [down, cells] of block.entries()) {
      for (const [across, cell] of cells.entries())
        type(rows[top + down] as GridRow, columns[left + across]?.code ?? "", cell.trim());
    }
    void drafts.save();
  }

  function press(event: KeyboardEvent<HTMLInputElement>, row: GridRow, code: string, top: number, left: number): void {
    const { key, currentTarget: input } = event;
    const move = MOVES[key];
    const selectedAll = input.selectionStart === 0 && input.selectionEnd === input.value.length;
    const movesCaret =
      !selectedAll &&
      ((key === "ArrowLeft" && input.selectionStart !== 0) ||
        (key === "ArrowRight" && input.selectionEnd !== input.value.length));
    if (key === "Escape") drafts.drop({ employeeId: row.employeeId, code });
    else if (key === "F2") onOpenLines(row);
    else if (key === "Enter" && input.readOnly) onOpenLines(row, code);
    else if (move && !movesCaret) {
      const [down, across] = key === "Enter" && event.shiftKey ? [-1, 0] : move;
      focusCell(within(top + down, rows.length), within(left + across, columns.length));
      void drafts.save();
    } else return;
    event.preventDefault();
  }

  const earningColumns = columns.map(
    (column, left): ListColumn<GridRow> => ({
      title: column.type === "hourly" ? column.name : `${column.name} ($)`,
      width: Math.max(cellWidth, (totals[left]?.length ?? 0) * DIGIT_WIDTH + CELL_PADDING),
      figure: true,
      bare: true,
      total: (
        <div className="figure" style={{ paddingInline: 10 }}>
          {totals[left]}
        </div>
      ),
      cell(row, top) {
        const { code, name } = column;
        const saved = row.cells[code];
        const draft = drafts.of({ employeeId: row.employeeId, code });
        const detailed = saved?.detailed && !draft;
        return (
          <input
            className="cell figure"
            data-cell={`${top} ${left}`}
            aria-label={`${name}: ${row.name}`}
            aria-invalid={draft?.error !== undefined}
            title={draft?.error ?? (detailed ? t("Has lines of its own. Press Enter to open them.") : undefined)}
            autoComplete="off"
            readOnly={detailed}
            placeholder={withDecimalMark(row.standing[code] ?? "") || undefined}
            value={draft?.text ?? withDecimalMark(saved?.text ?? "")}
            onChange={(event) => type(row, code, event.currentTarget.value)}
            onFocus={(event) => {
              setFocusedRow(top);
              event.currentTarget.select();
            }}
            onBlur={drafts.save}
            onClick={() => detailed && onOpenLines(row, code)}
            onKeyDown={(event) => press(event, row, code, top, left)}
            onPaste={(event) => paste(event, top, left)}
          />
        );
      },
    }),
  );

  const nameCell = (row: GridRow): ReactNode => (
    <Anchor component="button" type="button" size="sm" fw={500} tabIndex={-1} onClick={() => onOpenLines(row)}>
      {row.name}
      {row.hasOverrides && (
        <IconPencil size={13} style={{ marginLeft: 6, verticalAlign: -1 }} title={t("Has overrides for this pay")} />
      )}
    </Anchor>
  );
  return (
    <LongList
      label={label}
      rows={rows}
      keyOf={({ employeeId }) => employeeId}
      keep={focusedRow}
      columns={[
        { title: t("Number"), width: 76, pinnedAt: 0, cell: ({ number }) => number },
        { title: t("Name"), pinnedAt: 76, cell: nameCell, total: t("Total") },
        ...earningColumns,
        ...after,
      ]}
    />
  );
}
