import { Box, Button, Group, Modal, Pagination, Stack } from "@mantine/core";
import type { PDFDocumentProxy } from "pdfjs-dist";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { OutputFile } from "../../core/platform/commands/command.ts";
import { t } from "../../core/values/translate.ts";
import { bytesOf, saveFile } from "../api/files.ts";
import { notifyFailure, useAction } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { drawPage, openPdf, printPdf } from "./pdf.ts";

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

/** Shows a PDF, with buttons to save and print it. `children` are more buttons. */
export function PdfView({
  file,
  inDialog = false,
  children,
}: {
  file: OutputFile;
  inDialog?: boolean;
  children?: ReactNode;
}): ReactNode {
  const pdf = usePdf(file);
  const [page, setPage] = useState(1);
  const print = useAction(async () => pdf && printPdf(pdf));
  const save = useAction(() => saveFile(file));
  const controlNames: Record<string, string> = { previous: t("Previous page"), next: t("Next page") };
  return (
    <Stack className="fills" gap="xs">
      <Group gap="xs">
        <Pagination
          size="sm"
          siblings={0}
          total={pdf?.numPages ?? 1}
          value={page}
          onChange={setPage}
          hideWithOnePage
          getControlProps={(control) => ({ "aria-label": controlNames[control] })}
        />
        <Box flex={1} />
        {children}
        <Button variant="default" onClick={() => save.run()}>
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

export const WideDialog = ({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}): ReactNode => (
  <Modal opened onClose={onClose} title={title} size={1160} yOffset={16} zIndex={250} closeOnClickOutside={false}>
    <Stack h="calc(100vh - 116px)">{children}</Stack>
  </Modal>
);

export const PdfDialog = ({ file, ...dialog }: { title: string; file: OutputFile; onClose(): void }): ReactNode => (
  <WideDialog {...dialog}>
    <PdfView file={file} inDialog />
  </WideDialog>
);
