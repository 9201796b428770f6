import { Button, Group, Modal, Stack, Text } from "@mantine/core";
import { type FormEvent, type ReactNode, useEffect, useState } from "react";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { Form, FormFailure, useEditor } from "../forms/editor.tsx";
import { PasswordField } from "../forms/password-field.tsx";
import { enterPayroll } from "../session/payroll.ts";
import { keepPassphrase, RememberField } from "./passphrase-fields.tsx";

let askPassphraseOf: (path: string) => void = () => {};

/** Opens a payroll, or asks for its passphrase if it needs one. */
export async function openPayroll(path: string): Promise<void> {
  try {
    await call("payroll.open", { path });
  } catch (error) {
    if (error instanceof Refusal && error.field === "filePassphrase") return askPassphraseOf(path);
    throw error;
  }
  await enterPayroll();
}

function UnlockDialog({ path, onClose }: { path: string; onClose(): void }): ReactNode {
  const editor = useEditor({
    initial: { filePassphrase: "", remember: false },
    transient: true,
    async save({ filePassphrase, remember }) {
      const opened = await call("payroll.open", { path, filePassphrase });
      await keepPassphrase(opened.path, filePassphrase, remember);
      onClose();
      await enterPayroll();
    },
  });
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    editor.submit();
  };
  return (
    <Modal opened title={t("This payroll is encrypted")} size={480} zIndex={550} onClose={onClose}>
      <Form editor={editor}>
        <Stack component="form" onSubmit={submit} gap="sm">
          <Text size="sm" c="dimmed" style={{ overflowWrap: "anywhere" }}>
            {path}
          </Text>
          <PasswordField name="filePassphrase" label={t("Passphrase or recovery key")} autoFocus />
          <RememberField />
          <FormFailure />
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={onClose}>
              {t("Cancel")}
            </Button>
            <Button type="submit" loading={editor.saving}>
              {t("Unlock")}
            </Button>
          </Group>
        </Stack>
      </Form>
    </Modal>
  );
}

/** Asks for a passphrase whenever `openPayroll` needs one. The window has one of these. */
export function Unlock(): ReactNode {
  const [path, setPath] = useState<string>();
  useEffect(() => {
    askPassphraseOf = setPath;
  }, []);
  return path && <UnlockDialog key={path} path={path} onClose={() => setPath(undefined)} />;
}
