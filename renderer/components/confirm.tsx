import { Text } from "@mantine/core";
import { modals } from "@mantine/modals";
import { t } from "../../core/values/translate.ts";

interface Question {
  title: string;
  message: string;
  yes: string;
  no?: string;
  danger?: boolean;
}

export const confirm = ({ title, message, yes, no = t("Cancel"), danger }: Question): Promise<boolean> =>
  new Promise((answer) => {
    modals.openConfirmModal({
      title,
      zIndex: 400,
      children: <Text size="sm">{message}</Text>,
      labels: { confirm: yes, cancel: no },
      confirmProps: danger ? { color: "red.9" } : {},
      onConfirm: () => answer(true),
      onClose: () => answer(false),
    });
  });
