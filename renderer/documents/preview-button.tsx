import { Button } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { WideDialog } from "./pdf-view.tsx";
import { type ReportChoice, ReportView } from "./report-view.tsx";

export function PreviewButton({ label, ...choice }: ReportChoice & { label: string }): ReactNode {
  const [opened, setOpened] = useState(false);
  return (
    <>
      <Button variant="default" onClick={() => setOpened(true)}>
        {label}
      </Button>
      {opened && (
        <WideDialog title={label} onClose={() => setOpened(false)}>
          <ReportView choice={choice} inDialog />
        </WideDialog>
      )}
    </>
  );
}
