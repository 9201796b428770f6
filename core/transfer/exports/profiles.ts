import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { storedRecords } from "../../platform/commands/stored.ts";
import { DELIMITERS } from "../../platform/files/grid.ts";
import type { Store } from "../../platform/store/store.ts";
import * as field from "../../values/fields.ts";
import { MOST_IMPORT_COLUMNS } from "../../values/limits.ts";
import { problemIf, Refusal, refuseProblems } from "../../values/refusal.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { exportFields } from "./pay-fields.ts";

export const exportColumnSchema = z.strictObject({
  field: field.requiredText(40),
  /** The earning or deduction, or a filler's text. */
  code: field.optionalText(40),
  /** The column's header. Blank is the field's own. */
  title: field.optionalText(60),
  /** Its width in a fixed-width file. Null is the field's usual width. */
  width: field.orNull(field.wholeNumber(1, 999)),
  /** How many decimals to write. Null is the field's usual number, and any more that a rate has. */
  decimals: field.orNull(field.wholeNumber(0, 6)),
  impliedPoint: field.flag(),
  trailingSign: field.flag(),
  /** The look-up table that translates what is written. */
  table: field.optionalText(60),
});

export type ExportColumn = z.output<typeof exportColumnSchema>;

export const exportProfiles = storedRecords("export profile", {
  separator: field.oneOf([...DELIMITERS, "fixed"]).default(","),
  hasHeader: field.flag(true),
  quoteText: field.flag(),
  dates: field.oneOf(["iso", "ddmmyy", "yyyymmdd"]).default("iso"),
  encoding: field.oneOf(["utf-8", "windows-1252"]).default("utf-8"),
  who: field.oneOf(["everyone", "current", "paid"]).default("everyone"),
  columns: z
    .array(exportColumnSchema)
    .min(1, { error: () => t("Add at least one column.") })
    .max(MOST_IMPORT_COLUMNS),
});

export type ExportProfile = z.output<typeof exportProfiles.schema>;

export const BUILT_IN_EXPORTS = ["all", "employees"];

const EMPLOYEE_COLUMNS =
  "EE-NUMBER SURNAME GIVEN-NAME SIN-NO BIRTH-DATE START-DATE TERM-DATE STATUS PROVINCE2 DFLT-DEPT POSITION SALARY-PER-PAY SALARY-PER-YEAR HOURLY-RATE ADDRESS CITY PROVINCE POST-CODE PHONE EMAIL INSTITUTION TRANSIT ACCOUNT";

export function saveExportProfile(context: Context, profile: ExportProfile): ExportProfile {
  const fields = exportFields();
  refuseProblems([
    ...problemIf(
      BUILT_IN_EXPORTS.includes(fold(profile.name)),
      "name",
      t("The name {{name}} is taken. Use another.", { name: profile.name }),
    ),
    ...profile.columns.flatMap((column, index) =>
      problemIf(!fields.has(column.field), `columns.${index}.field`, t("There is no such field.")),
    ),
  ]);
  return exportProfiles.save(context, profile);
}

/** A saved profile, or `employees`, which every payroll has. */
export function exportProfileNamed(store: Store, wanted: string): ExportProfile {
  const columns = EMPLOYEE_COLUMNS.split(" ").map((name) => ({ field: name }));
  const builtIn = exportProfiles.schema.parse({ name: "employees", columns });
  const profiles = [builtIn, ...exportProfiles.list(store)];
  const found =
    profiles.find(({ name }) => name === wanted) ?? profiles.find(({ name }) => fold(name) === fold(wanted));
  if (found) return found;
  const choices = ["all", ...profiles.map(({ name }) => name)].join(", ");
  throw new Refusal(
    "not-found",
    t("There is no export named {{name}}. Choose one of: {{choices}}.", { name: wanted, choices }),
    "profile",
  );
}
