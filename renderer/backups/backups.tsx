import { Button, Group, Stack } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { SnapshotReason } from "../../core/platform/store/snapshots.ts";
import { formatDecimal } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useAction, useRead } from "../api/queries.ts";
import { desktop } from "../api/transport.ts";
import { Hint } from "../components/hint.tsx";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { formatMoment } from "../components/moment.ts";
import { Panel } from "../components/screen.tsx";
import { SaveButton, useEditor } from "../forms/editor.tsx";
import { CountField, FieldGrid, TextField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { PasswordField, typedAlike } from "../forms/password-field.tsx";
import { SettingFields } from "../forms/setting-form.tsx";
import { useCan, usePayroll } from "../session/access.ts";
import { enterPayroll } from "../session/payroll.ts";
import { EncryptionPanel } from "./encryption.tsx";
import { RestoreDialog } from "./restore.tsx";
import { SecondPlacePanel } from "./second-place.tsx";

function BackUpDialog({ suggestedPath, onClose }: { suggestedPath: string; onClose(): void }): ReactNode {
  const { isEncrypted } = usePayroll();
  const editor = useEditor({
    initial: { path: suggestedPath, passphrase: "", again: "" },
    transient: true,
    save: ({ again, ...values }) => call("backups.make", typedAlike(values, values.passphrase, again)),
    onSaved({ path }) {
      notify(t("Backed up to {{path}}, and checked.", { path }));
      onClose();
    },
  });
  const browse = useAction(async () =>
    editor.form.setFieldValue("path", (await desktop?.chooseNewPayroll(editor.values.path)) ?? editor.values.path),
  );
  return (
    <FormDialog
      title={t("Back up")}
      editor={{ ...editor, isChanged: () => false }}
      size={620}
      saveLabel={t("Back up")}
      onClose={onClose}
      aside={
        desktop && (
          <Button variant="default" onClick={() => browse.run()}>
            {t("Browse")}
          </Button>
        )
      }
    >
      <TextField
        name="path"
        label={t("Save it as")}
        description={t("Best on another drive, which is kept somewhere else.")}
        autoFocus
      />
      <FieldGrid columns={2}>
        <PasswordField
          name="passphrase"
          label={isEncrypted ? t("Passphrase, if not the payroll's own") : t("Passphrase, to encrypt it")}
        />
        <PasswordField name="again" label={t("The same again")} />
      </FieldGrid>
      <Hint>{t("Nobody can open an encrypted backup whose passphrase is lost.")}</Hint>
    </FormDialog>
  );
}

function DeleteDialog({ onClose }: { onClose(): void }): ReactNode {
  const { company, passwords } = usePayroll();
  const editor = useEditor({
    initial: { company: "", password: "" },
    transient: true,
    async save(values) {
      const { kept } = await call("payroll.delete", values);
      notify(t("The payroll is deleted. A last copy is kept as {{path}}.", { path: kept }));
      await enterPayroll();
    },
  });
  return (
    <FormDialog title={t("Delete this payroll")} editor={editor} size={480} saveLabel={t("Delete")} onClose={onClose}>
      <TextField name="company" label={t("Type “{{company}}” to confirm", { company })} autoFocus />
      {passwords && <PasswordField name="password" label={t("Your password")} />}
    </FormDialog>
  );
}

export function Backups(): ReactNode {
  const can = useCan();
  const [dialog, setDialog] = useState<"back-up" | "delete" | { from: string }>();
  const close = (): void => setDialog(undefined);
  const temporary = useAction(() => call("backups.temporary", {}));
  const practise = useAction(async () =>
    notify(
      t(
        "The practice payroll is saved as {{path}}. Open it from the list of payrolls.",
        await call("payroll.copy", {}),
      ),
    ),
  );
  const reasons: Record<SnapshotReason, string> = {
    posting: t("Before posting"),
    importing: t("Before an import"),
    restoring: t("Before a restore"),
    migrating: t("Before an upgrade"),
    deleting: t("Before deleting"),
    temporary: t("Temporary backup"),
    automatic: t("After posting"),
  };
  return (
    <Loaded query={useRead("backups.list", {})}>
      {({ automatic, snapshots, folder, policy, suggestedPath }) => (
        <Stack>
          <Panel
            title={t("Backups")}
            note={t("Snapshots lie on the same disk as the payroll. Back up to another after every pay.")}
            actions={
              <>
                {can("backups.restore") && (
                  <Button variant="default" onClick={() => setDialog({ from: "" })}>
                    {t("Restore a backup")}
                  </Button>
                )}
                <KeyButton shortcut="F7" onPress={() => setDialog("back-up")}>
                  {t("Back up")}
                </KeyButton>
              </>
            }
          />
          <SecondPlacePanel {...automatic} onRestore={(from) => setDialog({ from })} />
          <SettingFields initial={policy} save={(values) => call("backups.savePolicy", values)}>
            {() => (
              <Panel
                title={t("Snapshots")}
                note={folder}
                actions={
                  <Button variant="default" loading={temporary.running} onClick={() => temporary.run()}>
                    {t("Make a temporary backup")}
                  </Button>
                }
              >
                {snapshots.length === 0 ? (
                  <Hint>{t("One is taken before each posting, import, restore and upgrade.")}</Hint>
                ) : (
                  <LongList
                    label={t("List of snapshots")}
                    maxHeight={260}
                    rows={snapshots}
                    keyOf={({ path }) => path}
                    onOpen={({ path }) => setDialog({ from: path })}
                    columns={[
                      { title: t("When"), opens: true, cell: ({ at }) => formatMoment(at) },
                      { title: t("Why"), cell: ({ reason }) => reasons[reason] },
                      {
                        title: t("Size (MB)"),
                        width: 120,
                        figure: true,
                        cell: ({ bytes }) => formatDecimal((bytes / 2 ** 20).toFixed(1)),
                      },
                    ]}
                  />
                )}
                <Group align="flex-end" gap="xs">
                  <CountField name="keep" label={t("How many of each kind to keep")} />
                  <SaveButton />
                </Group>
              </Panel>
            )}
          </SettingFields>
          <EncryptionPanel />
          <Panel
            title={t("This payroll")}
            note={t("A practice payroll is a copy to try things on. It makes no live bank file or cheque.")}
            actions={
              <>
                <Button variant="default" loading={practise.running} onClick={() => practise.run()}>
                  {t("Copy as a practice payroll")}
                </Button>
                {can("supervise") && (
                  <Button variant="default" onClick={() => setDialog("delete")}>
                    {t("Delete this payroll")}
                  </Button>
                )}
              </>
            }
          />
          {dialog === "back-up" && <BackUpDialog suggestedPath={suggestedPath} onClose={close} />}
          {dialog === "delete" && <DeleteDialog onClose={close} />}
          {typeof dialog === "object" && <RestoreDialog from={dialog.from} onClose={close} />}
        </Stack>
      )}
    </Loaded>
  );
}
