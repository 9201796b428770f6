import { useHotkeys } from "@mantine/hooks";

type FunctionKey = "F4" | "F5" | "F6" | "F7" | "F8" | "F9" | "F10";

/** Binds function keys, which work from inside a field too. A screen's keys are off while a dialog covers it. */
export function useKeys(actions: Partial<Record<FunctionKey, () => void>>, inDialog = false): void {
  const covered = (): boolean => document.querySelector(inDialog ? ".sign-in, .help-pages" : "[role=dialog]") !== null;
  useHotkeys(
    Object.entries(actions).map(([key, action]) => [key, () => (covered() ? undefined : action())]),
    [],
  );
}
