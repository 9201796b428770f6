import { plainAmount } from "../../../values/money.ts";
import { notAFormula } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import type { JournalExport, LedgerLine } from "./format.ts";
import {
  checkAccounts,
  classOf,
  csvText,
  debitAndCreditText,
  describedLine,
  documentNumber,
  memoOf,
  rowsOf,
  slashedDate,
  textLines,
} from "./text.ts";

const NOT_IN_IIF = /[\t";]/g;

const partyOf = ({ party, ledgerJob }: LedgerLine): string => notAFormula(party || ledgerJob);

export function iif(journal: JournalExport): string {
  checkAccounts(
    journal,
    (account) => account.search(NOT_IN_IIF) < 0,
    t("An IIF file cannot hold an account with a quotation mark or a semicolon."),
  );
  const columns = ["TRNSTYPE", "DATE", "ACCNT", "NAME", "CLASS", "AMOUNT", "DOCNUM", "MEMO"];
  const rows = journal.entries.flatMap((entry) => [
    ...entry.lines.map((line, index) => [
      index === 0 ? "TRNS" : "SPL",
      "",
      "GENERAL JOURNAL",
      slashedDate(entry.last.payDate, journal.target.dateOrder ?? "mdy"),
      notAFormula(line.ledgerAccount),
      partyOf(line),
      classOf(journal, line),
      plainAmount(line.amount),
      documentNumber(entry),
      [memoOf(entry), line.department].filter(Boolean).join(" - "),
    ]),
    ["ENDTRNS"],
  ]);
  const all = [["!TRNS", "TRNSID", ...columns], ["!SPL", "SPLID", ...columns], ["!ENDTRNS"], ...rows];
  return textLines(all.map((cells) => cells.map((cell) => cell.replace(NOT_IN_IIF, " ")).join("\t")));
}

export function quickbooksOnline(journal: JournalExport): string {
  const hasClass = journal.target.departmentsAs === "class";
  return csvText([
    [
      "JournalNo",
      "JournalDate",
      "AccountName",
      "Debits",
      "Credits",
      "Description",
      "Name",
      ...(hasClass ? ["Class"] : []),
    ],
    ...rowsOf(journal, (line, entry) => [
      documentNumber(entry),
      slashedDate(entry.last.payDate, journal.target.dateOrder ?? "mdy"),
      notAFormula(line.ledgerAccount),
      ...debitAndCreditText(line),
      describedLine(line),
      partyOf(line),
      ...(hasClass ? [classOf(journal, line)] : []),
    ]),
  ]);
}
