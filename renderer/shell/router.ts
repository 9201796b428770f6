import { useSyncExternalStore } from "react";
import { mayLeave } from "./unsaved.ts";

/** A screen's address is the page's fragment, such as `#/employees/12`, so that links and Back work in both hosts. */
const addressed = (): string => window.location.hash.replace(/^#\/?/, "");

let shown = addressed();
const listeners = new Set<() => void>();

function show(path: string): void {
  shown = path;
  for (const listener of listeners) listener();
}

export const linkTo = (path: string): string => `#/${path}`;

/** For when there is nothing to lose, as after saving. */
export function jumpTo(path: string): void {
  window.history.pushState(null, "", linkTo(path));
  show(path);
}

/** Someone who went elsewhere during the work may be typing there, and is left where they are. */
export async function jumpAfter(work: () => Promise<unknown>, path: string): Promise<void> {
  const from = shown;
  await work();
  if (shown === from) jumpTo(path);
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
