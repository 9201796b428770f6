import type { ReactNode } from "react";
import type { Layout } from "../../core/transfer/imports/layout.ts";
import { t } from "../../core/values/translate.ts";
import type { Choices } from "../forms/fields.tsx";
import { ChoiceField, TextField } from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";
import { LookupTableField } from "../pickers/lookup-table-field.tsx";

/** A layout's constants and aliases, in the form around them. */
export function LayoutExtras({ layout, fields }: { layout: Layout; fields: Choices }): ReactNode {
  const field = (fields[1] ?? fields[0])?.value ?? "";
  return (
    <>
      <ListField
        name="constants"
        items={layout.constants}
        next={{ field, value: "" }}
        addLabel={t("Add a constant")}
        empty={t("A constant fills a field that the file lacks or leaves blank.")}
        columns={[
          { title: t("Constant for"), field: (_item, at) => <ChoiceField {...at("field")} choices={fields} /> },
          { title: t("Value"), field: (_item, at) => <TextField {...at("value")} /> },
        ]}
      />
      <ListField
        name="aliases"
        items={layout.aliases}
        next={{ field, from: "", to: "" }}
        addLabel={t("Add an alias")}
        empty={t("An alias reads one of the file's values as another, such as H1 as REG.")}
        columns={[
          { title: t("Alias in"), field: (_item, at) => <ChoiceField {...at("field")} choices={fields} /> },
          { title: t("The file has"), field: (_item, at) => <TextField {...at("from")} /> },
          { title: t("Read it as"), field: (_item, at) => <TextField {...at("to")} /> },
        ]}
      />
      <ListField
        name="tables"
        items={layout.tables}
        next={{ field, table: "" }}
        addLabel={t("Translate by a look-up table")}
        columns={[
          { title: t("Translate"), field: (_item, at) => <ChoiceField {...at("field")} choices={fields} /> },
          { title: t("Look-up table"), field: (_item, at) => <LookupTableField {...at("table")} /> },
        ]}
      />
    </>
  );
}
