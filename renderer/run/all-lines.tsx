import { ActionIcon, Box, Button, Group, Paper } from "@mantine/core";
import { IconTrash } from "@tabler/icons-react";
import type { KeyboardEvent, ReactNode } from "react";
import type { Input, Output } from "../../core/api.ts";
import { BLANK_LINE } from "../../core/calculation/gross-to-net/earnings.ts";
import type { StoredCode } from "../../core/records/codes/schema.ts";
import { shownHours, toTicks } from "../../core/values/hours.ts";
import { formatAmount, sumOf } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { callChecked } from "../forms/call-checked.tsx";
import { Form, FormFailure, SaveButton, useEditor } from "../forms/editor.tsx";
import { TextField } from "../forms/fields.tsx";
import { useLineColumns, usualEarning } from "../pay/line-columns.tsx";

type Row = Output<"hours.allLines">[number];
type Entry = Input<"hours.saveLine">;

const FIGURES = ["hours", "rate", "amount"];
const asRead = ({ id, employeeId, line }: Row) => ({ id, employeeId, line });
const focusOn = (field: string): void => document.querySelector<HTMLInputElement>(`[data-field=${field}]`)?.select();

function LineEntry({ rows, codes }: { rows: Row[]; codes: StoredCode[] }): ReactNode {
  const blank: Entry = { ...BLANK_LINE, employee: "", code: usualEarning(codes), was: undefined };
  const editor = useEditor({
    initial: blank,
    async save(entry) {
      // At once, so that a quick typist's next number lands in its field.
      focusOn("employee");
      await callChecked("hours.saveLine", { ...entry, forThisRun: true });
      return entry;
    },
    // All but the figures carry over to the next line, as on a time sheet.
    valuesAfter: (entry) => ({ ...entry, hours: null, rate: null, amount: null, was: undefined }),
  });
  const show = (entry: Entry): void => {
    editor.form.setInitialValues(entry);
    editor.form.reset();
  };
  const { columns, chooser } = useLineColumns(
    codes,
    rows.map(({ line }) => line),
  );
  const remove = useAction((row: Row) => call("hours.removeLine", { was: asRead(row) }));
  const names = new Map(codes.map(({ code, name }) => [code, name]));
  const totals: Record<string, string> = {
    hours: shownHours(sumOf(rows, ({ line }) => toTicks(line.hours ?? "0"))),
    amount: formatAmount(sumOf(rows, ({ line }) => line.amount ?? 0)),
  };
  const onKeyDown = ({ key, target }: KeyboardEvent): void => {
    const isChoosing = (target as HTMLElement).hasAttribute("aria-activedescendant");
    if (key === "Enter" && !isChoosing && (target as HTMLElement).dataset.field) editor.submit();
  };
  return (
    <Form editor={editor}>
      <Paper p="sm" onKeyDown={onKeyDown}>
        <Group gap={6} align="flex-start" wrap="nowrap" className="wraps-when-small">
          <Box w={96} flex="none">
            <TextField name="employee" label={t("Employee")} placeholder={t("Number")} autoFocus />
          </Box>
          {columns.map(({ key, title, width, field }) => (
            <Box key={key} w={width} miw={60} flex={width ? "0 1 auto" : "1 0 130px"}>
              {field({ name: key, label: title })}
            </Box>
          ))}
        </Group>
        <Group gap="xs" mt="xs">
          {chooser}
          <Box flex={1}>
            <Hint>{t("Enter saves the line. Choose a name below to change its line.")}</Hint>
          </Box>
          {editor.values.was && (
            <Button variant="default" onClick={() => show(blank)}>
              {t("Cancel")}
            </Button>
          )}
          <SaveButton label={editor.values.was ? t("Change the line") : t("Add the line")} />
        </Group>
      </Paper>
      <FormFailure />
      <LongList
        label={t("Lines")}
        rows={rows}
        keyOf={({ id }) => id}
        onOpen={(row) => {
          show({ ...row.line, employee: row.number, was: asRead(row) });
          focusOn("hours");
        }}
        columns={[
          { title: t("Number"), width: 76, cell: ({ number }) => number },
          { title: t("Name"), opens: true, cell: ({ name }) => name, total: t("Total") },
          ...columns.map(({ key, title, width = 140 }) => ({
            title,
            width: key === "hours" ? width + 12 : width - 12,
            figure: FIGURES.includes(key),
            total: totals[key],
            cell: ({ line }: Row) =>
              key === "code"
                ? names.get(line.code)
                : key === "amount" && line.amount !== null
                  ? formatAmount(line.amount)
                  : line[key],
          })),
          {
            title: t("Remove"),
            width: 72,
            cell: (row) => (
              <ActionIcon
                variant="subtle"
                color="gray"
                aria-label={t("Remove this line of {{name}}", { name: row.name })}
                onClick={(event) => {
                  event.stopPropagation();
                  remove.run(row);
                }}
              >
                <IconTrash size={15} />
              </ActionIcon>
            ),
          },
        ]}
      />
    </Form>
  );
}

/** Everyone's lines in one list, under a line to key the next in. */
export function AllLines(): ReactNode {
  const codes = useRead("codes.list", {}).data;
  return (
    <Loaded query={useRead("hours.allLines", {})}>{(rows) => codes && <LineEntry rows={rows} codes={codes} />}</Loaded>
  );
}
