import { Button, Modal, Stack } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { type ReportChoice, ReportView } from "./report-view.tsx";

export function PreviewButton({ label, ...choice }: ReportChoice & { label: string }): ReactNode {
  const [opened, setOpened] = useState(false);
  return (
    <>
      <Button variant="default" onClick={() => setOpened(true)}>
        {label}
      </Button>
      <Modal opened={opened} onClose={() => setOpened(false)} title={label} size={1160} yOffset={16} zIndex={250}>
        <Stack h="calc(100vh - 116px)">
          <ReportView choice={choice} inDialog />
        </Stack>
      </Modal>
    </>
  );
}
