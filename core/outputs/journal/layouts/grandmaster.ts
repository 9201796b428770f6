import { Refusal } from "../../../values/refusal.ts";
import { fold } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { SOURCES } from "./dictionary.ts";
import type { JournalLayout, LayoutField } from "./layout.ts";
import { fieldProblem, plainField, usesAny } from "./layout.ts";
import { listedItems, namedPieces } from "./pieces.ts";

interface Statement {
  line: number;
  key: string;
  value: string;
}

const FIELD_TYPES: Record<string, Partial<LayoutField>> = {
  "ZERO-FILL": { fill: "zeros" },
  "ZERO-LEADING": { fill: "leading-zeros" },
  "ZERO-PREVIOUS": { fill: "zeros-if-blank" },
  "SPACE-FILL": { fill: "kept-spaces" },
  NUMERIC: { numeric: true },
  "TYPE-NUM": { numeric: true },
  "TYPE-ALP": { numeric: false },
  "REMOVE-LEADING": { dropZeros: true },
  "LEFT-JUSTIFY": { align: "left" },
  "RIGHT-JUSTIFY": { align: "right" },
  "DECIMAL-PT": { impliedCents: false },
  "SIGN-LEADING": { sign: "leading" },
  "SIGN-TRAILING": { sign: "trailing" },
};

/** What a line's count or amount means when it is used in a header: the whole file's. */
const IN_HEADER: Record<string, string> = {
  COUNTER: "RECORD-COUNT:5",
  AMOUNT: "TOTAL-DEBITS",
  "DEBIT-AMOUNT": "TOTAL-DEBITS",
  "CREDIT-AMOUNT": "TOTAL-CREDITS",
};
const HEADER_KEYS = ["header-section", "header2-section", "header3-section"];
const CONTINUATIONS = ["segment-section", "segment-je-section"];
const OTHER_KEYS = [
  "field-desc",
  "field-type",
  "delimiter",
  "form-name",
  "file-name",
  "rec-length",
  "export-type",
  "export-path",
  "export-prefix",
  "export-ext",
  "convert-file",
  "field-a",
  "field-b",
];

function refuseLine({ line }: { line: number }, message: string): never {
  throw new Refusal("invalid", t("Line {{line}}: {{message}}", { line, message }), "definition");
}

const unquoted = (text: string): string => text.replace(/^["']|["']$/g, "").trim();

/** Statements by section, the first of which is the format. What follows a semicolon is a remark. */
function sectionsOf(text: string): Map<string, Statement[]> {
  const sections = new Map<string, Statement[]>();
  let current: Statement[] | undefined;
  for (const [index, raw] of text
    .replace(/[“”]/g, '"')
    .split(/\r\n?|\n/)
    .entries()) {
    const [content, line] = [raw.trim(), index + 1];
    if (!content || /^[*;]/.test(content)) continue;
    const heading = /^\[([^\]]+)\]/.exec(content)?.[1]?.trim();
    if (heading !== undefined || !current) {
      if (sections.has(heading ?? ""))
        refuseLine({ line }, t("The section {{name}} is there twice.", { name: heading ?? "" }));
      current = [];
      sections.set(heading ?? "", current);
      if (heading !== undefined) continue;
    }
    const [, name, rest = ""] = /^([\w-]+)\s*=\s*(.*)$/.exec(content.replace(/^export=type/i, "export-type")) ?? [];
    const key = name?.toLowerCase() ?? "";
    if (![...OTHER_KEYS, ...HEADER_KEYS, ...CONTINUATIONS].includes(key))
      refuseLine({ line }, t("“{{text}}” is not part of a journal export definition.", { text: content.slice(0, 60) }));
    const value = key === "field-desc" ? /^(?:"[^"]*"?|[^;"\t])*/.exec(rest)?.[0] : rest.split(/[;\t]/)[0];
    current.push({ line, key, value: (value ?? "").trim() });
  }
  return sections;
}

/** Reads a field's type. One may lack its last letter, as in GrandMaster's own example. */
function typeOf(statement: Statement, item: string): Partial<LayoutField> {
  const word = item.replace(/\s/g, "").toUpperCase();
  const type = Object.entries(FIELD_TYPES).find(([name]) => name === word || name.slice(0, -1) === word);
  return type?.[1] ?? refuseLine(statement, t("There is no field type {{name}}.", { name: item }));
}

