import { Button, Textarea } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Output } from "../../core/api.ts";
import type { JournalLayout } from "../../core/outputs/journal/layouts/layout.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Folded } from "../components/folded.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { useEditor } from "../forms/editor.tsx";
import { useField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { RecordPanel } from "../forms/record-panel.tsx";
import { LayoutFields, newField, separatorNames } from "./layout-fields.tsx";

const DIALOG_SIZE = 980;

const NEW_LAYOUT: JournalLayout = {
  id: 0,
  version: 0,
  name: "",
  separator: "comma",
  quoteText: true,
  recordLength: null,
  costsOnly: false,
  fileName: "",
  extension: "csv",
  headers: [],
  fields: ["NEW-ACCOUNT", "ACCT-DESC", "AMOUNT"].map(newField),
};

type Reading = Output<"journal.readDefinition">;

function DefinitionField(): ReactNode {
  const { value, set, shared } = useField<string>({
    name: "definition",
    label: t("Definition"),
    description: t("From PAYROLL.INI: the format's section first, then any that it names"),
    autoFocus: true,
  });
  return (
    <Textarea
      {...shared}
      rows={14}
      spellCheck={false}
      styles={{ input: { fontFamily: "var(--mantine-font-family-monospace)" } }}
      value={value}
      onChange={({ currentTarget }) => set(currentTarget.value)}
    />
  );
}

function PasteDialog({ onRead, onClose }: { onRead(reading: Reading): void; onClose(): void }): ReactNode {
  const editor = useEditor({
    initial: { definition: "" },
    save: (values) => call("journal.readDefinition", values),
    onSaved: onRead,
  });
  return (
    <FormDialog title={t("Paste a GrandMaster definition")} editor={editor} saveLabel={t("Read it")} onClose={onClose}>
      <DefinitionField />
    </FormDialog>
  );
}

function ReadDialog({ reading, onClose }: { reading: Reading; onClose(): void }): ReactNode {
  const editor = useEditor({
    initial: reading.layout,
    save: (values) => call("journal.saveLayout", values),
    onSaved: onClose,
  });
  return (
    <FormDialog title={t("Check the layout")} editor={editor} size={DIALOG_SIZE} onClose={onClose}>
      {reading.notes.length > 0 && (
        <Notice kind="warning">
          {reading.notes.map((note) => (
            <div key={note}>{note}</div>
          ))}
        </Notice>
      )}
      <LayoutFields layout={editor.values} />
    </FormDialog>
  );
}

export function Layouts(): ReactNode {
  const [pasted, setPasted] = useState<"pasting" | Reading>();
  const close = (): void => setPasted(undefined);
  return (
    <>
      <Loaded query={useRead("journal.layouts", {})}>
        {(layouts) => (
          <RecordPanel
            title={t("Custom layouts")}
            note={t("For an accounting package that is not in the list of formats.")}
            empty={t("There are no layouts yet.")}
            rows={layouts}
            keyOf={({ id }) => id}
            blank={NEW_LAYOUT}
            addLabel={t("Add a layout")}
            dialogSize={DIALOG_SIZE}
            save={(values) => call("journal.saveLayout", values)}
            remove={({ id }) => call("journal.deleteLayout", { id })}
            columns={[
              { title: t("Name"), opens: true, cell: ({ name }) => name },
              { title: t("Fields are set apart by"), width: 200, cell: ({ separator }) => separatorNames()[separator] },
              { title: t("Fields"), width: 90, figure: true, cell: ({ fields }) => fields.length },
              { title: t("Headers"), width: 90, figure: true, cell: ({ headers }) => headers.length },
            ]}
            fields={(layout) => <LayoutFields layout={layout} />}
          />
        )}
      </Loaded>
      <Folded label={t("Coming from another payroll program")}>
        <Panel
          title={t("Coming from GrandMaster")}
          note={t("An export definition becomes a layout, which you can then change.")}
          actions={
            <Button variant="default" onClick={() => setPasted("pasting")}>
              {t("Paste a definition")}
            </Button>
          }
        />
      </Folded>
      {pasted === "pasting" ? (
        <PasteDialog onRead={setPasted} onClose={close} />
      ) : (
        pasted && <ReadDialog reading={pasted} onClose={close} />
      )}
    </>
  );
}
