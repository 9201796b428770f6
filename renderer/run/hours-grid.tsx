import { IconPencil } from "@tabler/icons-react";
import { type ReactNode, useMemo, useRef, useState, useSyncExternalStore } from "react";
import { t } from "../../core/values/translate.ts";
import { type ListColumn, LongList } from "../components/long-list.tsx";
import type { CellDrafts } from "./cell-drafts.ts";
import { GridCell } from "./grid-cell.tsx";
import { GridFooter } from "./grid-footer.tsx";
import { createSheet, type GridRow, type Sheet, type Shown } from "./grid-sheet.ts";
import { Total, Totals, useTotals } from "./grid-totals.tsx";

export type { GridRow };

const NUMBER_WIDTH = 76;
const NONE: ListColumn<GridRow>[] = [];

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
  /** More rows are on their way, so there are no totals yet. */
  isPartial?: boolean;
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
  isPartial,
  onScrollTo,
  children,
  ...shown
}: Props): ReactNode {
  const { rows, columns } = shown;
  const latest = useRef(shown);
  latest.current = shown;
  const [sheet] = useState(() => createSheet(drafts, () => latest.current));
  const focusedRow = useSyncExternalStore(sheet.subscribe, () => sheet.focused().row);
  const totals = useTotals(rows, columns);
  const listColumns = useMemo(() => {
    const cells = columns.map((column, left): ListColumn<GridRow> => {
      const { code, name, type } = column;
      return {
        title: type === "hourly" ? name : `${name} ($)`,
        width: cellWidth,
        figure: true,
        bare: true,
        total: <Total column={left} width={cellWidth} />,
        cell: (row, top) => <GridCell {...{ sheet, row, code, name, top, left }} />,
      };
    });
    return [...personColumns(sheet), ...before, ...cells, ...after];
  }, [sheet, columns, cellWidth, before, after]);
  return (
    <Totals value={isPartial ? undefined : totals}>
      <LongList
        label={label}
        rows={rows}
        keyOf={({ employeeId }) => employeeId}
        keep={focusedRow}
        columns={listColumns}
        onScrollTo={onScrollTo}
      />
      <GridFooter sheet={sheet}>{children}</GridFooter>
    </Totals>
  );
}
