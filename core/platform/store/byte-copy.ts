// Copies an open payroll byte for byte, which is several times quicker than having SQLite build a copy.

import { appendFileSync, closeSync, openSync, readSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { type Standing, standingOf } from "./standing.ts";
import type { Store } from "./store.ts";

const PIECE_BYTES = 4 * 2 ** 20;

/**
 * Fills an empty file with the payroll as it stands, and pauses after each piece so that other work can go on. No lock is
 * held across a pause, so it throws if the payroll has changed by the next. Never run it inside a transaction: on Unix,
 * closing the file drops all the process's locks on it.
 */
export function* copyBytes(store: Store, standing: Standing, to: string): Generator<void> {
  const piece = Buffer.allocUnsafe(PIECE_BYTES);
  const source = openSync(store.path, "r");
  try {
    for (;;) {
      const length = store.read(() => {
        if (!isDeepStrictEqual(standingOf(store), standing)) throw new Error("The payroll changed while it was copied");
        return readSync(source, piece);
      });
      if (length === 0) return;
      appendFileSync(to, piece.subarray(0, length));
      yield;
    }
  } finally {
    closeSync(source);
  }
}
