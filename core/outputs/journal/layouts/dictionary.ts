import type { Run } from "../../../processing/payments/run.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import { TICKS_PER_HOUR } from "../../../values/hours.ts";
import type { Cents } from "../../../values/money.ts";
import { scale, ZERO } from "../../../values/money.ts";
import type { AccountParts } from "../account-parts.ts";
import type { LedgerEntry, LedgerLine } from "../formats/format.ts";

/** What a record is written from. A header has no line. */
export interface RecordFacts {
  entry: LedgerEntry;
  line: LedgerLine;
  parts: AccountParts;
  /** The second of the two records that AMOUNT-HOURS makes. */
  isHours: boolean;
  counter: number;
  company: string;
  currentRun: Run;
  transactionCode: string;
  fiscalPeriod: string;
  totals: { records: number; debits: Cents; credits: Cents };
  customField(key: string): string;
}

/**
 * The kinds of value in a record. A `name` may be cut to fit, and nothing else may. A `ledger` code must also come out
 * whole when it is taken in pieces. An `amount` is in hundredths.
 */
export type SourceKind = "name" | "code" | "ledger" | "count" | "amount";

export interface Source {
  kind: SourceKind;
  /** Its width in a fixed-width record, unless the field gives another. */
  width: number;
  /** The width is Tamarack's choice: GrandMaster's guide gives none. */
  assumed?: boolean;
  /** It describes the whole file, and so can be used in a header. */
  ofFile?: boolean;
  read(facts: RecordFacts): string | number;
}

const ofLine = (kind: SourceKind, width: number, read: Source["read"], assumed = false): Source => ({
  kind,
  width,
  read,
  assumed,
});
const ofFile = (...source: Parameters<typeof ofLine>): Source => ({ ...ofLine(...source), ofFile: true });
const ASSUMED = true;
const AMOUNT_WIDTH = 12;

const hoursOf = ({ line }: RecordFacts): number => scale(line.ticks, 100, TICKS_PER_HOUR);
const dollarsOf = ({ line, isHours }: RecordFacts): Cents => (isHours ? ZERO : line.amount);
const numberOfRun = ({ name }: Run): string => name.slice(5).padStart(2, "0");

const dateParts = (prefix: string, dateOfRun: (run: Run) => CalendarDate): Record<string, Source> =>
  Object.fromEntries(
    Object.entries({ DD: [8, 10], MM: [5, 7], YY: [2, 4], YYYY: [0, 4] }).map(([part, range]) => [
      `${prefix}-${part}`,
      ofFile("code", part.length, ({ entry }) => dateOfRun(entry.last).slice(...range)),
    ]),
  );

/** The values that a layout can write: GrandMaster's names, and a few more. */
export const SOURCES: Record<string, Source> = {
  "GL-CODE": ofLine("ledger", 20, ({ line }) => line.account, ASSUMED),
  ACCOUNT: ofLine("ledger", 6, ({ parts }) => parts.account),
  "SUB-ACCOUNT": ofLine("ledger", 6, ({ parts }) => parts.subAccount),
  DEPARTMENT: ofLine("ledger", 6, ({ line, parts }) =>
    line.ledgerDepartment === line.department ? (parts.department ?? line.department) : line.ledgerDepartment,
  ),
  "NEW-ACCOUNT": ofLine("ledger", 20, ({ line }) => line.ledgerAccount, ASSUMED),
  "NEW-JC-ACCOUNT": ofLine("ledger", 20, ({ line }) => line.ledgerJob, ASSUMED),
  "ACCT-DESC": ofLine("name", 20, ({ line }) => line.description),
  "EE-NUMBER": ofLine("code", 9, ({ line }) => line.employee),
  "FIELD-A": ofLine("code", 20, ({ customField }) => customField("text1")),
  "FIELD-B": ofLine("code", 20, ({ customField }) => customField("text2")),
  AMOUNT: ofLine("amount", AMOUNT_WIDTH, dollarsOf, ASSUMED),
  "DEBIT-AMOUNT": ofLine("amount", AMOUNT_WIDTH, (facts) => Math.max(0, dollarsOf(facts)), ASSUMED),
  "CREDIT-AMOUNT": ofLine("amount", AMOUNT_WIDTH, (facts) => Math.max(0, -dollarsOf(facts)), ASSUMED),
  "AMOUNT-HOURS": ofLine(
    "amount",
    AMOUNT_WIDTH,
    (facts) => (facts.isHours ? hoursOf(facts) : facts.line.amount),
    ASSUMED,
  ),
  "ERN-HOURS": ofLine("amount", AMOUNT_WIDTH, hoursOf, ASSUMED),
  "D/C": ofLine("code", 1, ({ line }) => (line.amount > 0 ? "D" : "C")),
  DEBITCREDIT: ofLine("code", 1, ({ line }) => (line.amount > 0 ? "0" : "1")),
  COUNTER: ofLine("count", 5, ({ counter }) => String(counter).padStart(5, "0")),
  "PAY-NAME": ofFile("name", 8, ({ company }) => company),
  RUN: ofFile("code", 9, ({ entry }) => entry.last.name, ASSUMED),
  "PAY-PERIOD": ofFile("count", 2, ({ entry }) => numberOfRun(entry.last), ASSUMED),
  "CURR-PERIOD": ofFile("count", 2, ({ currentRun }) => numberOfRun(currentRun), ASSUMED),
  "PAY-YEAR": ofFile("code", 4, ({ entry }) => entry.last.year, ASSUMED),
  TRANSACTION: ofFile("code", 2, ({ transactionCode }) => transactionCode),
  "FISCAL-PERIOD": ofFile("code", 2, ({ fiscalPeriod }) => fiscalPeriod, ASSUMED),
  ...dateParts("END", ({ periodEnd }) => periodEnd),
  ...dateParts("CHEQ", ({ payDate }) => payDate),
  "RECORD-COUNT": ofFile("count", 5, ({ totals }) => totals.records),
  "TOTAL-DEBITS": ofFile("amount", AMOUNT_WIDTH, ({ totals }) => totals.debits, ASSUMED),
  "TOTAL-CREDITS": ofFile("amount", AMOUNT_WIDTH, ({ totals }) => totals.credits, ASSUMED),
  FILLER: ofFile("name", 1, () => ""),
};
