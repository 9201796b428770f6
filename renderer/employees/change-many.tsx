import { Button, Stack } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Input, Output } from "../../core/api.ts";
import { statusNames } from "../../core/values/statuses.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useAction, useRead } from "../api/queries.ts";
import { LongList } from "../components/long-list.tsx";
import { Panel, Screen } from "../components/screen.tsx";
import { callChecked } from "../forms/call-checked.tsx";
import { Form, FormFailure, SaveButton, useEditor } from "../forms/editor.tsx";
import { ChoiceField, choicesOf, DateField, DecimalField, FieldGrid, TextField } from "../forms/fields.tsx";
import { jumpTo } from "../navigation/router.ts";
import { GlCodeField } from "../pickers/account-field.tsx";
import { codeChoices, ofKind } from "../pickers/code-choices.ts";
import { EmployeesField } from "../pickers/employees-field.tsx";
import { payOutNames } from "./accumulators-panel.tsx";
import { CompensationClassField, languageNames, PayrollAccountField } from "./other-section.tsx";

type Request = Input<"employees.changeMany">;
type Change = Request["change"];

const BLANKS: Record<Change["kind"], Change> = {
  raise: { kind: "raise", code: "", how: "percent", figure: "", from: "" },
  field: { kind: "field", field: "department", value: "" },
  "give-deduction": { kind: "give-deduction", code: "", group: null },
  "give-accumulator": { kind: "give-accumulator", code: "", rate: null, pay: null },
  remove: { kind: "remove", code: "" },
};

function ValueField({ field }: { field: string }): ReactNode {
  const props = { name: "change.value", label: t("New value") };
  if (field === "status" || field === "language")
    return (
      <ChoiceField
        {...props}
        none={t("Choose…")}
        choices={choicesOf(field === "status" ? statusNames() : languageNames())}
      />
    );
  if (field === "payrollAccount") return <PayrollAccountField {...props} />;
  if (field === "compensationClass") return <CompensationClassField {...props} />;
  return field === "glAccount" ? <GlCodeField {...props} /> : <TextField {...props} />;
}

function ChangeFields({ change, onChange }: { change: Change; onChange(change: object): void }): ReactNode {
  const codes = useRead("codes.list", {}).data ?? [];
  const code = (label: string, choices: typeof codes): ReactNode => (
    <ChoiceField
      name="change.code"
      label={label}
      none={t("Choose…")}
      choices={codeChoices(choices)}
      onChoose={(chosen) => onChange({ ...BLANKS[change.kind], code: chosen })}
    />
  );
  if (change.kind === "remove") return code(t("Code"), codes);
  if (change.kind === "field") {
    const fields: Record<typeof change.field, string> = {
      department: t("Department"),
      position: t("Position"),
      status: t("Status"),
      language: t("Language"),
      message: t("Message on every stub"),
      payrollAccount: t("CRA payroll account"),
      glAccount: t("GL account for wages"),
      compensationClass: t("Workers' compensation class"),
      hoursPerPay: t("Normal hours each pay"),
      fullTimePercent: t("Percent of full time"),
    };
    return (
      <>
        <ChoiceField
          name="change.field"
          label={t("Field")}
          choices={choicesOf(fields)}
          onChoose={(field) => onChange({ ...BLANKS.field, field })}
        />
        <ValueField field={change.field} />
      </>
    );
  }
  if (change.kind === "raise") {
    return (
      <>
        {code(
          t("Earning"),
          ofKind(codes, "earning").filter(({ rateRule }) => rateRule.kind === "normal"),
        )}
        <ChoiceField
          name="change.how"
          label={t("How")}
          choices={choicesOf({ percent: t("By a percent"), add: t("By an amount"), set: t("To an amount") })}
        />
        <DecimalField name="change.figure" label={change.how === "percent" ? t("Percent") : t("Dollars")} />
        <DateField
          name="change.from"
          label={t("Takes effect on")}
          description={t("Those linked to the earnings table are raised there")}
        />
      </>
    );
  }
  if (change.kind === "give-deduction") {
    const deductions = ofKind(codes, "deduction");
    const groups = deductions.find((each) => each.code === change.code)?.groups ?? [];
    return (
      <>
        {code(t("Deduction"), deductions)}
        {groups.length > 0 && (
          <ChoiceField
            name="change.group"
            label={t("Its group")}
            none={t("The usual figures")}
            choices={groups.map(({ name }) => ({ value: name, label: name }))}
          />
        )}
      </>
    );
  }
  return (
    <>
      {code(t("Balance"), ofKind(codes, "accumulator"))}
      <DecimalField name="change.rate" label={t("Accrual rate")} placeholder={t("As it is")} />
      <ChoiceField
        name="change.pay"
        label={t("Pay the balance")}
        none={t("As it is")}
        choices={choicesOf(payOutNames())}
      />
    </>
  );
}

