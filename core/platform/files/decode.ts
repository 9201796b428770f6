import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

/** What Windows, Excel's "CSV (MS-DOS)" and old Macs save in, the likeliest first. */
const CODE_PAGES = ["windows-1252", "cp850", "macroman"];
const EXPECTED_LETTERS = /[àâäáãçéèêëíîïñóôöùúûüœÀÂÇÉÈÊÎÔ’]/g;
const SPREADSHEET_SIGNATURES = ["504b0304", "d0cf11e0"];

/** The kind of UTF-16 that a file is in, if any. Text that is mostly Latin has a zero in every other byte. */
function utf16Of(bytes: Buffer): string | undefined {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe" || (bytes[0] !== 0 && bytes[1] === 0)) return "utf16le";
  return mark === "feff" || (bytes[0] === 0 && bytes[1] !== 0) ? "utf16be" : undefined;
}

function guess(bytes: Buffer): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return iconv.decode(bytes, utf16);
  const utf8 = iconv.decode(bytes, "utf8");
  if (isUtf8(bytes)) return utf8;
  if (/[À-ſ]/.test(utf8)) {
    const line = utf8.slice(0, utf8.indexOf("\ufffd")).split("\n").length;
    throw new Refusal(
      "invalid",
      t("Line {{line}} has a character that is not UTF-8, as the rest of the file is. Type that line again.", { line }),
    );
  }
  // In the wrong code page an accent turns into a sign, or into a capital in the middle of a word.
  const score = (text: string): number =>
    (text.match(EXPECTED_LETTERS)?.length ?? 0) - (text.match(/\p{Ll}[À-Þ]/gu)?.length ?? 0);
  return CODE_PAGES.map((page) => iconv.decode(bytes, page)).reduce((best, text) =>
    score(text) > score(best) ? text : best,
  );
}

export function decodeText(bytes: Buffer, encoding: string | undefined): string {
  if (SPREADSHEET_SIGNATURES.includes(bytes.toString("hex", 0, 4))) {
    throw new Refusal(
      "invalid",
      t(
        "This is an old or protected spreadsheet, or an archive. Save it as CSV, or as xlsx with no password, and import that.",
      ),
    );
  }
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new Refusal(
      "invalid",
      t("There is no encoding {{encoding}}. Try utf-8 or windows-1252.", { encoding: String(encoding) }),
      "encoding",
    );
  }
  // DOS programs end a file with Ctrl+Z.
  const text = (encoding === undefined ? guess(bytes) : iconv.decode(bytes, encoding)).replaceAll("\x1a", "");
  if (text.includes("\0"))
    throw new Refusal("invalid", t("This is not a text file. Save the data as CSV and import that."));
  return text;
}

/**
 * Matches the runs of accents and signs that another alphabet gives when read in a Western code page. No French word
 * has them.
 */
const GARBLE = /[^\0-\x7f\u00a0«»“”’…–—\u2500-\u259f]{3}|(?:[À-Þ][@-~]){3}[À-Þ]/;

/** As `decodeText`, for a file whose encoding the user can name. */
export function decodeOrAsk(bytes: Buffer, encoding: string | undefined): string {
  const text = decodeText(bytes, encoding);
  const at = encoding === undefined && !utf16Of(bytes) && !isUtf8(bytes) ? text.search(GARBLE) : -1;
  if (at < 0) return text;
  const line = text.slice(0, at).split(/\r\n?|\n/).length;
  throw new Refusal(
    "ambiguous",
    t(
      "Line {{line}} is in neither Unicode nor a Western code page. Save the file as UTF-8, or say which encoding it has.",
      { line },
    ),
    "encoding",
  );
}
