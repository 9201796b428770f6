import type { Report, Table } from "./report.ts";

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
        breaks: table.breaks?.filter((each) => !(each.kind === "subtotal" && each.onlyInData)),
      }),
    );
  const [inData, shown] = report.subtitleWords ?? ["", ""];
  const subtitle = report.subtitle.replace(inData, () => shown);
  return { ...report, title: plain(report.title), subtitle, tables: tables as Report["tables"] };
}
