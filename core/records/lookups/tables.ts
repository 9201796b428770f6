import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { storedRecords } from "../../platform/commands/stored.ts";
import type { Store } from "../../platform/store/store.ts";
import * as field from "../../values/fields.ts";
import { filledResult, patternMatcher } from "../../values/patterns.ts";
import { problemIf, Refusal, refuseProblems } from "../../values/refusal.ts";
import { remembered } from "../../values/remember.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";

export const MOST_LOOKUP_ROWS = 5000;

/** Named tables of keys and values, for formulas, imports and exports. */
export const lookupTables = storedRecords("lookup table", {
  rows: field.list(z.strictObject({ key: field.requiredText(200), value: field.optionalText(200) }), MOST_LOOKUP_ROWS),
});
export type LookupTable = z.output<typeof lookupTables.schema>;

export const findLookupTable = (tables: readonly LookupTable[], name: string): LookupTable | undefined =>
  tables.find((table) => table.name === name) ?? tables.find((table) => fold(table.name) === fold(name));

export const noSuchTable = (tables: readonly LookupTable[], name: string): string =>
  tables.length === 0
    ? t("There is no look-up table {{name}}. Add it under Reports.", { name })
    : t("There is no look-up table {{name}}. Choose one of: {{choices}}.", {
        name,
        choices: tables.map((table) => table.name).join(", "),
      });

export function saveLookupTable(context: Context, table: LookupTable): LookupTable {
  const twin = findLookupTable(lookupTables.list(context.store), table.name);
  refuseProblems(
    problemIf(
      twin !== undefined && twin.id !== table.id,
      "name",
      t("The name {{name}} is taken. Use another.", { name: table.name }),
    ),
  );
  return lookupTables.save(context, table);
}

/** Translates values by a table. The first key that matches wins, and a value that none matches stays as it is. */
export function tableTranslator(store: Store, name: string): (text: string) => string {
  const tables = lookupTables.list(store);
  const table = findLookupTable(tables, name);
  if (!table) throw new Refusal("not-found", noSuchTable(tables, name));
  const rows = table.rows.map(({ key, value }) => ({ match: patternMatcher(key), value }));
  return remembered((text) => {
    for (const { match, value } of rows) {
      const captures = match(text);
      if (captures) return filledResult(value, text, captures);
    }
    return text;
  });
}
