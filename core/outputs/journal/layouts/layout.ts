import { z } from "zod";
import type { Context } from "../../../platform/commands/command.ts";
import { storedRecords } from "../../../platform/commands/stored.ts";
import * as field from "../../../values/fields.ts";
import type { Problem } from "../../../values/refusal.ts";
import { problemIf, Refusal, refuseProblems } from "../../../values/refusal.ts";
import { fold } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { builtInFormats } from "../formats/built-in.ts";
import { targetSettingName } from "../targets.ts";
import { namedPieces, piecesOf } from "./pieces.ts";

const layoutField = z.strictObject({
  value: field.requiredText(300),
  /** The field's width. Null is the sum of its pieces' widths. */
  width: field.orNull(field.wholeNumber(1, 500)),
  /** The field's alignment. Null puts figures at the right and text at the left. */
  align: field.orNull(field.oneOf(["left", "right"])),
  fill: field.oneOf(["spaces", "kept-spaces", "leading-zeros", "zeros", "zeros-if-blank"]).default("spaces"),
  dropZeros: field.flag(),
  /** It gets no quotation marks. Amounts never do. */
  numeric: field.flag(),
  sign: field.oneOf(["leading", "trailing", "leading-plus", "trailing-plus", "none"]).default("leading"),
  impliedCents: field.flag(),
});
export type LayoutField = z.output<typeof layoutField>;
export const plainField = (value: string): LayoutField => layoutField.parse({ value });

export const journalLayouts = storedRecords("journal layout", {
  separator: field.oneOf(["comma", "tab", "semicolon", "bar", "fixed"]).default("comma"),
  quoteText: field.flag(true),
  /** The length of a record. None may be longer, and a fixed-width one is padded to it. */
  recordLength: field.orNull(field.wholeNumber(1, 5000)),
  costsOnly: field.flag(),
  /** The file's name. Blank names it after its runs. */
  fileName: field.optionalText(100),
  extension: field
    .matching(
      /^[A-Za-z0-9]{1,8}$/,
      () => t("An extension is up to eight letters and digits, such as csv."),
      (text) => text.trim().replace(/^\./, ""),
    )
    .default("csv"),
  headers: field.list(field.list(layoutField), 3),
  fields: field.list(layoutField),
});
export type JournalLayout = z.output<typeof journalLayouts.schema>;

export const layoutKey = ({ id }: { id: number }): string => `layout ${id}`;

export const usesAny = (fields: readonly LayoutField[], ...names: string[]): boolean =>
  namedPieces(fields).some(({ name }) => names.includes(name));

export function fieldProblem(own: LayoutField, inHeader: boolean): string | undefined {
  try {
    const pieces = namedPieces([own]);
    const misplaced = inHeader && pieces.find(({ source }) => !source.ofFile);
    if (misplaced)
      return t("{{name}} differs from line to line, so it cannot be in a header.", { name: misplaced.name });
    return piecesOf(own.value).length === 0 ? t("Fill this in.") : undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

export function saveLayout(context: Context, layout: JournalLayout): JournalLayout {
  const problemsIn = (fields: LayoutField[], path: string): Problem[] =>
    fields.flatMap((own, index) => {
      const message = fieldProblem(own, path !== "fields");
      return message ? { field: `${path}.${index}.value`, message } : [];
    });
  const { fields } = layout;
  refuseProblems([
    ...problemIf(
      builtInFormats().some(({ name }) => name === fold(layout.name)),
      "name",
      t("The name {{name}} is taken. Use another.", { name: layout.name }),
    ),
    ...problemIf(fields.length === 0, "fields", t("A layout needs at least one field.")),
    ...problemsIn(fields, "fields"),
    ...layout.headers.flatMap((header, index) => problemsIn(header, `headers.${index}`)),
  ]);
  const showsSide = usesAny(fields, "D/C", "DEBITCREDIT", "DEBIT-AMOUNT", "CREDIT-AMOUNT");
  refuseProblems(
    fields.flatMap((own, index) =>
      problemIf(
        !showsSide && own.sign === "none" && usesAny([own], "AMOUNT", "AMOUNT-HOURS"),
        `fields.${index}.sign`,
        t("Nothing would tell debits from credits. Give the amount a sign, or add the field D/C."),
      ),
    ),
  );
  return journalLayouts.save(context, { ...layout, headers: layout.headers.filter((header) => header.length > 0) });
}

export function deleteLayout(context: Context, input: { id: number }): null {
  context.store.run("DELETE FROM settings WHERE name = ?", targetSettingName(layoutKey(input)));
  return journalLayouts.remove(context, input);
}
