import { Button, Group, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import type { MailSetUp as SetUp } from "../../core/app/delivery/mail-set-up.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useAction, useRead } from "../api/queries.ts";
import { desktop } from "../api/transport.ts";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { Form, FormFailure, SaveButton, useEditor } from "../forms/editor.tsx";
import { ChoiceField, CountField, choicesOf, FieldGrid, TextField } from "../forms/fields.tsx";
import { useCan } from "../session/access.ts";
import { withMailPassword } from "./password.tsx";

function SetUpForm({ setUp, server }: { setUp: SetUp; server: string | null }): ReactNode {
  const editor = useEditor({
    initial: setUp,
    save: (values) => call("email.saveSetUp", values),
    valuesAfter: (saved) => saved,
    onSaved: () => notify(t("Saved.")),
  });
  const { form, values } = editor;
  const test = useAction(async () => {
    const sent = await withMailPassword(server, (route) => call("email.test", route));
    if (sent?.outcome === "sent") notify(t("A test message was sent to {{to}}.", sent));
    if (sent?.outcome === "drafted") notify(t("A test draft is in {{folder}}. Open it in your mail program.", setUp));
  });
  const forget = useAction(async () => {
    await desktop?.rememberPassphrase(server ?? "", null);
    notify(t("The mail password is forgotten."));
  });
  const browse = useAction(async () => form.setFieldValue("folder", (await desktop?.chooseFolder()) ?? values.folder));
  const can = useCan();
  const ways = {
    none: t("Not at all"),
    server: t("Through a mail server (SMTP)"),
    drafts: t("As drafts for my mail program, such as Outlook"),
  };
  const locks = { "birth-date": t("The employee's birth date"), sin: t("The employee's SIN"), none: t("No password") };
  return (
    <Form editor={editor}>
      <Stack>
        <Panel
          title={t("E-mailing stubs and T4s")}
          note={t("With Microsoft 365, choose drafts. Gmail needs an app password.")}
        >
          <FieldGrid columns={2}>
            <ChoiceField name="way" label={t("Send e-mail")} choices={choicesOf(ways)} />
            {values.way !== "none" && <TextField name="from" label={t("Sender's address")} />}
          </FieldGrid>
          {values.way === "server" && (
            <FieldGrid>
              <TextField name="host" label={t("Mail server")} description={t("Your mail provider gives its name")} />
              <CountField name="port" label={t("Port")} description={t("587 or 465. Both are encrypted")} />
              <TextField
                name="user"
                label={t("User name")}
                description={t("The password is asked for when you send")}
              />
            </FieldGrid>
          )}
          {values.way === "drafts" && (
            <Group align="flex-end" grow>
              <TextField
                name="folder"
                label={t("Folder for drafts")}
                description={t("Open each draft there, and send it")}
              />
              {desktop && (
                <Button variant="default" flex="none" onClick={() => browse.run()}>
                  {t("Browse")}
                </Button>
              )}
            </Group>
          )}
          {values.way !== "none" && (
            <FieldGrid columns={2}>
              <ChoiceField
                name="lock"
                label={t("Lock each attachment with")}
                choices={choicesOf(locks)}
                description={t("It stops a casual reader, but not a determined one")}
              />
            </FieldGrid>
          )}
          {values.way !== "none" && values.lock === "none" && (
            <Notice kind="warning">
              {t("A password is recommended. Without one, anyone who sees the message can read the pay.")}
            </Notice>
          )}
        </Panel>
        <FormFailure />
        <Group gap="xs">
          {can("company.change") && <SaveButton />}
          {can("export") && (
            <Button
              variant="default"
              disabled={setUp.way === "none" || editor.isChanged()}
              loading={test.running}
              onClick={() => test.run()}
            >
              {t("Send a test message")}
            </Button>
          )}
          {desktop && server && (
            <Button variant="default" onClick={() => forget.run()}>
              {t("Forget the mail password")}
            </Button>
          )}
        </Group>
      </Stack>
    </Form>
  );
}

export const MailSetUp = (): ReactNode => (
  <Loaded query={useRead("email.setUp", {})}>{(data) => <SetUpForm {...data} />}</Loaded>
);
