import { Button, Checkbox, Group, NativeSelect, NumberInput, Table, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { Separator } from "../../core/platform/files/grid.ts";
import type { Layout, LayoutColumn } from "../../core/transfer/imports/layout.ts";
import { t } from "../../core/values/translate.ts";
import { Folded } from "../components/folded.tsx";
import { Notice } from "../components/notice.tsx";
import { ChoiceField, CountField, choicesOf, FieldGrid } from "../forms/fields.tsx";
import type { Inspection } from "./kinds.ts";
import { choicesOfKind, encodingChoices, separatorNames } from "./kinds.ts";
import { LayoutExtras } from "./layout-extras.tsx";

interface Props {
  seen: Inspection;
  layout: Layout;
  change(changes: Partial<Layout>): void;
  reread(changes: Partial<Layout>): unknown;
}

/** The choices of how a file is cut into cells. A change to any has its columns guessed again. */
function FileShape({ seen, layout, reread }: Omit<Props, "change">): ReactNode {
  return (
    <Group align="flex-end">
      {seen.sheets.length > 0 ? (
        <NativeSelect
          label={t("Sheet")}
          w={200}
          data={seen.sheets}
          value={seen.sheet}
          onChange={({ currentTarget }) => reread({ sheet: currentTarget.value, hasHeader: null, columns: [] })}
        />
      ) : (
        <NativeSelect
          label={t("Columns are set apart by")}
          w={200}
          data={choicesOf(separatorNames())}
          value={seen.separator ?? ","}
          onChange={({ currentTarget }) =>
            reread({ separator: currentTarget.value as Separator, hasHeader: null, columns: [] })
          }
        />
      )}
      <NativeSelect
        label={t("Lines to skip")}
        w={110}
        data={Array.from({ length: 41 }, (_, count) => String(count))}
        value={String(layout.skipLines)}
        onChange={({ currentTarget }) => reread({ skipLines: Number(currentTarget.value), columns: [] })}
      />
      <Checkbox
        mb={8}
        label={t("The file has a header row")}
        checked={layout.hasHeader ?? false}
        onChange={({ currentTarget }) => reread({ hasHeader: currentTarget.checked, columns: [] })}
      />
    </Group>
  );
}

function ColumnRow({ seen, layout, change, reread, index }: Props & { index: number }): ReactNode {
  const column = layout.columns[index] as LayoutColumn;
  const chosen = seen.fields.find(({ key }) => key === column.field);
  const name = column.header || t("Column {{number}}", { number: index + 1 });
  const withColumn = (changes: Partial<LayoutColumn>): Partial<Layout> => ({
    columns: layout.columns.with(index, { ...column, ...changes }),
  });
  const codes = choicesOfKind(seen.codes, chosen?.of ?? "");
  const unlisted = column.code && !codes.some(({ value }) => value === column.code) ? [column.code] : [];
  return (
    <Table.Tr>
      <Table.Th scope="row" fw={500}>
        <Text size="sm" fw={500} truncate>
          {name}
        </Text>
      </Table.Th>
      <Table.Td>
        <Text size="sm" c="dimmed" truncate>
          {seen.samples[index]?.filter(Boolean).join(" · ")}
        </Text>
      </Table.Td>
      <Table.Td>
        <NativeSelect
          size="xs"
          aria-label={t("{{name}} holds", { name })}
          data={[
            { value: "", label: t("Leave out") },
            ...seen.fields.map(({ key, title }) => ({ value: key, label: title })),
            ...(column.field && !chosen ? [column.field] : []),
          ]}
          value={column.field}
          onChange={({ currentTarget: { value } }) =>
            change(
              withColumn({
                field: value,
                code: seen.fields.find(({ key }) => key === value)?.of === chosen?.of ? column.code : "",
              }),
            )
          }
        />
      </Table.Td>
      <Table.Td>
        {chosen?.of && (
          <NativeSelect
            size="xs"
            aria-label={t("Code of {{name}}", { name })}
            data={[{ value: "", label: t("The row's, or the usual") }, ...codes, ...unlisted]}
            value={column.code}
            onChange={({ currentTarget }) => change(withColumn({ code: currentTarget.value }))}
          />
        )}
      </Table.Td>
      {seen.separator === "fixed" && (
        <>
          <Table.Td>
            <NumberInput
              size="xs"
              aria-label={t("Width of {{name}}", { name })}
              hideControls
              min={1}
              allowDecimal={false}
              allowNegative={false}
              value={column.width ?? 1}
              onChange={(width) => Number(width) >= 1 && change(withColumn({ width: Number(width) }))}
              onBlur={() => reread({})}
            />
          </Table.Td>
          <Table.Td>
            {chosen?.isNumeric && (
              <NativeSelect
                size="xs"
                aria-label={t("Implied decimals of {{name}}", { name })}
                data={["0", "1", "2", "3", "4", "5", "6"]}
                value={String(column.decimals)}
                onChange={({ currentTarget }) => change(withColumn({ decimals: Number(currentTarget.value) }))}
              />
            )}
          </Table.Td>
        </>
      )}
    </Table.Tr>
  );
}

export function ColumnsStep(props: Props): ReactNode {
  const { seen, layout, reread } = props;
  const isFixed = seen.separator === "fixed";
  const isAsGuessed = layout.columns.every(({ field }, index) => field === seen.layout.columns[index]?.field);
  const places = layout.columns.map((_column, index) => index);
  const added: LayoutColumn = { header: "", field: "", code: "", set: 0, mode: null, width: 1, decimals: 0 };
  return (
    <>
      <FileShape {...props} />
      {seen.hasRival && (
        <Notice kind="warning">{t("More than one sheet holds such rows. Choose the one to import.")}</Notice>
      )}
      {[(isAsGuessed && seen.refusal) || [], seen.notes].flat().map((note) => (
        <Notice key={note} kind="warning">
          {note}
        </Notice>
      ))}
      {seen.missing.length > 0 && (
        <Notice kind="warning">
          {t("The file lacks these columns of the profile: {{names}}.", { names: seen.missing.join(", ") })}
        </Notice>
      )}
      <Table aria-label={t("Columns")} layout="fixed" verticalSpacing={3} horizontalSpacing={6}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th w={160}>{t("Column")}</Table.Th>
            <Table.Th>{t("First values")}</Table.Th>
            <Table.Th w={230}>{t("Holds")}</Table.Th>
            <Table.Th w={190}>{t("For the code")}</Table.Th>
            {isFixed && <Table.Th w={70}>{t("Width")}</Table.Th>}
            {isFixed && <Table.Th w={80}>{t("Decimals")}</Table.Th>}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {places.map((index) => (
            <ColumnRow key={index} {...props} index={index} />
          ))}
        </Table.Tbody>
      </Table>
      {isFixed && (
        <Group gap="xs">
          <Button variant="default" size="xs" onClick={() => reread({ columns: [...layout.columns, added] })}>
            {t("Add a column")}
          </Button>
          <Button
            variant="default"
            size="xs"
            disabled={places.length < 2}
            onClick={() => reread({ columns: layout.columns.slice(0, -1) })}
          >
            {t("Remove the last column")}
          </Button>
        </Group>
      )}
      <Folded
        label={t("Constants, aliases and other choices")}
        isOpen={layout.constants.length + layout.aliases.length > 0}
      >
        <LayoutExtras layout={layout} fields={seen.fields.map(({ key, title }) => ({ value: key, label: title }))} />
        <FieldGrid>
          <ChoiceField
            name="encoding"
            label={t("Encoding, if accents look wrong")}
            none={t("Guess it")}
            choices={encodingChoices()}
            onChoose={(encoding) => reread({ encoding: encoding || null })}
          />
          <ChoiceField
            name="decimalMark"
            label={t("Decimals in this file follow")}
            none={t("Guess it")}
            choices={choicesOf({ ".": t("A point, as in 12.50"), ",": t("A comma, as in 12,50") })}
          />
          <CountField name="pivot" label={t("Latest year that two digits can mean")} />
        </FieldGrid>
      </Folded>
    </>
  );
}
