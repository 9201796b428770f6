import { shownCell } from "../../../platform/documents/cells.ts";
import type { Payment } from "../../../processing/payments/payments.ts";
import type { Run, RunSnapshot } from "../../../processing/payments/run.ts";
import type { Cents } from "../../../values/money.ts";
import { sumOf } from "../../../values/money.ts";

/** Cents, or ticks in the section of hours held. */
type Quantity = number;

export interface StubLine {
  description: string;
  hours: number | null;
  rate: string | null;
  amount: Quantity | null;
  toDate: Quantity | null;
}

export interface StubSection {
  title: string;
  toDateTitle: string;
  /** Its `amount` and `toDate` are ticks, not cents. */
  inHours?: boolean;
  lines: StubLine[];
  total?: StubLine;
}

/** What one employee is told about one pay, in their language. */
export interface Stub {
  run: Run;
  company: RunSnapshot["company"];
  payment: Omit<Payment, "lines">;
  facts: [label: string, value: string][];
  /** The stub's sections. Earnings and deductions come first, and have totals. */
  sections: StubSection[];
  netToDate: Cents;
  messages: string[];
}

/** A stub that has been read from the file, and is put together only when it is wanted, since 20,000 are too many to hold. */
export interface PackedStub {
  payment: Stub["payment"];
  unpack(): Stub;
}

export const summedLine = (description: string, lines: readonly StubLine[]): StubLine => ({
  description,
  hours: sumOf(lines, (line) => line.hours ?? 0) || null,
  rate: null,
  amount: sumOf(lines, (line) => line.amount ?? 0),
  toDate: sumOf(lines, (line) => line.toDate ?? 0),
});

/** The figures of a line, as they are printed. */
export const stubFigures = ({ hours, rate, amount, toDate }: StubLine, inHours = false): string[] => [
  shownCell("hours", hours),
  shownCell("rate", rate),
  ...[amount, toDate].map((figure) => shownCell(inHours ? "hours" : "amount", figure)),
];
