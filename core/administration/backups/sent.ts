import { settingVersion, writeSetting } from "../../platform/store/settings.ts";
import type { Row, Store } from "../../platform/store/store.ts";
import { makesTestFilesOnly } from "../../records/company/practice.ts";
import { t } from "../../values/translate.ts";
import { forgottenItems, forgottenSetting, type SentItem, type SentPay } from "./forgotten.ts";
import { SENT_KINDS } from "./sent-kinds.ts";

type Kind = keyof typeof SENT_KINDS;
const KINDS = Object.keys(SENT_KINDS) as Kind[];
const MOST_NAMED = 5;

const payOf = (store: Store, runId: number) =>
  store.get(
    "SELECT type, periodEnd, payDate, (SELECT coalesce(sum(net), 0) FROM payments WHERE runId = runs.id) AS net FROM runs WHERE id = ?",
    runId,
  ) as Omit<SentPay, "employees">;

function allSent(store: Store): SentItem[] {
  const pays = new Map<number, ReturnType<typeof payOf>>();
  const own = KINDS.flatMap((kind) =>
    SENT_KINDS[kind].list(store).map(({ subject, number, madeOn, runId, employees }): SentItem => {
      if (runId !== null && !pays.has(runId)) pays.set(runId, payOf(store, runId));
      const pay = runId === null ? undefined : pays.get(runId);
      return { kind, subject, number, madeOn, pay: pay ? { ...pay, employees: JSON.parse(employees ?? "[]") } : null };
    }),
  );
  return [...own, ...forgottenItems(store)];
}

/** The rows of `rows` that `known` lacks. A row that is there twice must be known twice. */
function lackedBy<T>(known: T[], rows: T[]): T[] {
  const unmatched = Map.groupBy(known, (row) => JSON.stringify(row));
  return rows.filter((row) => unmatched.get(JSON.stringify(row))?.pop() === undefined);
}

const remittancesIn = (store: Store): Row[] =>
  store.all<Row>("SELECT * FROM remittances ORDER BY id").map(({ id: _id, ...row }) => row);

/** A remittance needs no run, so it is put back as it was. One that was deleted as a mistake stays deleted. */
function carryRemittances(current: Store, backup: Store): number {
  const deleted = current.all<{ id: number; paidOn: string; amount: number }>(
    `SELECT changes ->> '$[0].before.id' AS id, changes ->> '$[0].before.paidOn' AS paidOn, changes ->> '$[0].before.amount' AS amount
     FROM audit WHERE command = 'remittances.delete'`,
  );
  for (const { id, paidOn, amount } of deleted)
    backup.run("DELETE FROM remittances WHERE id = ? AND paidOn = ? AND amount = ?", id, paidOn, amount);
  const added = lackedBy(remittancesIn(backup), remittancesIn(current));
  for (const row of added) backup.insert("remittances", row);
  return added.length;
}

/** Writes into a copy of a backup all that has left the office since it was made, and gives a warning that counts it. */
export function carrySentItems(current: Store, backup: Store): string[] {
  if (makesTestFilesOnly(current)) return [];
  const items = lackedBy(allSent(backup), allSent(current));
  const remittances = carryRemittances(current, backup);
  if (items.length > 0) {
    const { name, read } = forgottenSetting;
    const setting = { items: [...read(backup).items, ...items], version: settingVersion(backup, name) };
    writeSetting(backup, name, setting);
  }
  const counts = KINDS.flatMap((kind) => {
    const count = items.filter((item) => item.kind === kind).length;
    return count > 0 ? SENT_KINDS[kind].counted(count) : [];
  });
  return [
    counts.length > 0 &&
      t("Made since this backup: {{counts}}. Their numbers stay used. Do not send them again.", {
        counts: counts.join("; "),
      }),
    remittances > 0 && t("Remittances recorded since this backup are kept: {{count}}.", { count: remittances }),
  ].filter((each) => each !== false);
}

/** The numbers that were used before a restore. An item with no subject counts for every subject. */
export const forgottenNumbers = (store: Store, kind: Kind, subject = ""): number[] =>
  forgottenItems(store).flatMap((item) =>
    item.kind === kind && [subject, ""].includes(item.subject) ? (item.number ?? []) : [],
  );

/** A warning, if something of this kind and subject was made before a restore. */
export function madeBefore(store: Store, kind: Kind, subject: string): string[] {
  const item = forgottenItems(store).findLast((each) => each.kind === kind && each.subject === subject);
  return item ? [SENT_KINDS[kind].warning(item)] : [];
}

/** Whether a run is an earlier one done again. Normal pays often have the same total, so theirs proves nothing alone. */
function isSamePay(earlier: SentPay, run: Omit<SentPay, "employees">): boolean {
  const [type, net] = [earlier.type === run.type, earlier.net === run.net];
  const isSameTime = earlier.periodEnd === run.periodEnd || earlier.payDate === run.payDate;
  return isSameTime ? type || net : type && net && run.type !== "normal";
}

/** What was made before a restore for this very run: one of the same type, dates and total. */
export function sentForRun(store: Store, kind: Kind, runId: number): SentItem[] {
  const items = forgottenItems(store).filter((item) => item.kind === kind);
  if (items.length === 0) return [];
  const { type, periodEnd, payDate, net } = payOf(store, runId);
  return items.filter(
    ({ pay }) => pay?.type === type && pay.periodEnd === periodEnd && pay.payDate === payDate && pay.net === net,
  );
}

/** The kinds that pay people. Either one doubles a pay that the other made. */
export const PAYING: Kind[] = ["bankFile", "cheque"];

/** Warnings for what was made for this run's pay before a restore: for these employees, if any are named. */
export function paidBefore(store: Store, kinds: Kind[], runId: number, employees?: readonly string[]): string[] {
  const items = forgottenItems(store).filter(({ kind }) => kinds.includes(kind as Kind));
  if (items.length === 0) return [];
  const [run, wanted] = [payOf(store, runId), new Set(employees)];
  const isTheirs = ({ employees: paid }: SentPay): boolean =>
    !employees || paid.length === 0 || paid.some((number) => wanted.has(number));
  const found = items.filter(({ pay }) => pay && isSamePay(pay, run) && isTheirs(pay));
  return [
    ...found.slice(0, MOST_NAMED).map((item) => SENT_KINDS[item.kind as Kind].warning(item)),
    ...(found.length > MOST_NAMED ? [t("Others like these: {{count}}.", { count: found.length - MOST_NAMED })] : []),
  ];
}
