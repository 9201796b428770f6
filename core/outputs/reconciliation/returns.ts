import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { formatDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { Cents } from "../../values/money.ts";
import { cents, formatAmount } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { BankItem } from "./items.ts";
import { chequeNumber, listItems, subjectOf } from "./items.ts";
import { unmatchedLine } from "./matching.ts";

export const returnSchema = z.strictObject({
  /** The item's number. Either this or its key says which it is. */
  number: chequeNumber,
  key: z.string().max(100).optional(),
  returnedOn: field.date,
  /** What the bank paid or received. Null is the amount that it was issued for. */
  amount: field.orNull(field.positiveAmount),
  /** The statement line that shows it. */
  lineId: field.orNull(field.id),
  /** Answers yes to the question that a refusal has asked. */
  accept: field.flag(),
});

export function findItem(store: Store, { key, number }: { key?: string; number: string }): BankItem {
  if (key === undefined && !number) throw new Refusal("invalid", t("Fill this in."), "number");
  const found = listItems(store).filter((item) => (key === undefined ? item.number === number : item.key === key));
  const open = found.filter(({ returnedOn }) => !returnedOn);
  if (open.length > 1)
    throw new Refusal(
      "invalid",
      t("More than one cheque has the number {{number}}. Choose it from the list.", { number }),
      "number",
    );
  const item = open[0] ?? found[0];
  if (item) return item;
  throw new Refusal(
    "not-found",
    key === undefined
      ? t("There is no cheque {{number}}. If no pay run wrote it, add it first.", { number })
      : t("This is no longer on file. It may have been deleted."),
    "number",
  );
}

function doubtsAbout(item: BankItem, paid: Cents, returnedOn: CalendarDate): string[] {
  const amounts = { issued: formatAmount(Math.abs(item.amount)), paid: formatAmount(Math.abs(paid)) };
  return [
    ...(paid === item.amount ? [] : [t("This was issued for {{issued}}, and the bank shows {{paid}}.", amounts)]),
    ...(item.cancelled === "void" ? [t("It is void, and should not have been paid.")] : []),
    ...(item.cancelled === "reversed" ? [t("Its pay was reversed, so it should not have been paid.")] : []),
    ...(returnedOn < item.date
      ? [t("It is dated {{date}}, which is after it cleared.", { date: formatDate(item.date) })]
      : []),
  ];
}

export function markReturned({ store, record }: Context, input: z.output<typeof returnSchema>): BankItem {
  const item = findItem(store, input);
  const { returnedOn, lineId } = input;
  if (item.returnedOn)
    throw new Refusal(
      "conflict",
      t("This already cleared on {{date}}.", { date: formatDate(item.returnedOn) }),
      "number",
    );
  const line = lineId === null ? undefined : unmatchedLine(store, lineId);
  if (line && Math.sign(line.amount) === Math.sign(item.amount))
    throw new Refusal("invalid", t("A cheque goes with a withdrawal, and a deposit with a deposit."), "number");
  const amount = cents(line ? -line.amount : (input.amount ?? Math.abs(item.amount)) * Math.sign(item.amount));
  const doubts = doubtsAbout(item, amount, returnedOn);
  if (doubts.length > 0 && !input.accept)
    throw new Refusal("ambiguous", [...doubts, t("Mark it as cleared all the same?")].join(" "), "accept");
  store.insert("returnedItems", { key: item.key, returnedOn, amount, lineId, archived: 0 });
  record({ subject: subjectOf(item), after: { returnedOn, amount, issued: item.amount } });
  return { ...item, status: "returned", returnedOn, returnedAmount: amount, lineId };
}

/** Marks an item as not yet through the bank. Its statement line is set aside, so that it is not matched again. */
export function markOutstanding({ store, record }: Context, { key }: { key: string }): null {
  const item = findItem(store, { key, number: "" });
  store.run("UPDATE statementLines SET setAside = 1 WHERE id = ?", item.lineId);
  store.run("DELETE FROM returnedItems WHERE key = ?", key);
  record({ subject: subjectOf(item), before: { returnedOn: item.returnedOn, amount: item.returnedAmount } });
  return null;
}

/** Takes what was returned by a date off the lists, or puts it back. Nothing is deleted. */
export function archiveReturned(
  { store, record }: Context,
  { through, restore }: { through: CalendarDate; restore: boolean },
): { count: number } {
  const count = store.run(
    "UPDATE returnedItems SET archived = NOT archived WHERE returnedOn <= ? AND archived = ?",
    through,
    Number(restore),
  );
  record({ subject: "returned cheques", after: { through, archived: !restore, count } });
  return { count };
}
