import { resolve } from "node:path";
import { app, type BrowserWindow, dialog, protocol } from "electron";
import { t } from "../core/values/translate.ts";
import { startCore } from "../host/client.ts";
import { refusalOf } from "../host/faults.ts";
import { switchLanguage } from "../host/main-process.ts";
import { pageFinder } from "../host/pages.ts";
import type { Order } from "../host/protocol.ts";
import { answerWindows } from "./bridge.ts";
import { CHANNELS } from "./channels.ts";
import { guardClosing } from "./closing.ts";
import { showContextMenu, showMenus } from "./menus.ts";
import { showWorkerDeath } from "./messages.ts";
import { callWithPassphrase, needsPassphrase } from "./passphrases.ts";
import { recall } from "./remembered.ts";
import { APP_ADDRESS, bringForward, createWindow, SCHEME } from "./window.ts";

function payrollNamed(): string | undefined {
  // Unpackaged, the first argument that is no switch is the app's own folder.
  const path = process.argv.slice(1).filter((argument) => !argument.startsWith("-"))[app.isPackaged ? 0 : 1];
  return path && resolve(path);
}

function servePages(): void {
  const findPage = pageFinder();
  protocol.handle(SCHEME, ({ url }) => {
    const page = findPage(new URL(url).pathname.slice(1));
    return page ? new Response(page.body, { headers: page.headers }) : new Response(null, { status: 404 });
  });
}

async function start(path: string | undefined): Promise<BrowserWindow> {
  const remembered = recall();
  switchLanguage(remembered.language);
  servePages();
  const window = createWindow(remembered);
  showMenus(window, { language: remembered.language, payroll: "none", recent: [], sections: [], menus: [] });

  window.webContents.on("context-menu", (_event, clicked) => showContextMenu(window, clicked));

  // The worker starts with a copy of the environment.
  process.env.TAMARACK_DOCUMENTS = app.getPath("documents");
  const core = startCore({ onDeath: (message) => void showWorkerDeath(window, message) });
  app.once("will-quit", (event) => {
    // The payroll is closed before the process goes.
    event.preventDefault();
    void core.stop().finally(() => app.exit(0));
  });
  guardClosing(window, core);
  answerWindows(core);

  const opened = path && (await callWithPassphrase(core, { id: "open", name: "payroll.open", input: { path } }));
  const isLocked = opened && needsPassphrase(opened);
  if (opened && "error" in opened && !isLocked)
    dialog.showErrorBox(t("The payroll could not be opened"), opened.error.message);
  try {
    await window.loadURL(APP_ADDRESS);
    // The window asks for the passphrase.
    if (isLocked) window.webContents.send(CHANNELS.order, { kind: "open", path } satisfies Order);
  } catch (error) {
    // Closing the window while it loads is no failure.
    if (!window.isDestroyed()) throw error;
  }
  return window;
}

function run(path: string | undefined): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.enableSandbox();
  app.on("window-all-closed", () => app.quit());
  // Not awaited: Electron is ready only once the main module has finished loading.
  const started = app
    .whenReady()
    .then(() => start(path))
    .catch((error: unknown) => {
      dialog.showErrorBox(t("Tamarack could not start"), refusalOf(error).message);
      app.exit(1);
    });

  async function show(payroll: string | undefined): Promise<void> {
    const window = await started;
    if (!window || window.isDestroyed()) return;
    bringForward(window);
    if (payroll) window.webContents.send(CHANNELS.order, { kind: "open", path: payroll } satisfies Order);
  }
  // A double click starts a second instance on Windows and Linux. On macOS it is an event, even before the app is ready.
  app.on(
    "second-instance",
    (_event, _arguments, _folder, given) => void show((given as { path?: string } | null)?.path),
  );
  app.on("open-file", (event, payroll) => {
    event.preventDefault();
    void show(payroll);
  });
}

// The path goes as data, because Chromium reorders a second instance's arguments and adds its own.
const path = payrollNamed();
if (app.requestSingleInstanceLock({ path: path ?? "" })) run(path);
else app.quit();
