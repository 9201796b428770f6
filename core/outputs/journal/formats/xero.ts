import { plainAmount } from "../../../values/money.ts";
import { Refusal } from "../../../values/refusal.ts";
import { notAFormula } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import type { JournalExport } from "./format.ts";
import { classOf, csvText, describedLine, memoOf, rowsOf, slashedDate } from "./text.ts";

const MOST_LINES = 300;

export function xero(journal: JournalExport): string {
  const { dateOrder, taxRate, departmentTracking, jobTracking } = journal.target;
  const tracked = (category: string, option: string): string[] => (option ? [notAFormula(category), option] : ["", ""]);
  const rows = rowsOf(journal, (line, entry) => [
    memoOf(entry),
    slashedDate(entry.last.payDate, dateOrder ?? "dmy"),
    describedLine(line),
    notAFormula(line.ledgerAccount),
    notAFormula(taxRate),
    plainAmount(line.amount),
    ...tracked(departmentTracking, classOf(journal, line)),
    ...tracked(jobTracking, notAFormula(line.ledgerJob)),
  ]);
  if (rows.length > MOST_LINES) {
    throw new Refusal(
      "wrong-state",
      t(
        "Xero takes {{most}} lines in a file, and this has {{count}}. Export fewer runs, combine them, or add departments together.",
        { most: MOST_LINES, count: rows.length },
      ),
    );
  }
  return csvText([
    [
      "*Narration",
      "*Date",
      "Description",
      "*AccountCode",
      "*TaxRate",
      "*Amount",
      "TrackingName1",
      "TrackingOption1",
      "TrackingName2",
      "TrackingOption2",
    ],
    ...rows,
  ]);
}
