import type { z } from "zod";
import * as field from "../../values/fields.ts";
import type { Privilege } from "../../values/privileges.ts";
import { privilegeName } from "../../values/privileges.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { SnapshotReason } from "../store/snapshots.ts";
import { dropSnapshot, pruneSnapshots, takeFileSnapshot } from "../store/snapshots.ts";
import type { Store } from "../store/store.ts";
import { audited, writeAuditNote } from "./audit.ts";
import type { Change, Context, Guard, Outlet, PayrollCommand, User } from "./command.ts";
import { keptSetting } from "./kept.ts";
export const snapshotPolicy = keptSetting("snapshots", { keep: field.wholeNumber(1, 1000).default(5) });

export function demand(user: User, privilege: Privilege | readonly Privilege[]): void {
  const choices = [privilege].flat();
  if (choices.some((each) => user.privileges.has(each))) return;
  throw new Refusal(
    "forbidden",
    t("You do not have the privilege “{{privilege}}”. Ask your supervisor.", {
      privilege: privilegeName(choices[0] as Privilege),
    }),
  );
}

export function withView<T>(guard: Guard, store: Store, user: User, work: (seen: Store) => T): T {
  const view = guard.viewOf(store, user);
  try {
    return work(view ?? store);
  } finally {
    view?.close();
  }
}

/** A spare snapshot is harmless. A failure here must not make work that was saved look as if it were not. */
function tidying(work: () => void): void {
  try {
    work();
  } catch {
    // The next one tidies up.
  }
}

/** The snapshot of work that fails is of no use, so it does not push out an older one. */
function afterSnapshot<T>(store: Store, reason: SnapshotReason | undefined, work: () => T): T {
  if (!reason) return work();
  const snapshot = takeFileSnapshot(store.path, reason);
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
  outlet?: Outlet,
): Promise<unknown> {
  const { store, user, progress } = base;
  const { effect } = command;
  const finished = (result: unknown): unknown => (command.finish ? command.finish(result, progress, outlet) : result);

  if (effect === "read" || effect === "output") {
    const changes: Change[] = [];
    const record = (change: Change): void => void changes.push(change);
    const output = await finished(
      withView(guard, store, user, (seen) => seen.read(() => command.handle({ ...base, store: seen, record }, input))),
    );
    if (effect === "output") writeAuditNote(store, user.id, name, changes);
    return output;
  }

  const change = (context: Context): unknown => {
    const reach = guard.reachOf(store, user);
    if (reach && !command.concerns?.(input, store).every((id) => reach.has(id)))
      throw new Refusal("forbidden", t("This reaches beyond your group of employees. Ask your supervisor."));
    if (effect === "edit") store.run("UPDATE runs SET status = 'stale' WHERE status = 'calculated'");
    return command.handle(context, input);
  };
  if (effect === "rehearse") return finished(store.rehearse(() => change({ ...base, record: () => {} })));
  return finished(afterSnapshot(store, command.snapshot, () => store.write(() => audited(name, base, change))));
}
