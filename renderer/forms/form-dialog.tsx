import { Box, Button, Group, Modal, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { refresh } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { confirmDiscard } from "../navigation/unsaved.ts";
import { type Editor, Form, FormFailure, SaveButton } from "./editor.tsx";

interface Props<Values> {
  title: string;
  editor: Editor<Values>;
  size?: number;
  saveLabel?: string;
  /** Something to show at the left of the buttons. */
  aside?: ReactNode;
  /** Offers to delete the record, after asking. */
  remove?(): Promise<unknown>;
  onClose(): void;
  children: ReactNode;
}

export function FormDialog<Values>({
  title,
  editor,
  size = 720,
  saveLabel,
  aside,
  remove,
  onClose,
  children,
}: Props<Values>): ReactNode {
  const close = async (): Promise<void> => {
    if (!editor.isChanged() || (await confirmDiscard())) onClose();
  };
  const removeAfterAsking = async (): Promise<void> => {
    if (
      !remove ||
      !(await confirm({
        title: t("Delete {{name}}?", { name: title }),
        message: t("This cannot be undone."),
        yes: t("Delete"),
        danger: true,
      }))
    )
      return;
    if (!(await editor.attempt(remove))) return;
    onClose();
    void refresh();
  };
  return (
    <Modal opened title={title} size={size} onClose={close} closeOnClickOutside={false}>
      <Form editor={editor}>
        <Stack gap="sm">
          {children}
          <FormFailure />
          <Group justify="flex-end" gap="xs" className="dialog-buttons">
            {remove && (
              <KeyButton variant="default" shortcut="F9" inDialog onPress={removeAfterAsking}>
                {t("Delete")}
              </KeyButton>
            )}
            <Box flex={1}>{aside}</Box>
            <Button variant="default" onClick={close}>
              {t("Cancel")}
            </Button>
            <SaveButton label={saveLabel} inDialog />
          </Group>
        </Stack>
      </Form>
    </Modal>
  );
}
