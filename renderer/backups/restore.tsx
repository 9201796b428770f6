import { Button, Group, Table } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, notifyWarning } from "../api/queries.ts";
import { desktop } from "../api/transport.ts";
import { Hint } from "../components/hint.tsx";
import { formatMoment } from "../components/moment.ts";
import { Notice } from "../components/notice.tsx";
import { useEditor } from "../forms/editor.tsx";
import { TextField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { PasswordField } from "../forms/password-field.tsx";
import { FilePicker } from "../pickers/file-picker.tsx";
import { enterPayroll } from "../session/payroll.ts";

type Inspected = Output<"backups.inspect">;

function Comparison({ backup, current, warning }: Inspected): ReactNode {
  const sides = current ? [backup, current] : [backup];
  const row = (label: string, of: (side: Inspected["backup"]) => string | number) => [label, ...sides.map(of)];
  const body = [
    row(t("Company"), ({ company }) => company),
    row(t("Employees"), ({ employees }) => employees),
    row(t("Last run"), ({ lastRun }) => (lastRun ? `${lastRun.name} · ${formatDate(lastRun.payDate)}` : t("None"))),
    row(t("Last change"), ({ lastChange }) => formatMoment(lastChange)),
    row(t("Passwords"), ({ passwords }) => (passwords ? t("Yes") : t("No"))),
  ];
  return (
    <>
      <Table data={{ head: [t("What"), t("In the backup"), ...(current ? [t("In the payroll now")] : [])], body }} />
      {current && current.postedRuns > backup.postedRuns && (
        <Notice kind="warning">
          {t(
            "Runs that will be undone: {{count}}. If their bank files or cheques have gone out, do not send them again.",
            { count: current.postedRuns - backup.postedRuns },
          )}
        </Notice>
      )}
      {warning && <Notice kind="warning">{warning}</Notice>}
      <Hint>{t("Whatever this replaces is kept among the snapshots.")}</Hint>
    </>
  );
}

/** Shows what a backup holds, then restores it: into the open payroll, or else to a file that the user names. */
export function RestoreDialog({ from = "", onClose }: { from?: string; onClose(): void }): ReactNode {
  const [inspected, setInspected] = useState<Inspected>();
  const [picking, setPicking] = useState(false);
  const [isLocked, setIsLocked] = useState(false);
  const editor = useEditor({
    onRefused: (fields) => fields.includes("filePassphrase") && setIsLocked(true),
    initial: { backup: from, passphrase: "", filePassphrase: "", path: "" },
    transient: true,
    async save({ path, ...source }) {
      if (inspected) {
        const { warning } = await call("backups.restore", { ...source, path: inspected.current ? undefined : path });
        notify(t("The backup is restored."));
        if (warning && warning !== inspected.warning) notifyWarning(warning);
        return enterPayroll();
      }
      const found = await call("backups.inspect", source);
      editor.form.setFieldValue("path", found.suggestedPath);
      setInspected(found);
    },
  });
  const pick = async (path: string | null): Promise<void> => {
    if (path) editor.form.setFieldValue("backup", path);
    setPicking(false);
  };
  return (
    <FormDialog
      title={t("Restore a backup")}
      editor={{ ...editor, isChanged: () => false }}
      size={620}
      saveLabel={inspected ? t("Restore") : t("See what it holds")}
      onClose={onClose}
    >
      {inspected ? (
        <>
          <Comparison {...inspected} />
          {!inspected.current && <TextField name="path" label={t("Restore it as")} />}
          {isLocked && <PasswordField name="filePassphrase" label={t("Passphrase of the payroll that it replaces")} />}
        </>
      ) : (
        <>
          <Group align="flex-end" gap="xs" grow preventGrowOverflow={false} wrap="nowrap">
            <TextField name="backup" label={t("Backup file")} autoFocus />
            <Button
              variant="default"
              flex="0 0 auto"
              onClick={() => (desktop ? void desktop.choosePayroll("backup").then(pick) : setPicking(true))}
            >
              {t("Browse")}
            </Button>
          </Group>
          <PasswordField name="passphrase" label={t("Passphrase, if it is encrypted")} />
        </>
      )}
      {picking && <FilePicker kind="backups" onPick={pick} onClose={() => setPicking(false)} />}
    </FormDialog>
  );
}
