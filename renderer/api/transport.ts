import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import type { DesktopBridge, Outcome, ProgressListener, Request } from "../../host/protocol.ts";

declare global {
  interface Window {
    tamarack?: DesktopBridge;
  }
}

/** The bridge to Electron's main process. Absent in a browser. */
export const desktop: DesktopBridge | undefined = window.tamarack;

const TAB = "tamarack-tab";

/** Names this tab, whose sign-in is its own. The name is stored only across a reload, so a duplicated tab gets another. */
function nameTab(): string {
  const name = sessionStorage.getItem(TAB) ?? crypto.randomUUID();
  window.addEventListener("pageshow", () => sessionStorage.removeItem(TAB));
  window.addEventListener("pagehide", () => sessionStorage.setItem(TAB, name));
  return name;
}

const tab = desktop ? "" : nameTab();

async function overHttp(
  { id, name, input, payroll, wantsChanges }: Request,
  onProgress: ProgressListener,
): Promise<Outcome> {
  const query = new URLSearchParams(payroll === undefined ? { id, tab } : { id, tab, payroll });
  if (wantsChanges) query.set("changes", "");
  const headers = { "Content-Type": "application/json", Accept: "application/x-ndjson" };
  const response = await fetch(`api/${name}?${query}`, { method: "POST", headers, body: JSON.stringify(input) });
  const reader = (response.body as ReadableStream).pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    text += chunk.value;
    // Lines of progress come first. The outcome is the last line.
    while (text.startsWith('{"progress"') && text.includes("\n")) {
      const end = text.indexOf("\n");
      onProgress(...(JSON.parse(text.slice(0, end)).progress as [number, number]));
      text = text.slice(end + 1);
    }
  }
  return JSON.parse(text);
}

/**
 * Sends a command to Electron's main process. It goes as JSON, as over HTTP, so that a blank field is absent in both
 * hosts.
 */
const overBridge = (bridge: DesktopBridge): Pick<DesktopBridge, "call" | "cancel"> => ({
  call: (request, onProgress) => bridge.call(JSON.parse(JSON.stringify(request)), onProgress),
  cancel: (id) => bridge.cancel(id),
});

export const transport: Pick<DesktopBridge, "call" | "cancel"> = desktop
  ? overBridge(desktop)
  : {
      call: (request, onProgress) =>
        overHttp(request, onProgress).catch(() => {
          throw new Refusal("internal", t("Tamarack is no longer running. Start it again, and open the new address."));
        }),
      cancel: (id) => void fetch(`cancel/${id}`, { method: "POST" }).catch(() => {}),
    };
