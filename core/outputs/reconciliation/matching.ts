import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { idFilter } from "../../platform/store/store.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { daysBetween, formatDate } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { cents, formatAmount } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { listBankFiles } from "../banking/bank-files.ts";
import { isAboutCheque, isFee, possibleNumbers } from "./cheque-numbers.ts";
import type { BankItem } from "./items.ts";
import { listItems } from "./items.ts";

/** How many days apart a deposit and its statement line may be, since it has no number to match by. */
const DEPOSIT_DAYS = 7;

export interface StatementLine {
  id: number;
  date: CalendarDate;
  /** The amount, negative for money that left the account. */
  amount: Cents;
  number: string;
  description: string;
  setAside: boolean;
}

export interface Leftover extends StatementLine {
  reason: string;
  /** The item that it probably is, for `reconciliation.markReturned`. */
  key: string | null;
}

const unmatchedLines = (store: Store): StatementLine[] =>
  store
    .all<StatementLine>(
      "SELECT id, date, amount, number, description, setAside FROM statementLines WHERE id NOT IN (SELECT lineId FROM returnedItems WHERE lineId IS NOT NULL) ORDER BY date, id",
    )
    .map((line) => ({ ...line, setAside: Boolean(line.setAside) }));

export function unmatchedLine(store: Store, id: number): StatementLine {
  const line = unmatchedLines(store).find((each) => each.id === id);
  if (!line) throw new Refusal("conflict", t("This statement line has been matched since. Look at the list again."));
  return line;
}

/** Marks as returned whatever a statement line agrees with in number and amount. Gives the ids of those lines. */
export function matchStatementLines(store: Store): Set<number> {
  const matched = new Set<number>();
  const lines = unmatchedLines(store).filter(({ setAside }) => !setAside);
  if (lines.length === 0) return matched;
  // One that was marked by hand still needs its line, or the line would be left over.
  const waiting = listItems(store).filter(
    ({ lineId, cancelled, returnedOn }) => lineId === null && (!cancelled || returnedOn),
  );
  const byAmount = Map.groupBy(waiting, ({ returnedAmount, amount }) => returnedAmount ?? amount);
  const byBoth = Map.groupBy(waiting, ({ number, returnedAmount, amount }) => `${number} ${returnedAmount ?? amount}`);
  const taken = new Set<BankItem>();
  const free = (items: BankItem[] = []): BankItem[] => items.filter((item) => !taken.has(item));

  for (const line of lines) {
    const paid = cents(-line.amount);
    const numbered = possibleNumbers(line)
      .flatMap((number) => free(byBoth.get(`${number} ${paid}`)))
      .find(({ payee }) => isAboutCheque(line, payee));
    const deposits =
      paid < 0 && !numbered
        ? free(byAmount.get(paid)).filter(({ date }) => Math.abs(daysBetween(date, line.date)) <= DEPOSIT_DAYS)
        : [];
    const item = numbered ?? (deposits.length === 1 ? deposits[0] : undefined);
    if (!item) continue;
    if (item.returnedOn) store.update("returnedItems", { lineId: line.id }, { key: item.key });
    else
      store.insert("returnedItems", {
        key: item.key,
        returnedOn: line.date,
        amount: paid,
        lineId: line.id,
        archived: 0,
      });
    taken.add(item);
    matched.add(line.id);
  }
  return matched;
}

function reasonFor(line: StatementLine, item: BankItem | undefined, fileNumber: number | undefined): string {
  if (line.amount > 0)
    return item && item.amount > 0
      ? t("Money came in under this cheque's number.")
      : t("No one deposit on file agrees with this.");
  if (item?.returnedOn)
    return t("Already cleared on {{date}}: it may have been paid twice.", { date: formatDate(item.returnedOn) });
  if (item?.cancelled)
    return item.cancelled === "void" ? t("This cheque is void.") : t("This cheque's pay was reversed.");
  if (item)
    return item.amount === -line.amount
      ? t("It agrees with a cheque on file.")
      : t("Issued for {{amount}}.", { amount: formatAmount(item.amount) });
  if (line.number && isFee(line)) return t("It reads as a charge of the bank's, not as a cheque.");
  if (line.number) return t("No cheque on file has this number.");
  return fileNumber === undefined
    ? t("It has no cheque number.")
    : t("The total of bank file {{number}}.", { number: fileNumber });
}

/** The statement lines that nothing on file accounts for, each with the reason. */
export function leftovers(store: Store): Leftover[] {
  const lines = unmatchedLines(store);
  if (lines.length === 0) return [];
  const byNumber = Map.groupBy(listItems(store), ({ number }) => number);
  const files = new Map(
    listBankFiles(store)
      .flatMap(({ total, fileNumber, test, replaced }) => (test || replaced ? [] : [[-total, fileNumber] as const]))
      .reverse(),
  );
  return lines.map((line) => {
    const sameAmount = possibleNumbers(line)
      .flatMap((number) => byNumber.get(number) ?? [])
      .filter(
        ({ number, amount, payee }) => amount === -line.amount && (number.length > 2 || isAboutCheque(line, payee)),
      );
    const candidates = [...sameAmount, ...((line.number && !isFee(line) && byNumber.get(line.number)) || [])];
    const item = candidates.find(({ returnedOn }) => !returnedOn) ?? candidates[0];
    return {
      ...line,
      reason: reasonFor(line, item, files.get(line.amount)),
      key: item && !item.returnedOn && item.amount * line.amount < 0 ? item.key : null,
    };
  });
}

export function setLinesAside(
  { store, record }: Context,
  { ids, restore }: { ids: number[]; restore: boolean },
): { count: number } {
  const [chosen, parameter] = idFilter("id", ids);
  const count = store.run(`UPDATE statementLines SET setAside = ? WHERE ${chosen}`, Number(!restore), parameter);
  record({ subject: "statement lines", after: { ids, setAside: !restore } });
  matchStatementLines(store);
  return { count };
}
