import type { CalendarDate } from "../values/dates.ts";
import { sumOf } from "../values/money.ts";
import { bankText, julianDate, nameField, numberField, textField } from "./fixed-width.ts";
import type { BankProfile } from "./profile.ts";

const RECORD_LENGTH = 1464;
const SEGMENTS_A_RECORD = 6;
const PAYROLL_DEPOSIT = "200";

export interface Credit {
  employee: string;
  name: string;
  institution: string;
  transit: string;
  account: string;
  amount: number;
}

export interface Batch {
  fileNumber: number;
  createdOn: CalendarDate;
  payDate: CalendarDate;
  credits: Credit[];
}

const routed = ({ institution, transit, account }: BankProfile["returnAccount"]): string =>
  `0${institution}${transit}${textField(account, 12)}`;

function segment(profile: BankProfile, payDate: string, credit: Credit): string {
  return [
    PAYROLL_DEPOSIT,
    numberField(credit.amount, 10),
    payDate,
    routed(credit),
    numberField(0, 22), // item trace number, which the bank assigns
    "000", // stored transaction type
    nameField(profile.shortName, 15),
    // A payee is required, and a name in another script leaves nothing that a bank can take.
    nameField(bankText(credit.name) || `EMPLOYEE ${credit.employee}`, 30),
    nameField(profile.longName, 30),
    textField(profile.originatorId, 10),
    textField(credit.employee.toUpperCase(), 19),
    routed(profile.returnAccount),
    textField("", 15 + 22 + 2), // sundry text, filler, settlement code
    numberField(0, 11),
  ].join("");
}

/** Payments Canada's Standard 005: an A record, C records of up to six payments, and a Z record. */
export function standard005(profile: BankProfile, { fileNumber, createdOn, payDate, credits }: Batch): Buffer {
  const origin = textField(profile.originatorId, 10) + numberField(fileNumber, 4);
  const records: string[] = [];
  const add = (type: string, body: string): void => {
    records.push(textField(type + numberField(records.length + 1, 9) + origin + body, RECORD_LENGTH));
  };
  const dueDate = julianDate(payDate);
  const valueAndCount = (value: number, count: number): string => numberField(value, 14) + numberField(count, 8);
  const none = valueAndCount(0, 0);

  add("A", `${julianDate(createdOn)}${profile.dataCentre}${textField("", 20)}CAD`);
  for (let first = 0; first < credits.length; first += SEGMENTS_A_RECORD) {
    add(
      "C",
      credits
        .slice(first, first + SEGMENTS_A_RECORD)
        .map((credit) => segment(profile, dueDate, credit))
        .join(""),
    );
  }
  add(
    "Z",
    none +
      valueAndCount(
        sumOf(credits, ({ amount }) => amount),
        credits.length,
      ) +
      none +
      none,
  );
  return Buffer.from(records.join("\r\n") + (profile.finalLineBreak ? "\r\n" : ""), "ascii");
}
