import { plainAmount } from "../../../values/money.ts";
import { notAFormula } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { entryName, journalColumns } from "../journal.ts";
import type { JournalExport, JournalFormat } from "./format.ts";
import { iif, quickbooksOnline } from "./quickbooks.ts";
import { sage50, sage300 } from "./sage.ts";
import {
  checkAccounts,
  csvText,
  debitAndCreditText,
  describedLine,
  documentNumber,
  rowsOf,
  slashedDate,
} from "./text.ts";
import { xero } from "./xero.ts";

function plainCsv(journal: JournalExport): string {
  const hasJobs = journal.target.jobs.length > 0;
  const text = csvText([
    [...journalColumns().map(({ title }) => title), ...(hasJobs ? [t("Job")] : [])],
    ...rowsOf(journal, (line, entry) => [
      notAFormula(line.ledgerAccount),
      notAFormula(line.description),
      ...debitAndCreditText(line),
      notAFormula(line.ledgerDepartment),
      entry.last.payDate,
      entryName(entry),
      ...(hasJobs ? [notAFormula(line.ledgerJob)] : []),
    ]),
  ]);
  // Excel needs the byte-order mark to read accents.
  return journal.target.encoding !== "windows-1252" && /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

function businessCentral(journal: JournalExport): string {
  checkAccounts(journal, (account) => account.length <= 20, t("A Business Central account has at most 20 characters."));
  const hasJobs = journal.target.jobs.length > 0;
  return csvText([
    [
      "Posting Date",
      "Document No.",
      "Account Type",
      "Account No.",
      "Description",
      "Amount",
      ...(hasJobs ? ["Job No."] : []),
    ],
    ...rowsOf(journal, (line, entry) => [
      slashedDate(entry.last.payDate, journal.target.dateOrder ?? "mdy"),
      documentNumber(entry),
      "G/L Account",
      notAFormula(line.ledgerAccount),
      describedLine(line).slice(0, 100),
      plainAmount(line.amount),
      ...(hasJobs ? [notAFormula(line.ledgerJob)] : []),
    ]),
  ]);
}

export function builtInFormats(): JournalFormat[] {
  const format = (
    name: string,
    title: string,
    write: JournalFormat["write"],
    settings: JournalFormat["settings"],
    own: Partial<JournalFormat> = {},
  ): JournalFormat => ({
    name,
    key: name,
    title,
    write,
    settings,
    extension: "csv",
    encoding: "utf-8",
    jobs: "translated",
    ...own,
  });
  const dated: JournalFormat["settings"] = ["departmentsAs", "dateOrder", "encoding"];
  return [
    format("csv", t("Plain CSV"), plainCsv, ["departmentsAs", "encoding"]),
    format("iif", t("QuickBooks Desktop"), iif, dated, {
      extension: "iif",
      encoding: "windows-1252",
      byName: true,
      advice: t("Accounts go by name, and QuickBooks may create one that it does not know. Check the names first."),
    }),
    format("quickbooks-online", t("QuickBooks Online"), quickbooksOnline, dated, {
      byName: true,
      advice: t("Accounts go by name. Turn account numbers off in QuickBooks while you import."),
    }),
    format("xero", t("Xero"), xero, [...dated, "taxRate", "departmentTracking", "jobTracking"], {
      advice: t("Xero's journals cannot post to a bank account. Translate net pay to a clearing account."),
    }),
    format("sage50", t("Sage 50"), sage50, [], {
      extension: "txt",
      encoding: "windows-1252",
      jobs: "never",
      advice: t(
        "Sage 50 refuses linked accounts. Translate vacation payable and advances to accounts that are not linked.",
      ),
    }),
    format(
      "sage300",
      t("Sage 300"),
      sage300,
      ["departmentsAs", "encoding", "sourceLedger", "sourceType", "optionalFieldsRow", "longLineNumbers"],
      { encoding: "windows-1252" },
    ),
    format("business-central", t("Business Central"), businessCentral, dated, {
      advice: t(
        "Map the columns once, in a data exchange definition of the type Payroll Import. Set its file encoding to UTF-8, or choose Windows-1252 under Translation.",
      ),
    }),
  ];
}
