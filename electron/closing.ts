import { type BrowserWindow, dialog } from "electron";
import { t } from "../core/values/translate.ts";
import type { Core } from "../host/client.ts";
import { PRODUCT } from "./messages.ts";

const mayStopWork = (window: BrowserWindow): boolean =>
  dialog.showMessageBoxSync(window, {
    type: "question",
    title: PRODUCT,
    message: t("Tamarack is still working."),
    detail: t("If you quit now, the step that is under way is undone."),
    buttons: [t("Let it finish"), t("Quit")],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  }) === 1;

/** Keeps work that is under way from being cut short unasked, and closes the payroll when Windows shuts down. */
export function guardClosing(window: BrowserWindow, core: Core): void {
  window.on("close", (event) => {
    if (core.isWorking() && !mayStopWork(window)) event.preventDefault();
  });
  // Windows sends these two in place of `will-quit`, and itself asks the user about a program that objects.
  window.on("query-session-end", (event) => {
    if (core.isWorking()) event.preventDefault();
  });
  window.on("session-end", () => void core.stop());
}
