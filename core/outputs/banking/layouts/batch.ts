import type { CalendarDate } from "../../../values/dates.ts";
import type { Cents } from "../../../values/money.ts";
import { sumOf } from "../../../values/money.ts";
import type { Credit } from "../credits.ts";
import type { BankProfile } from "../profile.ts";
import { bankText, nameField, textField } from "./fixed-width.ts";

/** What every layout is written from. */
export interface Batch {
  profile: BankProfile;
  /** The file creation number, in four characters. */
  fileNumber: string;
  test: boolean;
  createdOn: CalendarDate;
  credits: Credit[];
}

export const totalOfBatch = ({ credits }: Batch): Cents => sumOf(credits, ({ amount }) => amount);

/** The payee's name. Banks require one, so there is a fall-back for a name with no Latin letters. */
export const payeeField = ({ name, employee }: Credit, width: number): string =>
  nameField(bankText(name) || `EMPLOYEE ${employee}`, width);

export const referenceField = ({ employee }: Credit): string => textField(employee.toUpperCase(), 19);

export const sundryField = ({ test }: Batch): string => textField(test ? "TEST" : "", 15);

/** A routing number: institution, then transit, which is the other way round from a cheque. */
export const routed = ({ institution, transit, account }: BankProfile["returnAccount"]): string =>
  `0${institution}${transit}${textField(account, 12)}`;

/** RBC's line before the first record. It is neither padded nor counted. */
export const routingLines = ({ profile, test }: Batch, layout: string): string[] =>
  profile.routingLine ? [`$$AA01${layout}[${test ? "TEST" : "PROD"}[NL$$`] : [];

/** Remembers a result for each pay date, since working out a day of the year is slow and a file has few dates. */
export function byPayDate({ credits }: Batch, write: (date: CalendarDate) => string): (credit: Credit) => string {
  const dates = new Map([...new Set(credits.map(({ payDate }) => payDate))].map((date) => [date, write(date)]));
  return ({ payDate }) => dates.get(payDate) as string;
}
