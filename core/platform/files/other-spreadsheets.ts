import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

const holds = (bytes: Buffer, streamName: string): boolean => bytes.includes(`${streamName}\0`, 0, "utf16le");

/** Refuses the kinds of spreadsheet that are not read, and says how to save each as one that is. */
export function refuseOtherSpreadsheet(bytes: Buffer, saveAs: "xlsx" | "csv"): void {
  const signature = bytes.toString("hex", 0, 4);
  const start = bytes.toString("latin1", 0, 4096);
  const values = { type: saveAs === "xlsx" ? t("Excel workbook (.xlsx)") : "CSV" };
  const refuse = (message: string): never => {
    throw new Refusal("invalid", message);
  };
  if (signature === "d0cf11e0" && holds(bytes, "EncryptedPackage"))
    refuse(
      t(
        "This workbook has a password. In Excel, remove it under File › Info › Protect Workbook, save a copy as {{type}}, and import that.",
        values,
      ),
    );
  // Some programs give the name .xls to a web page, or to Excel 2003's XML.
  const isMarkup = /^(\xef\xbb\xbf)?\s*</.test(start);
  const isOld = signature === "d0cf11e0" && (holds(bytes, "Workbook") || holds(bytes, "Book"));
  if (isOld || (isMarkup && /urn:schemas-microsoft-com:office:(spreadsheet|excel)|<table[\s>]/i.test(start)))
    refuse(
      t(
        "This is an old Excel file (.xls), which Tamarack does not read. Open it in Excel or LibreOffice, choose File › Save As, pick {{type}}, and import that.",
        values,
      ),
    );
  const isOpenDocument = isMarkup
    ? start.includes("<office:document")
    : signature === "504b0304" &&
      (start.includes("opendocument.spreadsheet") || bytes.includes("META-INF/manifest.xml"));
  if (isOpenDocument)
    refuse(
      t(
        "This is an OpenDocument spreadsheet (.ods), which Tamarack does not read. Open it in LibreOffice or Excel, choose File › Save As, pick {{type}}, and import that.",
        values,
      ),
    );
}
