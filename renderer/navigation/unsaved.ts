import { useEffect, useRef } from "react";
import { t } from "../../core/values/translate.ts";
import { confirm } from "./confirm.tsx";

export interface UnsavedWork {
  exists(): boolean;
  /** Finishes saves that are under way. */
  settle?(): Promise<void>;
}

const watched = new Set<{ current: UnsavedWork }>();
const anyUnsaved = (): boolean => [...watched].some(({ current }) => current.exists());

window.addEventListener("beforeunload", (event) => {
  if (anyUnsaved()) event.preventDefault();
});

/** Registers unsaved work while the component is shown, so that leaving asks before it is lost. */
export function useUnsavedWork(work: UnsavedWork): void {
  const latest = useRef(work);
  latest.current = work;
  useEffect(() => {
    watched.add(latest);
    return () => void watched.delete(latest);
  }, []);
}

export const confirmDiscard = (): Promise<boolean> =>
  confirm({
    title: t("Discard your changes?"),
    message: t("What you typed here has not been saved."),
    yes: t("Discard changes"),
    no: t("Keep editing"),
    danger: true,
    overSignIn: true,
  });

export async function mayLeave(): Promise<boolean> {
  await Promise.all([...watched].map(({ current }) => current.settle?.()));
  return !anyUnsaved() || confirmDiscard();
}
