import { type BrowserWindow, dialog } from "electron";
import { Refusal } from "../core/values/refusal.ts";
import { t } from "../core/values/translate.ts";
import type { DesktopBridge, Paper } from "../host/protocol.ts";
import { PRODUCT } from "./messages.ts";

const PAGE_SIZES = { letter: "Letter", legal: "Legal", a4: "A4" } as const;
type Printed = Awaited<ReturnType<DesktopBridge["print"]>>;

let lastPrinter: string | undefined;

function failure(reason: string): Printed {
  const message = t("The pages could not be printed: {{reason}}. Check the printer, or save the PDF and print that.", {
    reason,
  });
  return { error: new Refusal("file", message).toJSON() };
}

/** Asks which printer to use, with the last one first. Gives its name, or why nothing will be printed. */
async function choosePrinter(window: BrowserWindow): Promise<string | Printed> {
  const printers = (await window.webContents.getPrintersAsync()).toSorted(
    (a, b) => Number(b.name === lastPrinter) - Number(a.name === lastPrinter),
  );
  if (printers.length === 0) return failure(t("no printer is installed"));
  const { response } = await dialog.showMessageBox(window, {
    type: "question",
    title: PRODUCT,
    message: t("Print on which printer?"),
    buttons: [...printers.map(({ name, displayName }) => displayName || name), t("Cancel")],
    defaultId: 0,
    cancelId: printers.length,
  });
  const chosen = printers[response]?.name;
  lastPrinter = chosen ?? lastPrinter;
  return chosen ?? { printed: false };
}

/** Prints with no margins and no scaling, so that cheques and slips land on their printed boxes. */
export async function printAtActualSize(window: BrowserWindow, { size, landscape }: Paper): Promise<Printed> {
  // Windows' own print dialog discards the paper, margins and scale that it is given, and shrinks the page.
  const printer = process.platform === "win32" ? await choosePrinter(window) : undefined;
  if (typeof printer === "object") return printer;
  const options = {
    pageSize: PAGE_SIZES[size],
    landscape,
    margins: { marginType: "none" },
    scaleFactor: 100,
    ...(printer && { silent: true, deviceName: printer }),
  } as const;
  return new Promise((settle) =>
    window.webContents.print(options, (printed, reason) =>
      settle(printed || /cancel/i.test(reason) ? { printed } : failure(reason)),
    ),
  );
}
