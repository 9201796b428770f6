import { UnstyledButton } from "@mantine/core";
import { IconArrowDown, IconArrowUp } from "@tabler/icons-react";
import { defaultRangeExtractor, useVirtualizer } from "@tanstack/react-virtual";
import { Fragment, memo, type ReactNode, useRef } from "react";
import { useWhenFresh } from "../api/when-fresh.ts";

const ROW_HEIGHT = 36;
/** Each row that is drawn out of view costs time at every frame, so a list longer than this draws fewer of them. */
const SHORT_LIST = 100;
const FLEXIBLE_WIDTH = 170;

export interface ListColumn<Row> {
  title: string;
  /** The column's width in pixels. A column with none shares what is left. */
  width?: number;
  /** How narrow a column that shares may get, before the list scrolls sideways. */
  leastWidth?: number;
  figure?: boolean;
  /** The cell has no padding, because a field fills it. */
  bare?: boolean;
  /** This cell is the keyboard's way to open the row. */
  opens?: boolean;
  /** It stays this far from the left edge while the others scroll. */
  pinnedAt?: number;
  /** It stays this far from the right edge. */
  pinnedAtEnd?: number;
  /** What the column holds, if its title cannot say all of it. */
  note?: string;
  cell(row: Row, index: number): ReactNode;
  total?: ReactNode;
}

interface Props<Row> {
  label: string;
  rows: readonly Row[];
  columns: ListColumn<Row>[];
  keyOf(row: Row): string | number;
  onOpen?(row: Row): void;
  /** A row that is drawn even when out of view, because it has the focus. */
  keep?: number;
  /** Hears which row is at the top, as the list scrolls. */
  onScrollTo?(index: number): void;
  /** The list's greatest height. Without it, the list fills the screen. */
  maxHeight?: number;
  /** With this, each column's title is a button that sorts by it. The rows must be given in that order. */
  order?: ListOrder;
  onOrder?(order: ListOrder): void;
}

export interface ListOrder {
  /** The place of the column, from 0. */
  column: number;
  isDescending: boolean;
}

function SortButton({
  title,
  column,
  order,
  onOrder,
}: {
  title: string;
  column: number;
  order: ListOrder;
  onOrder?(order: ListOrder): void;
}): ReactNode {
  const isSorted = order.column === column;
  const Arrow = order.isDescending ? IconArrowDown : IconArrowUp;
  return (
    <UnstyledButton
      fz="inherit"
      fw="inherit"
      py={6}
      onClick={() => onOrder?.({ column, isDescending: isSorted && !order.isDescending })}
    >
      {title} {isSorted && <Arrow size={12} aria-hidden style={{ verticalAlign: "middle" }} />}
    </UnstyledButton>
  );
}

const Spacer = ({ height }: { height: number }): ReactNode =>
  height > 0 && (
    <tr>
      <td className="spacer" style={{ height }} />
    </tr>
  );

const styleOf = <Row,>({ figure, bare, pinnedAt, pinnedAtEnd }: ListColumn<Row>, width?: number) => ({
  className:
    [
      pinnedAt !== undefined && "pinned",
      pinnedAtEnd !== undefined && "pinned at-end",
      bare && "bare",
      figure && "figure",
    ]
      .filter(Boolean)
      .join(" ") || undefined,
  style: { left: pinnedAt, right: pinnedAtEnd, width },
});

const withKeys = <Row,>(columns: ListColumn<Row>[]) => columns.map((column, place) => ({ ...column, key: `${place}` }));

function ListRow<Row>({
  row,
  index,
  columns,
  onOpen,
}: { row: Row; index: number } & Pick<Props<Row>, "columns" | "onOpen">): ReactNode {
  return (
    <tr aria-rowindex={index + 2} data-opens={onOpen ? "" : undefined} onClick={onOpen && (() => onOpen(row))}>
      {withKeys(columns).map((column) => (
        <td key={column.key} {...styleOf(column)}>
          {column.opens ? (
            <button type="button" className="row-link mantine-focus-auto">
              {column.cell(row, index)}
            </button>
          ) : (
            column.cell(row, index)
          )}
        </td>
      ))}
    </tr>
  );
}

/** A row that is not drawn again unless it changes, so that scrolling draws only the rows that come into view. */
const SteadyRow = memo(ListRow) as typeof ListRow;

export function LongList<Row>({
  label,
  rows,
  columns,
  keyOf,
  onOpen,
  keep,
  onScrollTo,
  maxHeight,
  order,
  onOrder,
}: Props<Row>): ReactNode {
  const scroller = useRef<HTMLElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: rows.length > SHORT_LIST ? 4 : 12,
    onChange: ({ range }) => onScrollTo?.(range?.startIndex ?? 0),
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), ...(keep !== undefined && keep < range.count ? [keep] : [])])].sort(
        (a, b) => a - b,
      ),
  });
  const openFresh = useWhenFresh((clicked: Row) => {
    const row = rows.find((each) => keyOf(each) === keyOf(clicked));
    if (row !== undefined) onOpen?.(row);
  });
  const items = virtualizer.getVirtualItems();
  const keyed = withKeys(columns);
  return (
    <section ref={scroller} className={maxHeight ? "list" : "list fills"} style={{ maxHeight }} aria-label={label}>
      <table
        aria-label={label}
        aria-rowcount={rows.length + 1}
        style={{
          minWidth: columns.reduce((sum, { width, leastWidth = FLEXIBLE_WIDTH }) => sum + (width ?? leastWidth), 0),
        }}
      >
        <thead>
          <tr>
            {keyed.map(({ key, ...column }, place) => (
              <th
                aria-sort={order?.column === place ? (order.isDescending ? "descending" : "ascending") : undefined}
                key={key}
                scope="col"
                title={column.note ?? column.title}
                {...styleOf(column, column.width)}
              >
                {order ? (
                  <SortButton title={column.title} column={place} order={order} onOrder={onOrder} />
                ) : (
                  column.title
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.map(({ index, start }, place) => {
            const row = rows[index] as Row;
            return (
              <Fragment key={keyOf(row)}>
                <Spacer height={start - (items[place - 1]?.end ?? 0)} />
                <SteadyRow row={row} index={index} columns={columns} onOpen={onOpen && openFresh} />
              </Fragment>
            );
          })}
          <Spacer height={virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0)} />
        </tbody>
        {columns.some(({ total }) => total !== undefined) && (
          <tfoot>
            <tr>
              {keyed.map((column) => (
                <td key={column.key} {...styleOf(column)}>
                  {column.total}
                </td>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
    </section>
  );
}
