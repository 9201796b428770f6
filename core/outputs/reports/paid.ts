import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import type { Progress } from "../../platform/commands/command.ts";
import type { ReportRow } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import type { Payment } from "../../processing/payments/payments.ts";
import type { Run, RunSnapshot } from "../../processing/payments/run.ts";
import { codeNamer, codeOrder, snapshotOf } from "../../processing/payments/run.ts";
import type { Address } from "../../values/address.ts";
import * as field from "../../values/fields.ts";
import { formatDecimal } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { isAdjustment } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import type { Person, Selection } from "./selection.ts";

/** A payment without its lines. */
export interface Paid extends Person, Pick<Payment, "id" | "gross" | "net" | "cheque" | "compensationClass"> {
  run: Run;
}

/** The most rows in a report. More would outgrow the memory of an office computer. */
export const MOST_ROWS = 500_000;

export function checkRowCount(rows: { length: number }): void {
  if (rows.length <= MOST_ROWS) return;
  throw new Refusal(
    "invalid",
    t("A report holds at most {{most}} rows. Choose a shorter range, fewer employees, or totals only.", {
      most: formatDecimal(String(MOST_ROWS)),
    }),
  );
}

/** The chosen payments of some runs, in the report's order and then oldest first. */
export function paidIn(store: Store, runs: readonly Run[], selection: Selection): Paid[] {
  const sql = `SELECT id, employeeId, number, surname, givenName, address, province, department, payrollAccount, gross, net,
    cheque, compensationClass FROM payments WHERE runId = ?`;
  const addresses = new Map<string, Address>();
  const addressOf = (json: string): Address =>
    addresses.get(json) ?? (addresses.set(json, readJson(field.address, json)).get(json) as Address);
  return selection.of(
    runs.flatMap((run) =>
      store
        .all<Omit<Paid, "address"> & { address: string }>(sql, run.id)
        .map((row) => Object.assign(row, { run, address: addressOf(row.address) })),
    ),
  );
}

export type PaidLine = Pick<
  PayLine,
  "role" | "code" | "amount" | "ticks" | "rate" | "working" | "department" | "job" | "workedOn" | "debit" | "credit"
>;

/** Each payment with its lines, read as it is reached, so that a year of lines is never held at once. */
export function* withLines(store: Store, payments: readonly Paid[], progress: Progress): Generator<[Paid, PaidLine[]]> {
  const read = store
    .statement(
      "SELECT role, code, amount, ticks, rate, working, department, job, workedOn, debit, credit FROM lines WHERE paymentId = ? ORDER BY position",
    )
    .raw();
  for (const [index, paid] of payments.entries()) {
    progress(index, payments.length);
    const rows = read.all(paid.id) as unknown[][];
    yield [
      paid,
      rows.map(
        ([role, code, amount, ticks, rate, working, department, job, workedOn, debit, credit]) =>
          ({ role, code, amount, ticks, rate, working, department, job, workedOn, debit, credit }) as PaidLine,
      ),
    ];
  }
}

/** The names of codes, jobs and accounts as the runs knew them; the latest where one was renamed. */
export function namesIn(store: Store, runs: readonly Run[]) {
  const snapshots = runs.map((run) => snapshotOf(store, run));
  const codeNames: RunSnapshot["codeNames"] = Object.assign({}, ...snapshots.map((snapshot) => snapshot.codeNames));
  return {
    codes: codeOrder(codeNames),
    nameOf: codeNamer(codeNames),
    jobs: new Map(snapshots.flatMap(({ jobNames }) => jobNames)),
    accounts: new Map(snapshots.flatMap(({ accountNames }) => accountNames)),
  };
}

/** Adds `figures` to the row that has this key, which `first` makes if there is none. */
export function addTo(
  rows: Map<string, ReportRow>,
  key: string,
  first: () => ReportRow,
  figures: Record<string, number>,
): ReportRow {
  const row = rows.get(key) ?? first();
  rows.set(key, row);
  for (const name in figures) row[name] = Number(row[name] ?? 0) + (figures[name] as number);
  return row;
}

/** A note that says so, if a range holds figures that were keyed rather than paid. */
export function adjustmentNotes(runs: readonly Run[]): string[] {
  const count = runs.filter(isAdjustment).length;
  return count === 0 || runs.length === 1
    ? []
    : [t("Adjustments and opening balances that are dated in the range are included: {{count}}.", { count })];
}
