import { fileURLToPath } from "node:url";
import { BrowserWindow, type Rectangle, screen } from "electron";
import { currentLanguage } from "../core/values/translate.ts";
import { ICON, mayDiscard, PRODUCT, wantsPageAgain } from "./messages.ts";
import { type Remembered, remember } from "./remembered.ts";

export const SCHEME = "tamarack";
export const APP_ADDRESS = `${SCHEME}://app/`;
const PRELOAD_FILE = "electron-preload.cjs";
const FIRST_SIZE = { width: 1360, height: 860 };

/**
 * The window's bounds, moved wholly onto a display, since the one that it was left on may be gone or smaller. With no
 * place, it is centred.
 */
function fitted(bounds: Rectangle | undefined): Partial<Rectangle> {
  const { workArea: area } = bounds ? screen.getDisplayMatching(bounds) : screen.getPrimaryDisplay();
  const width = Math.min((bounds ?? FIRST_SIZE).width, area.width);
  const height = Math.min((bounds ?? FIRST_SIZE).height, area.height);
  if (!bounds) return { width, height };
  const x = Math.max(area.x, Math.min(bounds.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(bounds.y, area.y + area.height - height));
  return { x, y, width, height };
}

export function createWindow({ bounds, maximized }: Remembered): BrowserWindow {
  const window = new BrowserWindow({
    ...fitted(bounds),
    minWidth: 640,
    minHeight: 400,
    title: PRODUCT,
    icon: ICON,
    webPreferences: {
      preload: fileURLToPath(new URL(PRELOAD_FILE, import.meta.url)),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();
  window.on("close", () =>
    remember({ bounds: window.getNormalBounds(), maximized: window.isMaximized(), language: currentLanguage() }),
  );

  const { webContents } = window;
  // Screens change by the address's fragment, which is no navigation. A reload is one, and follows a change of language.
  webContents.on("will-navigate", (event) => {
    if (event.url.split("#")[0] !== APP_ADDRESS) event.preventDefault();
  });
  webContents.setWindowOpenHandler(() => ({ action: "deny" }));
  webContents.session.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  webContents.session.setPermissionCheckHandler(() => false);
  webContents.on("will-prevent-unload", (event) => {
    // Here, preventing the default lets the window close.
    if (mayDiscard(window)) event.preventDefault();
  });
  webContents.on("render-process-gone", async (_event, { reason }) => {
    if (reason === "clean-exit") return;
    if (await wantsPageAgain(window)) webContents.reload();
    else window.close();
  });
  return window;
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}
