import { ActionIcon, Button, Group, NativeSelect, Table, TextInput } from "@mantine/core";
import { IconPlus, IconX } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import { cellKey } from "../../core/calculation/gross-to-net/rates.ts";
import type { EarningsTable as Values } from "../../core/records/company/earnings-table.ts";
import { Decimal } from "../../core/values/money.ts";
import { parseNumber } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Panel } from "../components/screen.tsx";
import { SaveButton, useEditorContext } from "../forms/editor.tsx";
import { DateField, RateField, TextField } from "../forms/fields.tsx";
import { SettingForm } from "../forms/setting-form.tsx";

const CELL_WIDTH = 130;

const figuresUpTo = (scales: Values["scales"], end: number): Record<string, string> =>
  Object.fromEntries(scales.slice(0, end).flatMap(({ cells }) => Object.entries(cells).filter(([, figure]) => figure)));

function Heading({ table, list, index }: { table: Values; list: "rows" | "columns"; index: number }): ReactNode {
  const { form } = useEditorContext();
  const number = index + 1;
  const [label, removal] =
    list === "rows"
      ? [t("Row {{number}}", { number }), t("Remove row {{number}}", { number })]
      : [t("Column {{number}}", { number }), t("Remove column {{number}}", { number })];
  return (
    <Group gap={0} wrap="nowrap" align="flex-start">
      <TextField name={`${list}.${index}.name`} label={label} hideLabel />
      <ActionIcon
        variant="subtle"
        color="gray"
        size="sm"
        mt={7}
        aria-label={removal}
        onClick={() => form.setFieldValue(list, table[list].toSpliced(index, 1))}
      >
        <IconX size={13} />
      </ActionIcon>
    </Group>
  );
}

function Cells({ table, scale }: { table: Values; scale: number }): ReactNode {
  const { rows, columns, scales } = table;
  const earlier = figuresUpTo(scales, scale);
  return (
    <Table.ScrollContainer minWidth={0} type="native">
      <Table
        withRowBorders={false}
        horizontalSpacing={3}
        verticalSpacing={3}
        layout="fixed"
        w={200 + columns.length * CELL_WIDTH}
      >
        <Table.Tbody>
          <Table.Tr>
            <Table.Td w={200} />
            {columns.map(({ id }, index) => (
              <Table.Td key={id}>
                <Heading table={table} list="columns" index={index} />
              </Table.Td>
            ))}
          </Table.Tr>
          {rows.map((row, index) => (
            <Table.Tr key={row.id} style={{ verticalAlign: "top" }}>
              <Table.Td>
                <Heading table={table} list="rows" index={index} />
              </Table.Td>
              {columns.map((column) => {
                const key = cellKey({ row: row.id, column: column.id });
                return (
                  <Table.Td key={key}>
                    <RateField
                      name={`scales.${scale}.cells.${key}`}
                      label={`${row.name}, ${column.name}`}
                      hideLabel
                      blank="absent"
                      placeholder={earlier[key]}
                    />
                  </Table.Td>
                );
              })}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}

function TableFields({ table }: { table: Values }): ReactNode {
  const { form } = useEditorContext();
  const { scales } = table;
  const [chosen, setChosen] = useState(scales.length - 1);
  const [percent, setPercent] = useState("");
  const scale = Math.min(chosen, scales.length - 1);
  const raise = parseNumber(percent.replace("%", ""));

  function add(list: "rows" | "columns"): void {
    // An id is never one that a figure still has, so a new row starts empty.
    const inCells = scales.flatMap(({ cells }) =>
      Object.keys(cells).map((key) => Number(key.split(":")[list === "rows" ? 0 : 1])),
    );
    form.setFieldValue(list, [
      ...table[list],
      { id: Math.max(0, ...new Set([...table[list].map(({ id }) => id), ...inCells])) + 1, name: "" },
    ]);
  }
  function fillWithRaise(): void {
    const raised = Object.entries(figuresUpTo(scales, scale)).map(([key, figure]) => [
      key,
      parseNumber(figure) ? new Decimal(raise ?? 0).plus(100).times(figure).div(100).toFixed(2) : figure,
    ]);
    form.setFieldValue(`scales.${scale}.cells`, Object.fromEntries(raised));
  }
  function addScale(): void {
    form.setFieldValue("scales", [...scales, { from: "", cells: {} }]);
    setChosen(scales.length);
  }
  const small = { variant: "default", size: "xs", leftSection: <IconPlus size={14} /> };

  return (
    <Panel
      title={t("Earnings table")}
      note={t(
        "Link a salary or an hourly rate to a cell, and it follows that cell. For a raise, add a scale with its date.",
      )}
      actions={<SaveButton />}
    >
      <Group align="flex-start" gap="sm">
        <NativeSelect
          label={t("Scale")}
          value={scale}
          onChange={(event) => setChosen(Number(event.currentTarget.value))}
          data={scales.map(({ from }, index) => ({
            value: String(index),
            label: index === 0 ? t("The first") : t("From {{date}}", { date: from || "…" }),
          }))}
        />
        {scale > 0 && (
          <>
            <DateField key={scale} name={`scales.${scale}.from`} label={t("Takes effect on")} />
            <TextInput
              label={t("Raise, in percent")}
              w={130}
              value={percent}
              onChange={(event) => setPercent(event.currentTarget.value)}
            />
            <Button variant="default" mt={25} disabled={!raise} onClick={fillWithRaise}>
              {t("Fill in the raise")}
            </Button>
            <Button variant="default" mt={25} onClick={() => form.setFieldValue("scales", scales.toSpliced(scale, 1))}>
              {t("Remove this scale")}
            </Button>
          </>
        )}
      </Group>
      {table.rows.length + table.columns.length > 0 ? (
        <Cells key={scale} table={table} scale={scale} />
      ) : (
        <Hint>{t("Add a row for each job class, and a column for each step.")}</Hint>
      )}
      <Group gap="xs">
        <Button {...small} onClick={() => add("rows")}>
          {t("Add a row")}
        </Button>
        <Button {...small} onClick={() => add("columns")}>
          {t("Add a column")}
        </Button>
        <Button {...small} onClick={addScale}>
          {t("Add a scale")}
        </Button>
      </Group>
    </Panel>
  );
}

export const EarningsTable = (): ReactNode => (
  <SettingForm
    query={useRead("company.earningsTable", {})}
    save={(values) => call("company.saveEarningsTable", values)}
  >
    {(table) => <TableFields table={table} />}
  </SettingForm>
);
