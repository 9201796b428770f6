/** What goes beside a command's answer, so that a window can tell which of its answers are out of date. */
export interface Changes {
  /** When the command began. Times are counts that only go up. */
  at: number;
  /** The tables that the answer was made from. Null if it also came from something else, such as a file or the session. */
  read: string[] | null;
  /** When each table was last written. */
  writtenAt: Record<string, number>;
  /** When something last happened that may have changed any answer. */
  everythingAt: number;
}

/** Whether an answer is still what its command would give, going by the changes that came with a later one. */
export const isCurrent = ({ at, read }: Changes, { writtenAt, everythingAt }: Changes): boolean =>
  read !== null && everythingAt <= at && read.every((table) => (writtenAt[table] ?? 0) <= at);

/** When the last change that an answer knows of was made. */
export const lastChangeIn = ({ writtenAt, everythingAt }: Changes): number =>
  Math.max(everythingAt, ...Object.values(writtenAt));
