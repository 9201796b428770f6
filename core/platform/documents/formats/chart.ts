import type { Table } from "../report.ts";
import type { Paper } from "./paper.ts";
import { INK, MARGIN } from "./paper.ts";
import type { Strip } from "./strips.ts";

const COLORS = [INK.accent, "#e0b23f"];
const [LABEL_WIDTH, BAR_HEIGHT, TEXT] = [130, 6, { size: 8 }];
/** More bars than this would not fit on a page with their table. */
const MOST_ROWS = 16;

/** A table's chart: a key, and under it a group of bars for each row. Amounts below zero have no bar. */
export function chartStrips(paper: Paper, { chart, columns, rows: all }: Table): Strip[] {
  if (!chart) return [];
  const rows = all.slice(0, MOST_ROWS);
  const largest = Math.max(1, ...rows.flatMap((row) => chart.amounts.map((key) => Number(row[key] ?? 0))));
  const [left, room] = [MARGIN + LABEL_WIDTH, paper.width - 2 * MARGIN - LABEL_WIDTH];
  const key: Strip = {
    height: 16,
    draw(y) {
      for (const [index, amount] of chart.amounts.entries()) {
        paper.box(left + index * 70, y + 4, 7, 7, COLORS[index] ?? INK.quiet);
        paper.text(
          columns.find((column) => column.key === amount)?.title ?? "",
          left + index * 70 + 11,
          y + 10.5,
          TEXT,
        );
      }
    },
  };
  const bars = rows.map(
    (row): Strip => ({
      height: chart.amounts.length * BAR_HEIGHT + 4,
      draw(y) {
        paper.text(String(row[chart.label] ?? ""), left - 6, y + BAR_HEIGHT + 2, {
          ...TEXT,
          right: true,
          width: LABEL_WIDTH - 6,
        });
        for (const [index, amount] of chart.amounts.entries())
          paper.box(
            left,
            y + index * BAR_HEIGHT,
            (Math.max(0, Number(row[amount] ?? 0)) / largest) * room,
            BAR_HEIGHT - 1,
            COLORS[index] ?? INK.quiet,
          );
      },
    }),
  );
  return [key, ...bars, { height: 6, draw: () => {} }];
}
