import { useSyncExternalStore } from "react";
import { presentAddress } from "./moved.ts";
import { mayLeave } from "./unsaved.ts";

/**
 * The screen's address, which is the page's fragment, such as `#/employees/12`, so that links and Back work in both
 * hosts.
 */
const addressed = (): string => presentAddress(window.location.hash.replace(/^#\/?/, ""));

let shown = addressed();
const listeners = new Set<() => void>();

function show(path: string): void {
  shown = presentAddress(path);
  for (const listener of listeners) listener();
}

export const linkTo = (path: string): string => `#/${path}`;

/** Goes to a screen without asking about unsaved work, as after saving. */
export function jumpTo(path: string): void {
  window.history.pushState(null, "", linkTo(path));
  show(path);
}

/** Goes where the work says, if anywhere. Someone who went elsewhere meanwhile may be typing, and is left there. */
export async function jumpAfter(work: () => Promise<string | undefined>): Promise<void> {
  const from = shown;
  const path = await work();
  if (path !== undefined && shown === from) jumpTo(path);
}

export async function navigate(path: string): Promise<void> {
  if (path !== shown && (await mayLeave())) jumpTo(path);
}

window.addEventListener("hashchange", async () => {
  const path = addressed();
  if (path === shown) return;
  if (await mayLeave()) show(path);
  else window.history.replaceState(null, "", linkTo(shown));
});

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const currentPath = (): string => shown;
export const useRoute = (): string[] => useSyncExternalStore(subscribe, () => shown).split("/");
