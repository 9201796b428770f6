import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
import type { CalendarDate } from "../../../values/dates.ts";
import { plainAmount } from "../../../values/money.ts";
import { Refusal } from "../../../values/refusal.ts";
import { fold, notAFormula } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { entryName } from "../journal.ts";
import type { Target } from "../targets.ts";
import type { JournalExport, JournalFormat, LedgerEntry, LedgerLine } from "./format.ts";

export const csvText = (rows: string[][], quoted = false): string =>
  stringify(rows, { record_delimiter: "windows", quoted, quoted_empty: quoted });

export const textLines = (lines: string[]): string => lines.map((line) => `${line}\r\n`).join("");

export function slashedDate(date: CalendarDate, order: NonNullable<Target["dateOrder"]>): string {
  const [year, month, day] = date.split("-");
  return { mdy: `${month}/${day}/${year}`, dmy: `${day}/${month}/${year}`, ymd: `${year}/${month}/${day}` }[order];
}

/** An entry's number, within QuickBooks' eleven characters, the shortest limit. */
export const documentNumber = ({ last }: LedgerEntry): string => (last.name.length > 9 ? last.name : `PR${last.name}`);

export const memoOf = (entry: LedgerEntry): string => t("Payroll {{name}}", { name: entryName(entry) });

export const describedLine = ({ description, account, department, job }: LedgerLine): string =>
  notAFormula([description || account, department, job].filter(Boolean).join(" - "));

export const fitsWindows1252 = (text: string): boolean =>
  /^\p{ASCII}*$/u.test(text) || iconv.decode(iconv.encode(text, "windows-1252"), "windows-1252") === text;

/**
 * The file's bytes. A letter that Windows-1252 lacks loses its accent and stays one byte, so that fixed widths hold.
 */
export function encoded(text: string, encoding: JournalFormat["encoding"]): Buffer {
  if (encoding === "utf-8") return Buffer.from(text);
  const plain = text.replace(/[^\0-\xff]/g, (letter) => {
    if (fitsWindows1252(letter)) return letter;
    const base = fold(letter).slice(0, 1) || "?";
    return letter === letter.toLowerCase() ? base : base.toUpperCase();
  });
  return iconv.encode(plain, encoding);
}

/** Refuses account codes that the format cannot hold. A code is never cut or altered to fit. */
export function checkAccounts({ entries }: JournalExport, fits: (account: string) => boolean, rule: string): void {
  const misfits = new Set(
    entries.flatMap(({ lines }) => lines.map(({ ledgerAccount }) => ledgerAccount).filter((account) => !fits(account))),
  );
  if (misfits.size > 0)
    throw new Refusal(
      "wrong-state",
      t("{{rule}} Translate these under Banking, Journal: {{accounts}}.", {
        rule,
        accounts: [...misfits].slice(0, 20).join(", "),
      }),
    );
}

/** A row for each line of each entry. */
export const rowsOf = <Row>({ entries }: JournalExport, rowOf: (line: LedgerLine, entry: LedgerEntry) => Row): Row[] =>
  entries.flatMap((entry) => entry.lines.map((line) => rowOf(line, entry)));

export const debitAndCreditText = ({ amount }: LedgerLine): string[] =>
  amount > 0 ? [plainAmount(amount), ""] : ["", plainAmount(-amount)];

export const classOf = ({ target }: JournalExport, line: LedgerLine): string =>
  target.departmentsAs === "class" ? notAFormula(line.ledgerDepartment) : "";
