import { forgottenNumbers } from "../../administration/backups/sent.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { unreversedPaymentIds } from "../../processing/payments/posted-pay.ts";
import type { Run } from "../../processing/payments/run.ts";
import { selectRuns } from "../../processing/payments/run.ts";
import { noteStep } from "../../processing/payments/send-out-steps.ts";
import { sumOf } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { traitsOf } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import type { Paid } from "../reports/paid.ts";
import { paidIn } from "../reports/paid.ts";
import { selectionOf } from "../reports/selection.ts";
import type { Numbered } from "./forms.ts";
import { chequeSetUp } from "./set-up.ts";

export const LARGEST_CHEQUE_NUMBER = 999_999_999_999;
/** How many forms past the last printed one a paper jam may have spoiled. */
const MOST_SPOILED_BLANKS = 20;

interface Form {
  number: number;
  paymentId: number;
  void: number;
  batch: number;
}

const USED_NUMBERS = `SELECT number FROM cheques UNION ALL
  SELECT CAST(options ->> 'chequeNumber' AS INTEGER) FROM runs WHERE options ->> 'chequeNumber' <> ''`;

const isCashed = (store: Store, number: number): boolean =>
  store.get(
    "SELECT 1 FROM cheques JOIN returnedItems ON key = 'pay ' || paymentId || ' ' || number WHERE number = ?",
    number,
  ) !== undefined;

/** The number after the last printed cheque, skipping any written by hand or before a restore. Null before the first. */
export function nextChequeNumber(store: Store): number | null {
  const forgotten = forgottenNumbers(store, "cheque");
  const last =
    store.get<Form>("SELECT number FROM cheques ORDER BY batch DESC, number DESC LIMIT 1")?.number ?? forgotten[0];
  if (last === undefined) return null;
  const used = new Set([
    ...store.column<number>(`SELECT number FROM (${USED_NUMBERS}) WHERE number > ?`, last),
    ...forgotten,
  ]);
  let next = last + 1;
  while (used.has(next)) next += 1;
  return next;
}

/** The run's payments that have not been reversed, in the order of printing. */
function unreversedIn({ store, today, progress }: Context, run: Run): Paid[] {
  const unreversed = new Set(unreversedPaymentIds(store, run.id));
  const selection = selectionOf(store, { today, progress, options: {}, sort: chequeSetUp.read(store).sort });
  return paidIn(store, [run], selection).filter(({ id }) => unreversed.has(id));
}

function refuseUsed(store: Store, first: number, last: number, at: string): void {
  if (last > LARGEST_CHEQUE_NUMBER) throw new Refusal("invalid", t("A cheque number has up to twelve digits."), at);
  const number = store.value<number | null>(
    `SELECT min(number) FROM (${USED_NUMBERS}) WHERE number BETWEEN ? AND ?`,
    first,
    last,
  );
  if (number !== null)
    throw new Refusal(
      "invalid",
      t("Cheque {{number}} has been used already. Check the numbers on the stock in the printer.", { number }),
      at,
    );
  const forgotten = forgottenNumbers(store, "cheque").find((each) => each >= first && each <= last);
  if (forgotten !== undefined)
    throw new Refusal(
      "invalid",
      t("Cheque {{number}} was used before a backup was restored. Check the numbers on the stock in the printer.", {
        number: forgotten,
      }),
      at,
    );
}

function assign(
  { store, today, record, user }: Context,
  run: Run,
  payments: readonly Paid[],
  first: number,
): Numbered[] {
  const last = first + payments.length - 1;
  refuseUsed(store, first, last, "firstNumber");
  noteStep({ store, user }, run, "cheques");
  const batch = store.value<number>("SELECT coalesce(max(batch), 0) + 1 FROM cheques");
  record({
    subject: `cheques ${run.name}`,
    after: { first: String(first), last: String(last), total: sumOf(payments, ({ cheque }) => cheque) },
  });
  return payments.map((paid, index) => {
    store.insert("cheques", {
      number: first + index,
      paymentId: paid.id,
      printedOn: today,
      void: Number(paid.cheque <= 0),
      batch,
    });
    return { number: first + index, paid };
  });
}

/** Numbers the cheques that have no number yet. A notice of deposit uses up a form too, as a void one. */
export function numberCheques(context: Context, run: Run, first: number, withDeposits: boolean): Numbered[] {
  const sql = "SELECT paymentId FROM cheques JOIN payments ON payments.id = paymentId WHERE runId = ?";
  const printed = new Set(context.store.all<Form>(sql, run.id).map(({ paymentId }) => paymentId));
  const waiting = traitsOf(run).isWrittenByHand
    ? []
    : unreversedIn(context, run).filter(
        ({ id, cheque, net }) => !printed.has(id) && (cheque > 0 || (withDeposits && net > 0)),
      );
  if (waiting.length === 0)
    throw new Refusal(
      "wrong-state",
      t("Run {{name}} has no cheques left to print. To print one again, reprint it.", { name: run.name }),
    );
  return assign(context, run, waiting, first);
}

