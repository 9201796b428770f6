import { chmodSync, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { withDatabase } from "./connection.ts";
import { fillWithCopy, isUndamaged, readBack, summaryOfFile } from "./copies.ts";
import { onFile } from "./file-errors.ts";
import { type FileKey, isUnder, type PayrollFile } from "./keys.ts";
import {
  finalPathOf,
  leftoversIn,
  putInPlace,
  removePartial,
  startPartial,
  sweepLeftovers,
  tidily,
} from "./partial-files.ts";
import { kindOf } from "./signature.ts";
import { snapshotFolder } from "./snapshots.ts";
import { encryptWholeFile } from "./whole-file-encryption.ts";

/** Marks a partial file as another form of the file that it is named for. */
const REKEYED = ".rekeyed";
const A_COPY = /\.backup(\.damaged(-journal)?)?$/;

/** A file in its new form, waiting to take the place of the old. */
interface Staged {
  partial: string;
  path: string;
}

const copiesIn = (folder: string): string[] =>
  existsSync(folder) ? readdirSync(folder).flatMap((name) => (A_COPY.test(name) ? join(folder, name) : [])) : [];

function stage(path: string, staged: Staged[], fill: (partial: string) => void): void {
  const partial = startPartial(path + REKEYED);
  staged.push({ partial, path });
  fill(partial);
  chmodSync(partial, statSync(path).mode | 0o600);
}

function fillAndCheck(from: PayrollFile, to: PayrollFile): void {
  fillWithCopy(from, to);
  readBack(to, from.path, summaryOfFile(from));
}

/** Stages a snapshot under the new key. One that is under some other key is left alone. */
function stageCopy(path: string, old: FileKey | undefined, key: FileKey | undefined, staged: Staged[]): void {
  const kind = kindOf(path);
  const isPlain = kind === "plain" || kind === undefined;
  if (isPlain ? !key : !isUnder(path, old)) return;
  const from = { path, key: isPlain ? undefined : old };
  const isSound = kind !== undefined && !existsSync(`${path}-journal`) && isUndamaged(from);
  if (isSound) stage(path, staged, (partial) => fillAndCheck(from, { path: partial, key }));
  else if (isPlain && key) stage(path, staged, (partial) => encryptWholeFile(path, partial, key.typed));
}

function withStaging(work: (staged: Staged[]) => void): void {
  const staged: Staged[] = [];
  try {
    work(staged);
  } finally {
    for (const { partial } of staged) removePartial(partial);
  }
}

/** Puts copies under a key, one at a time. `old` opens those that are encrypted already. */
export function rekeyCopies(paths: readonly string[], old: FileKey | undefined, key: FileKey | undefined): void {
  for (const path of paths)
    onFile(path, () =>
      withStaging((staged) => {
        stageCopy(path, old, key, staged);
        for (const each of staged) putInPlace(each.partial, each.path);
      }),
    );
}

/**
 * Puts a payroll and its snapshots under another key, or none. All are first written anew beside themselves; renaming
 * the payroll is the one step that decides it. `amend` changes the new payroll before that.
 */
export function rekeyPayroll(payroll: PayrollFile, key: FileKey | undefined, amend: (copy: PayrollFile) => void): void {
  // Renaming over a link would leave the plain file where it was.
  const path = realpathSync(payroll.path);
  onFile(path, () =>
    withStaging((staged) => {
      withDatabase(payroll, (lock) => {
        lock.exec("BEGIN IMMEDIATE");
        for (const copy of copiesIn(snapshotFolder(payroll.path))) stageCopy(copy, payroll.key, key, staged);
        stage(path, staged, (partial) => {
          fillAndCheck(payroll, { path: partial, key });
          amend({ path: partial, key });
        });
        // Windows renames over no file that is open, by us or by anyone else.
        if (process.platform === "win32") lock.close();
        putInPlace((staged.at(-1) as Staged).partial, path);
      });
      for (const each of staged.slice(0, -1)) tidily(() => putInPlace(each.partial, each.path));
    }),
  );
}

/** Finishes or clears away a change of key that was cut short, and encrypts any snapshot that is plain and should not be. */
export function finishRekeying({ path, key }: PayrollFile): void {
  const folder = snapshotFolder(path);
  for (const partial of leftoversIn(folder))
    tidily(() => {
      const name = finalPathOf(partial);
      if (!name.endsWith(REKEYED) || !isUnder(partial, key) || existsSync(`${partial}-journal`)) return;
      const copy = name.slice(0, -REKEYED.length);
      if (existsSync(copy) && isUndamaged({ path: partial, key })) putInPlace(partial, copy);
    });
  for (const each of [folder, dirname(path)]) sweepLeftovers(each);
  if (key) tidily(() => rekeyCopies(copiesIn(folder), undefined, key));
}
