import { writeAuditEntry } from "../../platform/commands/audit.ts";
import type { Context, Progress } from "../../platform/commands/command.ts";
import { MailFailure } from "../../platform/mail/message.ts";
import { Refusal } from "../../values/refusal.ts";
import type { Route } from "./mail-set-up.ts";
import type { Copy, Mailing, Recipient } from "./mailing.ts";
import { hasHadIt, logCopy, needsPaper, recipientsOf } from "./mailing.ts";
import { asOnlySender } from "./one-sender.ts";
import { messageWriter } from "./write-message.ts";

type Person = Pick<Recipient, "employeeId" | "number" | "name">;
const personOf = ({ employeeId, number, name }: Recipient): Person => ({ employeeId, number, name });

export interface MailingResult {
  outcome: "sent" | "drafted";
  /** How many went this time, and how many had had it before. */
  done: number;
  skipped: number;
  failed: (Person & { reason: string })[];
  /** Those who were not reached, because it was cancelled or the server stopped answering. */
  notTried: number;
  isCancelled: boolean;
  /** Those with no address or no consent, who need it on paper. */
  toPrint: Person[];
}

/** After this many in a row, the server is taken to be down. */
const MOST_DROPPED = 3;

export interface Choice {
  /** Sends to those who have had it too. */
  again: boolean;
  employeeIds?: number[];
}

/**
 * Reads a mailing, and gives the work of sending it, to be done outside any transaction. Each message is logged once it
 * has gone, so a crash skips nobody and repeats at most that one.
 */
export function prepareMailing(
  { store, user }: Context,
  mailing: Mailing,
  route: Route,
  { again, employeeIds }: Choice,
) {
  const only = employeeIds && new Set(employeeIds);
  const everyone = recipientsOf(store, mailing).filter(({ employeeId }) => only?.has(employeeId) ?? true);
  const copies = new Map(mailing.copies.map((copy) => [copy.employeeId, copy]));
  const isDue = (each: Recipient): boolean =>
    each.address !== "" && !copies.get(each.employeeId)?.lacksConsent && (again || !hasHadIt(each));
  const due = everyone.filter(isDue);
  const write = messageWriter(
    store,
    mailing,
    route.from,
    due.map(({ employeeId }) => employeeId),
  );

  function log(recipient: Recipient, state: Recipient["state"], reason = ""): void {
    // A second copy that fails does not undo the first.
    if (state === "failed" && hasHadIt(recipient)) return;
    const copy = copies.get(recipient.employeeId) as Copy;
    store.write(() => logCopy(store, user.id, mailing, copy, { address: recipient.address, state, reason }));
  }

  return (progress: Progress): Promise<MailingResult> =>
    asOnlySender(store.path, async (stillHere) => {
      // Another sender may have finished between the reading and now.
      const had = new Set(
        again
          ? []
          : recipientsOf(store, mailing)
              .filter(hasHadIt)
              .map(({ employeeId }) => employeeId),
      );
      const queue = due.filter(({ employeeId }) => !had.has(employeeId));
      const outbox = await route.open();
      const failed: MailingResult["failed"] = [];
      let [done, dropped, isCancelled] = [0, 0, false];
      try {
        for (const [index, recipient] of queue.entries()) {
          progress(index, queue.length);
          stillHere();
          const { employeeId, number, name } = recipient;
          try {
            const message = await write(employeeId);
            await outbox.put(message, `${mailing.document} ${number} ${name} (${employeeId})`);
            log(recipient, outbox.outcome);
            [done, dropped] = [done + 1, 0];
          } catch (error) {
            if (!(error instanceof MailFailure)) throw error;
            log(recipient, "failed", error.message);
            failed.push({ ...personOf(recipient), reason: error.message });
            dropped = error.reach === "connection" ? dropped + 1 : 0;
            if (error.reach === "fatal" || dropped === MOST_DROPPED) break;
          }
        }
      } catch (error) {
        if (!(error instanceof Refusal && error.code === "cancelled")) throw error;
        isCancelled = true;
      } finally {
        outbox.close();
      }
      const after = { [outbox.outcome]: done, failed: failed.length };
      store.write(() => writeAuditEntry(store, user.id, "email.send", [{ subject: mailing.document, after }]));
      const toPrint = everyone.filter(needsPaper).map(personOf);
      return {
        outcome: outbox.outcome,
        done,
        skipped: everyone.length - toPrint.length - queue.length,
        failed,
        notTried: queue.length - done - failed.length,
        isCancelled,
        toPrint,
      };
    });
}
