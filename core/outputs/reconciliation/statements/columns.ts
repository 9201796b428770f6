import { z } from "zod";
import * as field from "../../../values/fields.ts";
import { fold } from "../../../values/text.ts";

const place = field.orNull(field.wholeNumber(1, 200));

/** Columns are counted from 1. There is either one amount, or a withdrawal and perhaps a deposit. */
export const columnsSchema = z.strictObject({
  date: place,
  number: place,
  description: place,
  moreDescription: place,
  amount: place,
  withdrawal: place,
  deposit: place,
  account: place,
  withdrawalsPositive: field.flag(),
});
export type StatementColumns = z.output<typeof columnsSchema>;
type ColumnKey = Exclude<keyof StatementColumns, "withdrawalsPositive">;

/** The columns of banks whose files have no header. None has been checked against a real file. */
export const COLUMN_PRESETS = {
  td: { date: 1, description: 2, withdrawal: 3, deposit: 4 },
  cibc: { date: 1, description: 2, withdrawal: 3, deposit: 4 },
  bmo: { date: 3, amount: 4, description: 5 },
  desjardins: { date: 4, description: 6, withdrawal: 8, deposit: 9 },
} satisfies Record<string, Partial<StatementColumns>>;

export const presetName = field.oneOf(["td", "cibc", "bmo", "desjardins"]);

/** The headers of each column, in English and French, without accents or spaces, the best first. */
const NAMES: Record<ColumnKey, string> = {
  date: "dateposted posteddate postingdate posted transactiondate date datedetransaction datedelatransaction datedeloperation datedoperation valuedate",
  number:
    "chequenumber chequeno chequenum cheque checknumber checkno checknum check chq chqno numerodecheque numeroducheque nodecheque nocheque ndecheque serialnumber number",
  description:
    "description description1 transactiondescription details transactiondetails payee name libelle transaction",
  moreDescription: "description2 memo subdescription",
  amount: "amount cad transactionamount amountcad montant montantdelatransaction",
  withdrawal:
    "withdrawal withdrawals withdrawalamount debit debits debitamount moneyout paidout fundsout retrait retraits",
  deposit: "deposit deposits depositamount credit credits creditamount moneyin paidin fundsin depot depots",
  account: "accountnumber accountno numeroducompte numerodecompte",
};

export const isComplete = ({ date, amount, withdrawal }: StatementColumns): boolean =>
  date !== null && (amount ?? withdrawal) !== null;

/** What a row says the columns are, if it is a header. */
export function columnsNamedBy(cells: readonly string[]): StatementColumns | undefined {
  const squeezed = cells.slice(0, 200).map((cell) => fold(cell.slice(0, 60)).replace(/[^a-z0-9]/g, ""));
  const places = Object.entries(NAMES).map(([key, names]) => {
    const name = names.split(" ").find((each) => squeezed.includes(each));
    return [key, name === undefined ? null : squeezed.indexOf(name) + 1] as const;
  });
  return places.filter(([, found]) => found !== null).length >= 2
    ? columnsSchema.parse(Object.fromEntries(places))
    : undefined;
}
