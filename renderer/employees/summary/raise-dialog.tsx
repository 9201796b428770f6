import type { ReactNode } from "react";
import type { EarningCode } from "../../../core/calculation/gross-to-net/codes.ts";
import { employeeEarningOf } from "../../../core/calculation/gross-to-net/rates.ts";
import type { EmployeeEarning } from "../../../core/calculation/gross-to-net/terms.ts";
import type { Employee } from "../../../core/records/employees/schema.ts";
import { inForceOn } from "../../../core/values/dates.ts";
import { listedName } from "../../../core/values/text.ts";
import { t } from "../../../core/values/translate.ts";
import { Hint } from "../../components/hint.tsx";
import { callChecked } from "../../forms/call-checked.tsx";
import { useEditor } from "../../forms/editor.tsx";
import { AmountField, ChoiceField, DateField, FieldGrid, RateField } from "../../forms/fields.tsx";
import { FormDialog } from "../../forms/form-dialog.tsx";
import { unitOfRate, useRates } from "../current-rate.ts";

interface Props {
  employee: Employee;
  /** Their earnings that have a rate of their own. */
  rated: readonly [EarningCode, ...EarningCode[]];
  onChanged(): Promise<void>;
  onClose(): void;
}

export function RaiseDialog({ employee, rated, onChanged, onClose }: Props): ReactNode {
  const { periodStart: day, figureOn } = useRates();
  const editor = useEditor({
    initial: { id: employee.id, code: rated[0].code, from: null, amount: null, rate: null },
    async save(raise) {
      await callChecked("employees.raise", raise);
      await onChanged();
    },
    onSaved: onClose,
  });
  const code = rated.find((each) => each.code === editor.values.code) ?? rated[0];
  const own = employeeEarningOf(employee, code) as EmployeeEarning;
  const description = t("Now {{figure}} {{unit}}", { figure: figureOn(code, own, day), unit: unitOfRate(code, own) });
  return (
    <FormDialog
      title={t("A raise for {{name}}", { name: listedName(employee) })}
      editor={editor}
      size={560}
      onClose={onClose}
    >
      {rated.length > 1 && (
        <ChoiceField
          name="code"
          label={t("Earning")}
          choices={rated.map((each) => ({ value: each.code, label: each.name }))}
          onChoose={(chosen) => editor.form.setValues({ code: chosen, amount: null, rate: null })}
        />
      )}
      <FieldGrid columns={2}>
        {code.type === "salary" ? (
          <AmountField name="amount" label={t("New salary")} description={description} autoFocus />
        ) : (
          <RateField name="rate" label={t("New rate")} description={description} autoFocus />
        )}
        <DateField
          name="from"
          label={t("Takes effect on")}
          placeholder={t("The next pay period")}
          description={t("For a day already paid, you are shown what is owed")}
        />
      </FieldGrid>
      {(inForceOn(own.changes, day) ?? own).cell && (
        <Hint>
          {t("This takes them off the earnings table. To give them another of its cells, use the Earnings tab.")}
        </Hint>
      )}
    </FormDialog>
  );
}
