import type { Store } from "../../platform/store/store.ts";
import { idFilter } from "../../platform/store/store.ts";
import type { CalendarDate } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { UNRECEIVED_CHEQUES } from "./unreceived.ts";

/** A cheque that was printed here or written by hand. */
export interface IssuedCheque {
  paymentId: number;
  /** The cheque's number. Null until it is printed, and for a manual cheque whose number was not given. */
  number: string | null;
  run: string;
  date: CalendarDate;
  employeeId: number;
  employee: string;
  payee: string;
  amount: Cents;
  /** Spoiled in the printer, replaced by a reprint, or used as a notice of deposit. */
  void: boolean;
  /** Its pay has since been reversed, or a correction has paid its money instead. */
  reversed: boolean;
}

/** The cheques of some posted runs, or of all, in the order of their numbers within each run. */
export function issuedCheques(store: Store, runIds: readonly number[] | null = null): IssuedCheque[] {
  const [inRuns, ids] = idFilter("runId", runIds);
  const sql = `SELECT payments.id AS paymentId, runs.name AS run, payDate AS date, employeeId, payments.number AS employee,
      coalesce(CAST(cheques.number AS TEXT), nullif(options ->> 'chequeNumber', '')) AS number,
      trim(givenName || ' ' || surname) AS payee, cheque AS amount, coalesce(void, 0) AS void,
      NOT EXISTS (SELECT 1 FROM standingPayments WHERE standingPayments.id = payments.id) OR payments.id IN (${UNRECEIVED_CHEQUES}) AS reversed
    FROM runs JOIN payments ON runId = runs.id LEFT JOIN cheques ON paymentId = payments.id
    WHERE status = 'posted' AND series = '' AND reversalOf IS NULL AND (cheque > 0 OR cheques.number IS NOT NULL) AND ${inRuns}
    ORDER BY postedOrder, cheques.number NULLS LAST, payments.id`;
  return store
    .all<IssuedCheque>(sql, ids)
    .map((row) => ({ ...row, void: Boolean(row.void), reversed: Boolean(row.reversed) }));
}
