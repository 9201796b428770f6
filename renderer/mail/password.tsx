import { Button, Checkbox, Group, PasswordInput, Stack, Text } from "@mantine/core";
import { modals } from "@mantine/modals";
import { type ReactNode, useState } from "react";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { desktop } from "../api/transport.ts";

interface Answer {
  password: string;
  remembers: boolean;
}

function PasswordForm({
  why,
  canRemember,
  onAnswer,
}: {
  why: string;
  canRemember: boolean;
  onAnswer(answer: Answer): void;
}): ReactNode {
  const [answer, setAnswer] = useState({ password: "", remembers: canRemember });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onAnswer(answer);
      }}
    >
      <Stack gap="sm">
        <Text size="sm">{why}</Text>
        <PasswordInput
          label={t("Mail password")}
          description={t("It is never kept in the payroll or its backups.")}
          data-autofocus
          autoComplete="off"
          value={answer.password}
          onChange={({ currentTarget }) => setAnswer({ ...answer, password: currentTarget.value })}
        />
        {canRemember && (
          <Checkbox
            label={t("Remember it on this computer")}
            checked={answer.remembers}
            onChange={({ currentTarget }) => setAnswer({ ...answer, remembers: currentTarget.checked })}
          />
        )}
        <Group justify="flex-end">
          <Button type="submit">{t("Send")}</Button>
        </Group>
      </Stack>
    </form>
  );
}

async function askPassword(why: string): Promise<Answer | undefined> {
  const canRemember = (await desktop?.canRemember()) ?? false;
  return new Promise((resolve) => {
    const onAnswer = (answer: Answer): void => {
      resolve(answer);
      modals.close(id);
    };
    const id = modals.open({
      title: t("Sign in to the mail server"),
      zIndex: 400,
      children: <PasswordForm why={why} canRemember={canRemember} onAnswer={onAnswer} />,
      onClose: () => resolve(undefined),
    });
  });
}

/**
 * Does work that may need the mail password, and asks for it if the system's store has none that works. Gives undefined
 * if the user gives up. With no server, the work writes drafts and needs none.
 */
export async function withMailPassword<T>(
  server: string | null,
  work: (route: { server?: string; password?: string }) => Promise<T>,
): Promise<T | undefined> {
  if (!server) return work({});
  let answer: Answer | undefined;
  for (;;) {
    try {
      const result = await work({ server, password: answer?.password });
      if (answer) await desktop?.rememberPassphrase(server, answer.remembers ? answer.password : null);
      return result;
    } catch (error) {
      if (!(error instanceof Refusal && error.field === "password")) throw error;
      answer = await askPassword(error.message);
      if (!answer) return undefined;
    }
  }
}
