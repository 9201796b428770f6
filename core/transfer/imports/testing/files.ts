import { strToU8, zipSync } from "fflate";

export const base64 = (content) => Buffer.from(content).toString("base64");

/** `what` is a kind, or the rest of the request. */
export const load = (payroll, what, content, choices = {}, command = "imports.run") =>
  payroll.call(command, { ...(typeof what === "string" ? { kind: what } : what), base64: base64(content), ...choices });

/** An employee's waiting lines, without their blank fields. */
export const linesOf = async (payroll, { id }) =>
  (await payroll.call("hours.lines", { employeeId: id })).map((line) =>
    Object.fromEntries(Object.entries(line).filter(([, value]) => value !== null && value !== "")),
  );

const FORMATS = ["General", "yyyy-mm-dd", "[h]:mm", "000", "0%", '#,##0.00 "$";[Red]-#,##0.00', "m/d/yy h:mm"];

/** A cell is text, a number, `[number, format]`, or `{ type, xml }`. */
function cellXml(cell, reference) {
  if (cell === null) return "";
  if (typeof cell === "string")
    return `<c r="${reference}" t="inlineStr"><is><t>${cell.replaceAll("&", "&amp;")}</t></is></c>`;
  if (cell.xml) return `<c r="${reference}" t="${cell.type}">${cell.xml}</c>`;
  const [value, format = "General"] = [cell].flat();
  return `<c r="${reference}" s="${FORMATS.findIndex((each) => each.startsWith(format))}"><v>${value}</v></c>`;
}

/** Each sheet is `{ rows, name, state, merged, hiddenRow }`. */
export function workbook(sheets, { date1904 = false, extra = {} } = {}) {
  const each = (textOf) => sheets.map(textOf).join("");
  const link = (id, type, target) => `<Relationship Id="${id}" Type="relationships/${type}" Target="${target}"/>`;
  const sheetXml = ({ rows, merged = [], hiddenRow }) =>
    `<worksheet><sheetData>${rows
      .map(
        (cells, row) =>
          `<row r="${row + 1}" hidden="${row + 1 === hiddenRow}">${cells.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (row + 1))).join("")}</row>`,
      )
      .join("")}</sheetData>${merged.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</worksheet>`;
  const parts = {
    "xl/workbook.xml": `<workbook><workbookPr date1904="${date1904}"/><sheets>${each(({ name = "Sheet1", state = "visible" }, index) => `<sheet name="${name}" state="${state}" r:id="s${index}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${link("f", "styles", "styles.xml")}${each((_sheet, index) => link(`s${index}`, "worksheet", `/xl/s${index}.xml`))}</Relationships>`,
    "xl/styles.xml": `<styleSheet>${FORMATS.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${code.replaceAll('"', "&quot;")}"/>`).join("")}<cellXfs>${FORMATS.map((_code, index) => `<xf numFmtId="${164 + index}"/>`).join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(sheets.map((sheet, index) => [`xl/s${index}.xml`, sheetXml(sheet)])),
    ...extra,
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))));
}
