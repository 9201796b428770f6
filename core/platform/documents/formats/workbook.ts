// Writes an xlsx file a few rows at a time. The libraries hold every cell and all the XML at once, which for 20,000
// employees takes over a gigabyte.
import { Zip, ZipDeflate } from "fflate";
import { remembered } from "../../../values/remember.ts";
import type { Spool } from "./spool.ts";

export interface Style {
  isBold?: boolean;
  align?: "left" | "right";
  /** A number format, such as `#,##0.00`. */
  format?: string;
}

/** Text is always stored as text, so it is never taken for a formula. Null is an empty cell. */
export type Cell = (Style & { value: string | number }) | null;

export interface Sheet {
  name: string;
  /** In characters, for each column. */
  widths: number[];
  /** The first stays in view. */
  rows: Iterable<Cell[]>;
  /** So many columns at the left stay in view too. */
  frozenColumns?: number;
}

const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
/** Lower numbers are the spreadsheet's own formats. */
const FIRST_OWN_FORMAT = 164;
const CHARACTERS_HELD = 262_144;

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "\t",
  "\n": "\n",
};

/** Text for XML, without what it cannot hold. */
const escaped = (text: string): string =>
  text.replace(/[&<>"\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, (letter) => ENTITIES[letter] ?? "");

/** Numbers things in the order in which they are first seen. */
function numbering(): { of(key: string): number; keys(): Iterable<string> } {
  const numbers = new Map<string, number>();
  return {
    of(key) {
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      return numbers.get(key) as number;
    },
    keys: () => numbers.keys(),
  };
}

const columnLetters = (index: number): string =>
  (index < 26 ? "" : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** A style as one piece of text. The format comes last, since it may hold anything. */
const styleKey = ({ isBold, align, format = "" }: Style): string => `${isBold ? 1 : 0} ${align ?? ""} ${format}`;

function stylesXml(keys: Iterable<string>): string {
  const formats = numbering();
  const styles = [...keys].map((key) => {
    const [font, align, ...words] = key.split(" ");
    const format = words.join(" ");
    const formatId = format ? FIRST_OWN_FORMAT + formats.of(format) : 0;
    const alignment = align ? `<alignment horizontal="${align}"/>` : "";
    return `<xf numFmtId="${formatId}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyAlignment="1">${alignment}</xf>`;
  });
  const list = (name: string, items: string[]): string =>
    items.length === 0 ? "" : `<${name} count="${items.length}">${items.join("")}</${name}>`;
  return [
    `<styleSheet ${MAIN}>`,
    list(
      "numFmts",
      [...formats.keys()].map(
        (code, index) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + index}" formatCode="${escaped(code)}"/>`,
      ),
    ),
    list(
      "fonts",
      ["", "<b/>"].map((weight) => `<font>${weight}<sz val="11"/><name val="Calibri"/><family val="2"/></font>`),
    ),
    list(
      "fills",
      ["none", "gray125"].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
    ),
    list("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
    list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    list("cellXfs", styles),
    list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    "</styleSheet>",
  ].join("");
}

type Numbering = ReturnType<typeof numbering>;

function* sheetXml({ widths, rows, frozenColumns = 0 }: Sheet, texts: Numbering, styles: Numbering): Generator<string> {
  const columns = widths.map(
    (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  );
  const letters = remembered(columnLetters);
  yield `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">`;
  const pane = frozenColumns > 0 ? `xSplit="${frozenColumns}" activePane="bottomRight"` : 'activePane="bottomLeft"';
  yield `<pane ySplit="1" topLeftCell="${letters(frozenColumns)}2" ${pane} state="frozen"/></sheetView></sheetViews>`;
  yield `${columns.length > 0 ? `<cols>${columns.join("")}</cols>` : ""}<sheetData>`;
  let line = 0;
  for (const cells of rows) {
    line += 1;
    let xml = `<row r="${line}">`;
    for (const [index, cell] of cells.entries()) {
      if (!cell) continue;
      const content = typeof cell.value === "string" ? ` t="s"><v>${texts.of(cell.value)}` : `><v>${cell.value}`;
      xml += `<c r="${letters(index)}${line}" s="${styles.of(styleKey(cell))}"${content}</v></c>`;
    }
    yield `${xml}</row>`;
  }
  yield "</sheetData></worksheet>";
}

function* textsXml(texts: Iterable<string>): Generator<string> {
  yield `<sst ${MAIN}>`;
  for (const text of texts) yield `<si><t xml:space="preserve">${escaped(text)}</t></si>`;
  yield "</sst>";
}

const relationsXml = (parts: { kind: string; path: string }[]): string[] => [
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`,
  ...parts.map(
    ({ kind, path }, index) => `<Relationship Id="rId${index + 1}" Type="${RELATION}/${kind}" Target="${path}"/>`,
  ),
  "</Relationships>",
];

const typesXml = (parts: { kind: string; path: string }[]): string[] => [
  `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/>`,
  '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
  ...[{ kind: "sheet.main", path: "workbook.xml" }, ...parts].map(
    ({ kind, path }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  ),
  "</Types>",
];

const bookXml = (sheets: readonly Sheet[]): string[] => [
  `<workbook ${MAIN} xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews><sheets>`,
  ...sheets.map(({ name }, index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`),
  "</sheets></workbook>",
];

export function writeWorkbook(sheets: readonly Sheet[], spool: Spool): void {
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    spool.add(Buffer.from(bytes));
  });
  function add(path: string, pieces: Iterable<string>): void {
    const file = new ZipDeflate(path, { level: 3 });
    zip.add(file);
    let text = HEAD;
    for (const piece of pieces) {
      text += piece;
      if (text.length < CHARACTERS_HELD) continue;
      file.push(Buffer.from(text));
      text = "";
    }
    file.push(Buffer.from(text), true);
  }

  const [texts, styles] = [numbering(), numbering()];
  // The first style is the one that empty cells have.
  styles.of(styleKey({}));
  // Sheets come first, so that a sheet's number is that of its relationship.
  const parts = [
    ...sheets.map((sheet, index) => ({
      kind: "worksheet",
      path: `worksheets/sheet${index + 1}.xml`,
      xml: () => sheetXml(sheet, texts, styles),
    })),
    { kind: "sharedStrings", path: "sharedStrings.xml", xml: () => textsXml(texts.keys()) },
    { kind: "styles", path: "styles.xml", xml: () => [stylesXml(styles.keys())] },
  ];
  add("[Content_Types].xml", typesXml(parts));
  add("_rels/.rels", relationsXml([{ kind: "officeDocument", path: "xl/workbook.xml" }]));
  add("xl/workbook.xml", bookXml(sheets));
  add("xl/_rels/workbook.xml.rels", relationsXml(parts));
  for (const { path, xml } of parts) add(`xl/${path}`, xml());
  zip.end();
}
