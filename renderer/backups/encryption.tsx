import { Button } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify } from "../api/queries.ts";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { useEditor } from "../forms/editor.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { PasswordField, typedAlike } from "../forms/password-field.tsx";
import { useCan, usePayroll } from "../session/access.ts";
import { keepPassphrase, NewPassphraseFields } from "./passphrase-fields.tsx";
import { type ShownKey, showRecoveryKey } from "./recovery-key.tsx";

type Task = "encrypt" | "change" | "show" | "decrypt";
const BLANK = { current: "", filePassphrase: "", again: "", remember: false };

const taskNames = (): Record<Task, string> => ({
  encrypt: t("Encrypt this payroll"),
  change: t("Change the passphrase"),
  show: t("Show the recovery key"),
  decrypt: t("Turn encryption off"),
});

/** Does the task, and gives the recovery key that the payroll then has. */
async function perform(
  task: Task,
  path: string,
  { current, filePassphrase, again, remember }: typeof BLANK,
): Promise<ShownKey | undefined> {
  if (task === "show") return call("payroll.recoveryKey", { current });
  if (task === "decrypt") {
    await call("payroll.decrypt", { current });
    await keepPassphrase(path, "", false);
    notify(t("Decrypted {{path}} and its snapshots.", { path }));
    return undefined;
  }
  const input = typedAlike({ filePassphrase }, filePassphrase, again);
  const done = await (task === "encrypt"
    ? call("payroll.encrypt", input)
    : call("payroll.changePassphrase", { ...input, current }));
  await keepPassphrase(path, filePassphrase, remember);
  return { ...done, ...(await call("payroll.recoveryKey", { current: done.recoveryKey })) };
}

function TaskDialog({ task, onDone }: { task: Task; onDone(key?: ShownKey): void }): ReactNode {
  const { path } = usePayroll();
  const editor = useEditor({
    initial: BLANK,
    transient: true,
    save: (values) => perform(task, path, values),
    onSaved: onDone,
  });
  return (
    <FormDialog
      title={taskNames()[task]}
      editor={{ ...editor, isChanged: () => false }}
      size={560}
      saveLabel={t("Continue")}
      onClose={() => onDone()}
    >
      {task !== "encrypt" && <PasswordField name="current" label={t("Passphrase or recovery key")} autoFocus />}
      {(task === "encrypt" || task === "change") && <NewPassphraseFields autoFocus={task === "encrypt"} />}
      {task === "change" && (
        <Notice kind="warning">
          {t("You will get a new recovery key. Backups that you made before now still need the old passphrase or key.")}
        </Notice>
      )}
      {task === "decrypt" && (
        <Notice kind="warning">{t("Anyone who gets a copy of the file can read its SINs and bank accounts.")}</Notice>
      )}
    </FormDialog>
  );
}

export function EncryptionPanel(): ReactNode {
  const { isEncrypted } = usePayroll();
  const can = useCan();
  const [task, setTask] = useState<Task>();
  const tasks: Task[] = isEncrypted ? ["change", "show", "decrypt"] : ["encrypt"];
  return (
    <>
      <Panel
        title={isEncrypted ? t("Encryption is on") : t("Encryption is off")}
        note={
          isEncrypted
            ? t("The payroll, its snapshots and its new backups cannot be read without the passphrase.")
            : t("Anyone who gets a copy of the file can read its SINs and bank accounts.")
        }
        actions={
          can("supervise") &&
          tasks.map((each) => (
            <Button key={each} variant="default" onClick={() => setTask(each)}>
              {taskNames()[each]}
            </Button>
          ))
        }
      />
      {task && (
        <TaskDialog
          task={task}
          onDone={(key) => {
            setTask(undefined);
            if (key) showRecoveryKey(key);
          }}
        />
      )}
    </>
  );
}
