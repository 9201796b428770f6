import type { PaperSize } from "../../../core/values/paper.ts";
import { Refusal } from "../../../core/values/refusal.ts";
import type { DesktopBridge } from "../../../host/protocol.ts";
import { notifyFailure } from "../../api/queries.ts";

/** A system's print job has one paper, so pages of another size or way round are a job of their own. */
async function printByPaper(desktop: DesktopBridge): Promise<void> {
  const laidOut = document.querySelector(".printed-pages");
  const images = [...(laidOut?.querySelectorAll("img") ?? [])];
  // They move to a holder of our own, because the first job's end clears theirs away.
  laidOut?.remove();
  const pages = Object.assign(document.createElement("div"), { className: "printed-pages" });
  pages.append(...images);
  document.body.append(pages);
  try {
    for (const [paper, sheets] of Map.groupBy(images, ({ className }) => className)) {
      const [size, way] = paper.split("-");
      pages.replaceChildren(...sheets);
      const outcome = await desktop.print({ size: size as PaperSize, landscape: way === "wide" });
      if ("error" in outcome) throw new Refusal(outcome.error.code, outcome.error.message);
      if (!outcome.printed) return;
    }
  } finally {
    pages.remove();
    for (const { src } of images) URL.revokeObjectURL(src);
  }
}

/** Electron's own `window.print` takes the printer's paper and margins, and would shrink the pages to fit them. */
export function printThroughDesktop(desktop: DesktopBridge): void {
  window.print = () => void printByPaper(desktop).catch(notifyFailure);
}
