import { CsvError, parse } from "csv-parse/sync";
import { Refusal } from "../values/refusal.ts";
import { fold, tidy } from "../values/text.ts";
import { t } from "../values/translate.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const LINES_SEARCHED_FOR_HEADER = 30;
export const MOST_ROWS = 200_000;

export interface ColumnSpec {
  /** The name in the docs and in messages. */
  title: string;
  /** Other names for it, in English or French, separated by commas. */
  aliases: string;
  kind?: "date" | "number";
}

export interface SheetRow<Key extends string> {
  line: number;
  /** Blank cells are left out. */
  cells: Partial<Record<Key, string>>;
}

export interface Sheet<Key extends string> {
  delimiter: string;
  keys: Key[];
  ignoredColumns: string[];
  rows: SheetRow<Key>[];
}

const squeezed = (header: string): string => fold(header).replace(/[^a-z0-9]/g, "");

/** Excel writes `="007"` and people type `'007` to keep leading zeros. */
const cleaned = (cell: string): string =>
  tidy(cell)
    .replace(/^="(.*)"$/, "$1")
    .replace(/^'(?=[\d=+@-])/, "");

function records(text: string, delimiter: string, lenient: boolean): { cells: string[]; line: number }[] {
  const options = {
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== "\t",
    skip_records_with_error: lenient,
    to: MOST_ROWS + LINES_SEARCHED_FOR_HEADER + 2,
  };
  const found: { cells: string[]; line: number }[] = [];
  try {
    parse(text, {
      ...options,
      skip_empty_lines: true,
      on_record: (cells, { lines }) => {
        found.push({ cells: cells.map(cleaned), line: lines });
        return cells;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Refusal(
      "invalid",
      t("Line {{line}}: a quotation mark is opened and never closed.", { line: (found.at(-1)?.line ?? 0) + 1 }),
    );
  }
  return found;
}

/** The delimiter and line that show the most known column names. A title may stand above it. */
function findHeader(
  text: string,
  known: (cell: string) => boolean,
): { delimiter: string; line: number; count: number } {
  const top = text.split("\n", LINES_SEARCHED_FOR_HEADER).map((line) => line.slice(0, 20_000));
  let best = { delimiter: ",", line: 0, count: 0 };
  for (const [index, line] of top.entries()) {
    for (const delimiter of DELIMITERS) {
      const count = records(line, delimiter, true)[0]?.cells.filter(known).length ?? 0;
      if (count > best.count) best = { delimiter, line: index + 1, count };
    }
  }
  return best;
}

export function readSheet<Key extends string>(content: string, columns: Record<Key, ColumnSpec>): Sheet<Key> {
  const text = content.replace(/\r+\n?/g, "\n");
  const specs = Object.entries(columns) as [Key, ColumnSpec][];
  const byName = new Map(
    specs.flatMap(([key, { title, aliases }]) =>
      [title, ...aliases.split(",")].map((name) => [squeezed(name), key] as const),
    ),
  );
  const keyOf = (header: string): Key | undefined => (header ? byName.get(squeezed(header)) : undefined);
  const { delimiter, line: headerLine, count } = findHeader(text, (cell) => keyOf(cell) !== undefined);
  if (count === 0) {
    const names = specs.map(([, { title }]) => title).join(", ");
    throw new Refusal(
      "invalid",
      t("The file has no header row with column names. The known names are: {{names}}.", { names }),
    );
  }

  // Blanked rather than cut, so that line numbers stay those of the file.
  const body = text.replace(new RegExp(`^(?:.*\n){${headerLine - 1}}`), "\n".repeat(headerLine - 1));
  const [header = { cells: [] }, ...all] = records(body, delimiter, false);
  if (all.length > MOST_ROWS)
    throw new Refusal("invalid", t("The file has more than {{most}} rows. Split it.", { most: MOST_ROWS }));
  const keys = header.cells.map(keyOf);
  const repeated = keys.find((key, index) => key && keys.indexOf(key) < index);
  if (repeated)
    throw new Refusal(
      "invalid",
      t("Two columns stand for {{name}}. Remove or rename one.", { name: columns[repeated].title }),
    );

  const width = header.cells.findLastIndex(Boolean) + 1;
  const isData = ({ cells }: { cells: string[] }): boolean =>
    cells.some(Boolean) && cells.join() !== header.cells.join();
  const rows = all.filter(isData).map(({ cells, line }) => {
    if (cells.slice(width).some(Boolean)) {
      throw new Refusal(
        "invalid",
        t(
          "Line {{line}} has more cells than the header. Put quotation marks around a value that holds “{{delimiter}}”.",
          { line, delimiter },
        ),
      );
    }
    return {
      line,
      cells: Object.fromEntries(
        keys.flatMap((key, index) => (key && cells[index] ? [[key, cells[index]]] : [])),
      ) as SheetRow<Key>["cells"],
    };
  });
  return {
    delimiter,
    keys: keys.filter((key) => key !== undefined),
    ignoredColumns: header.cells.filter((cell, index) => cell && !keys[index]),
    rows,
  };
}
