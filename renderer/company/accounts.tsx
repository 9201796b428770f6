import { Stack } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Input } from "../../core/api.ts";
import { type PostingAccounts, postingPurposeNames } from "../../core/pay/codes.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useRead } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Panel } from "../components/screen.tsx";
import { Form, FormFailure, SaveButton, useEditor } from "../forms/editor.tsx";
import { FieldGrid, TextField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { AccountField } from "./account-field.tsx";

type Edited = Input<"accounts.save">;

function AccountDialog({ initial, onClose }: { initial: Edited; onClose(): void }): ReactNode {
  const editor = useEditor({ initial, save: (values) => call("accounts.save", values), onSaved: onClose });
  return (
    <FormDialog
      title={initial.was ? t("Change an account") : t("Add an account")}
      editor={editor}
      size={460}
      onClose={onClose}
    >
      <TextField name="number" label={t("Account number")} autoFocus />
      <TextField name="name" label={t("Name")} />
    </FormDialog>
  );
}

function PostingForm({ initial }: { initial: PostingAccounts }): ReactNode {
  const editor = useEditor({
    initial,
    save: (values) => call("accounts.assign", values),
    onSaved: () => notify(t("Saved the accounts.")),
  });
  return (
    <Form editor={editor}>
      <Panel
        title={t("Net pay and statutory amounts")}
        note={t("Each earning, deduction and accumulator names its own accounts.")}
        actions={<SaveButton />}
      >
        <FieldGrid>
          {Object.entries(postingPurposeNames()).map(([purpose, label]) => (
            <AccountField key={purpose} name={purpose} label={label} />
          ))}
        </FieldGrid>
        <FormFailure />
      </Panel>
    </Form>
  );
}

export function Accounts(): ReactNode {
  const list = useRead("accounts.list", {});
  const [edited, setEdited] = useState<Edited>();
  return (
    <Loaded query={list}>
      {({ accounts, posting }) => (
        <Stack>
          <Panel
            title={t("Chart of accounts")}
            actions={
              <KeyButton variant="default" shortcut="F8" onPress={() => setEdited({ number: "", name: "" })}>
                {t("Add an account")}
              </KeyButton>
            }
          >
            <LongList
              label={t("Accounts")}
              maxHeight={260}
              rows={accounts}
              keyOf={({ number }) => number}
              onOpen={({ number, name, version }) => setEdited({ number, name, was: { number, version } })}
              columns={[
                { title: t("Account"), width: 200, cell: ({ number }) => number },
                { title: t("Name"), opens: true, cell: ({ name }) => name },
              ]}
            />
          </Panel>
          <PostingForm key={JSON.stringify(posting)} initial={posting} />
          {edited && <AccountDialog initial={edited} onClose={() => setEdited(undefined)} />}
        </Stack>
      )}
    </Loaded>
  );
}