function Preview({ request, changed, unchanged }: Output<"employees.previewMany"> & { request: Request }): ReactNode {
  const apply = useAction(async () => {
    notify(
      t("Employees changed: {{count}}.", {
        count: (await callChecked("employees.changeMany", request)).changed.length,
      }),
    );
    jumpTo("employees");
  });
  return (
    <Panel
      title={t("What would change")}
      note={t("To change: {{changed}}. Left as they are: {{unchanged}}.", { changed: changed.length, unchanged })}
      actions={
        <Button disabled={changed.length === 0} loading={apply.running} onClick={() => apply.run()}>
          {t("Make this change")}
        </Button>
      }
    >
      {changed.length > 0 && (
        <LongList
          label={t("Changes")}
          maxHeight={330}
          rows={changed}
          keyOf={({ employeeId }) => employeeId}
          columns={[
            { title: t("Number"), width: 100, cell: ({ number }) => number },
            { title: t("Name"), cell: ({ name }) => name },
            { title: t("Before"), cell: ({ before }) => before },
            { title: t("After"), cell: ({ after }) => after },
          ]}
        />
      )}
    </Panel>
  );
}

export function ChangeMany(): ReactNode {
  const groups = useRead("groups.list", {}).data ?? [];
  const [preview, setPreview] = useState<Parameters<typeof Preview>[0]>();
  const editor = useEditor({
    initial: { employeeIds: [], groupId: null, change: BLANKS.raise } as Request,
    save: async (request) => ({ request, ...(await call("employees.previewMany", request)) }),
    onSaved: setPreview,
    transient: true,
  });
  const { form, values } = editor;
  const kinds = {
    raise: t("Give a raise"),
    field: t("Set a field"),
    "give-deduction": t("Give a deduction"),
    "give-accumulator": t("Give or change a balance"),
    remove: t("Take away a code"),
  };
  return (
    <Form editor={editor}>
      <Screen title={t("Change many employees")} note={t("You see what would change first. All are changed, or none.")}>
        <Stack maw={1000}>
          <Panel title={t("Who, and what")} actions={<SaveButton label={t("Preview")} />}>
            <FieldGrid columns={2}>
              <ChoiceField
                name="groupId"
                label={t("Group")}
                none={t("Everyone who is not terminated")}
                choices={groups.map(({ id, name }) => ({ value: String(id), label: name }))}
                onChoose={(id) => form.setFieldValue("groupId", Number(id) || null)}
              />
              <EmployeesField name="employeeIds" label={t("Or only these employees")} />
            </FieldGrid>
            <FieldGrid>
              <ChoiceField
                name="change.kind"
                label={t("Change")}
                choices={choicesOf(kinds)}
                onChoose={(kind) => form.setFieldValue("change", BLANKS[kind as Change["kind"]])}
              />
              <ChangeFields
                change={values.change}
                onChange={(change) => form.setFieldValue("change", change as Change)}
              />
            </FieldGrid>
            <FormFailure />
          </Panel>
          {preview && JSON.stringify(preview.request) === JSON.stringify(values) && <Preview {...preview} />}
        </Stack>
      </Screen>
    </Form>
  );
}
