import type { Payment } from "../runs/payments.ts";

export interface StubLine {
  description: string;
  hours: number | null;
  rate: string | null;
  amount: number | null;
  toDate: number | null;
}

export interface StubSection {
  title: string;
  toDateTitle: string;
  /** Its `amount` and `toDate` are ticks, not cents. */
  inHours?: boolean;
  lines: StubLine[];
  total?: StubLine;
}

/** What one employee is told about one pay. */
export interface Stub {
  payment: Payment;
  sections: StubSection[];
  netToDate: number;
}
