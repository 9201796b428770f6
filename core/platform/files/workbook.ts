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
import { isSet, notAWorkbook, readXml, unescaped } from "./xml.ts";

// read-excel-file cannot serve: it is asynchronous, and shows neither number formats nor which sheets are hidden.

export const isWorkbook = (bytes: Buffer): boolean => bytes.toString("hex", 0, 4) === "504b0304";

/** The XML parts, by their paths in lower case. Their sizes are added up before any is unpacked. */
function unpacked(bytes: Buffer): (path: string) => Uint8Array | undefined {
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
    return (path) => parts.get(path.toLowerCase());
  } catch (error) {
    throw error instanceof Refusal ? error : notAWorkbook();
  }
}

function sharedStrings(xml: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let [current, isPhonetic] = ["", false];
  readXml(xml, {
    open(name) {
      if (name === "si") current = "";
      else if (name === "rPh") isPhonetic = true;
    },
    close(name, text) {
      if (name === "t" && !isPhonetic) current += text;
      else if (name === "rPh") isPhonetic = false;
      else if (name === "si") strings.push(cleaned(unescaped(current)));
    },
  });
  return strings;
}

function cellFormats(xml: Uint8Array | undefined): CellFormat[] {
  const codes = new Map<number, string | undefined>();
  const formats: CellFormat[] = [];
  let isInCells = false;
  readXml(xml, {
    open(name, { numFmtId, formatCode }) {
      const id = Number(numFmtId ?? 0);
      if (name === "numFmt") codes.set(id, formatCode);
      else if (name === "cellXfs") isInCells = true;
      else if (name === "xf" && isInCells) formats.push(cellFormatOf(id, codes.get(id)));
    },
    close(name) {
      if (name === "cellXfs") isInCells = false;
    },
  });
  return formats;
}

/** A grid for each sheet that is not hidden. */
export function workbookGrids(bytes: Buffer): Grid[] {
  const part = unpacked(bytes);
  const links: { id?: string; type: string; path: string }[] = [];
  readXml(part("xl/_rels/workbook.xml.rels"), {
    open(name, { Id: id, Type: type = "", Target: target = "" }) {
      if (name === "Relationship")
        links.push({ id, type: posix.basename(type), path: posix.resolve("/xl", target).slice(1) });
    },
  });
  const linked = (type: string): Uint8Array | undefined => part(links.find((link) => link.type === type)?.path ?? "");
  const terms = {
    strings: sharedStrings(linked("sharedStrings")),
    formats: cellFormats(linked("styles")),
    from1904: false,
  };
  const sheets: { sheet: string; path: string }[] = [];
  readXml(part("xl/workbook.xml"), {
    open(name, attributes) {
      if (name === "workbookPr") terms.from1904 ||= isSet(attributes.date1904);
      if (name !== "sheet") return;
      const [, linkId] = Object.entries(attributes).find(([key]) => /(^|:)id$/.test(key)) ?? [];
      const link = links.find(({ id }) => id === linkId);
      if (link?.type === "worksheet" && (attributes.state ?? "visible") === "visible")
        sheets.push({ sheet: unescaped(attributes.name ?? ""), path: link.path });
    },
  });
  if (sheets.length === 0) throw notAWorkbook();
  return sheets.map(({ sheet, path }) => {
    const xml = part(path);
    if (!xml?.length) throw notAWorkbook();
    const rows = worksheetRows(xml, terms);
    return {
      sheet,
      separator: null,
      top: rows.slice(0, TOP_ROWS),
      rowsAfter: (line) => rows.filter((row) => row.line > line),
    };
  });
}
