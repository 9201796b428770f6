import { Button, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Output } from "../../core/api.ts";
import { yearOf } from "../../core/values/dates.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, notifyFailure, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { Form, FormFailure, useEditor } from "../forms/editor.tsx";
import type { Choices } from "../forms/fields.tsx";
import { DateField, FieldGrid, ManyChoicesField, TextField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { CheckboxesField, heldAs } from "../pickers/checkboxes-field.tsx";
import { EmployeesField } from "../pickers/employees-field.tsx";
import { enterPayroll } from "../session/payroll.ts";
import { useYear, YearSelect } from "./year.tsx";

type State = Output<"yearEnd.newYear">;

const balanceChoices = ({ balances }: State): Choices =>
  balances.map(({ code, name, kind, amount, ticks, employees }) => {
    const values = { name, held: heldAs(amount, ticks), employees };
    return {
      value: code,
      label:
        kind === "deduction"
          ? t("{{name}}: {{held}} in arrears · employees: {{employees}}", values)
          : t("{{name}}: {{held}} · employees: {{employees}}", values),
    };
  });

function StartForm({ state }: { state: State }): ReactNode {
  const year = useYear();
  const initial = { year, clear: [] as string[], retireCodes: [] as string[], retireEmployeeIds: [] as number[] };
  const editor = useEditor({
    initial,
    save: (values) => call("yearEnd.startNewYear", values),
    valuesAfter: () => initial,
    onSaved: ({ run }) =>
      notify(
        run
          ? t("{{year}} is started. Balances were written off in run {{run}}.", { year: year + 1, run })
          : t("{{year}} is started.", { year: year + 1 }),
      ),
  });
  async function start(): Promise<void> {
    const message = t(
      "These are written off on December 31: {{codes}}. Vacation pay that has been earned must be paid, never written off.",
      { codes: editor.values.clear.join(", ") },
    );
    if (
      editor.values.clear.length === 0 ||
      (await confirm({ title: t("Write off these balances?"), message, yes: t("Write them off"), danger: true }))
    )
      editor.submit();
  }
  return (
    <Form editor={editor}>
      <Panel
        title={t("Start {{year}}", { year: year + 1 })}
        note={t(
          "Year-to-date totals start again by themselves with the first pay dated in January. Nothing is purged.",
        )}
        actions={
          <>
            <YearSelect />
            <KeyButton shortcut="F10" loading={editor.saving} onPress={start}>
              {state.isStarted ? t("Apply") : t("Start the new year")}
            </KeyButton>
          </>
        }
      >
        {state.isStarted && (
          <Notice kind="success">
            {t("{{year}} has been started. You can still clear or retire more.", { year: year + 1 })}
          </Notice>
        )}
        <FormFailure />
        <CheckboxesField
          name="clear"
          label={t("Balances that carry")}
          description={t("As on December 31, less what has been used since")}
          choices={balanceChoices(state)}
          inverted
        />
        <ManyChoicesField
          name="retireCodes"
          label={t("Codes to retire")}
          description={t("They stay on past pays, and are left out of new ones")}
          choices={state.codes
            .toSorted((a, b) => Number(a.isUsed) - Number(b.isUsed))
            .map(({ code, name, isUsed }) => ({
              value: code,
              label: isUsed ? name : t("{{name}} (unused)", { name }),
            }))}
        />
        <EmployeesField
          name="retireEmployeeIds"
          label={t("Employees to mark as terminated")}
          description={t("Those who have left, or were not paid all year: {{count}}", {
            count: state.employees.length,
          })}
          limitedTo={state.employees.map(({ id }) => id)}
        />
      </Panel>
    </Form>
  );
}

function RestartDialog({ state, firstDay, onClose }: { state: State; firstDay: string; onClose(): void }): ReactNode {
  const editor = useEditor({
    initial: { name: "", payrollAccount: "", firstDay, carry: [] as string[] },
    save: (values) => call("yearEnd.restart", values),
    async onSaved({ path }) {
      onClose();
      if (
        await confirm({
          title: t("Open the new payroll?"),
          message: t("It is at {{path}}. Set up its bank and remitter details before the first pay.", { path }),
          yes: t("Open it"),
          no: t("Stay here"),
        })
      )
        await call("payroll.open", { path }).then(enterPayroll, notifyFailure);
    },
  });
  return (
    <FormDialog
      title={t("Restart under a new employer")}
      editor={editor}
      saveLabel={t("Make the new payroll")}
      onClose={onClose}
    >
      <Hint>
        {t(
          "The new payroll gets the codes, accounts and current employees, and no pay or EI history. Issue the old employer's slips and records of employment from this one.",
        )}
      </Hint>
      <FieldGrid>
        <TextField name="name" label={t("New employer's name")} autoFocus />
        <TextField name="payrollAccount" label={t("Payroll account")} />
        <DateField name="firstDay" label={t("First day")} />
      </FieldGrid>
      <CheckboxesField
        name="carry"
        label={t("Balances that the new employer takes over")}
        choices={balanceChoices(state)}
      />
    </FormDialog>
  );
}

function Restart(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const next = useRead("runs.plan", { type: "normal" }).data;
  const state = useRead("yearEnd.newYear", { year: next ? yearOf(next.payDate) : 2099 }).data;
  return (
    <Panel
      title={t("Change of ownership")}
      note={t("A new employer starts its CPP and EI maxima again, in a payroll of its own. This one stays as it is.")}
      actions={
        <Button variant="default" onClick={() => setOpen(true)}>
          {t("Restart in mid-year")}
        </Button>
      }
    >
      {isOpen && next && state && (
        <RestartDialog state={state} firstDay={next.periodStart} onClose={() => setOpen(false)} />
      )}
    </Panel>
  );
}

export const NewYear = (): ReactNode => (
  <Stack>
    <Loaded query={useRead("yearEnd.newYear", { year: useYear() })}>{(state) => <StartForm state={state} />}</Loaded>
    <Restart />
  </Stack>
);
