import type { Break, Report, Table } from "./report.ts";

/** Leaves out the subtotal of each group that has a heading and one row, which would only repeat that row. */
function withoutRepeats(breaks: Break[]): Break[] {
  const headingAt = new Map<number, number>();
  return breaks.filter(({ kind, at, depth }) => {
    if (kind === "heading") headingAt.set(depth, at);
    return kind === "heading" || headingAt.get(depth) !== at - 1;
  });
}

/** A report as a person reads it, where that differs from what a program reads. */
export function onPaper(report: Report): Report {
  const words = new Map(Object.entries(report.paperWords ?? {}));
  const plain = (title: string): string => words.get(title) ?? title;
  const tables = [report.tableOnPaper?.() ?? report.tables[0], ...report.tables.slice(1)]
    .filter(({ onlyInData }) => !onlyInData)
    .map(
      (table): Table => ({
        ...table,
        title: table.title && plain(table.title),
        columns: table.columns.map((column) => ({ ...column, title: plain(column.title) })),
        breaks: table.breaks && withoutRepeats(table.breaks),
      }),
    );
  const [inData, shown] = report.subtitleWords ?? ["", ""];
  const subtitle = report.subtitle.replace(inData, () => shown);
  return { ...report, title: plain(report.title), subtitle, tables: tables as Report["tables"] };
}
