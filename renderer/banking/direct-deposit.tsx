import { Button, Group, NativeSelect, Stack, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { BankProfile } from "../../core/banking/profile.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { paysEmployees } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { notify, useAction, useRead } from "../api/queries.ts";
import { confirm } from "../components/confirm.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Panel } from "../components/screen.tsx";
import { Form, FormFailure, SaveButton, useEditor } from "../forms/editor.tsx";
import { CheckField, CountField, FieldGrid, TextField } from "../forms/fields.tsx";
import { BankFileButton } from "./bank-file-button.tsx";

const NO_PROFILE: BankProfile = {
  originatorId: "",
  dataCentre: "",
  shortName: "",
  longName: "",
  returnAccount: { institution: "", transit: "", account: "" },
  nextFileNumber: 1,
  finalLineBreak: true,
  version: 0,
};

function ProfileForm({ initial }: { initial: BankProfile }): ReactNode {
  const editor = useEditor({
    initial,
    save: (values) => call("bank.saveProfile", values),
    valuesAfter: (saved) => saved,
    onSaved: () => notify(t("Saved the bank's details.")),
  });
  return (
    <Form editor={editor}>
      <Panel
        title={t("Direct deposit")}
        note={t(
          "Your bank gives you these when you sign up. Files follow Standard 005; have the bank check one before your first live pay.",
        )}
        actions={<SaveButton />}
      >
        <FieldGrid>
          <TextField
            name="originatorId"
            label={t("Originator ID")}
            description={t("Also called the client or customer number")}
          />
          <TextField name="dataCentre" label={t("Data centre")} />
          <CountField name="nextFileNumber" label={t("Next file number")} />
          <TextField name="shortName" label={t("Short name")} description={t("Shown on employees' bank statements")} />
          <TextField name="longName" label={t("Long name")} />
          <div />
          <TextField name="returnAccount.institution" label={t("Your institution")} />
          <TextField name="returnAccount.transit" label={t("Your transit")} />
          <TextField
            name="returnAccount.account"
            label={t("Your account")}
            description={t("Deposits that fail come back here")}
          />
        </FieldGrid>
        <CheckField name="finalLineBreak" label={t("End the file with a line break")} />
        <FormFailure />
      </Panel>
    </Form>
  );
}

function BankFiles(): ReactNode {
  const files = useRead("bank.files", {}).data ?? [];
  const posted = useRead("runs.list", {}).data?.filter((each) => each.status === "posted" && paysEmployees(each)) ?? [];
  const [chosen, setChosen] = useState<string>();
  const run = chosen ?? posted[0]?.name;
  const replace = useAction(async (name: string) => {
    const message = t(
      "Do this only if the bank has rejected the earlier file. If it takes both, everyone is paid twice.",
    );
    if (
      !(await confirm({
        title: t("Make a new file for run {{name}}?", { name }),
        message,
        yes: t("Make a new file"),
        danger: true,
      }))
    )
      return;
    await saveFile((await call("bank.export", { run: name, replace: true })).file);
  });
  const actions = run && (
    <Group gap="xs">
      <NativeSelect
        aria-label={t("Run")}
        value={run}
        data={posted.map(({ name, payDate }) => ({ value: name, label: `${name} · ${formatDate(payDate)}` }))}
        onChange={(event) => setChosen(event.currentTarget.value)}
      />
      {files.some((file) => file.run === run) && (
        <Button variant="default" onClick={() => replace.run(run)}>
          {t("Replace a rejected file")}
        </Button>
      )}
      <BankFileButton run={run} />
    </Group>
  );
  return (
    <Panel title={t("Bank files")} actions={actions}>
      {files.length === 0 ? (
        <Text size="sm" c="dimmed">
          {t("No file has been made yet. Each posted run has one.")}
        </Text>
      ) : (
        <LongList
          label={t("Files made")}
          maxHeight={300}
          rows={files}
          keyOf={({ id }) => id}
          columns={[
            {
              title: t("File"),
              width: 150,
              cell: ({ fileNumber, replaced }) =>
                replaced ? t("{{number}} (replaced)", { number: fileNumber }) : fileNumber,
            },
            { title: t("Run"), width: 110, cell: (file) => file.run },
            { title: t("Pay date"), cell: ({ payDate }) => formatDate(payDate) },
            { title: t("Made on"), cell: ({ createdOn }) => formatDate(createdOn) },
            { title: t("Deposits"), width: 100, figure: true, cell: ({ deposits }) => deposits },
            { title: t("Total"), width: 140, figure: true, cell: ({ total }) => formatAmount(total) },
          ]}
        />
      )}
    </Panel>
  );
}

export function DirectDeposit(): ReactNode {
  const profile = useRead("bank.profile", {});
  return (
    <Stack>
      {/* Making a file moves the next number on, and the form starts again from that. */}
      <Loaded query={profile}>{(saved) => <ProfileForm key={saved?.version} initial={saved ?? NO_PROFILE} />}</Loaded>
      <BankFiles />
    </Stack>
  );
}
