import type { PDFDocumentLoadingTask, PDFDocumentProxy } from "pdfjs-dist";
import workerUrl from "pdfjs-dist/legacy/build/pdf.worker.min.mjs?url";
import { setWork } from "../api/work.ts";

const POINTS_AN_INCH = 72;
const PRINT_DPI = 200;

/** The reader is large, so it is loaded with the first PDF. */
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
  const canvas = await drawPage(pdf, number, PRINT_DPI, "print");
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  const image = Object.assign(new Image(), { alt: "", className: canvas.width > canvas.height ? "wide" : "tall" });
  await new Promise((resolve, reject) =>
    Object.assign(image, { onload: resolve, onerror: reject, src: URL.createObjectURL(blob as Blob) }),
  );
  return image;
}

/** Prints the pages as pictures at their true size, which works alike in Electron and in any browser. */
export async function printPdf(pdf: PDFDocumentProxy): Promise<void> {
  const pages = Object.assign(document.createElement("div"), { className: "printed-pages" });
  const clearAway = (): void => {
    for (const image of pages.querySelectorAll("img")) URL.revokeObjectURL(image.src);
    pages.remove();
  };
  const stop = new AbortController();
  try {
    for (let number = 1; number <= pdf.numPages && !stop.signal.aborted; number += 1) {
      setWork("printing", { share: number / pdf.numPages, cancel: () => stop.abort() });
      pages.append(await pageImage(pdf, number));
    }
  } finally {
    setWork("printing", undefined);
  }
  if (stop.signal.aborted) return clearAway();
  document.querySelector(".printed-pages")?.remove();
  document.body.append(pages);
  window.addEventListener("afterprint", clearAway, { once: true });
  window.print();
}
