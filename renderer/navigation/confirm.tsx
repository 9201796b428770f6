import { Text } from "@mantine/core";
import { modals } from "@mantine/modals";
import { t } from "../../core/values/translate.ts";

interface Question {
  title: string;
  message: string;
  yes: string;
  no?: string;
  danger?: boolean;
  /** Shows the question over the sign-in screen. Only for one that tells nothing of the payroll. */
  overSignIn?: boolean;
}

export const confirm = ({ title, message, yes, no = t("Cancel"), danger, overSignIn }: Question): Promise<boolean> =>
  new Promise((answer) => {
    modals.openConfirmModal({
      title,
      zIndex: overSignIn ? 700 : 400,
      children: <Text size="sm">{message}</Text>,
      labels: { confirm: yes, cancel: no },
      confirmProps: danger ? { color: "red.9" } : {},
      onConfirm: () => answer(true),
      onClose: () => answer(false),
    });
  });
