import { Group, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import type { ExportColumn, ExportProfile } from "../../core/transfer/exports/profiles.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { useEditorContext } from "../forms/editor.tsx";
import type { FieldProps } from "../forms/fields.tsx";
import { CheckField, ChoiceField, CountField, choicesOf, FieldGrid, TextField } from "../forms/fields.tsx";
import type { ListFieldColumn } from "../forms/list-field.tsx";
import { ListField } from "../forms/list-field.tsx";
import { choicesOfKind, separatorNames } from "../imports/kinds.ts";
import { LookupTableField } from "../pickers/lookup-table-field.tsx";

export const NEW_COLUMN: ExportColumn = {
  field: "EE-NUMBER",
  code: "",
  title: "",
  width: null,
  decimals: null,
  impliedPoint: false,
  trailingSign: false,
  table: "",
};

function Columns({ columns, separator, hasHeader }: ExportProfile): ReactNode {
  const { form } = useEditorContext();
  const fields = useRead("exports.fields", {}).data ?? [];
  const codes = useRead("codes.list", {}).data ?? [];
  const choices = fields.map(({ name, title }) => ({ value: name, label: `${title} (${name})` }));
  const definitionOf = (column: ExportColumn) => fields.find(({ name }) => name === column.field);
  const codeField = (column: ExportColumn, props: FieldProps): ReactNode => {
    const kind = definitionOf(column)?.of;
    if (!kind) return column.field === "FILLER" && <TextField {...props} />;
    const own = choicesOfKind(codes, kind);
    const numbered =
      column.code && !own.some(({ value }) => value === column.code)
        ? [{ value: column.code, label: column.code }]
        : [];
    return (
      <ChoiceField
        {...props}
        none={t("All")}
        choices={[...own, ...numbered]}
        onChoose={(code) => form.setFieldValue(props.name, code)}
      />
    );
  };
  const listed: (ListFieldColumn<ExportColumn> | false)[] = [
    {
      title: t("Field"),
      field: (column, at, index) => (
        <ChoiceField
          {...at("field")}
          choices={choices}
          onChoose={(field) => form.setFieldValue(`columns.${index}`, { ...column, field, code: "" })}
        />
      ),
    },
    { title: t("Code"), width: 190, field: (column, at) => codeField(column, at("code")) },
    hasHeader && {
      title: t("Title"),
      width: 170,
      field: (column, at) => <TextField {...at("title")} placeholder={definitionOf(column)?.title} />,
    },
    separator === "fixed" && {
      title: t("Width"),
      width: 80,
      field: (column, at) => (
        <CountField
          {...at("width")}
          placeholder={definitionOf(column)?.type === "date" ? "" : String(definitionOf(column)?.width ?? "")}
        />
      ),
    },
  ];
  return (
    <ListField
      name="columns"
      items={columns}
      next={NEW_COLUMN}
      addLabel={t("Add a column")}
      columns={listed.filter((column) => column !== false)}
      more={{
        label: t("How it is written"),
        isUsed: ({ decimals, impliedPoint, trailingSign, table }) =>
          decimals !== null || impliedPoint || trailingSign || table !== "",
        fields: (_column, path) => (
          <Group align="center">
            <CountField name={`${path}.decimals`} label={t("Decimals")} />
            <CheckField name={`${path}.impliedPoint`} label={t("Leave out the point")} />
            <CheckField name={`${path}.trailingSign`} label={t("Put the sign last")} />
            <LookupTableField name={`${path}.table`} label={t("Translate it by")} />
          </Group>
        ),
      }}
    />
  );
}

export const ExportProfileFields = (profile: ExportProfile): ReactNode => (
  <>
    <FieldGrid>
      <TextField name="name" label={t("Name")} autoFocus />
      <ChoiceField
        name="who"
        label={t("Employees")}
        choices={choicesOf({
          everyone: t("Everyone on file"),
          current: t("Those not terminated"),
          paid: t("Those paid in the run"),
        })}
      />
      <ChoiceField name="separator" label={t("Columns are set apart by")} choices={choicesOf(separatorNames())} />
      <ChoiceField
        name="dates"
        label={t("Dates")}
        choices={choicesOf({ iso: "2026-03-31", yyyymmdd: "20260331", ddmmyy: "310326" })}
      />
      <ChoiceField
        name="encoding"
        label={t("Encoding")}
        choices={choicesOf({ "utf-8": "UTF-8", "windows-1252": "Windows-1252" })}
      />
      <Stack gap="xs" justify="flex-end">
        <CheckField name="hasHeader" label={t("Write a header row")} />
        {profile.separator !== "fixed" && <CheckField name="quoteText" label={t("Put all text in quotation marks")} />}
      </Stack>
    </FieldGrid>
    <Columns {...profile} />
  </>
);
