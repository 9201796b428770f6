import { column, type Report, runHeading, totalled } from "../reports/report.ts";
import { type Run, snapshotOf } from "../runs/run.ts";
import type { Store } from "../store/store.ts";
import { compareNaturally } from "../values/text.ts";
import { t } from "../values/translate.ts";

export interface JournalLine {
  account: string;
  department: string;
  /** Debits are positive. */
  amount: number;
}

/** Costs are kept apart by department; what is owed is one figure an account. Debits come first. */
export function journalLines(store: Store, runId: number): JournalLine[] {
  const side = (account: string, department: string, sign: string): string =>
    `SELECT ${account} AS account, ${department} AS department, ${sign}sum(amount) AS amount
     FROM payments JOIN lines ON paymentId = id WHERE runId = ? AND ${account} IS NOT NULL GROUP BY 1, 2 HAVING sum(amount) <> 0`;
  return store
    .all<JournalLine>(`${side("debit", "lines.department", "")} UNION ALL ${side("credit", "''", "-")}`, runId, runId)
    .sort(
      (a, b) =>
        Math.sign(b.amount) - Math.sign(a.amount) ||
        compareNaturally(a.account, b.account) ||
        compareNaturally(a.department, b.department),
    );
}

export function journalReport(store: Store, run: Run): Report {
  const snapshot = snapshotOf(store, run);
  const names = new Map(snapshot.accountNames);
  const rows = journalLines(store, run.id).map(({ account, department, amount }) => ({
    account,
    description: names.get(account) ?? "",
    debit: amount > 0 ? amount : null,
    credit: amount < 0 ? -amount : null,
    department,
    date: run.payDate,
    run: run.name,
  }));
  const columns = [
    column("account", t("Account"), "text"),
    column("description", t("Description"), "text"),
    column("debit", t("Debit")),
    column("credit", t("Credit")),
    column("department", t("Department"), "text"),
    column("date", t("Date"), "date"),
    column("run", t("Run"), "text"),
  ];
  return { ...runHeading(t("Journal entry"), run, snapshot), landscape: false, tables: [totalled({ columns, rows })] };
}
