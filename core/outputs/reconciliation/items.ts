import type { Store } from "../../platform/store/store.ts";
import { issuedCheques } from "../../processing/payments/issued-cheques.ts";
import { readCompany } from "../../records/company/company.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { plainDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { Cents } from "../../values/money.ts";
import { t } from "../../values/translate.ts";

/** Banks may refuse a cheque that is older than this. */
const MONTHS_UNTIL_STALE = 6;

export const ITEM_STATUSES = ["outstanding", "returned", "archived", "void", "reversed"] as const;
export type ItemStatus = (typeof ITEM_STATUSES)[number];

interface Issued {
  number: string;
  date: CalendarDate;
  payee: string;
  /** The amount: positive for a cheque, negative for a deposit. */
  amount: Cents;
  /** The payroll and the run that issued it. Both are blank for an entry keyed by hand. */
  payroll: string;
  run: string;
  cancelled: "void" | "reversed" | null;
}

/** A cheque or a deposit on the bank account. */
export interface BankItem extends Issued {
  key: string;
  /** Its id, if it is an entry keyed by hand. */
  id: number | null;
  version: number;
  status: ItemStatus;
  returnedOn: CalendarDate | null;
  returnedAmount: Cents | null;
  /** The statement line that it was matched with. */
  lineId: number | null;
}

/** A cheque number without the leading zeros that banks add. */
export const bareNumber = (number: string): string => number.replace(/^0+/, "");

/** A payroll's cheques that have a number. Each has a key that no other in that payroll will have. */
export function numberedCheques(store: Store): (Issued & { key: string })[] {
  const payroll = readCompany(store).name;
  return issuedCheques(store).flatMap(({ paymentId, number, date, payee, amount, run, ...cheque }) =>
    number === null
      ? []
      : {
          key: `pay ${paymentId} ${number}`,
          number: bareNumber(number),
          date,
          payee,
          amount,
          payroll,
          run,
          cancelled: cheque.void ? ("void" as const) : cheque.reversed ? ("reversed" as const) : null,
        },
  );
}

/** Every cheque and deposit. This payroll's cheques are read from its runs each time, so they are never out of date. */
export function listItems(store: Store): BankItem[] {
  const returns = new Map(
    store
      .all<{ key: string; returnedOn: CalendarDate; amount: Cents; lineId: number | null; archived: number }>(
        "SELECT * FROM returnedItems",
      )
      .map((row) => [row.key, row]),
  );
  const saved = store.all<Issued & Pick<BankItem, "key" | "id" | "version">>(
    "SELECT 'item ' || id AS key, iif(origin IS NULL, id, NULL) AS id, version, number, date, payee, amount, payroll, run, cancelled FROM bankItems",
  );
  return [...numberedCheques(store).map((cheque) => ({ ...cheque, id: null, version: 0 })), ...saved]
    .map((item): BankItem => {
      const returned = returns.get(item.key);
      const status = returned ? (returned.archived ? "archived" : "returned") : (item.cancelled ?? "outstanding");
      return {
        ...item,
        status,
        returnedOn: returned?.returnedOn ?? null,
        returnedAmount: returned?.amount ?? null,
        lineId: returned?.lineId ?? null,
      };
    })
    .sort((a, b) => Number(a.number) - Number(b.number) || a.date.localeCompare(b.date));
}

/** A cheque dated before this is stale-dated on `date`. */
export const staleBefore = (date: CalendarDate): CalendarDate =>
  plainDate(date).subtract({ months: MONTHS_UNTIL_STALE }).toString();

export const isOutstandingOn = (item: BankItem, date: CalendarDate): boolean =>
  !item.cancelled && item.date <= date && (item.returnedOn === null || item.returnedOn > date);

export const subjectOf = ({ number, amount }: Pick<BankItem, "number" | "amount">): string =>
  `${amount < 0 ? "deposit" : "cheque"} ${number}`.trim();

export const itemStatusNames = (): Record<ItemStatus, string> => ({
  outstanding: t("Outstanding"),
  returned: t("Returned"),
  archived: t("Archived"),
  void: t("Void"),
  reversed: t("Pay reversed"),
});

export const chequeNumber = field
  .matching(/^\d{0,12}$/, () => t("A cheque number has up to twelve digits."))
  .transform(bareNumber)
  .default("");
