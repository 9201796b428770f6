import { fileURLToPath } from "node:url";
import { BrowserWindow, dialog } from "electron";
import { t } from "../core/values/translate.ts";

export const SCHEME = "tamarack";
export const APP_ADDRESS = `${SCHEME}://app/`;
const PRELOAD_FILE = "electron-preload.cjs";

export async function openWindow(): Promise<void> {
  const window = new BrowserWindow({
    width: 1360,
    height: 860,
    minWidth: 960,
    minHeight: 600,
    title: "Tamarack Payroll",
    autoHideMenuBar: true,
    webPreferences: {
      preload: fileURLToPath(new URL(PRELOAD_FILE, import.meta.url)),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const { webContents } = window;
  // Screens change by the address's fragment, which is no navigation.
  webContents.on("will-navigate", (event) => event.preventDefault());
  webContents.setWindowOpenHandler(() => ({ action: "deny" }));
  webContents.session.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  webContents.on("will-prevent-unload", (event) => {
    const question = {
      type: "question",
      message: t("Your changes have not been saved."),
      buttons: [t("Keep editing"), t("Discard changes")],
    } as const;
    // Here, preventing the default lets the window close.
    if (dialog.showMessageBoxSync(window, { ...question, buttons: [...question.buttons], cancelId: 0 }) === 1)
      event.preventDefault();
  });
  await window.loadURL(APP_ADDRESS);
}
