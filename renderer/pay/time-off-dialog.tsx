import { Select } from "@mantine/core";
import type { ReactNode } from "react";
import type { Input } from "../../core/api.ts";
import { dayOffNames } from "../../core/values/proposals.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { callChecked } from "../forms/call-checked.tsx";
import { useEditor } from "../forms/editor.tsx";
import { ChoiceField, choicesOf, DateField, FieldGrid, useField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";

export type TimeOffDraft = Omit<Input<"timeOff.record">, "employeeId"> & { employeeId: number | null };

const MOST_OFFERED = 50;
export const NO_TIME_OFF: TimeOffDraft = { employeeId: null, kind: "sick", first: "", last: null };

function EmployeeField({ autoFocus }: { autoFocus: boolean }): ReactNode {
  const { value, set, shared } = useField<number | null>({ name: "employeeId", label: t("Employee"), autoFocus });
  const everyone = useRead("employees.list", {}).data ?? [];
  return (
    <Select
      {...shared}
      searchable
      limit={MOST_OFFERED}
      nothingFoundMessage={t("Nobody matches")}
      data={everyone.map(({ id, number, name }) => ({ value: String(id), label: `${number} ${name}` }))}
      value={value === null ? null : String(value)}
      onChange={(id) => set(id === null ? null : Number(id))}
    />
  );
}

export function TimeOffDialog({ initial, onClose }: { initial: TimeOffDraft; onClose(): void }): ReactNode {
  const editor = useEditor({
    initial,
    async save({ employeeId, ...rest }) {
      if (employeeId === null) throw new Refusal("invalid", t("Fill this in."), "employeeId");
      return callChecked("timeOff.record", { employeeId, ...rest });
    },
    onSaved: onClose,
  });
  return (
    <FormDialog title={t("Record time off")} editor={editor} size={560} onClose={onClose}>
      <EmployeeField autoFocus={initial.employeeId === null} />
      <ChoiceField name="kind" label={t("Kind of time off")} choices={choicesOf(dayOffNames())} />
      <FieldGrid columns={2}>
        <DateField name="first" label={t("First day")} autoFocus={initial.employeeId !== null} />
        <DateField name="last" label={t("Last day, if more than one")} />
      </FieldGrid>
      <Hint>{t("For a vacation, enter the hours taken in the pay run.")}</Hint>
    </FormDialog>
  );
}
