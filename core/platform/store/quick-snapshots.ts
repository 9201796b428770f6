// Snapshots of an open payroll. One can be made ahead of time, and is used only if it is still the payroll as it stands.
import { randomUUID } from "node:crypto";
import { chmodSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { copyBytes } from "./byte-copy.ts";
import { withDatabase } from "./connection.ts";
import { lastChangeIn } from "./contents.ts";
import { readBack } from "./copies.ts";
import type { PayrollFile } from "./keys.ts";
import { putInPlace, removePartial, startPartial, tidily } from "./partial-files.ts";
import type { SnapshotReason } from "./snapshots.ts";
import { makeFolder, newSnapshotPath, removeIfEmpty, snapshotFolder, takeFileSnapshot } from "./snapshots.ts";
import { isOnlyAuditedSince, type Standing, standingOf } from "./standing.ts";
import type { Store } from "./store.ts";

interface Copy {
  partial: string;
  standing: Standing;
}

interface EarlyCopy extends Copy {
  pieces: Generator<void>;
  /** Settles once the copy has been made and checked, or has failed. */
  finished: Promise<void>;
  state: "making" | "sound" | "unusable";
}

const earlyCopies = new WeakMap<Store, EarlyCopy>();

/** It lies beside this file, both in the source and among the built bundles. */
const CHECKER = new URL(`check-copy${extname(import.meta.filename)}`, import.meta.url);

const isUndamagedInThread = (file: PayrollFile): Promise<boolean> =>
  new Promise((resolve) => {
    let isSound = false;
    new Worker(CHECKER, { workerData: file })
      .on("message", (answer: boolean) => {
        isSound = answer;
      })
      .on("error", () => {})
      .on("exit", () => resolve(isSound));
  });

function startCopy(store: Store): Copy {
  const folder = snapshotFolder(store.path);
  makeFolder(folder);
  return { standing: standingOf(store), partial: startPartial(join(folder, randomUUID())) };
}

function removeCopy({ partial }: Copy): void {
  removePartial(partial);
  tidily(() => removeIfEmpty(dirname(partial)));
}

/** Adds the audit entries that a sound copy lacks, and makes it a snapshot. */
function keep(store: Store, { partial, standing }: Copy, reason: SnapshotReason): string {
  const entries = store
    .statement("SELECT * FROM audit WHERE id > ? ORDER BY id")
    .raw()
    .all(standing.lastAuditId) as unknown[][];
  withDatabase({ path: partial, key: store.key }, (copy) => {
    for (const entry of entries)
      copy.prepare(`INSERT INTO audit VALUES (${entry.map(() => "?").join()})`).run(...entry);
    if (lastChangeIn(copy) !== store.value("SELECT hash FROM audit ORDER BY id DESC LIMIT 1"))
      throw new Error("The copy is not of the payroll as it stands");
  });
  // Whoever may use the payroll may use its copy.
  chmodSync(partial, statSync(store.path).mode | 0o600);
  const path = newSnapshotPath(store.path, reason);
  putInPlace(partial, path);
  return path;
}

export function discardEarlyCopy(store: Store): void {
  const copy = earlyCopies.get(store);
  earlyCopies.delete(store);
  if (!copy) return;
  copy.state = "unusable";
  // This closes the payroll, which Windows would not let be renamed meanwhile.
  copy.pieces.return(undefined);
  removeCopy(copy);
}

async function make(store: Store, copy: EarlyCopy): Promise<void> {
  try {
    for (const _piece of copy.pieces) {
      await nextTurn();
      if (copy.state !== "making") return;
    }
    const isSound = await isUndamagedInThread({ path: copy.partial, key: store.key });
    if (isSound && copy.state === "making") copy.state = "sound";
  } catch {
    // The snapshot is then taken when it is needed, and any lasting fault is reported there.
  } finally {
    if (copy.state !== "sound") {
      copy.state = "unusable";
      removeCopy(copy);
    }
  }
}

/** The early copy, if it is or may yet be a sound copy of the payroll as it stands. */
function currentCopy(store: Store): EarlyCopy | undefined {
  const copy = earlyCopies.get(store);
  return copy && copy.state !== "unusable" && isOnlyAuditedSince(store, copy.standing) ? copy : undefined;
}

/** Starts on the next snapshot, between other commands, unless that is in hand. It says in the end whether it is ready. */
export async function makeEarlyCopy(store: Store): Promise<boolean> {
  let copy = currentCopy(store);
  if (!copy) {
    discardEarlyCopy(store);
    try {
      const { partial, standing } = startCopy(store);
      copy = {
        partial,
        standing,
        pieces: copyBytes(store, standing, partial),
        state: "making",
        finished: Promise.resolve(),
      };
    } catch {
      return false;
    }
    earlyCopies.set(store, copy);
    copy.finished = make(store, copy);
  }
  await copy.finished;
  return copy.state === "sound";
}

/** What to wait for before `takeQuickSnapshot`, if a copy that it could use is still being made. */
export function earlyCopyUnderWay(store: Store): Promise<void> | undefined {
  const copy = currentCopy(store);
  return copy?.state === "making" ? copy.finished : undefined;
}

function checkedCopyNow(store: Store, copy: Copy): Copy {
  for (const _piece of copyBytes(store, copy.standing, copy.partial));
  readBack({ path: copy.partial, key: store.key }, copy.partial);
  return copy;
}

/** Takes a checked snapshot of the payroll as it stands. Call it outside any transaction. */
export function takeQuickSnapshot(store: Store, reason: SnapshotReason): string {
  let copy: Copy | undefined;
  try {
    const early = currentCopy(store);
    if (early?.state === "sound") return keep(store, early, reason);
    copy = startCopy(store);
    return keep(store, checkedCopyNow(store, copy), reason);
  } catch {
    if (copy) removeCopy(copy);
  } finally {
    discardEarlyCopy(store);
  }
  // SQLite's own copy is safe from other writers, and tells a damaged payroll from a bad disk.
  return takeFileSnapshot(store.path, reason);
}
