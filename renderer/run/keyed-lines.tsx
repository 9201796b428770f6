import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { KeyedLine } from "../../core/pay/terms.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { useEditor } from "../forms/editor.tsx";
import { AmountField, ChoiceField, DateField, HoursField, RateField, TextField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { ListField } from "../forms/list-field.tsx";

interface Props {
  employee: { employeeId: number; name: string };
  columns: { code: string; name: string; type: string }[];
  onClose(): void;
}

function LinesForm({ employee: { employeeId, name }, columns, onClose, was }: Props & { was: KeyedLine[] }): ReactNode {
  const editor = useEditor({
    initial: { lines: was, was },
    save: (values) => call("hours.setLines", { employeeId, ...values }),
    onSaved: onClose,
  });
  const { lines } = editor.values;
  const code = lines.at(-1)?.code ?? columns.find(({ type }) => type === "hourly")?.code ?? columns[0]?.code ?? "";
  const choices = columns.map((column) => ({ value: column.code, label: column.name }));
  return (
    <FormDialog title={t("Lines for {{name}}", { name })} editor={editor} size={940} onClose={onClose}>
      <Text size="sm" c="dimmed">
        {t("Leave the rate blank to use the employee's. An amount is paid as it is, whatever the hours.")}
      </Text>
      <ListField
        name="lines"
        items={lines}
        next={{ code, hours: null, rate: null, amount: null, workedOn: null, department: "" }}
        addLabel={t("Add a line")}
        empty={t("Nothing is keyed for this pay.")}
        columns={[
          { title: t("Earning"), width: 190, field: (_line, at) => <ChoiceField {...at("code")} choices={choices} /> },
          { title: t("Hours"), field: (_line, at) => <HoursField {...at("hours")} /> },
          { title: t("Rate"), field: (_line, at) => <RateField {...at("rate")} /> },
          { title: t("Amount"), field: (_line, at) => <AmountField {...at("amount")} /> },
          { title: t("Date"), width: 140, field: (_line, at) => <DateField {...at("workedOn")} /> },
          { title: t("Department"), width: 160, field: (_line, at) => <TextField {...at("department")} /> },
        ]}
      />
    </FormDialog>
  );
}

export function KeyedLines(props: Props): ReactNode {
  const lines = useRead("hours.lines", { employeeId: props.employee.employeeId });
  return <Loaded query={lines}>{(was) => <LinesForm {...props} was={was} />}</Loaded>;
}
