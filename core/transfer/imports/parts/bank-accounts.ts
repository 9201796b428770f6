import type { Employee } from "../../../records/employees/schema.ts";
import { compact } from "../../../values/identifiers.ts";
import { t } from "../../../values/translate.ts";
import { bankPieces } from "../bank-pieces.ts";
import { withoutZeros } from "../employee-finder.ts";
import { BANK_ADDRESS_PARTS, BANK_PLACES } from "../fields/personal.ts";
import type { Row } from "../rows.ts";
import { refuseCell } from "../rows.ts";
import type { Pass } from "./part.ts";
import { given } from "./part.ts";

type Accounts = Employee["bankAccounts"];

/** Puts back the leading zeros that a spreadsheet has dropped, and takes off the decimals that it has added. */
export function padded(text: string | undefined, width: number, shortest = 1): string | undefined {
  const digits = compact(text ?? "").replace(/[.,]0{1,2}$/, "");
  return /^\d+$/.test(digits) && digits.length >= shortest ? digits.padStart(width, "0") : text;
}

function accountText(row: Row, key: string): string | undefined {
  const text = row.text(key);
  if (text && /^\d([.,]\d+)?e\+?\d+$/i.test(text)) {
    refuseCell(
      row,
      key,
      t(
        "The spreadsheet has turned this account into scientific notation and lost its digits. Format the column as text and enter it again.",
      ),
    );
  }
  return text;
}

/** The bank accounts, with the row's institution, transit and account as the one that takes the rest of the pay. */
function withMainAccount(row: Row, accounts: Accounts, warn: Pass["warn"]): Accounts {
  const main = accounts.find(({ amount }) => amount === null);
  const [institution, transit, text] = [row.text("institution"), row.text("transit"), accountText(row, "account")];
  const account = text && main && withoutZeros(main.account) === text ? main.account : text;
  const change = given({ institution: padded(institution, 3), transit: padded(transit, 5), account });
  if (Object.keys(change).length === 0) return accounts;
  const lostZeros = row.isNumber("account") || change.institution !== institution || change.transit !== transit;
  if (account && account !== main?.account && lostZeros && !account.startsWith("0")) {
    warn(
      t(
        "A spreadsheet has held bank accounts as numbers. Any that began with zeros have lost them: check those against their cheques.",
      ),
    );
  }
  return [...accounts.filter((each) => each !== main), { ...main, ...change } as Accounts[number]];
}

/** The line that describes a bank, with the row's pieces of it. Blank if they are those on file. */
function bankFrom(row: Row, key: string, onFile: string): string {
  const { name, street, city, province, postalCode } = bankPieces(onFile);
  const pieces = BANK_ADDRESS_PARTS.map((part) => row.text(key + part));
  const isSame = [name, street, city, province, postalCode].every(
    (old, index) => !pieces[index] || pieces[index] === old,
  );
  return isSame ? "" : pieces.filter(Boolean).join(", ");
}

/** GrandMaster's three accounts, each as five digits of transit, three of institution, and the account. */
function withNumberedAccounts(row: Row, accounts: Accounts): Accounts {
  return BANK_PLACES.flatMap((place) => {
    const [key, old] = [`bank${place}`, accounts[place - 1]];
    const digits = compact(accountText(row, key) ?? "");
    const [, transit, institution, account] = /^(\d{5})(\d{3})(\d+)$/.exec(digits) ?? [];
    const isGiven = /[^0]/.test(digits);
    if (isGiven && (!account || row.isNumber(key)))
      refuseCell(row, key, t("Give five digits of transit, three of institution, and the account, as text."));
    const amount = row.amount(`${key}Amount`);
    if (!old && !isGiven)
      return amount ? refuseCell(row, `${key}Amount`, t("There is no bank account for this amount.")) : [];
    const bank = bankFrom(row, key, old?.bank ?? "");
    const change = {
      ...(isGiven && { transit, institution, account }),
      amount: amount === 0 ? null : amount,
      bank: bank || undefined,
    };
    return { amount: null, ...old, ...given(change) } as Accounts[number];
  });
}

export const bankAccountsFrom = (row: Row, accounts: Accounts, warn: Pass["warn"]): Accounts =>
  withMainAccount(row, withNumberedAccounts(row, accounts), warn);
