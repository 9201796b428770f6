import { Button, Code, Modal, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";

export const RecoveryCode = ({ code, onClose }: { code: string; onClose(): void }): ReactNode => (
  <Modal opened title={t("Your recovery code")} onClose={() => {}} withCloseButton={false} zIndex={600}>
    <Stack gap="sm">
      <Code block fz="lg" ta="center">
        {code}
      </Code>
      <Text size="sm">
        {t(
          "Write it down and lock it away. It is the only way back in for a supervisor who forgets their password, and it is not shown again.",
        )}
      </Text>
      <Button onClick={onClose}>{t("I have written it down")}</Button>
    </Stack>
  </Modal>
);
