import type { Store } from "../../platform/store/store.ts";
import type { Cents } from "../../values/money.ts";
import { runsWith } from "../../values/run-types.ts";
import { listedName } from "../../values/text.ts";
import type { WarningKind } from "../../values/warnings.ts";
import { warningTraitsOf } from "../../values/warnings.ts";
import { type Run, snapshotOf } from "../payments/run.ts";
import { paymentFigures, summarize } from "./summary.ts";

interface WarningRow {
  employeeId: number | null;
  number: string | null;
  surname: string | null;
  givenName: string | null;
  kind: WarningKind;
  message: string;
}

function warningsOf(store: Store, run: Run) {
  const sql = `SELECT employeeId, number, surname, givenName, kind, message
    FROM warnings LEFT JOIN employees ON employees.id = employeeId WHERE runId = ? ORDER BY employeeId IS NOT NULL, warnings.id`;
  return store.all<WarningRow>(sql, run.id).map(({ number, surname, givenName, ...warning }) => ({
    ...warning,
    ...warningTraitsOf(warning),
    employee: number,
    name: surname === null ? null : listedName({ surname, givenName: givenName ?? "" }),
  }));
}

/** Each employee's net in their last regular pay before this run. */
function lastNets(store: Store, run: Run): Map<number, Cents | null> {
  const sql = `SELECT employeeId, (SELECT net FROM standingPayments AS earlier
      WHERE earlier.employeeId = payments.employeeId AND earlier.id < payments.id AND ${runsWith("isRegular")}
      ORDER BY earlier.id DESC LIMIT 1)
    FROM payments WHERE runId = ?`;
  return new Map(store.statement(sql).raw().all(run.id) as [number, Cents | null][]);
}

export function reviewRun(store: Store, run: Run) {
  const previous = lastNets(store, run);
  return {
    run: summarize(store, run),
    periodsPerYear: snapshotOf(store, run).periodsPerYear,
    payments: paymentFigures(store, run).map((figures) => ({
      ...figures,
      lastNet: previous.get(figures.employeeId) ?? null,
    })),
    warnings: warningsOf(store, run),
  };
}
