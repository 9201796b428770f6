import type { Store } from "../../platform/store/store.ts";
import type { CalendarDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { RunType } from "../../values/run-types.ts";
import { closesPeriod, runsWith } from "../../values/run-types.ts";

/**
 * The run that a line or an override belongs to: the period's regular pay, or the other run that goes before it. Blank,
 * as imports and scripts leave it, is for whichever run comes next.
 */
export type KeyedFor = "" | "normal" | "other";

/** An input that ties what is keyed to the run that is open. The window always sets it. */
export const forThisRun = field.flag();

/** What the open run takes. An extra run for the period that comes next is that period's regular pay. */
export const openRunTakes = (store: Store): Exclude<KeyedFor, ""> =>
  store.exists(
    `SELECT 1 FROM runs, (SELECT max(periodEnd) AS paidTo FROM runs WHERE status = 'posted' AND ${runsWith("closesPeriod")})
      WHERE status <> 'posted' AND ${runsWith("calculation", "gross-to-net")} AND ${runsWith("closesPeriod", false)}
      AND NOT (${runsWith("paysAhead")} AND (paidTo IS NULL OR date(paidTo, '+1 day') BETWEEN periodStart AND periodEnd))`,
  )
    ? "other"
    : "normal";

export const keyedForNow = (store: Store, isForThisRun: boolean): KeyedFor => (isForThisRun ? openRunTakes(store) : "");

/** An SQL condition on keyed lines: they wait, and are not another run's. Its parameter is what the run takes. */
const WAITING_LINES = "runId IS NULL AND keyedFor IN ('', ?)";

/** Of those, the ones that can be edited. A time sheet's lines are changed through its days. */
export const OWN_LINES = `${WAITING_LINES} AND NOT isFromTimesheet`;

/** The waiting lines, less those dated after the run's period, which wait for their own. Its second parameter is the period's end. */
export const PAID_LINES = `${WAITING_LINES} AND (keyedFor = '' OR coalesce(workedOn, '') <= ?)`;

/** Which lines a run pays, as the parameters of `PAID_LINES`. */
export type LinesPaid = [takes: KeyedFor, periodEnd: CalendarDate];

export const linesPaidIn = (store: Store, run: { type: RunType; periodEnd: CalendarDate }): LinesPaid => [
  closesPeriod(run) ? "normal" : openRunTakes(store),
  run.periodEnd,
];
