import { Button, Group, Modal, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { confirmDiscard } from "../shell/unsaved.ts";
import { type Editor, Form, FormFailure, SaveButton } from "./editor.tsx";

interface Props<Values> {
  title: string;
  editor: Editor<Values>;
  size?: number;
  onClose(): void;
  children: ReactNode;
}

export function FormDialog<Values>({ title, editor, size = 720, onClose, children }: Props<Values>): ReactNode {
  const close = async (): Promise<void> => {
    if (!editor.isChanged() || (await confirmDiscard())) onClose();
  };
  return (
    <Modal opened title={title} size={size} onClose={close} closeOnClickOutside={false}>
      <Form editor={editor}>
        <Stack gap="sm">
          {children}
          <FormFailure />
          <Group justify="flex-end" gap="xs" mt="xs">
            <Button variant="default" onClick={close}>
              {t("Cancel")}
            </Button>
            <SaveButton inDialog />
          </Group>
        </Stack>
      </Form>
    </Modal>
  );
}
