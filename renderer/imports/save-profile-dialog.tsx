import type { ReactNode } from "react";
import type { Layout } from "../../core/transfer/imports/layout.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify } from "../api/queries.ts";
import { useEditor } from "../forms/editor.tsx";
import { TextField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";

interface Props {
  layout: Layout;
  /** The profile that the file was read by. */
  profile: { name: string } | undefined;
  onClose(): void;
}

export function SaveProfileDialog({ layout, profile, onClose }: Props): ReactNode {
  const editor = useEditor({
    initial: { name: profile?.name ?? "" },
    async save({ name }) {
      const old =
        name === profile?.name ? (await call("imports.profiles", {})).find((each) => each.name === name) : undefined;
      await call("imports.saveProfile", { ...layout, name, id: old?.id, version: old?.version });
      notify(t("Saved the profile {{name}}.", { name }));
    },
    onSaved: onClose,
    transient: true,
  });
  return (
    <FormDialog title={t("Save as a profile")} editor={editor} size={440} onClose={onClose}>
      <TextField
        name="name"
        label={t("Name")}
        description={t("Choose it next time, and files like this one are read the same way.")}
        autoFocus
      />
    </FormDialog>
  );
}
