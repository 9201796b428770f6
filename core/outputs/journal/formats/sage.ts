import { plainAmount } from "../../../values/money.ts";
import { notAFormula } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { merged } from "../journal.ts";
import type { JournalExport } from "./format.ts";
import { checkAccounts, csvText, describedLine, documentNumber, memoOf, textLines } from "./text.ts";

const SAGE_50_COMMENT_LENGTH = 39;

export function sage50(journal: JournalExport): string {
  checkAccounts(journal, (account) => /^\d{4,}$/.test(account), t("A Sage 50 account is four or more digits."));
  return textLines(
    journal.entries.flatMap((entry) => {
      const date = entry.last.payDate;
      return [
        `${date.slice(5)}-${date.slice(2, 4)},"${documentNumber(entry)}","${memoOf(entry).slice(0, SAGE_50_COMMENT_LENGTH)}"`,
        // Its lines have no text to tell departments apart by.
        ...merged(entry.lines, ({ ledgerAccount, side }) => [ledgerAccount, side]).map(
          ({ ledgerAccount, amount }) => `${ledgerAccount},${plainAmount(amount)}`,
        ),
      ];
    }),
  );
}

export function sage300({ entries, target }: JournalExport): string {
  const batch = "000001"; // a placeholder for the batch that it is imported into
  const fiveDigits = (count: number): string => String(count).padStart(5, "0");
  const lineKeys = ["RECTYPE", "BATCHNBR", "JOURNALID", "TRANSNBR"];
  const rows = entries.flatMap((entry, place) => [
    [
      "1",
      batch,
      fiveDigits(place + 1),
      target.sourceLedger,
      target.sourceType,
      entry.last.payDate.replaceAll("-", ""),
      memoOf(entry),
    ],
    ...entry.lines.map((line, index) => [
      "2",
      batch,
      fiveDigits(place + 1),
      String((index + 1) * 20).padStart(target.longLineNumbers ? 10 : 5, "0"),
      notAFormula(line.ledgerAccount),
      plainAmount(line.amount),
      describedLine(line).slice(0, 60),
      line.ledgerJob ? notAFormula(line.ledgerJob) : documentNumber(entry),
    ]),
  ]);
  return csvText(
    [
      ["RECTYPE", "BATCHID", "BTCHENTRY", "SRCELEDGER", "SRCETYPE", "DATEENTRY", "JRNLDESC"],
      [...lineKeys, "ACCTID", "TRANSAMT", "TRANSDESC", "TRANSREF"],
      ...(target.optionalFieldsRow ? [[...lineKeys, "OPTFIELD"]] : []),
      ...rows,
    ],
    true,
  );
}
