import { Button } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Input } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { Hint } from "../components/hint.tsx";
import type { ReportChoice } from "../documents/report-view.tsx";
import { useEditor } from "../forms/editor.tsx";
import { ChoiceField, choicesOf, TextField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";

type Protection = Required<Pick<Input<"stubs.separate">, "protection" | "password">>;

function SeparateStubs({ choice, onClose }: { choice: ReportChoice; onClose(): void }): ReactNode {
  const { name: _name, layout: _layout, ...chosen } = choice;
  const editor = useEditor({
    initial: { protection: "none", password: "" } as Protection,
    save: async (values) => saveFile(await call("stubs.separate", { ...chosen, ...values })),
    onSaved: onClose,
    transient: true,
  });
  const kinds = {
    none: t("None"),
    "birth-date": t("Their birth date, as YYYYMMDD"),
    sin: t("Their SIN, as nine digits"),
    password: t("The same one for all"),
  };
  return (
    <FormDialog
      title={t("A PDF for each employee")}
      editor={editor}
      size={480}
      saveLabel={t("Save a zip file")}
      onClose={onClose}
    >
      <ChoiceField name="protection" label={t("Password to open each")} choices={choicesOf(kinds)} autoFocus />
      {editor.values.protection === "password" && <TextField name="password" label={t("Password")} />}
      <Hint>{t("A birth date or a SIN stops a casual reader, not a determined one.")}</Hint>
    </FormDialog>
  );
}

export function SeparateStubsButton({ choice }: { choice: ReportChoice }): ReactNode {
  const [opened, setOpened] = useState(false);
  return (
    <>
      <Button variant="default" onClick={() => setOpened(true)}>
        {t("A PDF for each employee")}
      </Button>
      {opened && <SeparateStubs choice={choice} onClose={() => setOpened(false)} />}
    </>
  );
}
