import { app, type BrowserWindow, dialog } from "electron";
import { t } from "../core/values/translate.ts";
import { assetPath } from "../host/main-process.ts";

export const PRODUCT = "Tamarack Payroll";
export const ICON = assetPath("icon.png");

export function showAbout(window: BrowserWindow, ratesCover: string[] = []): void {
  void dialog.showMessageBox(window, {
    title: t("About Tamarack Payroll"),
    icon: ICON,
    message: PRODUCT,
    detail: [
      t("Canadian payroll, in one file that you own."),
      "",
      t("Version {{version}}", { version: app.getVersion() }),
      ...ratesCover,
      `Electron ${process.versions.electron}`,
    ].join("\n"),
    buttons: [t("Close")],
  });
}

export const mayDiscard = (window: BrowserWindow): boolean =>
  dialog.showMessageBoxSync(window, {
    type: "question",
    title: PRODUCT,
    message: t("Your changes have not been saved."),
    buttons: [t("Keep editing"), t("Discard changes")],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  }) === 1;

let showingDeath = false;

/** Says that the worker has died, one box at a time, since a worker that cannot start dies again at each command. */
export async function showWorkerDeath(window: BrowserWindow, message: string): Promise<void> {
  if (showingDeath || window.isDestroyed()) return;
  showingDeath = true;
  await dialog.showMessageBox(window, { type: "error", title: PRODUCT, message, buttons: [t("Close")] });
  showingDeath = false;
}

export async function wantsPageAgain(window: BrowserWindow): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: "error",
    title: PRODUCT,
    message: t("Tamarack's window stopped working."),
    detail: t("What was saved is safe. Anything that was typed and not saved must be typed again."),
    buttons: [t("Open it again"), t("Quit")],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return response === 0;
}
