import { Button, Group } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import { employeeEarningOf } from "../../../core/calculation/gross-to-net/rates.ts";
import type { StoredCode } from "../../../core/records/codes/schema.ts";
import type { Employee } from "../../../core/records/employees/schema.ts";
import { listedName } from "../../../core/values/text.ts";
import { t } from "../../../core/values/translate.ts";
import { Hint } from "../../components/hint.tsx";
import { LinkButton } from "../../components/steps.tsx";
import { callChecked } from "../../forms/call-checked.tsx";
import { useEditor, useEditorContext } from "../../forms/editor.tsx";
import { DateField } from "../../forms/fields.tsx";
import { FormDialog } from "../../forms/form-dialog.tsx";
import { NO_TIME_OFF, TimeOffDialog } from "../../pay/time-off-dialog.tsx";
import { AddPayButton } from "../../pay-types/add-pay.tsx";
import { ofKind } from "../../pickers/code-choices.ts";
import { useCan } from "../../session/access.ts";
import { RaiseDialog } from "./raise-dialog.tsx";

interface DialogProps {
  employee: Employee;
  /** Follows a change to their record, before the dialog closes. */
  onChanged(): Promise<void>;
  onClose(): void;
}

function RehireDialog({ employee, onChanged, onClose }: DialogProps): ReactNode {
  const editor = useEditor({
    initial: { id: employee.id, rehireDate: "" },
    async save(values) {
      await callChecked("employees.rehire", values);
      await onChanged();
    },
    onSaved: onClose,
  });
  return (
    <FormDialog
      title={t("Rehire {{name}}", { name: listedName(employee) })}
      editor={editor}
      size={480}
      onClose={onClose}
    >
      <DateField name="rehireDate" label={t("First day back")} autoFocus />
      <Hint>{t("Their pay, deductions and bank account start again as they were.")}</Hint>
    </FormDialog>
  );
}

/** What can be done for an employee. What has been typed on a tab is saved first, since these change the same record. */
export function Verbs({
  employee,
  codes,
  onChanged,
}: Omit<DialogProps, "onClose"> & { codes: StoredCode[] }): ReactNode {
  const editor = useEditorContext();
  const can = useCan();
  const [dialog, setDialog] = useState<"raise" | "time-off" | "rehire">();
  const saveFirst = (): unknown => editor.isChanged() && editor.submit();
  const verb = (name: typeof dialog, label: string): ReactNode => (
    <Button
      variant="default"
      onClick={() => {
        saveFirst();
        setDialog(name);
      }}
    >
      {label}
    </Button>
  );
  const hasLeft = employee.status === "terminated";
  const [first, ...others] = ofKind(codes, "earning").filter(
    (code) => code.rateRule.kind === "normal" && employeeEarningOf(employee, code),
  );
  const shown = editor.isChanged() ? undefined : dialog;
  const props = { employee, onChanged, onClose: () => setDialog(undefined) };
  return (
    <Group gap="xs">
      {hasLeft && employee.deathDate === null && can("employees.change") && verb("rehire", t("Rehire"))}
      {!hasLeft && first && can("employees.change") && can("rates.view") && verb("raise", t("Give a raise"))}
      <AddPayButton
        whose={{ id: employee.id, name: listedName(employee) }}
        before={saveFirst}
        isWaiting={editor.isChanged()}
        onAdded={onChanged}
      />
      {!hasLeft && can("runs.calculate") && verb("time-off", t("Time off"))}
      {can("yearEnd") && <LinkButton to={`employees/leaving/${employee.id}`}>{t("Leaving")}</LinkButton>}
      {shown === "raise" && first && <RaiseDialog {...props} rated={[first, ...others]} />}
      {shown === "rehire" && <RehireDialog {...props} />}
      {shown === "time-off" && (
        <TimeOffDialog initial={{ ...NO_TIME_OFF, employeeId: employee.id }} onClose={props.onClose} />
      )}
    </Group>
  );
}
