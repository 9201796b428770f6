import { AsyncLocalStorage } from "node:async_hooks";

/** Hears what a command does with any store. Undefined stands for tables that cannot be told, or for something that is no table. */
export interface Watcher {
  read(tables: readonly string[] | undefined): void;
  wrote(tables: readonly string[] | undefined): void;
}

const current = new AsyncLocalStorage<Watcher>();

/** Undefined unless a window asked, so that the command line pays nothing for it. */
export const currentWatcher = (): Watcher | undefined => current.getStore();

export const watching = <T>(watcher: Watcher, work: () => T): T => current.run(watcher, work);

export const unwatched = <T>(work: () => T): T => current.exit(work);

/** For work that will be undone: what it reads counts, and what it writes does not. */
export function watchingOnlyReads<T>(work: () => T): T {
  const watcher = currentWatcher();
  return watcher ? watching({ ...watcher, wrote() {} }, work) : work();
}
