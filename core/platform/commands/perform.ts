import type { z } from "zod";
import * as field from "../../values/fields.ts";
import type { Privilege } from "../../values/privileges.ts";
import { privilegeName } from "../../values/privileges.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { earlyCopyUnderWay, takeQuickSnapshot } from "../store/quick-snapshots.ts";
import type { SnapshotReason } from "../store/snapshots.ts";
import { dropSnapshot, pruneSnapshots } from "../store/snapshots.ts";
import type { Store } from "../store/store.ts";
import { audited, writeAuditNote } from "./audit.ts";
import type { Change, ChunkWriter, Context, Guard, PayrollCommand, User } from "./command.ts";
import { backUpAfterPosting } from "./second-place.ts";
import { storedSetting } from "./stored.ts";
export const snapshotPolicy = storedSetting("snapshots", { keep: field.wholeNumber(1, 1000).default(5) });

export function requirePrivilege(user: User, privilege: Privilege | readonly Privilege[]): void {
  const choices = [privilege].flat();
  if (choices.some((each) => user.privileges.has(each))) return;
  throw new Refusal(
    "forbidden",
    t("You do not have the privilege “{{privilege}}”. Ask your supervisor.", {
      privilege: privilegeName(choices[0] as Privilege),
    }),
  );
}

export function withRestrictedStore<T>(guard: Guard, store: Store, user: User, work: (seen: Store) => T): T {
  const view = guard.restrictedStoreFor(store, user);
  try {
    return work(view ?? store);
  } finally {
    view?.close();
  }
}

/** Tidies snapshots and ignores any failure, which must not make saved work look as if it had failed. */
function tidying(work: () => void): void {
  try {
    work();
  } catch {
    // The next one tidies up.
  }
}

/**
 * Takes a snapshot, then does the work. If that fails the snapshot is dropped, so that it does not push out an older
 * one.
 */
function afterSnapshot<T>(store: Store, reason: SnapshotReason | undefined, work: () => T): T {
  if (!reason) return work();
  const snapshot = takeQuickSnapshot(store, reason);
  let result: T;
  try {
    result = work();
  } catch (error) {
    tidying(() => dropSnapshot(snapshot));
    throw error;
  }
  tidying(() => pruneSnapshots(store.path, snapshotPolicy.read(store).keep));
  return result;
}

/** Runs a command on an open payroll, for a user who has its privilege. */
export async function perform(
  guard: Guard,
  name: string,
  command: PayrollCommand<z.ZodType, unknown, unknown>,
  base: Omit<Context, "record">,
  input: unknown,
  writeChunk?: ChunkWriter,
): Promise<unknown> {
  const { store, user, progress } = base;
  const { effect } = command;
  const finished = (result: unknown): unknown =>
    command.finish ? command.finish(result, progress, writeChunk) : result;

  if (effect === "read" || effect === "output") {
    const changes: Change[] = [];
    const record = (change: Change): void => void changes.push(change);
    const output = await finished(
      withRestrictedStore(guard, store, user, (seen) =>
        seen.read(() => command.handle({ ...base, store: seen, record }, input)),
      ),
    );
    if (effect === "output") writeAuditNote(store, user.id, name, changes);
    return output;
  }

  const change = (context: Context): unknown => {
    const allowed = guard.allowedEmployees(store, user);
    if (allowed && !command.affectedEmployees?.(input, store).every((id) => allowed.has(id)))
      throw new Refusal("forbidden", t("This reaches beyond your group of employees. Ask your supervisor."));
    if (effect === "change-pay") store.run("UPDATE runs SET status = 'stale' WHERE status = 'calculated'");
    return command.handle(context, input);
  };
  if (effect === "dry-run") return finished(store.dryRun(() => change({ ...base, record: () => {} })));
  const copying = command.snapshot && earlyCopyUnderWay(store);
  if (copying) await copying;
  const result = afterSnapshot(store, command.snapshot, () => store.write(() => audited(name, base, change)));
  if (command.snapshot === "posting") backUpAfterPosting(store, user.id);
  return finished(result);
}
