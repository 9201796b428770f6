import { posix } from "node:path";
import { unzipSync } from "fflate";
import { LARGEST_UNPACKED_BYTES } from "../../values/limits.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { CellFormat } from "./cell-formats.ts";
import { cellFormatOf } from "./cell-formats.ts";
import type { Grid } from "./grid.ts";
import { cleaned, TOP_ROWS } from "./grid.ts";
import { worksheetRows } from "./worksheet.ts";
import { attribute, eachTag, isSet, unescaped } from "./xml.ts";

// read-excel-file cannot serve: it is asynchronous, and shows neither number formats nor which sheets are hidden.

export const isWorkbook = (bytes: Buffer): boolean => bytes.toString("hex", 0, 4) === "504b0304";

const notAWorkbook = (): Refusal =>
  new Refusal("invalid", t("This is not an xlsx workbook, or it is damaged. Save it as CSV or xlsx and import that."));

/** The XML parts, by their paths in lower case. Their sizes are added up before any is unpacked. */
function unpacked(bytes: Buffer): (path: string) => string {
  const isXml = (name: string): boolean => /\.(xml|rels)$/i.test(name);
  try {
    let size = 0;
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (isXml(name)) size += originalSize;
        return false;
      },
    });
    if (size > LARGEST_UNPACKED_BYTES) {
      throw new Refusal(
        "invalid",
        t("The workbook unpacks to more than {{most}} MB. Split it, or save it as CSV.", {
          most: LARGEST_UNPACKED_BYTES / 2 ** 20,
        }),
      );
    }
    const files = Object.entries(unzipSync(bytes, { filter: ({ name }) => isXml(name) }));
    const parts = new Map(files.map(([name, content]) => [name.toLowerCase().replaceAll("\\", "/"), content]));
    return (path) => new TextDecoder().decode(parts.get(path.toLowerCase()));
  } catch (error) {
    throw error instanceof Refusal ? error : notAWorkbook();
  }
}

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let [current, isPhonetic] = ["", false];
  eachTag(xml, (name, _attributes, text) => {
    if (name === "si") current = "";
    else if (name === "t" && !isPhonetic) current += text;
    else if (name === "rPh" || name === "/rPh") isPhonetic = name === "rPh";
    else if (name === "/si") strings.push(cleaned(unescaped(current)));
  });
  return strings;
}

function cellFormats(xml: string): CellFormat[] {
  const codes = new Map<number, string | undefined>();
  const formats: CellFormat[] = [];
  let isInCells = false;
  eachTag(xml, (name, attributes) => {
    const id = Number(attribute(attributes, "numFmtId") ?? 0);
    if (name === "numFmt") codes.set(id, attribute(attributes, "formatCode"));
    else if (name === "cellXfs" || name === "/cellXfs") isInCells = name === "cellXfs";
    else if (name === "xf" && isInCells) formats.push(cellFormatOf(id, codes.get(id)));
  });
  return formats;
}

/** A grid for each sheet that is not hidden. */
export function workbookGrids(bytes: Buffer): Grid[] {
  const part = unpacked(bytes);
  const links: { id?: string; type: string; path: string }[] = [];
  eachTag(part("xl/_rels/workbook.xml.rels"), (name, attributes) => {
    if (name !== "Relationship") return;
    const path = posix.resolve("/xl", attribute(attributes, "Target") ?? "").slice(1);
    links.push({ id: attribute(attributes, "Id"), type: posix.basename(attribute(attributes, "Type") ?? ""), path });
  });
  const linked = (type: string): string => part(links.find((link) => link.type === type)?.path ?? "");
  const terms = {
    strings: sharedStrings(linked("sharedStrings")),
    formats: cellFormats(linked("styles")),
    from1904: false,
  };
  const sheets: { sheet: string; path: string }[] = [];
  eachTag(part("xl/workbook.xml"), (name, attributes) => {
    if (name === "workbookPr") terms.from1904 ||= isSet(attributes, "date1904");
    const link = name === "sheet" && links.find(({ id }) => id === attribute(attributes, "id"));
    if (link && link.type === "worksheet" && (attribute(attributes, "state") ?? "visible") === "visible") {
      sheets.push({ sheet: attribute(attributes, "name") ?? "", path: link.path });
    }
  });
  if (sheets.length === 0) throw notAWorkbook();
  return sheets.map(({ sheet, path }) => {
    const xml = part(path);
    if (!/worksheet>\s*$/.test(xml.slice(-100))) throw notAWorkbook();
    const rows = worksheetRows(xml, terms);
    return {
      sheet,
      separator: null,
      top: rows.slice(0, TOP_ROWS),
      rowsAfter: (line) => rows.filter((row) => row.line > line),
    };
  });
}
