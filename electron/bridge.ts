import { basename, join } from "node:path";
import { app, BrowserWindow, dialog, type IpcMainInvokeEvent, ipcMain } from "electron";
import { t } from "../core/values/translate.ts";
import type { Core } from "../host/client.ts";
import { refusalOf } from "../host/faults.ts";
import type { Request } from "../host/protocol.ts";
import { writeWholeFile } from "../host/write-file.ts";
import { CHANNELS } from "./channels.ts";
import { APP_ADDRESS } from "./window.ts";

/** Answers only the app's own page. */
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
  handle(CHANNELS.call, ({ sender }, request: Request) =>
    core.call(request, (done, total) => {
      if (!sender.isDestroyed()) sender.send(CHANNELS.progress, request.id, done, total);
    }),
  );
  handle(CHANNELS.cancel, (_event, id: string) => core.cancel(id));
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
  handle(CHANNELS.saveFile, async (event, fileName: string, base64: string) => {
    const defaultPath = join(app.getPath("documents"), basename(fileName));
    const { filePath } = await dialog.showSaveDialog(windowOf(event), {
      defaultPath,
      properties: ["showOverwriteConfirmation"],
    });
    try {
      if (filePath) writeWholeFile(filePath, Buffer.from(base64, "base64"));
      return { path: filePath || null };
    } catch (error) {
      return { error: refusalOf(error) };
    }
  });
}
