import { type Changes, isCurrent, lastChangeIn } from "../../core/values/changes.ts";

/** What is known of how an answer was made. */
export interface Stamp {
  changes: Changes | undefined;
  /** How many answers had come without their changes, when this one was asked for. */
  blindAnswers: number;
}

let latest: Changes | undefined;
let blindAnswers = 0;

/** Call this before sending a command, and what it gives with the changes of the answer. Answers can come in any order. */
export function startStamp(): (changes: Changes | undefined) => Stamp {
  const before = blindAnswers;
  return (changes) => {
    // A command that failed does not say what it did, so it may have done anything.
    if (!changes) blindAnswers += 1;
    else if (!latest || lastChangeIn(changes) > lastChangeIn(latest)) latest = changes;
    return { changes, blindAnswers: before };
  };
}

/** Whether nothing that an answer was made from is known to have changed since. */
export const isFresh = (stamp: Stamp | undefined): boolean =>
  stamp?.changes !== undefined &&
  stamp.blindAnswers === blindAnswers &&
  isCurrent(stamp.changes, latest ?? stamp.changes);
