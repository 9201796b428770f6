import { Box, Button, Group, Pagination, Stack } from "@mantine/core";
import type { PDFDocumentProxy } from "pdfjs-dist";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Input } from "../../core/api.ts";
import type { OutputFile } from "../../core/commands/command.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { bytesOf, saveFile } from "../api/files.ts";
import { notifyFailure, useAction, useRead } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { drawPage, openPdf, printPdf } from "./pdf.ts";

export type ReportChoice = Omit<Input<"reports.render">, "format">;

const SCREEN_DPI = 96;

function usePdf(file: OutputFile): PDFDocumentProxy | undefined {
  const [pdf, setPdf] = useState<PDFDocumentProxy>();
  useEffect(() => {
    let shown = true;
    const loading = openPdf(bytesOf(file));
    loading.then((task) => task.promise).then(setPdf, (error: Error) => shown && notifyFailure(error));
    return () => {
      shown = false;
      void loading.then((task) => task.destroy());
    };
  }, [file]);
  return pdf;
}

function Page({ pdf, number }: { pdf: PDFDocumentProxy; number: number }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    let shown = true;
    const sharpness = Math.max(2, window.devicePixelRatio);
    drawPage(pdf, number, SCREEN_DPI * sharpness).then(
      (canvas) => {
        canvas.style.width = `${canvas.width / sharpness}px`;
        if (shown) holder.current?.replaceChildren(canvas);
      },
      (error: Error) => shown && notifyFailure(error),
    );
    return () => {
      shown = false;
    };
  }, [pdf, number]);
  return (
    <div ref={holder} role="img" aria-label={t("Page {{page}} of {{pages}}", { page: number, pages: pdf.numPages })} />
  );
}

function Pages({ file, choice, inDialog }: { file: OutputFile; choice: ReportChoice; inDialog: boolean }): ReactNode {
  const pdf = usePdf(file);
  const [page, setPage] = useState(1);
  const print = useAction(async () => pdf && printPdf(pdf));
  const save = useAction(async (format: "pdf" | "csv" | "xlsx") =>
    saveFile(format === "pdf" ? file : await call("reports.render", { ...choice, format })),
  );
  const controlNames: Record<string, string> = { previous: t("Previous page"), next: t("Next page") };
  return (
    <Stack className="fills" gap="xs">
      <Group gap="xs">
        <Pagination
          size="sm"
          total={pdf?.numPages ?? 1}
          value={page}
          onChange={setPage}
          hideWithOnePage
          getControlProps={(control) => ({ "aria-label": controlNames[control] })}
        />
        <Box flex={1} />
        <Button variant="default" onClick={() => save.run("csv")}>
          {t("Save CSV")}
        </Button>
        <Button variant="default" onClick={() => save.run("xlsx")}>
          {t("Save Excel")}
        </Button>
        <Button variant="default" onClick={() => save.run("pdf")}>
          {t("Save PDF")}
        </Button>
        <KeyButton shortcut="F7" onPress={print.run} loading={print.running} disabled={!pdf} inDialog={inDialog}>
          {t("Print")}
        </KeyButton>
      </Group>
      <Box className="sheet-view fills" tabIndex={0} role="group" aria-label={t("Preview")}>
        {pdf && <Page pdf={pdf} number={page} />}
      </Box>
    </Stack>
  );
}

/** Shows the very PDF that is saved and printed. */
export function ReportView({ choice, inDialog = false }: { choice: ReportChoice; inDialog?: boolean }): ReactNode {
  const report = useRead("reports.render", { ...choice, format: "pdf" }, { once: true });
  return (
    <Loaded query={report}>
      {(file) => <Pages key={JSON.stringify(choice)} file={file} choice={choice} inDialog={inDialog} />}
    </Loaded>
  );
}
