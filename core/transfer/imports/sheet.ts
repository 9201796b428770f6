import type { GridRow } from "../../platform/files/grid.ts";
import { MOST_IMPORT_ROWS, tooManyRows } from "../../values/limits.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { unknownCodeMessage } from "./code-finder.ts";
import { dataRows } from "./data-rows.ts";
import { aliasKey } from "./employee-finder.ts";
import type { Catalogue } from "./fields/catalogue.ts";
import type { Field } from "./fields/field.ts";
import type { Checked } from "./guesses.ts";
import { checkedGuesses } from "./guesses.ts";
import type { Layout } from "./layout.ts";
import type { Located } from "./locate.ts";
import { locate } from "./locate.ts";
import type { SheetTerms } from "./sheet-terms.ts";
import type { Source } from "./source.ts";
import { givenNumberSource, isUnnumbered, unnumberedRows } from "./unnumbered.ts";

export interface Sheet extends Checked {
  sources: Source[];
  rows: GridRow[];
  /** A last row that adds up the others. */
  totalRow: GridRow | undefined;
  warnings: string[];
  /** It lists employees without their numbers, which are then given out. */
  isUnnumbered: boolean;
}

function sourcesOf({ columns }: Located, layout: Layout, catalogue: Catalogue): Source[] {
  const fieldFor = (key: string): Field => {
    const found = catalogue.fields.get(key);
    if (found) return found;
    const message = /^(text|number|date)\d+$/.test(key)
      ? t("This payroll has no custom field {{key}}. Add it under Company, or leave its column out.", { key })
      : t("This kind of import has no field {{key}}. It has: {{keys}}.", {
          key,
          keys: [...catalogue.fields.keys()].join(", "),
        });
    throw new Refusal("invalid", message);
  };
  const codeFor = ({ of }: Field, text: string): string => {
    if (!of || !text) return "";
    const alias = layout.aliases.find(({ field, from }) => field === of && aliasKey(from) === aliasKey(text));
    const code = catalogue.findCode(of, alias?.to ?? text);
    if (!code) throw new Refusal("invalid", unknownCodeMessage(of, text));
    return code;
  };
  const read = columns.flatMap(({ field: key, header, code, set, mode, decimals }, place): Source[] => {
    if (!key) return [];
    const field = fieldFor(key);
    return [
      {
        place,
        key,
        field,
        label: header || field.title,
        code: codeFor(field, code),
        set,
        mode,
        decimals,
        constant: "",
      },
    ];
  });
  const identity = ({ key, code, set }: Source): string => `${key} ${code} ${set}`;
  const [first, second] = [...Map.groupBy(read, identity).values()].find((alike) => alike.length > 1) ?? [];
  if (first && second) {
    throw new Refusal(
      "invalid",
      t("Two columns stand for {{name}}: “{{first}}” and “{{second}}”. Leave one out.", {
        name: first.field.title,
        first: first.label,
        second: second.label,
      }),
    );
  }
  for (const { field: key, value } of layout.constants) {
    const field = fieldFor(key);
    const own = read.filter((source) => source.key === key);
    for (const source of own) source.constant = value;
    if (own.length === 0)
      read.push({
        place: undefined,
        key,
        field,
        label: field.title,
        code: "",
        set: 0,
        mode: null,
        decimals: 0,
        constant: value,
      });
  }
  return read;
}

function refuseUnread({ header, columns, missing, rival, grid }: Located, layout: Layout, catalogue: Catalogue): void {
  if (rival) {
    throw new Refusal(
      "ambiguous",
      t("The sheets “{{first}}” and “{{second}}” both hold such rows. Say which to import.", {
        first: grid.sheet,
        second: rival,
      }),
      "sheet",
    );
  }
  if (missing.length > 0)
    throw new Refusal(
      "invalid",
      t("The file lacks these columns of the profile: {{names}}.", { names: missing.join(", ") }),
    );
  if (layout.columns.length === 0 && (!header || columns.every(({ field }) => !field))) {
    const names = [...catalogue.fields.values()].flatMap(({ headers }) => headers.split(",")[0] || []);
    throw new Refusal(
      "invalid",
      t("The file has no header row with column names. Add one, or use a profile. Known names include: {{names}}.", {
        names: names.slice(0, 20).join(", "),
      }),
    );
  }
}

/** Says so where no column gives what this kind of import is for. */
function refuseEmpty(sources: readonly Source[], { kind }: Layout): void {
  const has = (...keys: string[]): boolean => sources.some(({ key }) => keys.includes(key));
  if (!has("number"))
    throw new Refusal("invalid", t("The file has no Number column, for the employee's number. Add one."));
  if (sources.length === 1)
    throw new Refusal("invalid", t("No column but the employee's number is known, so there is nothing to import."));
  if (kind === "hours" && !has("hours", "amount"))
    throw new Refusal("invalid", t("The file has no Hours or Amount column. Add one, or say which column holds them."));
}

/** The file's rows of data, without its titles, repeated headers, totals and footnotes. */
export function readSheet(bytes: Buffer, terms: SheetTerms): Sheet {
  const { layout, catalogue } = terms;
  const located = checkedGuesses(locate(bytes, layout, catalogue), terms);
  if (located.refusal) throw new Refusal("invalid", located.refusal);
  refuseUnread(located, layout, catalogue);
  const read = sourcesOf(located, layout, catalogue);
  const lacksNumbers = isUnnumbered(located, read, layout);
  const sources = lacksNumbers ? [...read.filter(({ key }) => key !== "number"), givenNumberSource(catalogue)] : read;
  refuseEmpty(sources, layout);

  const { rows, totalRow, warnings: leftOut } = (lacksNumbers ? unnumberedRows : dataRows)(located, sources, terms);
  if (rows.length > MOST_IMPORT_ROWS) throw tooManyRows();
  if (rows.length === 0) throw new Refusal("invalid", t("The file has no rows to import."));
  const { unknown, notes } = located;
  const hidden = rows.filter((row) => row.hidden).length;
  const warnings = [
    ...notes,
    unknown.length > 0 && t("These columns are not known and were left out: {{names}}.", { names: unknown.join(", ") }),
    ...leftOut,
    hidden > 0 && t("Rows that are hidden in the workbook are imported too: {{count}}.", { count: hidden }),
  ].filter((warning) => warning !== false);
  return { ...located, sources, rows, warnings, totalRow, isUnnumbered: lacksNumbers };
}
