import { Button, Group, Modal, Stack, Text, Title } from "@mantine/core";
import { type FormEvent, type ReactNode, useState } from "react";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notifyFailure } from "../api/queries.ts";
import { Form, FormFailure, useEditor } from "../forms/editor.tsx";
import { ChoiceField, TextField } from "../forms/fields.tsx";
import { PasswordField } from "../forms/password-field.tsx";
import type { OpenPayroll } from "../session/access.ts";
import { closePayroll, enterPayroll } from "../session/payroll.ts";
import { RecoveryCode } from "./recovery-code.tsx";

/**
 * The sign-in screen. It covers the whole window, so that a locked payroll shows nothing and keeps what was being
 * typed.
 */
export function SignIn({ payroll, lastUser }: { payroll: OpenPayroll; lastUser?: string }): ReactNode {
  const [recovering, setRecovering] = useState(false);
  const [recoveryCode, setRecoveryCode] = useState<string>();
  const editor = useEditor({
    initial: { user: lastUser ?? payroll.users[0] ?? "", password: "", code: "" },
    transient: true,
    async save({ user, password, code }) {
      if (!recovering) {
        const status = await call("access.signIn", { user, password });
        // Nothing of the last user's screen may be shown to the next, or asked for in their name.
        if (lastUser && status.user?.id !== lastUser) await enterPayroll();
        return;
      }
      const recovered = await call("access.recover", { user, password, code });
      await call("access.signOut", {});
      setRecoveryCode(recovered.recoveryCode);
      setRecovering(false);
    },
  });
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    editor.submit();
  };
  return (
    <>
      <Modal
        opened
        fullScreen
        withCloseButton={false}
        onClose={() => {}}
        closeOnEscape={false}
        zIndex={500}
        transitionProps={{ duration: 0 }}
        title={t("Sign in")}
        classNames={{ content: "sign-in" }}
      >
        <Form editor={editor}>
          <Stack component="form" onSubmit={submit} maw={360} mx="auto" mt="12vh" gap="sm">
            <Title>{payroll.company}</Title>
            <Text size="sm" c="dimmed">
              {recovering ? t("Enter a supervisor's user ID and the recovery code.") : t("Say who you are to go on.")}
            </Text>
            {payroll.passwords ? (
              <TextField name="user" label={t("User ID")} autoFocus={!lastUser} />
            ) : (
              <ChoiceField
                name="user"
                label={t("User ID")}
                choices={payroll.users.map((id) => ({ value: id, label: id }))}
                autoFocus
              />
            )}
            {recovering && <TextField name="code" label={t("Recovery code")} />}
            {payroll.passwords && (
              <PasswordField
                name="password"
                label={recovering ? t("New password") : t("Password")}
                autoFocus={Boolean(lastUser)}
              />
            )}
            <FormFailure />
            <Button type="submit" loading={editor.saving}>
              {recovering ? t("Set the password") : t("Sign in")}
            </Button>
            <Group justify="space-between">
              <Button variant="subtle" size="xs" onClick={() => closePayroll({ asking: false }).catch(notifyFailure)}>
                {t("Close payroll")}
              </Button>
              {payroll.passwords && (
                <Button variant="subtle" size="xs" onClick={() => setRecovering(!recovering)}>
                  {recovering ? t("Back") : t("Use the recovery code")}
                </Button>
              )}
            </Group>
          </Stack>
        </Form>
      </Modal>
      {recoveryCode && <RecoveryCode code={recoveryCode} onClose={() => setRecoveryCode(undefined)} />}
    </>
  );
}
