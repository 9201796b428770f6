import type { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Target } from "./fields/catalogue.ts";
import { readCatalogue } from "./fields/catalogue.ts";
import type { Field } from "./fields/field.ts";
import { isNumeric } from "./fields/field.ts";
import { checkedGuesses } from "./guesses.ts";
import type { Kind, Layout } from "./layout.ts";
import { locate } from "./locate.ts";
import { type fileSchema, layoutFor } from "./request.ts";
import { readSheetTerms } from "./sheet-terms.ts";

const SAMPLE_ROWS = 4;

/** What the file looks like and how it would be read, for the user to correct. */
export function inspectFile({ store }: Context, request: z.output<typeof fileSchema>) {
  const layout = layoutFor(store, request);
  const terms = readSheetTerms(store, layout);
  const { catalogue } = terms;
  const { grid, sheets, header, after, columns, unknown, missing, rival, notes, refusal } = checkedGuesses(
    locate(Buffer.from(request.base64, "base64"), layout, catalogue),
    terms,
  );
  const rows = grid.top.filter(({ line }) => line > after).slice(0, SAMPLE_ROWS);
  return {
    // With a header, the separator is found again in each file.
    layout: {
      ...layout,
      columns,
      hasHeader: header !== undefined,
      separator: header && grid.separator !== "fixed" ? layout.separator : grid.separator,
    } satisfies Layout,
    separator: grid.separator,
    sheet: grid.sheet,
    sheets,
    hasRival: rival !== undefined,
    samples: columns.map((_column, place) => rows.map(({ cells }) => (cells[place] ?? "").slice(0, 60))),
    unknown,
    missing,
    /** Why columns were not guessed as their headers suggest. */
    notes,
    /** Why the file cannot be read until its columns are chosen. */
    refusal: refusal ?? null,
    fields: [...catalogue.fields].map(([key, { title, of, type }]) => ({
      key,
      title,
      of: of === type ? undefined : of,
      isNumeric: isNumeric(catalogue.fields.get(key) as Field),
    })),
    codes: catalogue.codes.map(({ kind, code, name }) => ({ kind, code, name })),
  };
}

/** The field that a known header, or a field's key, means. */
export function fieldNamed({ store }: Context, { kind, name }: { kind: Kind; name: string }): Target {
  const { fields, guess } = readCatalogue(store, kind);
  const target = fields.has(name) ? { field: name, code: "" } : guess(name);
  if (target) return target;
  throw new Refusal(
    "invalid",
    t("This kind of import has no field {{key}}. It has: {{keys}}.", {
      key: name,
      keys: [...fields.keys()].join(", "),
    }),
  );
}
