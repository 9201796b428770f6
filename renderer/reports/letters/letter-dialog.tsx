import { Textarea } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../../core/api.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { useRead } from "../../api/queries.ts";
import { Hint } from "../../components/hint.tsx";
import { useEditor } from "../../forms/editor.tsx";
import type { FieldProps } from "../../forms/fields.tsx";
import { FieldGrid, TextField, useField } from "../../forms/fields.tsx";
import { FormDialog } from "../../forms/form-dialog.tsx";
import { ListField } from "../../forms/list-field.tsx";
import { orderColumn } from "../../forms/order-column.tsx";
import { FormulaField, VocabularyContext } from "../designer/formula-field.tsx";

export type Letter = Output<"letters.list">["saved"][number];

const NEW_PARAGRAPH = { text: "", french: "", condition: "" };
export const NEW_LETTER: Letter = { id: 0, version: 0, name: "", condition: "", paragraphs: [NEW_PARAGRAPH] };

function ParagraphField(props: FieldProps): ReactNode {
  const { value, set, shared } = useField<string>(props);
  return (
    <Textarea
      {...shared}
      rows={3}
      resize="vertical"
      value={value}
      onChange={(event) => set(event.currentTarget.value)}
    />
  );
}

export function LetterDialog({
  letter,
  onSaved,
  onClose,
}: {
  letter: Letter;
  onSaved(name: string): void;
  onClose(): void;
}): ReactNode {
  const editor = useEditor({
    initial: letter,
    save: (values) => call("letters.save", values),
    onSaved: ({ name }) => onSaved(name),
  });
  const vocabulary = useRead("customReports.fields", { source: "employees" }).data ?? { fields: [], sums: [] };
  const { paragraphs } = editor.values;
  return (
    <FormDialog
      title={t("Letter")}
      editor={editor}
      size={1000}
      remove={letter.id ? () => call("letters.delete", { id: letter.id }) : undefined}
      onClose={onClose}
    >
      <VocabularyContext value={vocabulary}>
        <FieldGrid columns={2}>
          <TextField name="name" label={t("Name")} autoFocus />
          <FormulaField name="condition" label={t("Only for those where")} placeholder={t("Anyone")} />
        </FieldGrid>
        <ListField
          name="paragraphs"
          items={paragraphs}
          next={NEW_PARAGRAPH}
          addLabel={t("Add a paragraph")}
          columns={[
            { title: t("English"), field: (_paragraph, at) => <ParagraphField {...at("text")} /> },
            { title: t("French"), field: (_paragraph, at) => <ParagraphField {...at("french")} /> },
            { title: t("Only if"), width: 200, field: (_paragraph, at) => <FormulaField {...at("condition")} /> },
            orderColumn("paragraphs", paragraphs),
          ]}
        />
        <details className="about-kind">
          <summary>{t("Put a field or a formula in braces, such as {GivenName}. See the fields")}</summary>
          <Hint>{vocabulary.fields.map(({ name }) => `{${name}}`).join(" ")}</Hint>
        </details>
      </VocabularyContext>
    </FormDialog>
  );
}
