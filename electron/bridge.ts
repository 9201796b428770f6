import { basename, dirname, extname, join } from "node:path";
import { app, BrowserWindow, dialog, type IpcMainInvokeEvent, ipcMain } from "electron";
import { t } from "../core/values/translate.ts";
import type { Core } from "../host/client.ts";
import { refusalOf } from "../host/faults.ts";
import { switchLanguage } from "../host/main-process.ts";
import type { MenuState, Paper, Request } from "../host/protocol.ts";
import { writeWholeFile } from "../host/write-file.ts";
import { CHANNELS } from "./channels.ts";
import { showMenus } from "./menus.ts";
import { callWithPassphrase, canRemember, rememberPassphrase } from "./passphrases.ts";
import { printAtActualSize } from "./print.ts";
import { APP_ADDRESS } from "./window.ts";

/** Answers one kind of message, from the app's own page only. */
function handle<Arguments extends unknown[]>(
  channel: string,
  answer: (event: IpcMainInvokeEvent, ...given: Arguments) => unknown,
): void {
  ipcMain.handle(channel, (event, ...given) => {
    if (!event.senderFrame?.url.startsWith(APP_ADDRESS)) throw new Error("Only Tamarack's own page may call this");
    return answer(event, ...(given as Arguments));
  });
}

const windowOf = ({ sender }: IpcMainInvokeEvent): BrowserWindow =>
  BrowserWindow.fromWebContents(sender) as BrowserWindow;
const payrollFiles = (kind?: string) =>
  kind === "backup"
    ? [{ name: t("Tamarack backups"), extensions: ["backup"] }]
    : [{ name: t("Tamarack payrolls"), extensions: ["payroll"] }];

/** The main process's end of the preload script's bridge. */
export function answerWindows(core: Core): void {
  let lastFolder: string | undefined;
  handle(CHANNELS.call, ({ sender }, request: Request) =>
    callWithPassphrase(core, request, (done, total) => {
      if (!sender.isDestroyed()) sender.send(CHANNELS.progress, request.id, done, total);
    }),
  );
  handle(CHANNELS.cancel, (_event, id: string) => core.cancel(id));
  handle(CHANNELS.canRemember, canRemember);
  handle(CHANNELS.rememberPassphrase, (_event, path: string, passphrase: string | null) =>
    rememberPassphrase(path, passphrase),
  );
  handle(CHANNELS.showMenus, (event, state: MenuState) => {
    switchLanguage(state.language);
    showMenus(windowOf(event), state);
  });
  handle(CHANNELS.print, (event, paper: Paper) => printAtActualSize(windowOf(event), paper));
  handle(CHANNELS.choosePayroll, async (event, kind?: string) => {
    const { filePaths } = await dialog.showOpenDialog(windowOf(event), {
      filters: payrollFiles(kind),
      properties: ["openFile"],
    });
    return filePaths[0] ?? null;
  });
  handle(CHANNELS.chooseNewPayroll, async (event, defaultPath: string) => {
    const { filePath } = await dialog.showSaveDialog(windowOf(event), {
      defaultPath,
      filters: payrollFiles(defaultPath.split(".").at(-1)),
    });
    return filePath || null;
  });
  handle(CHANNELS.chooseFolder, async (event) => {
    const { filePaths } = await dialog.showOpenDialog(windowOf(event), {
      properties: ["openDirectory", "createDirectory"],
    });
    return filePaths[0] ?? null;
  });
  handle(CHANNELS.saveFile, async (event, fileName: string, base64: string) => {
    const extension = extname(fileName).slice(1);
    const { filePath } = await dialog.showSaveDialog(windowOf(event), {
      defaultPath: join(lastFolder ?? app.getPath("documents"), basename(fileName)),
      // Without a filter, Windows drops the extension from a name that is typed over.
      filters: [
        ...(extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : []),
        { name: t("All files"), extensions: ["*"] },
      ],
      properties: ["showOverwriteConfirmation"],
    });
    try {
      if (!filePath) return { path: null };
      writeWholeFile(filePath, Buffer.from(base64, "base64"));
      lastFolder = dirname(filePath);
      return { path: filePath };
    } catch (error) {
      return { error: refusalOf(error) };
    }
  });
}
