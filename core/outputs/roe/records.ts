import { z } from "zod";
import { madeBefore } from "../../administration/backups/sent.ts";
import { payableBalances } from "../../calculation/gross-to-net/accumulators.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import type { Finding } from "../../platform/xml/findings.ts";
import { warningIf } from "../../platform/xml/findings.ts";
import { hasPostedPay } from "../../processing/payments/posted-pay.ts";
import { postedTotalsOf } from "../../processing/payments/totals.ts";
import { describeBalances, hasLeftBy } from "../../processing/runs/warnings/leaving.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { filingContact } from "../../records/company/contact.ts";
import { readEmployee } from "../../records/employees/records.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { BlockEdits, Blocks, Reason } from "./blocks.ts";
import { blockEditsSchema, blocksSchema, totalEarningsOf } from "./blocks.ts";
import { roeFindings } from "./checks.ts";
import { readRoeContact } from "./extract.ts";
import type { Filled, Source } from "./fill.ts";
import { fillRoe } from "./fill.ts";
import type { RoeTerms } from "./set-up.ts";

/** A record as it was issued, with the pays that its figures came from. */
export const issuedRoeSchema = z.strictObject({
  blocks: blocksSchema,
  /** What the history gave, before any edits. */
  calculated: blocksSchema,
  contact: filingContact.schema.pick({ name: true, phone: true, language: true }).extend({ company: z.string() }),
  sources: z.array(
    z.strictObject({
      paymentId: z.int(),
      run: z.string(),
      payDate: field.date,
      amount: field.storedAmount,
      ticks: z.int(),
      period: z.int(),
      origin: z.custom<Source["origin"]>(),
    }),
  ),
  separation: z.array(
    z.strictObject({
      run: z.string(),
      name: z.string(),
      block: z.string(),
      amount: field.storedAmount,
      isInsurable: z.boolean(),
    }),
  ),
});
export type IssuedRoe = z.output<typeof issuedRoeSchema>;

export interface RoeRow {
  id: number;
  employeeId: number;
  /** `waived` means that the record was issued elsewhere, or is not needed. */
  status: "draft" | "issued" | "replaced" | "waived";
  lastDay: CalendarDate;
  reason: Reason;
  edits: BlockEdits;
  replaces: number | null;
  /** The serial number, which ROE Web gives once the record is submitted. */
  serial: string;
  issuedOn: CalendarDate | null;
  issued: IssuedRoe | null;
  /** The history's figures when it was last saved, issued or accepted as it is, and the last run posted then. */
  history: string | null;
  postedOrder: number | null;
  version: number;
}

/** The records that match. `rest` is the SQL after WHERE. */
export const selectRoes = (store: Store, rest: string, ...parameters: (string | number)[]): RoeRow[] =>
  store
    .all<Omit<RoeRow, "edits" | "issued"> & { edits: string; issued: string | null }>(
      `SELECT * FROM roes WHERE ${rest}`,
      ...parameters,
    )
    .map((row) => ({
      ...row,
      edits: readJson(blockEditsSchema, row.edits),
      issued: row.issued === null ? null : readJson(issuedRoeSchema, row.issued),
    }));

export function readRoeRow(store: Store, id: number): RoeRow {
  const [row] = selectRoes(store, "id = ?", id);
  if (!row) throw new Refusal("not-found", t("This is no longer on file. It may have been deleted."));
  return row;
}

/** Saves a record, adding it if its id is 0. */
export function writeRoe(store: Store, { id, edits, issued, version, ...columns }: RoeRow): RoeRow {
  const row = {
    ...columns,
    edits: JSON.stringify(edits),
    issued: issued && JSON.stringify(issued),
    version: version + 1,
  };
  if (id !== 0) store.update("roes", row, { id });
  return readRoeRow(store, id || store.insert("roes", row));
}

export function earlierRoe(store: Store, { id, employeeId, lastDay, replaces }: RoeRow): RoeRow | undefined {
  return selectRoes(
    store,
    "employeeId = ? AND status IN ('issued', 'waived') AND lastDay < ? AND id NOT IN (?, ?) ORDER BY lastDay DESC LIMIT 1",
    employeeId,
    lastDay,
    id,
    replaces ?? 0,
  )[0];
}

