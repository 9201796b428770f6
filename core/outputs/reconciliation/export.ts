import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import type { Report } from "../../platform/documents/report.ts";
import { column } from "../../platform/documents/report.ts";
import { inLanguage } from "../../platform/store/language.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { dayHeading } from "../reports/headings.ts";
import { chequeNumber, itemStatusNames, listItems } from "./items.ts";
import { itemColumns, returnColumns } from "./reports.ts";

export const chequeRange = z.strictObject({ first: chequeNumber, last: chequeNumber });

/** Every cheque and deposit in a range of numbers, whatever has become of it. */
export function chequesToExport(
  { store, today, record }: Context,
  { first, last }: z.output<typeof chequeRange>,
): Report {
  if (last && Number(last) < Number(first)) throw new Refusal("invalid", t("The range ends before it starts."), "last");
  // Another program reads this, so it does not follow the user's language.
  return inLanguage("en", () => {
    const account = store.value<string>("SELECT account FROM postingAccounts WHERE purpose = 'netPay'");
    const names = itemStatusNames();
    const rows = listItems(store)
      .filter(({ number }) =>
        number ? Number(number) >= Number(first) && (!last || Number(number) <= Number(last)) : !first && !last,
      )
      .map((item) => ({ ...item, status: names[item.status], account }));
    record({ subject: "cheque export", after: { first, last, rows: rows.length } });
    const columns = [
      ...itemColumns(),
      column("status", t("Status"), "text"),
      ...returnColumns(),
      column("account", t("GL account"), "text"),
    ];
    return { ...dayHeading(store, t("Cheques"), today), landscape: true, tables: [{ columns, rows }] };
  });
}
