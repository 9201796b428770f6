import type { PDFDocumentLoadingTask, PDFDocumentProxy } from "pdfjs-dist";
import workerUrl from "pdfjs-dist/legacy/build/pdf.worker.min.mjs?url";
import type { OutputFile } from "../../core/platform/commands/command.ts";
import type { PaperSize } from "../../core/values/paper.ts";
import { PAPER_SIZES, POINTS_AN_INCH } from "../../core/values/paper.ts";
import { Refusal } from "../../core/values/refusal.ts";
import type { DesktopBridge } from "../../host/protocol.ts";
import { bytesOf } from "../api/files.ts";
import { desktop } from "../api/transport.ts";
import { setWork } from "../api/work.ts";

const PRINT_DPI = 200;
/** For a PDF with the keyword `fine`, such as cheques. */
const FINE_DPI = 600;

/** Opens a PDF for drawing. The reader is large, so it is loaded on first use. */
export async function openPdf(data: Uint8Array): Promise<PDFDocumentLoadingTask> {
  const { getDocument, GlobalWorkerOptions } = await import("pdfjs-dist/legacy/build/pdf.mjs");
  GlobalWorkerOptions.workerSrc = workerUrl;
  return getDocument({ data });
}

export async function drawPage(
  pdf: PDFDocumentProxy,
  number: number,
  dotsAnInch: number,
  intent = "display",
): Promise<HTMLCanvasElement> {
  const page = await pdf.getPage(number);
  const viewport = page.getViewport({ scale: dotsAnInch / POINTS_AN_INCH });
  const canvas = Object.assign(document.createElement("canvas"), {
    width: Math.round(viewport.width),
    height: Math.round(viewport.height),
  });
  await page.render({ canvas, viewport, intent }).promise;
  return canvas;
}

async function pageImage(pdf: PDFDocumentProxy, number: number): Promise<HTMLImageElement> {
  const { info } = await pdf.getMetadata();
  const dotsAnInch = (info as { Keywords?: string }).Keywords === "fine" ? FINE_DPI : PRINT_DPI;
  const canvas = await drawPage(pdf, number, dotsAnInch, "print");
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  const long = (Math.max(canvas.width, canvas.height) * POINTS_AN_INCH) / dotsAnInch;
  const paper = Object.entries(PAPER_SIZES).find(([, size]) => Math.abs(size.long - long) < 2)?.[0] ?? "letter";
  const image = Object.assign(new Image(), {
    alt: "",
    className: `${paper}-${canvas.width > canvas.height ? "wide" : "tall"}`,
  });
  await new Promise((resolve, reject) =>
    Object.assign(image, { onload: resolve, onerror: reject, src: URL.createObjectURL(blob as Blob) }),
  );
  return image;
}

/**
 * Prints through Electron, whose own `window.print` would shrink the pages to the printer's margins. Pages of another
 * size or way round go in a job of their own, since a job has one paper.
 */
async function printByPaper(bridge: DesktopBridge, pages: HTMLElement): Promise<void> {
  const images = [...pages.querySelectorAll("img")];
  try {
    for (const [paper, sheets] of Map.groupBy(images, ({ className }) => className)) {
      const [size, way] = paper.split("-");
      pages.replaceChildren(...sheets);
      const outcome = await bridge.print({ size: size as PaperSize, landscape: way === "wide" });
      if ("error" in outcome) throw new Refusal(outcome.error.code, outcome.error.message);
      if (!outcome.printed) return;
    }
  } finally {
    pages.replaceChildren(...images);
  }
}

/** Prints the pages as pictures at their true size, which works alike in Electron and in any browser. */
export async function printPdf(...pdfs: PDFDocumentProxy[]): Promise<void> {
  const all = pdfs.flatMap((pdf) =>
    Array.from({ length: pdf.numPages }, (_none, index) => ({ pdf, number: index + 1 })),
  );
  const pages = Object.assign(document.createElement("div"), { className: "printed-pages" });
  const clearAway = (): void => {
    for (const image of pages.querySelectorAll("img")) URL.revokeObjectURL(image.src);
    pages.remove();
  };
  const stop = new AbortController();
  try {
    for (const [index, { pdf, number }] of all.entries()) {
      if (stop.signal.aborted) break;
      setWork("printing", { share: index / all.length, cancel: () => stop.abort() });
      pages.append(await pageImage(pdf, number));
    }
  } finally {
    setWork("printing", undefined);
  }
  if (stop.signal.aborted) return clearAway();
  document.querySelector(".printed-pages")?.remove();
  document.body.append(pages);
  if (desktop) return printByPaper(desktop, pages).finally(clearAway);
  window.addEventListener("afterprint", clearAway, { once: true });
  window.print();
}

/** Prints some files as one job. */
export async function printFiles(files: OutputFile[]): Promise<void> {
  const tasks = await Promise.all(files.map((file) => openPdf(bytesOf(file))));
  try {
    await printPdf(...(await Promise.all(tasks.map((task) => task.promise))));
  } finally {
    for (const task of tasks) void task.destroy();
  }
}