/** What the pay history gives for a record now. */
export function refill(store: Store, terms: RoeTerms, row: RoeRow): Filled {
  const before = earlierRoe(store, row);
  const earlier = before && {
    lastDay: before.lastDay,
    paymentIds: before.issued?.sources.map(({ paymentId }) => paymentId) ?? [],
  };
  // A later rehire must not move the first day of a record that has been issued.
  const firstDay = row.issued?.blocks.firstDay ?? row.edits.firstDay;
  return fillRoe(store, terms, readEmployee(store, row.employeeId), {
    reason: row.reason,
    inWeeks: row.edits.periodType === "W",
    lastDay: row.lastDay,
    firstDay,
    earlier,
  });
}

export const withEdits = (calculated: Blocks, { periods = {}, ...fields }: BlockEdits): Blocks => ({
  ...calculated,
  ...fields,
  periods: calculated.periods.map((period) => ({ ...period, amount: periods[period.periodEnd] ?? period.amount })),
});

/** The figures that make a record out of date when they change. */
export const historyOf = ({ hours, periods, vacation, holidays, otherMonies }: Blocks): string =>
  JSON.stringify([hours, periods, vacation.amount, holidays, otherMonies]);

export function isOutOfDate(store: Store, terms: RoeTerms, row: RoeRow): boolean {
  // A file of format 1 did not keep its earlier pay frequency, so the periods of that one cannot be worked out again.
  const isComparable =
    row.edits.periodType === "W" || row.issued?.calculated.periodType === terms.calendarOn(row.lastDay).periodType;
  if (row.status !== "issued" || !isComparable) return false;
  return (
    row.postedOrder !== null &&
    hasPostedPay(store, row.employeeId, row.postedOrder) &&
    historyOf(refill(store, terms, row).blocks) !== row.history
  );
}

/** A draft as the history now gives it, or an issued record as it was sent. */
export function describeRoe({ store, today }: Pick<Context, "store" | "today">, terms: RoeTerms, row: RoeRow) {
  const { issued, history: _history, postedOrder: _order, edits, ...details } = row;
  if (issued)
    return {
      ...details,
      ...issued,
      findings: [] as Finding[],
      totalEarnings: totalEarningsOf(issued.blocks),
      isOutOfDate: isOutOfDate(store, terms, row),
    };
  const { blocks: calculated, doubts, ...trace } = refill(store, terms, row);
  const [blocks, contact] = [withEdits(calculated, edits), readRoeContact(store)];
  const hasTypedFigures =
    Object.keys(edits.periods ?? {}).length > 0 ||
    Boolean(edits.hours ?? edits.vacation ?? edits.holidays ?? edits.otherMonies);
  const hidesPay = hasTypedFigures && row.history !== null && row.history !== historyOf(calculated);
  const stillHeld =
    hasLeftBy(readEmployee(store, row.employeeId), row.lastDay) &&
    describeBalances(payableBalances(readCodes(store), postedTotalsOf(store, yearOf(row.lastDay), row.employeeId)));
  const findings = [
    ...roeFindings(blocks, contact, today, earlierRoe(store, row)?.lastDay),
    ...doubts,
    ...madeBefore(store, "roe", `${readEmployee(store, row.employeeId).number} ${row.lastDay}`).flatMap((message) =>
      warningIf(true, () => message),
    ),
    ...warningIf(Boolean(stillHeld), () =>
      t("They are still owed {{owed}}. Pay it out first, so that blocks 15 and 17 include it.", {
        owed: stillHeld || "",
      }),
    ),
    ...warningIf(hidesPay, () =>
      t(
        "Block 15 or 17 was edited, and pay has been posted for them since. Check the edited figures against the calculated ones.",
      ),
    ),
    ...warningIf(row.replaces !== null && !blocks.amends, () =>
      t(
        "This takes the place of an earlier record. If that one was submitted, give its serial number; if it is still a draft in ROE Web, delete it there.",
      ),
    ),
    ...warningIf(store.get("SELECT 1 FROM keyedLines WHERE runId IS NULL AND employeeId = ?", row.employeeId), () =>
      t("Pay has been entered for them and is not posted yet, so it is not on this record."),
    ),
  ];
  return {
    ...details,
    ...trace,
    blocks,
    calculated,
    contact,
    findings,
    totalEarnings: totalEarningsOf(blocks),
    isOutOfDate: false,
  };
}
export type Roe = ReturnType<typeof describeRoe>;
