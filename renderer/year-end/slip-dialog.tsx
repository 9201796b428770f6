import { Button, Group, Select } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import type { SlipForm } from "../../core/outputs/year-end/boxes.ts";
import type { SlipContent } from "../../core/outputs/year-end/slip.ts";
import type { Company } from "../../core/records/company/company.ts";
import { provinceNames } from "../../core/values/province.ts";
import { listedName } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Findings } from "../documents/findings.tsx";
import { useEditor } from "../forms/editor.tsx";
import { ChoiceField, choicesOf, FieldGrid, TextField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { confirmDiscard } from "../navigation/unsaved.ts";
import { SlipFields } from "./slip-fields.tsx";
import { useYear } from "./year.tsx";

interface Props {
  onClose(): void;
  /** Goes to the slip before or after this one. */
  onStep(by: number): void;
}

function SlipEditor({ slip, onClose, onStep }: Props & { slip: Output<"slips.get"> }): ReactNode {
  const { id, form, province, payrollAccount, calculated, filed, edits, basis, deleted } = slip;
  const editor = useEditor({
    initial: { id, version: slip.version, content: slip.content, reason: edits?.reason ?? "" },
    save: (values) => call("slips.save", values),
    onSaved: onClose,
  });
  const toggle = useAction(async () => {
    const message = filed
      ? t("It has been filed, so a cancelled slip will wait to be sent.")
      : t("It will not be created again. You can restore it from the list.");
    if (!deleted && !(await confirm({ title: t("Delete this slip?"), message, yes: t("Delete"), danger: true })))
      return;
    await call("slips.delete", { id, deleted: !deleted });
    onClose();
  });
  const step = async (by: number): Promise<void> => {
    if (!editor.isChanged() || (await confirmDiscard())) onStep(by);
  };
  const buttons = (
    <Group gap="xs">
      <KeyButton variant="default" shortcut="F5" inDialog onPress={() => step(-1)}>
        {t("Previous")}
      </KeyButton>
      <KeyButton variant="default" shortcut="F4" inDialog onPress={() => step(1)}>
        {t("Next")}
      </KeyButton>
      <KeyButton variant="default" shortcut="F9" inDialog onPress={toggle.run}>
        {deleted ? t("Restore") : t("Delete")}
      </KeyButton>
      {edits && !slip.byHand && (
        <Button variant="default" onClick={() => editor.form.setFieldValue("content", calculated)}>
          {t("Undo the edits")}
        </Button>
      )}
    </Group>
  );
  const title = [form, `${slip.content.number} ${listedName(slip.content)}`.trim(), province, payrollAccount.slice(-6)]
    .filter(Boolean)
    .join(" · ");
  return (
    <FormDialog
      title={title}
      editor={editor}
      size={980}
      aside={buttons}
      saveLabel={filed ? t("Save as amended") : undefined}
      onClose={onClose}
    >
      {filed && (
        <Hint>{t("This slip has been filed, and what was filed is locked. A change makes an amended slip.")}</Hint>
      )}
      <Findings findings={slip.findings} />
      <SlipFields
        {...{ form, province, filed }}
        calculated={slip.byHand ? undefined : calculated}
        content={editor.values.content}
      />
      {basis.pensionWorking && <Hint>{t("Pension adjustment · {{working}}", { working: basis.pensionWorking })}</Hint>}
      <TextField name="reason" label={t("Reason for the change")} />
    </FormDialog>
  );
}

export const SlipDialog = ({ id, ...props }: Props & { id: number }): ReactNode => (
  <Loaded query={useRead("slips.get", { id })}>{(slip) => <SlipEditor key={id} slip={slip} {...props} />}</Loaded>
);

function NewSlipEditor({
  form,
  blank,
  company,
  onClose,
}: {
  form: SlipForm;
  blank: SlipContent;
  company: Company;
  onClose(): void;
}): ReactNode {
  const year = useYear();
  const editor = useEditor({
    initial: {
      year,
      form,
      employeeId: null as number | null,
      province: company.province,
      payrollAccount: company.payrollAccount,
      content: blank,
      reason: "",
    },
    save: (values) => call("slips.add", values),
    onSaved: onClose,
  });
  const fill = useAction(async (employeeId: number | null) => {
    const person = await call("slips.blank", { year, form, employeeId });
    editor.form.setValues(({ content }) => ({ employeeId, content: { ...person, boxes: content?.boxes ?? {} } }));
  });
  const employees = useRead("employees.list", {}).data ?? [];
  const accounts = [company.payrollAccount, ...company.otherAccounts.map(({ number }) => number)];
  return (
    <FormDialog title={t("Add a {{form}}", { form })} editor={editor} size={980} onClose={onClose}>
      <FieldGrid>
        <Select
          label={t("Employee")}
          placeholder={t("Not on the payroll")}
          searchable
          limit={50}
          data={employees.map(({ id, number, name }) => ({ value: String(id), label: `${number} ${name}` }))}
          error={editor.form.errors.employeeId}
          onChange={(id) => fill.run(id ? Number(id) : null)}
        />
        {form === "T4" && (
          <ChoiceField
            name="province"
            label={t("Province of employment")}
            choices={choicesOf({ ...provinceNames(), US: t("United States") })}
          />
        )}
        <ChoiceField
          name="payrollAccount"
          label={t("Payroll account")}
          choices={accounts.map((value) => ({ value, label: value }))}
        />
      </FieldGrid>
      <SlipFields form={form} province={editor.values.province} content={editor.values.content} />
      <TextField name="reason" label={t("Reason for adding it")} />
    </FormDialog>
  );
}

export function NewSlipDialog(props: { form: SlipForm; onClose(): void }): ReactNode {
  const company = useRead("company.get", {}).data;
  const blank = useRead("slips.blank", { year: useYear(), form: props.form }).data;
  return company && blank && <NewSlipEditor {...props} {...{ blank, company }} />;
}
