import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { checkVersion } from "../../platform/store/versions.ts";
import { nextPostedOrder } from "../../processing/payments/run.ts";
import { readEmployee } from "../../records/employees/records.ts";
import type { CalendarDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { Cents } from "../../values/money.ts";
import { atLeastZero, cents, sumOf, ZERO } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { BlockEdits, Blocks } from "./blocks.ts";
import { blocksSchema, reasonCode } from "./blocks.ts";
import { roesDue } from "./due.ts";
import { insurablePays, usualLastDay } from "./history.ts";
import type { IssuedRoe, RoeRow } from "./records.ts";
import { historyOf, readRoeRow, refill, selectRoes, writeRoe } from "./records.ts";
import type { RoeTerms } from "./set-up.ts";
export const newRoeSchema = z.strictObject({
  employeeId: field.id,
  reason: reasonCode,
  /** The last day paid for. If absent, it is the termination date, else the end of the last period paid. */
  lastDay: field.orNull(field.date),
});
export const saveRoeSchema = z.strictObject({ id: field.id, version: z.int(), blocks: blocksSchema });

const NEW_ROE = {
  id: 0,
  status: "draft",
  edits: {},
  replaces: null,
  serial: "",
  issuedOn: null,
  issued: null,
  history: null,
  postedOrder: null,
  version: 0,
} as const;

export const roeSubject = (store: Store, { id, employeeId }: RoeRow): string =>
  `record of employment ${id} of employee ${readEmployee(store, employeeId).number}`;

export const draftOf = (store: Store, employeeId: number): RoeRow | undefined =>
  selectRoes(store, "employeeId = ? AND status = 'draft'", employeeId)[0];

function recorded({ store, record }: Context, before: RoeRow | undefined, changed: RoeRow): RoeRow {
  const after = writeRoe(store, changed);
  const audited = ({ status, lastDay, reason, edits, serial, replaces, history }: RoeRow) => ({
    status,
    lastDay,
    reason,
    edits,
    serial,
    replaces,
    history,
  });
  record({ subject: roeSubject(store, after), before: before && audited(before), after: audited(after) });
  return after;
}

export function lastDayFor(store: Store, terms: RoeTerms, employeeId: number): CalendarDate {
  const employee = readEmployee(store, employeeId);
  const { terminationDate, rehireDate } = employee;
  // Someone who is back may still be owed a record for the break.
  const isBreakDue =
    terminationDate &&
    rehireDate &&
    rehireDate > terminationDate &&
    roesDue(store, terms, rehireDate).some((due) => due.employeeId === employeeId && due.lastDay === terminationDate);
  const lastDay = isBreakDue ? terminationDate : usualLastDay(employee, insurablePays(store, terms, employeeId));
  if (!lastDay)
    throw new Refusal(
      "wrong-state",
      t("{{name}} has no posted pay, so there is nothing to put on a record of employment.", {
        name: listedName(employee),
      }),
      "employeeId",
    );
  return lastDay;
}

/** The issued record that a last day falls within, or within whose final period it does. */
export const issuedRoeCovering = (store: Store, employeeId: number, lastDay: CalendarDate): RoeRow | undefined =>
  selectRoes(store, "employeeId = ? AND status = 'issued' ORDER BY lastDay", employeeId).find(
    ({ issued }) => issued !== null && issued.blocks.firstDay <= lastDay && lastDay <= issued.blocks.finalPeriodEnd,
  );

/** Starts the employee's draft, or changes the one that they have. For days already reported, it is an amendment. */
export function startRoe(
  context: Context,
  terms: RoeTerms,
  { employeeId, reason, ...input }: z.output<typeof newRoeSchema>,
): RoeRow {
  const { store } = context;
  const lastDay = input.lastDay ?? lastDayFor(store, terms, employeeId);
  readEmployee(store, employeeId);
  const [draft, amended] = [draftOf(store, employeeId), issuedRoeCovering(store, employeeId, lastDay)];
  if (draft && draft.replaces === (amended?.id ?? null)) return recorded(context, draft, { ...draft, reason, lastDay });
  const edits = amended?.issued ? editsToAmend(store, terms, amended, amended.issued) : {};
  return recorded(context, draft, {
    ...NEW_ROE,
    id: draft?.id ?? 0,
    version: draft?.version ?? 0,
    employeeId,
    reason,
    lastDay,
    edits,
    replaces: amended?.id ?? null,
  });
}

/** The edits that an amendment starts with: what was typed before, plus whatever pay has been added since. */
function editsToAmend(store: Store, terms: RoeTerms, row: RoeRow, { blocks, calculated: then }: IssuedRoe): BlockEdits {
  const now = refill(store, terms, row).blocks;
  const { hours, periods = {}, vacation, holidays, otherMonies } = row.edits;
  const inPeriod = (of: Blocks, end: string): Cents =>
    of.periods.find(({ periodEnd }) => periodEnd === end)?.amount ?? ZERO;
  function withAdded<Item extends { amount: Cents }>(
    typed: Item[],
    was: Item[],
    is: Item[],
    keyOf: (item: Item) => string,
  ): Item[] {
    const amountIn = (items: Item[], key: string): Cents =>
      sumOf(items, (item) => (keyOf(item) === key ? item.amount : 0));
    const added = (key: string): number => amountIn(is, key) - amountIn(was, key);
    const isFirst = (item: Item): boolean => typed.find((each) => keyOf(each) === keyOf(item)) === item;
    return [
      ...is
        .filter((item) => added(keyOf(item)) > 0 && !typed.some((each) => keyOf(each) === keyOf(item)))
        .map((item) => ({ ...item, amount: cents(added(keyOf(item))) })),
      ...typed.map((item) =>
        isFirst(item) ? { ...item, amount: atLeastZero(item.amount + added(keyOf(item))) } : item,
      ),
    ];
  }
  return {
    ...row.edits,
    firstDay: blocks.firstDay,
    amends: row.serial || blocks.amends,
    hours: hours && hours + now.hours - then.hours,
    periods: Object.fromEntries(
      Object.entries(periods).map(([end, amount]) => [end, cents(amount + inPeriod(now, end) - inPeriod(then, end))]),
    ),
    vacation: vacation && {
      ...vacation,
      code: now.vacation.amount > then.vacation.amount && vacation.amount === 0 ? now.vacation.code : vacation.code,
      amount: atLeastZero(vacation.amount + now.vacation.amount - then.vacation.amount),
    },
    holidays: holidays && withAdded(holidays, then.holidays, now.holidays, ({ date }) => date),
    otherMonies: otherMonies && withAdded(otherMonies, then.otherMonies, now.otherMonies, ({ code }) => code),
  };
}

export const editDraft = (context: Context, row: RoeRow, edits: BlockEdits): RoeRow =>
  Object.keys(edits).length === 0 ? row : recorded(context, row, { ...row, edits: { ...row.edits, ...edits } });

export function requireStatus(row: RoeRow, ...allowed: RoeRow["status"][]): RoeRow {
  if (allowed.includes(row.status)) return row;
  throw new Refusal(
    "wrong-state",
    row.status === "draft"
      ? t("This record has not been issued yet.")
      : t("This record is not a draft. Amend the latest one instead."),
  );
}

/** Saves a draft. Only what differs from the history is stored, so that a new last day brings its own figures. */
export function saveRoe(
  context: Context,
  terms: RoeTerms,
  { id, version, blocks }: z.output<typeof saveRoeSchema>,
): RoeRow {
  const before = requireStatus(readRoeRow(context.store, id), "draft");
  checkVersion(before.version, version);
  const calculated = refill(context.store, terms, before).blocks;
  const { periods, lastDay, reason, ...fields } = blocks;
  const amounts = new Map(calculated.periods.map(({ periodEnd, amount }) => [periodEnd, amount]));
  const edits: BlockEdits = {
    // These two steer the calculation, so they agree with it even when they were typed.
    ...(before.edits.firstDay ? { firstDay: fields.firstDay } : {}),
    ...(before.edits.periodType ? { periodType: fields.periodType } : {}),
    ...Object.fromEntries(
      Object.entries(fields).filter(([key, value]) => !isDeepStrictEqual(value, calculated[key as keyof Blocks])),
    ),
    periods: Object.fromEntries(
      periods.flatMap(({ periodEnd, amount }) => (amount === amounts.get(periodEnd) ? [] : [[periodEnd, amount]])),
    ),
  };
  const after = { ...before, lastDay, reason, edits };
  return recorded(context, before, { ...after, history: historyOf(refill(context.store, terms, after).blocks) });
}

export function waiveRoe(context: Context, terms: RoeTerms, employeeId: number): RoeRow {
  const lastDay = lastDayFor(context.store, terms, employeeId);
  return recorded(context, undefined, { ...NEW_ROE, status: "waived", employeeId, reason: "K00", lastDay });
}

export function deleteRoe({ store, record }: Context, id: number): null {
  const row = requireStatus(readRoeRow(store, id), "draft", "waived");
  store.run("DELETE FROM roes WHERE id = ?", id);
  record({ subject: roeSubject(store, row), before: row });
  return null;
}

export function recordSerial(context: Context, { id, serial }: { id: number; serial: string }): RoeRow {
  const row = requireStatus(readRoeRow(context.store, id), "issued");
  return recorded(context, row, { ...row, serial });
}

/** Clears the out-of-date flag, for a change that needs no amendment. */
export function acceptAsIssued(context: Context, terms: RoeTerms, id: number): RoeRow {
  const { store } = context;
  const row = requireStatus(readRoeRow(store, id), "issued");
  return recorded(context, row, {
    ...row,
    history: historyOf(refill(store, terms, row).blocks),
    postedOrder: nextPostedOrder(store) - 1,
  });
}
