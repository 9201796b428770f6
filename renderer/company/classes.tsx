import { MultiSelect, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import type { CustomField } from "../../core/records/company/custom-fields.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Panel } from "../components/screen.tsx";
import { SaveButton } from "../forms/editor.tsx";
import { ChoiceField, type Choices, FieldGrid, type FieldProps, TextField, useField } from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";
import { RecordPanel } from "../forms/record-panel.tsx";
import { SettingForm } from "../forms/setting-form.tsx";
import { codeChoices, ofKind } from "../pickers/code-choices.ts";

const NEW_CLASS: Output<"classes.list">[number] = {
  id: 0,
  version: 0,
  name: "",
  department: "",
  position: "",
  earnings: [],
  deductions: [],
  accumulators: [],
};

function CodesField({ choices, ...props }: FieldProps & { choices: Choices }): ReactNode {
  const { value, set, shared } = useField<{ code: string }[]>(props);
  return (
    <MultiSelect
      {...shared}
      data={choices}
      value={value.map(({ code }) => code)}
      onChange={(codes) => set(codes.map((code) => ({ code })))}
    />
  );
}

function Classes(): ReactNode {
  const codes = useRead("codes.list", {}).data ?? [];
  const titles = { earning: t("Earnings"), deduction: t("Deductions"), accumulator: t("Balances") };
  const kinds = ["earning", "deduction", "accumulator"] as const;
  return (
    <Loaded query={useRead("classes.list", {})}>
      {(classes) => (
        <RecordPanel
          title={t("Default classes")}
          note={t("A new employee can start with the codes of a class.")}
          empty={t("There are no classes yet.")}
          rows={classes}
          keyOf={({ id }) => id}
          blank={NEW_CLASS}
          addLabel={t("Add a class")}
          save={(values) => call("classes.save", values)}
          remove={({ id }) => call("classes.delete", { id })}
          columns={[
            { title: t("Name"), opens: true, cell: ({ name }) => name },
            ...kinds.map((kind) => ({
              title: titles[kind],
              cell: (row: typeof NEW_CLASS) => row[`${kind}s`].map(({ code }) => code).join(", "),
            })),
          ]}
          fields={(values) => (
            <>
              <FieldGrid>
                <TextField name="name" label={t("Name")} autoFocus />
                <TextField name="department" label={t("Department")} />
                <TextField name="position" label={t("Position")} />
              </FieldGrid>
              {kinds.map((kind) => (
                <CodesField
                  key={kind}
                  name={`${kind}s`}
                  label={titles[kind]}
                  choices={codeChoices(ofKind(codes, kind), ...values[`${kind}s`].map(({ code }) => code))}
                />
              ))}
            </>
          )}
        />
      )}
    </Loaded>
  );
}

function freeKey(fields: CustomField[], type: string): string {
  let number = 1;
  while (fields.some(({ key }) => key === type + number)) number += 1;
  return type + number;
}

function CustomFields({ fields }: { fields: CustomField[] }): ReactNode {
  const labels = {
    text: (number: string) => t("Text {{number}}", { number }),
    number: (number: string) => t("Number {{number}}", { number }),
    date: (number: string) => t("Date {{number}}", { number }),
  };
  const choicesFor = (key: string): Choices =>
    Object.entries(labels).map(([type, labelOf]) => {
      const value = key.startsWith(type) ? key : freeKey(fields, type);
      return { value, label: labelOf(value.slice(type.length)) };
    });
  return (
    <Panel
      title={t("Custom fields")}
      note={t("Each appears on every employee. Some deduction methods read the number fields, by their numbers.")}
      actions={<SaveButton />}
    >
      <ListField
        name="fields"
        items={fields}
        next={{ key: freeKey(fields, "text"), name: "" }}
        addLabel={t("Add a field")}
        columns={[
          { title: t("Field"), field: (_item, at) => <TextField {...at("name")} /> },
          {
            title: t("Type"),
            width: 200,
            field: ({ key }, at) => <ChoiceField {...at("key")} choices={choicesFor(key)} />,
          },
        ]}
      />
    </Panel>
  );
}

export const ClassesAndFields = (): ReactNode => (
  <Stack>
    <Classes />
    <SettingForm
      query={useRead("company.customFields", {})}
      save={(values) => call("company.saveCustomFields", values)}
    >
      {({ fields }) => <CustomFields fields={fields} />}
    </SettingForm>
  </Stack>
);
