import { useSyncExternalStore } from "react";

/** A command that has run for long enough to report its progress. */
export interface Work {
  share: number;
  cancel(): void;
}

const running = new Map<string, Work>();
const listeners = new Set<() => void>();

export function setWork(id: string, work: Work | undefined): void {
  if (work) running.set(id, work);
  else running.delete(id);
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useWork = (): Work | undefined => useSyncExternalStore(subscribe, () => running.values().next().value);
