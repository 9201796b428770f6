import type { RefObject } from "react";
import { useEffect, useRef } from "react";

const DIALOG = "[role=dialog]";

/** Where the focus has been, latest last: one place for the screen, and one for each dialog over it. */
let trail: HTMLElement[] = [];

function noteFocus({ target }: FocusEvent): void {
  if (!(target instanceof HTMLElement)) return;
  trail = [...trail.filter((each) => each.isConnected && each.closest(DIALOG) !== target.closest(DIALOG)), target];
}

/** Gives the focus back to what opened a dialog. The library cannot, because our dialogs close by being removed. */
function returnFocus(): void {
  const last = trail.at(-1);
  if (!last || last.isConnected || document.activeElement !== document.body) return;
  trail = trail.filter((each) => each.isConnected);
  if (last.closest(DIALOG)) trail.at(-1)?.focus({ preventScroll: true });
}

/** Closes only the top dialog on Escape. Left alone, the library closes them all. */
function closeTopDialog(event: KeyboardEvent): void {
  if (event.key !== "Escape" || !(event.target instanceof HTMLElement)) return;
  // An open calendar goes first, by its own button.
  const opener = document.querySelector<HTMLElement>("[data-escape-clicks]");
  if (opener) {
    event.stopImmediatePropagation();
    opener.click();
    return;
  }
  // That mark is on a field whose own list is open.
  if (document.querySelectorAll(DIALOG).length < 2 || event.target.dataset.mantineStopPropagation === "true") return;
  const close = event.target.closest(DIALOG)?.querySelector<HTMLElement>(".mantine-Modal-close, .mantine-Drawer-close");
  if (!close) return;
  event.stopImmediatePropagation();
  close.click();
}

// On loading, so that these come before any dialog's own listeners.
window.addEventListener("keydown", closeTopDialog, { capture: true });
window.addEventListener("focusin", noteFocus);
new MutationObserver(returnFocus).observe(document.body, { childList: true, subtree: true });

/**
 * Moves the focus to a screen on arriving, so that the next Tab is in it and not in the side bar. Give the ref to what
 * holds it.
 */
export function useFocusOnArrival(path: string): RefObject<HTMLDivElement | null> {
  const holder = useRef<HTMLDivElement>(null);
  const shown = useRef(path);
  useEffect(() => {
    if (shown.current !== path && !holder.current?.contains(document.activeElement)) holder.current?.focus();
    shown.current = path;
  }, [path]);
  return holder;
}
