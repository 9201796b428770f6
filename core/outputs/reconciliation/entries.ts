import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import { checkVersion } from "../../platform/store/versions.ts";
import { formatDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { cents, formatAmount } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { BankItem } from "./items.ts";
import { chequeNumber, listItems, subjectOf } from "./items.ts";
import { matchStatementLines } from "./matching.ts";

/** A cheque that no pay run wrote, or a deposit. A new one has the id 0. */
export const entrySchema = z.strictObject({
  id: z.int().default(0),
  kind: field.oneOf(["cheque", "deposit"]).default("cheque"),
  number: chequeNumber,
  date: field.date,
  payee: field.optionalText(120),
  amount: field.positiveAmount,
  void: field.flag(),
  version: z.int().default(0),
});

function openEntry(items: BankItem[], id: number): BankItem {
  const item = items.find((each) => each.id === id);
  if (!item) throw new Refusal("not-found", t("This is no longer on file. It may have been deleted."));
  if (item.returnedOn)
    throw new Refusal("wrong-state", t("This has gone through the bank. Mark it as outstanding first."));
  return item;
}

export function saveEntry(
  { store, record }: Context,
  { id, kind, version, void: isVoid, ...entry }: z.output<typeof entrySchema>,
): BankItem {
  const items = listItems(store);
  const before = id === 0 ? undefined : openEntry(items, id);
  checkVersion(before?.version ?? 0, version);
  if (kind === "cheque" && !entry.number) throw new Refusal("invalid", t("Fill this in."), "number");
  const holder =
    entry.number !== "" && entry.number !== before?.number && items.find(({ number }) => number === entry.number);
  if (holder) {
    throw new Refusal(
      "invalid",
      t("Number {{number}} is already on file, for {{amount}} on {{date}}.", {
        number: holder.number,
        amount: formatAmount(holder.amount),
        date: formatDate(holder.date),
      }),
      "number",
    );
  }
  const after = {
    ...entry,
    amount: kind === "deposit" ? -entry.amount : entry.amount,
    cancelled: isVoid ? "void" : null,
    version: version + 1,
  };
  if (before) store.update("bankItems", after, { id });
  const savedId = before ? id : store.insert("bankItems", { ...after, payroll: "", run: "" });
  record({ subject: subjectOf({ ...entry, amount: cents(after.amount) }), before, after });
  matchStatementLines(store);
  return listItems(store).find((item) => item.id === savedId) as BankItem;
}

export function deleteEntry({ store, record }: Context, { id }: { id: number }): null {
  const before = openEntry(listItems(store), id);
  store.run("DELETE FROM bankItems WHERE id = ?", id);
  record({ subject: subjectOf(before), before });
  return null;
}
