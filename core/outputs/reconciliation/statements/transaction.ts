import type { CalendarDate } from "../../../values/dates.ts";
import type { Cents } from "../../../values/money.ts";
import { Refusal } from "../../../values/refusal.ts";
import { fold } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { bareNumber } from "../items.ts";

export const MOST_TRANSACTIONS = 100_000;

/** A line of a bank statement, whatever kind of file it came in. */
export interface Transaction {
  date: CalendarDate;
  /** The amount, negative for money that left the account. */
  amount: Cents;
  number: string;
  description: string;
  /** The bank's own id for it, and the account, where the file gives them. */
  reference: string;
  account: string;
}

const NUMBER_IN_TEXT =
  /\b(?:cheque|chq|check|chk|ck|ch)\b\W*(?:(?:no|nr|num|number|numero)\W*)?(\d{1,12})\b(?![.,]\d\d\b|\/\d|-\d\d-\d)|\b(?:chq|cheque)(\d{1,12})\b/;

/** The cheque number, from its own column or else from a description that calls it a cheque. */
export function chequeNumberOf(cell: string, description: string): string {
  const own = /^\D{0,12}?(\d[\d ,]{0,15}?)(?:[.,]0{1,2})?$/.exec(cell)?.[1]?.replace(/\D/g, "") ?? "";
  const [, spaced, joined] = NUMBER_IN_TEXT.exec(fold(description)) ?? [];
  return bareNumber(own) || bareNumber(spaced ?? joined ?? "");
}

export function checkCount(count: number): void {
  if (count > MOST_TRANSACTIONS)
    throw new Refusal("invalid", t("The file has more than {{most}} rows. Split it.", { most: MOST_TRANSACTIONS }));
}
