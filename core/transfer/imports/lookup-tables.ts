import { z } from "zod";
import { command, reading } from "../../platform/commands/command.ts";
import type { LookupTable } from "../../records/lookups/tables.ts";
import { findLookupTable, lookupTables, MOST_LOOKUP_ROWS, saveLookupTable } from "../../records/lookups/tables.ts";
import * as field from "../../values/fields.ts";
import { parseNumber } from "../../values/numbers.ts";
import { problemIf, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { layoutSchema } from "./layout.ts";
import { locate } from "./locate.ts";
import { base64File } from "./request.ts";

const byName = z.strictObject({ name: field.requiredText(60), base64: base64File });
const CHANGE = { privilege: "company.change", effect: "change-other" } as const;

/** A file's keys and values: two columns under a header. */
function rowsIn(base64: string): LookupTable["rows"] {
  const bytes = Buffer.from(base64, "base64");
  // Excel takes a first line such as `sep=;` to name the separator.
  const skipLines = /^\W*sep=/i.test(bytes.toString("utf8", 0, 12)) ? 1 : 0;
  const layout = field.validated(layoutSchema, { kind: "employees", hasHeader: true, skipLines });
  const { grid, after, columns } = locate(bytes, layout, { guess: () => undefined });
  // A number heads no column, so a file that starts with one has no header.
  const rows = grid.rowsAfter(parseNumber(columns[0]?.header ?? "") === undefined ? after : after - 1);
  const wide = rows.find(({ cells }) => cells.slice(2).some(Boolean));
  const keyless = rows.find(({ cells }) => !cells[0]);
  refuseProblems([
    ...problemIf(
      columns.length !== 2 || rows.length === 0,
      "",
      t("A look-up table is two columns, a key and a value, under a header row."),
    ),
    ...problemIf(
      columns.length === 2 && wide !== undefined,
      "",
      t("Line {{line}} has more than two cells. Put quotation marks around a value that holds a comma.", {
        line: wide?.line ?? 0,
      }),
    ),
    ...problemIf(keyless !== undefined, "", t("Line {{line}} has a value and no key.", { line: keyless?.line ?? 0 })),
    ...problemIf(
      rows.length > MOST_LOOKUP_ROWS,
      "",
      t("This list holds at most {{most}}.", { most: MOST_LOOKUP_ROWS }),
    ),
  ]);
  return field.validated(
    lookupTables.schema.shape.rows,
    rows.map(({ cells: [key, value = ""] }) => ({ key, value })),
  );
}

export const lookupCommands = {
  "lookups.list": reading("company.view", lookupTables.list),
  "lookups.save": command({ input: lookupTables.schema, ...CHANGE, handle: saveLookupTable }),
  "lookups.delete": command({ input: z.strictObject({ id: field.id }), ...CHANGE, handle: lookupTables.remove }),
  /** A file's rows, unsaved. */
  "lookups.read": command({
    input: byName.omit({ name: true }),
    ...CHANGE,
    effect: "read",
    handle: (_context, { base64 }) => rowsIn(base64),
  }),
  /** Saves a file as a table, in place of any of that name. */
  "lookups.load": command({
    input: byName,
    ...CHANGE,
    handle(context, { name, base64 }) {
      const before = findLookupTable(lookupTables.list(context.store), name) ?? { id: 0, version: 0, name };
      return saveLookupTable(context, { ...before, rows: rowsIn(base64) });
    },
  }),
};
