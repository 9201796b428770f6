import { Button, Code, Group, Modal, Stack, Text } from "@mantine/core";
import { type ReactNode, useEffect, useState } from "react";
import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { useAction } from "../api/queries.ts";
import { Notice } from "../components/notice.tsx";
import { printFiles } from "../documents/pdf.ts";

export type ShownKey = Output<"payroll.recoveryKey"> & { warning?: string | null };

let show: (key: ShownKey) => void = () => {};

/** Shows a recovery key until the user says that it is safe, whatever the window does meanwhile. */
export const showRecoveryKey = (key: ShownKey): void => show(key);

function KeyDialog({ recoveryKey, file, warning, onClose }: ShownKey & { onClose(): void }): ReactNode {
  const print = useAction(() => printFiles([file]));
  return (
    <Modal opened title={t("Recovery key")} size={560} onClose={() => {}} withCloseButton={false}>
      <Stack gap="sm">
        <Code block fz="lg" ta="center">
          {recoveryKey}
        </Code>
        <Text size="sm">
          {t("Print it and lock it away. If both it and the passphrase are lost, nobody can open the payroll.")}
        </Text>
        {warning && <Notice kind="warning">{warning}</Notice>}
        <Group justify="flex-end" gap="xs">
          <Button variant="default" loading={print.running} onClick={() => print.run()}>
            {t("Print")}
          </Button>
          <Button onClick={onClose}>{t("I have put it somewhere safe")}</Button>
        </Group>
      </Stack>
    </Modal>
  );
}

/** Where `showRecoveryKey` shows it. The window has one of these. */
export function RecoveryKey(): ReactNode {
  const [key, setKey] = useState<ShownKey>();
  useEffect(() => {
    show = setKey;
  }, []);
  return key && <KeyDialog {...key} onClose={() => setKey(undefined)} />;
}
