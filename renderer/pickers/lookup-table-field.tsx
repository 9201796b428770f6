import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { useEditorContext } from "../forms/editor.tsx";
import type { FieldProps } from "../forms/fields.tsx";
import { ChoiceField } from "../forms/fields.tsx";

/** A choice of look-up table, by its name. Blank is none. */
export function LookupTableField(props: FieldProps): ReactNode {
  const { form } = useEditorContext();
  const tables = useRead("lookups.list", {}).data ?? [];
  return (
    <ChoiceField
      {...props}
      none={t("No look-up table")}
      choices={tables.map(({ name }) => ({ value: name, label: name }))}
      onChoose={(name) => form.setFieldValue(props.name, name)}
    />
  );
}
