import { z } from "zod";
import { storedRecords } from "../../../platform/commands/stored.ts";
import * as field from "../../../values/fields.ts";
import { currentLanguage, t } from "../../../values/translate.ts";

export const SOURCES = ["employees", "payments", "lines", "accumulators", "journal"] as const;
export type SourceName = (typeof SOURCES)[number];

export const TESTS = [
  "=",
  "<>",
  "<",
  "<=",
  ">",
  ">=",
  "contains",
  "starts",
  "one-of",
  "like",
  "blank",
  "filled",
  "true",
] as const;
const DEEPEST_FILTER = 6;

const formula = z
  .string()
  .max(1000, { error: () => t("Use at most {{most}} characters.", { most: 1000 }) })
  .default("");

const condition = z.strictObject({
  formula,
  test: field.oneOf(TESTS).default("="), // A saved 1,250 is read the English way, so one that is typed in French is kept as 1.250.
  value: field
    .optionalText(200)
    .overwrite((text) => (currentLanguage() === "fr" ? text.replace(/^(-?\d{1,3}),(\d{3})$/, "$1.$2") : text)),
});
export type Condition = z.output<typeof condition>;

export interface Filter {
  match: "all" | "any";
  conditions: Condition[];
  groups: Filter[];
}

interface FilterInput {
  match?: Filter["match"];
  conditions?: Partial<Condition>[];
  groups?: FilterInput[];
}

const filterOf = (depth: number): z.ZodType<Filter, FilterInput> =>
  z.strictObject({
    match: field.oneOf(["all", "any"]).default("all"),
    conditions: field.list(condition, 50),
    groups: depth > 1 ? field.list(filterOf(depth - 1), 20) : field.list(z.never(), 0),
  });

export const CUSTOM_REPORT = {
  subtitle: field.optionalText(120),
  footer: field.optionalText(160),
  notes: field.optionalText(2000),
  printNotes: field.flag(),
  source: field.oneOf(SOURCES),
  columns: z
    .array(
      z.strictObject({
        title: field.optionalText(60),
        formula,
        decimals: field.wholeNumber(0, 6).default(2),
        total: field.oneOf(["none", "sum", "count", "average", "minimum", "maximum", "formula"]).default("none"),
        /** A formula for the column's totals, such as `SUM(Gross) / SUM(Hours)`. */
        totalFormula: formula,
        format: z
          .strictObject({
            currency: field.flag(),
            separators: field.oneOf(["usual", "always", "never"]).default("usual"),
            blankZero: field.flag(),
            negatives: field.oneOf(["minus", "brackets", "cr"]).default("minus"),
            hideRepeats: field.flag(),
          })
          .prefault({}),
      }),
    )
    .min(1, { error: () => t("Add at least one column.") })
    .max(40, { error: () => t("This list holds at most {{most}}.", { most: 40 }) }),
  filter: filterOf(DEEPEST_FILTER).prefault({}),
  sorts: field.list(
    z.strictObject({
      formula,
      descending: field.flag(),
      grouping: field.oneOf(["none", "subtotal", "page"]).default("none"),
    }),
    10,
  ),
  summaryOnly: field.flag(),
};

export const customReports = storedRecords("report", CUSTOM_REPORT);
export type CustomReport = z.output<typeof customReports.schema>;
