import type { WebContents } from "electron";
import { Refusal } from "../core/values/refusal.ts";
import { t } from "../core/values/translate.ts";
import type { DesktopBridge, Paper } from "../host/protocol.ts";

const PAGE_SIZES = { letter: "Letter", legal: "Legal", a4: "A4" } as const;

/** Prints with no margins and no scaling, so that cheques and slips land on their printed boxes. */
export const printAtActualSize = (page: WebContents, { size, landscape }: Paper): ReturnType<DesktopBridge["print"]> =>
  new Promise((settle) => {
    const options = {
      pageSize: PAGE_SIZES[size],
      landscape,
      margins: { marginType: "none" },
      scaleFactor: 100,
    } as const;
    page.print(options, (printed, reason) => {
      if (printed || /cancel/i.test(reason)) return settle({ printed });
      const message = t(
        "The pages could not be printed: {{reason}}. Check the printer, or save the PDF and print that.",
        { reason },
      );
      settle({ error: new Refusal("file", message).toJSON() });
    });
  });