function formOf(store: Store, number: number, at: string): Form & { run: Run } {
  const form = store.get<Form & { runId: number }>(
    "SELECT cheques.*, runId FROM cheques JOIN payments ON payments.id = paymentId WHERE cheques.number = ?",
    number,
  );
  if (!form) throw new Refusal("not-found", t("Cheque {{number}} was not printed here.", { number }), at);
  return { ...form, run: selectRuns(store, "id = ?", form.runId)[0] as Run };
}

function refuseCashed(store: Store, number: number): void {
  if (isCashed(store, number))
    throw new Refusal(
      "wrong-state",
      t("Cheque {{number}} has gone through the bank, so it cannot be printed again.", { number }),
    );
}

function makeVoid({ store, record }: Context, number: number): void {
  store.update("cheques", { void: 1 }, { number });
  record({ subject: `cheque ${number}`, before: { void: false }, after: { void: true } });
}

/** Prints one cheque again. A new number voids the old one. */
export function renumberCheque(
  context: Context,
  number: number,
  newNumber: number,
): { run: Run; numbered: Numbered[] } {
  const { run, ...form } = formOf(context.store, number, "number");
  if (form.void)
    throw new Refusal(
      "wrong-state",
      t("Cheque {{number}} is void. Reprint the one that replaced it.", { number }),
      "number",
    );
  const paid = unreversedIn(context, run).find(({ id }) => id === form.paymentId);
  if (!paid)
    throw new Refusal(
      "wrong-state",
      t("The pay of cheque {{number}} has been reversed, so it cannot be printed.", { number }),
      "number",
    );
  refuseCashed(context.store, number);
  if (newNumber === number) {
    context.record({ subject: `cheque ${number}`, after: { printedAgain: true } });
    return { run, numbered: [{ number, paid }] };
  }
  makeVoid(context, number);
  return { run, numbered: assign(context, run, [paid], newNumber) };
}

export interface Restart {
  /** The first cheque that did not come out whole. */
  from: number;
  /** The last form that is spoiled. Null if none is. */
  spoiledTo: number | null;
  firstNumber: number;
}

/** Prints the rest of a batch again. Spoiled numbers stay as void, and those that were never reached are free again. */
export function restartCheques(
  context: Context,
  { from, spoiledTo, firstNumber }: Restart,
): { run: Run; numbered: Numbered[] } {
  const { store, today, record } = context;
  const { run, batch } = formOf(store, from, "from");
  const forms = store.all<Form>("SELECT * FROM cheques WHERE batch = ? AND number >= ? ORDER BY number", batch, from);
  const last = forms.at(-1) as Form;
  if (
    batch !==
    store.value("SELECT max(batch) FROM cheques JOIN payments ON payments.id = paymentId WHERE runId = ?", run.id)
  )
    throw new Refusal(
      "wrong-state",
      t("Other cheques of this run have been printed since {{number}}. Reprint these one at a time.", { number: from }),
      "from",
    );
  const lastSpoiled = spoiledTo ?? from - 1;
  const most = last.number + MOST_SPOILED_BLANKS;
  if (spoiledTo !== null && (spoiledTo < from || spoiledTo > most))
    throw new Refusal(
      "invalid",
      t("Enter a whole number from {{least}} to {{most}}.", { least: from, most }),
      "spoiledTo",
    );
  const unreversed = new Map(unreversedIn(context, run).map((paid) => [paid.id, paid]));
  const payments = forms.flatMap(({ paymentId }) => unreversed.get(paymentId) ?? []);
  if (payments.length === 0)
    throw new Refusal(
      "wrong-state",
      t("The pay of cheque {{number}} has been reversed, so it cannot be printed.", { number: from }),
      "from",
    );

  for (const { number } of forms) refuseCashed(store, number);
  refuseUsed(store, last.number + 1, lastSpoiled, "spoiledTo");
  for (let number = from; number <= lastSpoiled; number += 1) {
    if (number > last.number)
      store.insert("cheques", { number, paymentId: last.paymentId, printedOn: today, void: 1, batch });
    makeVoid(context, number);
  }
  if (lastSpoiled < last.number)
    record({ subject: `cheques ${run.name}`, before: { first: String(lastSpoiled + 1), last: String(last.number) } });
  store.run("DELETE FROM cheques WHERE batch = ? AND number > ?", batch, lastSpoiled);
  return { run, numbered: assign(context, run, payments, firstNumber) };
}
