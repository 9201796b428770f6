import { type Run, snapshotOf } from "../runs/run.ts";
import type { Store } from "../store/store.ts";
import { compareNaturally } from "../values/text.ts";
import { t } from "../values/translate.ts";
import { column, type Report, runHeading, totalled } from "./report.ts";

export function jobCosts(store: Store, run: Run): Report {
  const snapshot = snapshotOf(store, run);
  const names = new Map(snapshot.jobNames);
  const sql = `SELECT job, sum(ticks) AS hours, sum(amount * (role = 'earning')) AS wages, sum(amount * (code = 'burden')) AS burden, sum(amount) AS cost
    FROM payments JOIN lines ON paymentId = id WHERE runId = ? AND job IS NOT NULL GROUP BY job`;
  const rows = store
    .all<{ job: string }>(sql, run.id)
    .map((row) => ({ ...row, name: names.get(row.job) ?? "" }))
    .sort((a, b) => compareNaturally(a.job, b.job));
  const columns = [
    column("job", t("Job"), "text"),
    column("name", t("Name"), "text"),
    column("hours", t("Hours"), "hours"),
    column("wages", t("Wages")),
    column("burden", t("Burden")),
    column("cost", t("Cost")),
  ];
  return { ...runHeading(t("Job costing"), run, snapshot), landscape: false, tables: [totalled({ columns, rows })] };
}
