import { Button } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, notifyWarning, useAction } from "../api/queries.ts";
import { desktop } from "../api/transport.ts";
import { LongList } from "../components/long-list.tsx";
import { formatMoment } from "../components/moment.ts";
import { Panel } from "../components/screen.tsx";
import { useEditor } from "../forms/editor.tsx";
import { TextField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { useCan } from "../session/access.ts";
import { BackupStatus } from "./backup-status.tsx";

function FolderDialog({ folder, onClose }: { folder: string; onClose(): void }): ReactNode {
  const editor = useEditor({
    initial: { folder },
    transient: true,
    save: (values) => call("backups.setSecondPlace", values),
    onSaved(saved) {
      notify(saved.folder ? t("Backed up to {{path}}, and checked.", { path: saved.folder }) : t("Saved."));
      if (saved.warning) notifyWarning(saved.warning);
      onClose();
    },
  });
  const browse = useAction(async () =>
    editor.form.setFieldValue("folder", (await desktop?.chooseFolder()) ?? editor.values.folder),
  );
  const browseButton = (
    <Button variant="default" onClick={() => browse.run()}>
      {t("Browse")}
    </Button>
  );
  return (
    <FormDialog
      title={t("Automatic backups")}
      editor={editor}
      size={620}
      onClose={onClose}
      aside={desktop && browseButton}
    >
      <TextField
        name="folder"
        label={t("Folder for backups")}
        description={t("On another drive, a server, or a service such as OneDrive. Leave it blank for none.")}
        autoFocus
      />
    </FormDialog>
  );
}

type Props = Output<"backups.list">["automatic"] & { onRestore(path: string): void };

export function SecondPlacePanel({ folder, backups, onRestore }: Props): ReactNode {
  const [choosing, setChoosing] = useState(false);
  const mayChoose = useCan()("backups.restore");
  return (
    <Panel
      title={t("Automatic backups")}
      note={folder || t("Choose a second place once. It gets a checked backup after each posting.")}
      actions={
        mayChoose && (
          <Button variant="default" onClick={() => setChoosing(true)}>
            {folder ? t("Change the folder") : t("Choose a folder")}
          </Button>
        )
      }
    >
      {folder && <BackupStatus />}
      {backups.length > 0 && (
        <LongList
          label={t("List of automatic backups")}
          maxHeight={180}
          rows={backups}
          keyOf={({ path }) => path}
          onOpen={({ path }) => onRestore(path)}
          columns={[{ title: t("When"), opens: true, cell: ({ at }) => formatMoment(at) }]}
        />
      )}
      {choosing && <FolderDialog folder={folder} onClose={() => setChoosing(false)} />}
    </Panel>
  );
}
