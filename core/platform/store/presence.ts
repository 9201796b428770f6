import { randomUUID } from "node:crypto";
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";

/** How long a window's note counts. A window renews it well within this, even in a background tab. */
const LASTS_MS = 150_000;

export interface Visitor {
  user: string;
  computer: string;
}

export interface Presence {
  /** Says that this user is here, and gives everyone else who is. */
  announce(user: string): Visitor[];
  others(): Visitor[];
  leave(): void;
}

/**
 * Does the work and ignores any failure: a folder that cannot be written, or a note that has just gone, must not stop
 * anyone.
 */
function quietly<T>(work: () => T[]): T[] {
  try {
    return work();
  } catch {
    return [];
  }
}

/**
 * Tracks who has a payroll open. Each window keeps a note beside the file, not in it, so that this locks and changes
 * nothing.
 */
export function presenceAt(path: string): Presence {
  const prefix = `.${basename(path)}.open-`;
  const own = join(dirname(path), prefix + randomUUID().slice(0, 8));
  /** The time by the clock that dates the notes. On a shared drive that is the server's, and ours may be far off. */
  const timeThere = (): number => {
    const probe = `${own}.clock`;
    const [time = Date.now()] = quietly(() => {
      writeFileSync(probe, "");
      return [statSync(probe).mtimeMs];
    });
    quietly(() => [rmSync(probe, { force: true })]);
    return time;
  };
  const visitorIn = (note: string): Visitor[] => {
    if (timeThere() - statSync(note).mtimeMs < LASTS_MS) return [JSON.parse(readFileSync(note, "utf8"))];
    rmSync(note);
    return [];
  };
  const others = (): Visitor[] =>
    quietly(() => readdirSync(dirname(path)))
      .flatMap((name) => (name.startsWith(prefix) ? join(dirname(path), name) : []))
      .flatMap((note) => (note === own ? [] : quietly(() => visitorIn(note))));
  return {
    others,
    announce(user) {
      quietly(() => [writeFileSync(own, JSON.stringify({ user, computer: hostname() }))]);
      return others();
    },
    leave: () => void quietly(() => [rmSync(own, { force: true })]),
  };
}
