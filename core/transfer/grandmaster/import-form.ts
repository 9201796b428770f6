import type { z } from "zod";
import { parseProvince } from "../../values/province.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Catalogue } from "../imports/fields/catalogue.ts";
import type { CodeKind, Layout } from "../imports/layout.ts";
import { CODE_KINDS, type columnSchema } from "../imports/layout.ts";
import { IMPORT_FIELDS, noteOnField } from "./import-fields.ts";
import type { IniSection } from "./ini.ts";
import { formFieldsOf, separatorOf, tagValue, unknownTagNotes } from "./ini.ts";

/** GrandMaster's fields that change how rows are loaded, and take no place in the file. */
const ADDING: Record<string, CodeKind> = { "ERN-ADD": "earning", "DED-ADD": "deduction", "ACCUM-ADD": "accumulator" };
const TAGS = ["import-type", "add-perm-earning", "alias-table", "field-data-num"];
const PERMANENT: Record<string, string> = { "ERN-RATE": "hourlyRate", "ERN-AMOUNT": "salary" };
const USUAL_CODES: Record<string, string> = { "ANNUAL-SALARY": "SALARY", "HOURLY-RATE": "REG" };
const REPLACEABLE = /HOURS$|OVE?R-AMOUNT$|-YTD$|^ACCUM-AMOUNT$/;

type Draft = z.input<typeof columnSchema> & { header: string; field: string; code: string };

/**
 * Numbers the sets of columns. A field that comes again, as in HOURS, EARN-NUM, HOURS, EARN-NUM, starts the columns of
 * another code.
 */
function numberSets(columns: Draft[], fields: Catalogue["fields"]): void {
  for (const kind of CODE_KINDS) {
    let [set, seen] = [0, new Set<string>()];
    for (const column of columns.filter(({ field, code }) => fields.get(field)?.of === kind && !code)) {
      if (seen.has(column.field)) [set, seen] = [set + 1, new Set()];
      seen.add(column.field);
      column.set = set;
    }
  }
}

/** A form's aliases. With no ALIAS field, a table's provinces serve the provinces and its numbers the codes. */
function aliasesOf(table: IniSection, columns: readonly Draft[]): Layout["aliases"] {
  const aliased = columns.find(({ header }) => header === "ALIAS")?.field;
  return table.tags.flatMap(({ name, values: [from = "", to = ""] }) => {
    const keys: readonly string[] = parseProvince(to) ? ["province", "region"] : aliased ? [aliased] : CODE_KINDS;
    const used = keys.filter((key) => columns.some(({ field }) => field === key));
    return name === "alias" && from ? used.map((field) => ({ field, from, to })) : [];
  });
}

/** An [IMPORT-FORM] as a layout, with a note for each thing that cannot be honoured. */
export function importFormOf({ tags }: IniSection, sections: readonly IniSection[], { fields }: Catalogue) {
  const notes = unknownTagNotes(tags, TAGS);
  const separator = separatorOf(tags);
  const type = (tagValue(tags, "import-type") ?? "HOURLY").toUpperCase();
  if (type !== "HOURLY" && type !== "DATA-ENTRY")
    throw new Refusal("invalid", t("The import type {{type}} is not HOURLY or DATA-ENTRY.", { type }));
  const isPermanent = type === "HOURLY" && !/^n/i.test(tagValue(tags, "add-perm-earning") ?? "Y");
  const described = formFieldsOf(tags);
  const names = described.map(({ name }) => name);

  const columns = described
    .filter(({ name }) => !Object.hasOwn(ADDING, name) && name !== "DFLT-CLASS")
    .map(({ name, width, decimals = 0, tags: own }): Draft => {
      if (separator === "fixed" && !width)
        throw new Refusal("invalid", t("{{name}} needs a length, since the form is FIXED.", { name }));
      const bare = name.replace(/\+$/, "");
      const key = (isPermanent && Object.hasOwn(PERMANENT, name) ? PERMANENT[name] : IMPORT_FIELDS.get(bare)) ?? "";
      if (!key && name !== "FILLER" && name !== "ALIAS")
        notes.push(t("{{name}} is not a field that GrandMaster's guide lists, and is left out.", { name }));
      const note = noteOnField(name);
      if (note) notes.push(note);
      if (key && !fields.has(key))
        notes.push(
          t("{{name}} goes to the custom field {{key}}. Add that under Company before importing.", { name, key }),
        );
      const isEntry = type === "DATA-ENTRY" && (key === "hours" || key === "amount");
      const replaces = !isEntry && (REPLACEABLE.test(bare) || key === "amount");
      const code = tagValue(own, "field-data-num") ?? (Object.hasOwn(USUAL_CODES, name) ? USUAL_CODES[name] : "") ?? "";
      return {
        header: name,
        field: key,
        code,
        width: width ?? null,
        decimals,
        mode: bare !== name ? "add" : replaces ? "replace" : null,
      };
    });

  const leaveOut = (column: Draft, note: string): void => {
    column.field = "";
    notes.push(note);
  };
  const has = (key: string): boolean => columns.some(({ field }) => field === key);
  for (const column of columns) {
    const { header: name, field: key } = column;
    if (name === "ALIAS") {
      column.field =
        CODE_KINDS.find(
          (kind) => !has(kind) && columns.some(({ field, code }) => !code && fields.get(field)?.of === kind),
        ) ?? "";
      if (!column.field)
        leaveOut(column, t("ALIAS is left out: the form has no earning, deduction or balance for it to name."));
    } else if (fields.get(key)?.shared && !has("hours") && !has("amount")) {
      leaveOut(
        column,
        t("{{name}} is left out: it goes with hours or an amount for one pay, and the form has neither.", { name }),
      );
    } else if (name.startsWith("QPP-") && key.startsWith("cppExpense") && names.includes(name.replace("QPP", "CPP"))) {
      leaveOut(column, t("{{name}} is left out: CPP and QPP share one expense account.", { name }));
    }
  }
  if (!has("number")) throw new Refusal("invalid", t("The form has no EE-NUMBER."));
  numberSets(columns, fields);

  const tableName = tagValue(tags, "alias-table")?.toUpperCase();
  const table = sections.find(({ name }) => name === tableName);
  if (tableName && !table) notes.push(t("There is no alias table [{{name}}] in the file.", { name: tableName }));
  const layout = {
    kind: "mixed",
    separator,
    hasHeader: false,
    dateOrder: "dmy",
    decimalMark: ".",
    columns,
    constants: names.includes("DFLT-CLASS") ? [{ field: "class", value: "DEFAULT" }] : [],
    aliases: table ? aliasesOf(table, columns) : [],
    // A form that sets a salary or an hourly rate by name has always added it.
    neverAdds: Object.entries(ADDING).flatMap(([name, kind]) =>
      names.includes(name) || (kind === "earning" && names.some((each) => each in USUAL_CODES)) ? [] : kind,
    ),
  };
  return { layout, notes };
}
