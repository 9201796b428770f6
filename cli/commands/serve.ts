import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { startCore } from "../../host/client.ts";
import { pageFinder } from "../../host/pages.ts";
import { serve } from "../server.ts";
import { filePassphrase } from "../session.ts";

/** Serves until the process is told to stop. Returns the address to open. */
export async function serveApp(path: string | undefined, port: number): Promise<string> {
  const core = startCore();
  try {
    const opened =
      path === undefined
        ? undefined
        : await core.call({ id: "open", name: "payroll.open", input: { path, filePassphrase: filePassphrase() } });
    if (opened && "error" in opened) throw new Refusal(opened.error.code, opened.error.message, opened.error.problems);
    const host = await serve(core, pageFinder(), port);
    for (const signal of ["SIGINT", "SIGTERM"]) {
      process.once(signal, () => {
        host.close();
        void core.stop();
      });
    }
    console.log(host.address);
    console.error(t("Open that address in a browser on this computer. Press Ctrl+C here to stop."));
    return host.address;
  } catch (error) {
    await core.stop();
    throw error;
  }
}
