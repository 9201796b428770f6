import { Button, Group, NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Arrivals } from "../../../core/outputs/reconciliation/shared-account.ts";
import { today } from "../../../core/values/dates.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { saveFile } from "../../api/files.ts";
import { notify, refresh, useAction, useRead } from "../../api/queries.ts";
import { Notice } from "../../components/notice.tsx";
import { Panel } from "../../components/screen.tsx";
import { PreviewButton } from "../../documents/preview-button.tsx";
import { useEditor } from "../../forms/editor.tsx";
import { CheckField, choicesOf, DateField, FieldGrid, TextField } from "../../forms/fields.tsx";
import { FormDialog } from "../../forms/form-dialog.tsx";
import { AddPayrollButton, PayrollRow } from "../other-payrolls.tsx";

function ReportButtons(): ReactNode {
  const [order, setOrder] = useState("number");
  const orders = {
    number: t("By number"),
    date: t("By date issued"),
    payee: t("By payee"),
    payroll: t("By payroll"),
    amount: t("By amount"),
  };
  return (
    <Group gap="xs">
      <NativeSelect
        aria-label={t("Order")}
        value={order}
        data={choicesOf(orders)}
        onChange={({ currentTarget }) => setOrder(currentTarget.value)}
      />
      <PreviewButton name="outstanding-cheques" options={{ order }} label={t("Outstanding cheques")} />
      <PreviewButton name="returned-cheques" options={{ order }} label={t("Cleared cheques")} />
      <PreviewButton name="stale-cheques" options={{ order }} label={t("Stale-dated cheques")} />
      <PreviewButton name="unmatched-lines" label={t("Unmatched lines")} />
    </Group>
  );
}

function ExportDialog({ onClose }: { onClose(): void }): ReactNode {
  const editor = useEditor({
    initial: { first: "", last: "" },
    save: async (range) => saveFile(await call("reconciliation.export", range)),
    onSaved: onClose,
    transient: true,
  });
  return (
    <FormDialog title={t("Export cheques")} editor={editor} size={480} saveLabel={t("Save CSV")} onClose={onClose}>
      <FieldGrid columns={2}>
        <TextField name="first" label={t("From number")} placeholder={t("The first")} autoFocus />
        <TextField name="last" label={t("To number")} placeholder={t("The last")} />
      </FieldGrid>
    </FormDialog>
  );
}

function ArchiveDialog({ onClose }: { onClose(): void }): ReactNode {
  const editor = useEditor({
    initial: { through: today(), restore: false },
    async save(values) {
      const { count } = await call("reconciliation.archive", values);
      notify(values.restore ? t("Brought back: {{count}}.", { count }) : t("Archived: {{count}}.", { count }));
    },
    onSaved: onClose,
    transient: true,
  });
  return (
    <FormDialog
      title={t("Archive cleared cheques")}
      editor={editor}
      size={480}
      saveLabel={editor.values.restore ? t("Bring them back") : t("Archive")}
      onClose={onClose}
    >
      <DateField name="through" label={t("Cleared on or before")} autoFocus />
      <CheckField name="restore" label={t("Bring these back from the archive instead")} />
    </FormDialog>
  );
}

function SharingPayrolls(): ReactNode {
  const paths = useRead("reconciliation.payrolls", {}).data ?? [];
  const [arrivals, setArrivals] = useState<Arrivals>();
  const bringIn = async (chosen: string[]): Promise<void> => {
    setArrivals(await call("reconciliation.bringIn", { paths: chosen }));
    void refresh();
  };
  const again = useAction(bringIn);
  const actions = (
    <>
      <AddPayrollButton onPick={(path) => bringIn([...paths, path])} />
      {paths.length > 0 && (
        <Button loading={again.running} onClick={() => again.run(paths)}>
          {t("Bring in their cheques")}
        </Button>
      )}
    </>
  );
  return (
    <Panel
      title={t("Payrolls on the same account")}
      note={t("Their cheques are copied here. Bring them in again after each of their runs.")}
      actions={actions}
    >
      {paths.map((path) => (
        <PayrollRow key={path} path={path} onRemove={() => again.run(paths.filter((each) => each !== path))} />
      ))}
      {arrivals && (
        <Notice kind="success">
          {t("Cheques added: {{added}}. Changed: {{changed}}.", { added: arrivals.added, changed: arrivals.changed })}
        </Notice>
      )}
      {arrivals && arrivals.duplicates.length > 0 && (
        <Notice kind="warning">
          {t("Left out because their numbers are already on file ({{count}}): {{numbers}}.", {
            count: arrivals.duplicates.length,
            numbers: arrivals.duplicates
              .slice(0, 20)
              .map(({ number, payroll }) => `${number} (${payroll})`)
              .join(", "),
          })}
        </Notice>
      )}
    </Panel>
  );
}

export function Upkeep(): ReactNode {
  const [opened, setOpened] = useState<"export" | "archive">();
  const close = (): void => setOpened(undefined);
  return (
    <>
      <Panel
        title={t("Reports")}
        actions={
          <Button variant="default" onClick={() => setOpened("export")}>
            {t("Export cheques")}
          </Button>
        }
      >
        <ReportButtons />
      </Panel>
      <SharingPayrolls />
      <Panel
        title={t("Archive")}
        note={t("Takes old cleared cheques off the lists. Nothing is deleted, and their numbers stay used.")}
        actions={
          <Button variant="default" onClick={() => setOpened("archive")}>
            {t("Archive cleared cheques")}
          </Button>
        }
      />
      {opened === "export" && <ExportDialog onClose={close} />}
      {opened === "archive" && <ArchiveDialog onClose={close} />}
    </>
  );
}
