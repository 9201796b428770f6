import { IconPencil } from "@tabler/icons-react";
import { type ReactNode, useMemo, useRef, useState, useSyncExternalStore } from "react";
import { shownHours, toTicks } from "../../core/values/hours.ts";
import { formatAmount, ratio, times } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { type ListColumn, LongList } from "../components/long-list.tsx";
import type { CellDrafts } from "./cell-drafts.ts";
import { GridCell } from "./grid-cell.tsx";
import { GridFooter } from "./grid-footer.tsx";
import { createSheet, type GridColumn, type GridRow, type Sheet, type Shown } from "./grid-sheet.ts";

export type { GridRow };

const DIGIT_WIDTH = 8.5;
const CELL_PADDING = 22;
const NUMBER_WIDTH = 76;
const NONE: ListColumn<GridRow>[] = [];

const centsIn = (plain: string): number => times(100, ratio(plain));

function totalOf(rows: GridRow[], { code, type }: GridColumn): string {
  const [read, format] = type === "hourly" ? [toTicks, shownHours] : [centsIn, formatAmount];
  let total: number | undefined;
  for (const { cells, standing } of rows) {
    const text = cells[code]?.text ?? standing[code];
    if (text) total = (total ?? 0) + read(text);
  }
  return total === undefined ? "" : format(total);
}

const personColumns = (sheet: Sheet): ListColumn<GridRow>[] => [
  { title: t("Number"), width: NUMBER_WIDTH, pinnedAt: 0, cell: ({ number }) => number },
  {
    title: t("Name"),
    leastWidth: 150,
    pinnedAt: NUMBER_WIDTH,
    total: t("Total"),
    cell: (row) => (
      <button type="button" className="row-link" tabIndex={-1} title={row.name} onClick={() => sheet.openLines(row)}>
        {row.name}
        {row.hasOverrides && (
          <IconPencil size={13} style={{ marginLeft: 6, verticalAlign: -1 }} title={t("Has overrides for this pay")} />
        )}
      </button>
    ),
  },
];

interface Props extends Shown {
  label?: string;
  drafts: CellDrafts;
  cellWidth?: number;
  /** Columns that come before the cells and after them, and are only read. */
  before?: ListColumn<GridRow>[];
  after?: ListColumn<GridRow>[];
  onScrollTo?(index: number): void;
  /** What goes under the grid, beside its buttons. */
  children: ReactNode;
}

export function HoursGrid({
  label = t("Hours"),
  drafts,
  cellWidth = 100,
  before = NONE,
  after = NONE,
  onScrollTo,
  children,
  ...shown
}: Props): ReactNode {
  const { rows, columns } = shown;
  const latest = useRef(shown);
  latest.current = shown;
  const [sheet] = useState(() => createSheet(drafts, () => latest.current));
  const focusedRow = useSyncExternalStore(sheet.subscribe, () => sheet.focused().row);
  const listColumns = useMemo(() => {
    const cells = columns.map((column, left): ListColumn<GridRow> => {
      const [{ code, name, type }, total] = [column, totalOf(rows, column)];
      return {
        title: type === "hourly" ? name : `${name} ($)`,
        width: Math.max(cellWidth, total.length * DIGIT_WIDTH + CELL_PADDING),
        figure: true,
        bare: true,
        total: <div style={{ paddingInline: 10 }}>{total}</div>,
        cell: (row, top) => <GridCell {...{ sheet, row, code, name, top, left }} />,
      };
    });
    return [...personColumns(sheet), ...before, ...cells, ...after];
  }, [sheet, rows, columns, cellWidth, before, after]);
  return (
    <>
      <LongList
        label={label}
        rows={rows}
        keyOf={({ employeeId }) => employeeId}
        keep={focusedRow}
        columns={listColumns}
        onScrollTo={onScrollTo}
      />
      <GridFooter sheet={sheet}>{children}</GridFooter>
    </>
  );
}
