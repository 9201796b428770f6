import { Autocomplete, Box, Button, Group, SimpleGrid, Stack, Title } from "@mantine/core";
import { IconPlus } from "@tabler/icons-react";
import type { ReactNode } from "react";
import type { JournalLayout, LayoutField } from "../../core/outputs/journal/layouts/layout.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { useEditorContext } from "../forms/editor.tsx";
import type { FieldProps } from "../forms/fields.tsx";
import { CheckField, ChoiceField, CountField, choicesOf, TextField, useField } from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";
import { orderColumn } from "../forms/order-column.tsx";

export const newField = (value: string): LayoutField => ({
  value,
  width: null,
  align: null,
  fill: "spaces",
  dropZeros: false,
  numeric: false,
  sign: "leading",
  impliedCents: false,
});

export const separatorNames = () => ({
  comma: t("Commas"),
  tab: t("Tabs"),
  semicolon: t("Semicolons"),
  bar: t("Vertical bars"),
  fixed: t("Fixed width"),
});

const MOST_HEADERS = 3;

function ValueField({ names, ...props }: FieldProps & { names: string[] }): ReactNode {
  const { value, set, shared } = useField<string>(props);
  return <Autocomplete {...shared} value={value} onChange={set} data={names} />;
}

function RecordFields({
  name,
  fields,
  inHeader,
  addLabel,
}: {
  name: string;
  fields: LayoutField[];
  inHeader?: boolean;
  addLabel: string;
}): ReactNode {
  const dictionary = useRead("journal.dictionary", {}, { once: true }).data ?? [];
  const names = dictionary.flatMap((source) => (source.inHeader || !inHeader ? source.name : []));
  const isAmount = ({ value }: LayoutField): boolean =>
    dictionary.some((source) => source.isAmount && value.toUpperCase().includes(source.name));
  const fills = choicesOf({
    spaces: t("Spaces"),
    "kept-spaces": t("Spaces, always"),
    "leading-zeros": t("Zeros before"),
    zeros: t("Zeros for spaces"),
    "zeros-if-blank": t("Zeros if blank"),
  });
  const signs = choicesOf({
    leading: "-1",
    trailing: "1-",
    "leading-plus": t("-1 and +1"),
    "trailing-plus": t("1- and 1+"),
    none: t("None"),
  });
  return (
    <ListField
      name={name}
      items={fields}
      next={newField("")}
      addLabel={addLabel}
      columns={[
        {
          title: inHeader ? t("Header field") : t("Field"),
          field: (_item, at) => <ValueField {...at("value")} names={names} />,
        },
        { title: t("Width"), width: 76, field: (_item, at) => <CountField {...at("width")} /> },
        { title: t("Fill"), width: 165, field: (_item, at) => <ChoiceField {...at("fill")} choices={fills} /> },
        {
          title: t("Sign"),
          width: 125,
          field: (item, at) => isAmount(item) && <ChoiceField {...at("sign")} choices={signs} />,
        },
        {
          title: t("Implied cents"),
          width: 104,
          field: (item, at) =>
            isAmount(item) && (
              <Box pt={8}>
                <CheckField {...at("impliedCents")} />
              </Box>
            ),
        },
        orderColumn(name, fields),
      ]}
      more={{
        label: t("More about field"),
        isUsed: ({ align }) => align !== null,
        fields: (_item, path) => (
          <Group align="flex-end" gap="lg">
            <ChoiceField
              name={`${path}.align`}
              label={t("Alignment")}
              none={t("Figures right, text left")}
              choices={choicesOf({ left: t("Left"), right: t("Right") })}
            />
            <CheckField name={`${path}.dropZeros`} label={t("Drop leading zeros")} />
            <CheckField name={`${path}.numeric`} label={t("No quotation marks")} />
          </Group>
        ),
      }}
    />
  );
}

export function LayoutFields({ layout }: { layout: JournalLayout }): ReactNode {
  const { form } = useEditorContext();
  const headers = layout.headers.map((fields, index) => ({ fields, name: `headers.${index}`, number: index + 1 }));
  return (
    <>
      <SimpleGrid cols={5}>
        <TextField name="name" label={t("Name")} autoFocus />
        <ChoiceField name="separator" label={t("Fields are set apart by")} choices={choicesOf(separatorNames())} />
        <CountField name="recordLength" label={t("Record length")} placeholder={t("Any")} />
        <TextField name="fileName" label={t("File name")} placeholder={t("After the run")} />
        <TextField name="extension" label={t("Extension")} />
      </SimpleGrid>
      <Group gap="lg">
        {layout.separator !== "fixed" && <CheckField name="quoteText" label={t("Put text in quotation marks")} />}
        <CheckField name="costsOnly" label={t("Job costing: leave out what is owed")} />
      </Group>
      <Title order={3} size="sm">
        {t("Each line of the entry")}
      </Title>
      <Hint>
        {t(
          'A field is a name from the list, "fixed text", or several with commas between. ACCOUNT:1:4 takes four characters from the first.',
        )}
      </Hint>
      <RecordFields name="fields" fields={layout.fields} addLabel={t("Add a field")} />
      {headers.map(({ fields, name, number }) => (
        <Stack key={name} gap="xs" role="group" aria-label={t("Header {{number}}", { number })}>
          <Title order={3} size="sm">
            {t("Header {{number}}", { number })}
          </Title>
          <RecordFields name={name} fields={fields} inHeader addLabel={t("Add a header field")} />
        </Stack>
      ))}
      {headers.length < MOST_HEADERS && (
        <div>
          <Button
            variant="default"
            size="xs"
            leftSection={<IconPlus size={14} />}
            onClick={() =>
              form.setFieldValue("headers", [
                ...layout.headers,
                ["RECORD-COUNT", "TOTAL-DEBITS", "TOTAL-CREDITS"].map(newField),
              ])
            }
          >
            {t("Add a header record")}
          </Button>
        </div>
      )}
    </>
  );
}
