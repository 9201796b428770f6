import { app, dialog, protocol } from "electron";
import { t } from "../core/values/translate.ts";
import { startCore } from "../host/client.ts";
import { refusalOf } from "../host/faults.ts";
import { pageFinder } from "../host/pages.ts";
import { answerWindows } from "./bridge.ts";
import { openWindow, SCHEME } from "./window.ts";

async function start(): Promise<void> {
  const core = startCore();
  app.on("will-quit", () => void core.stop());
  answerWindows(core);

  const findPage = pageFinder();
  protocol.handle(SCHEME, ({ url }) => {
    const page = findPage(new URL(url).pathname.slice(1));
    return page ? new Response(page.body, { headers: page.headers }) : new Response(null, { status: 404 });
  });

  // Unpackaged, the first argument is the app's own folder.
  const path = process.argv.slice(app.isPackaged ? 1 : 2).find((argument) => !argument.startsWith("-"));
  const opened = path && (await core.call({ id: "open", name: "payroll.open", input: { path } }));
  if (opened && "error" in opened) dialog.showErrorBox(t("The payroll could not be opened"), opened.error.message);
  await openWindow();
}

protocol.registerSchemesAsPrivileged([
  { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
]);
app.enableSandbox();
app.on("window-all-closed", () => app.quit());
// Not awaited: Electron is ready only once this module has finished loading.
app
  .whenReady()
  .then(start)
  .catch((error: unknown) => {
    dialog.showErrorBox(t("Tamarack could not start"), refusalOf(error).message);
    app.exit(1);
  });