function itemText(item: string, inHeader: boolean): string {
  if (/^(CONSTANT\W*?)?"/i.test(item))
    return item.slice(item.indexOf('"')).replace(/ {2,}/g, (spaces) => "#".repeat(spaces.length));
  const [name = "", ...figures] = item.replace(/\s/g, "").toUpperCase().split(":");
  const [own = name, ...usual] = (inHeader ? IN_HEADER[name]?.split(":") : undefined) ?? [];
  // GrandMaster's names are never longer than this, and its ledgers may count on that.
  const limit = own === "ACCT-DESC" || own === "PAY-NAME" ? [SOURCES[own]?.width] : usual;
  return [own, ...(figures.length > 0 ? figures : limit)].join(":");
}

function fieldsOf(statements: Statement[], inHeader: boolean): LayoutField[] {
  const given: { value: string; types: Partial<LayoutField>[] }[] = [];
  for (const statement of statements.filter(({ key }) => key === "field-desc" || key === "field-type")) {
    const items = listedItems(statement.value);
    const isType = (item: string): boolean => statement.key === "field-type" || /^TYPE-(ALP|NUM)$/i.test(item);
    const value = items.flatMap((item) => (isType(item) ? [] : itemText(item, inHeader))).join(",");
    if (value) {
      const problem =
        value.length > 300
          ? t("Use at most {{most}} characters.", { most: 300 })
          : fieldProblem(plainField(value), inHeader);
      if (problem) refuseLine(statement, problem);
      given.push({ value, types: [] });
    }
    const last = given.at(-1) ?? refuseLine(statement, t("A field type must follow a field."));
    last.types.push(...items.filter(isType).map((item) => typeOf(statement, item)));
  }
  const showsSide = namedPieces(given).some(({ name }) => name === "D/C" || name === "DEBITCREDIT");
  return given.map(({ value, types }) => {
    const pieces = namedPieces([{ value }]);
    const isAmount = pieces.some(({ source }) => source.kind === "amount");
    const isZeroFilled = (isAmount || pieces[0]?.name === "RECORD-COUNT") && !types.some(({ dropZeros }) => dropZeros);
    const usual: Partial<LayoutField> = {
      fill: isZeroFilled ? "leading-zeros" : "spaces",
      ...(isAmount && { impliedCents: true, sign: showsSide ? "none" : "leading" }),
    };
    return Object.assign(plainField(value), usual, ...types);
  });
}

/** Reads a definition from GrandMaster's PAYROLL.INI. `notes` say what did not carry over, or was assumed. */
export function readGrandMasterDefinition(text: string): { layout: JournalLayout; notes: string[] } {
  const sections = sectionsOf(text);
  const [name = ""] = sections.keys();
  const used = new Set([name]);

  function expanded(statements: Statement[], trail: string[]): Statement[] {
    const own = statements.filter(({ key }) => !CONTINUATIONS.includes(key));
    return [
      ...own,
      ...statements
        .filter(({ key }) => CONTINUATIONS.includes(key))
        .flatMap((statement) => sectionAt(statement, trail)),
    ];
  }
  function sectionAt(statement: Statement, trail: string[]): Statement[] {
    const wanted = unquoted(statement.value);
    const found = [...sections.keys()].find((each) => fold(each) === fold(wanted));
    if (found === undefined)
      refuseLine(statement, t("The section [{{name}}] is missing. Paste it too.", { name: wanted }));
    if (trail.includes(found)) refuseLine(statement, t("The section [{{name}}] is used twice.", { name: wanted }));
    trail.push(found);
    used.add(found);
    return expanded(sections.get(found) ?? [], trail);
  }

  const statements = expanded(sections.get(name) ?? [], [name]);
  const find = (key: string): Statement | undefined => statements.findLast((statement) => statement.key === key);
  const setting = (key: string): string => unquoted(find(key)?.value ?? "");
  const chosen = (key: string, shape: RegExp, message: string): string => {
    const statement = find(key);
    return statement && !shape.test(setting(key)) ? refuseLine(statement, message) : setting(key).toLowerCase();
  };
  const separator = chosen("delimiter", /^(comma|tab|fixed)$/i, t("The delimiter is COMMA, TAB or FIXED.")) || "fixed";
  const length = chosen("rec-length", /^[1-9]\d{0,3}$/, t("The record length is a whole number."));
  const fields = fieldsOf(statements, false);
  if (fields.length === 0)
    throw new Refusal("invalid", t("The definition has no line that starts with field-desc=."), "definition");
  const headers = HEADER_KEYS.flatMap((key) => find(key) ?? []).map((statement) =>
    fieldsOf(sectionAt(statement, [name]), true),
  );
  const [fileName = "", extension] = (
    setting("file-name")
      .split(/[\\/:]/)
      .at(-1) ?? ""
  ).split(/\.(?=[^.]*$)/);

  const assumed = namedPieces(
    [...headers.flat(), ...fields].filter(({ fill }) => separator === "fixed" || fill !== "spaces"),
  ).filter(({ source, length: own }) => source.assumed && own === null);
  const unused = [...sections.keys()].filter((each) => !used.has(each));
  const note = (applies: unknown, message: string): string[] => (applies ? [message] : []);
  return {
    layout: {
      id: 0,
      version: 0,
      name: setting("form-name") || name || "GrandMaster",
      separator: separator as JournalLayout["separator"],
      quoteText: separator === "comma",
      recordLength: length ? Number(length) : null,
      costsOnly: fold(setting("export-type")) === "jc",
      fileName: setting("export-prefix") ? "" : fileName,
      extension: setting("export-ext") || extension || (separator === "comma" ? "csv" : "txt"),
      headers,
      fields,
    },
    notes: [
      ...note(!find("delimiter"), t("It names no delimiter, and was taken as fixed-width.")),
      ...note(
        assumed.length > 0,
        t("GrandMaster's guide gives no width for these, so compare them with an old export: {{widths}}.", {
          widths: [...new Set(assumed.map((piece) => `${piece.name} ${piece.source.width}`))].join(", "),
        }),
      ),
      ...note(
        find("convert-file"),
        t("The translation file {{name}} is not read. Enter its rows under Translation.", {
          name: setting("convert-file"),
        }),
      ),
      ...note(
        usesAny(fields, "FIELD-A", "FIELD-B"),
        t("Fields A and B are each employee's first and second custom text fields."),
      ),
      ...note(
        unused.length > 0,
        t("These sections are not used by the first, and were left out: {{names}}.", { names: unused.join(", ") }),
      ),
    ],
  };
}
