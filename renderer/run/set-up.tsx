import { Button, Group, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import type { RunPlan } from "../../core/processing/payments/run.ts";
import { formatDate } from "../../core/values/dates.ts";
import {
  closesPeriod,
  isAdvance,
  isReversal,
  PAY_RUN_TYPES,
  paysEmployees,
  runTitle,
  runTypeNames,
  traitsOf,
} from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { reread, useAction, useRead } from "../api/queries.ts";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { Form, FormFailure, SaveButton, useEditor } from "../forms/editor.tsx";
import { CheckField, ChoiceField, DateField, FieldGrid, TextField } from "../forms/fields.tsx";
import { jumpTo, linkTo } from "../navigation/router.ts";
import { EmployeesField } from "../pickers/employees-field.tsx";
import { useMayVisit } from "../session/access.ts";
import { Selections } from "./selections.tsx";

type PayRunType = (typeof PAY_RUN_TYPES)[number];

const valuesOf = ({ type, periodStart, periodEnd, payDate, options }: RunPlan) => ({
  type: type as PayRunType,
  periodStart,
  periodEnd,
  payDate,
  ...options,
});

const purposes = (): Record<PayRunType, string> => ({
  normal: t("The period's pay, for everyone who is active."),
  additional: t("A second cheque for a period, such as missed overtime or a bonus. It pays only what is entered."),
  extra: t(
    "A whole period's pay for some, such as before a vacation or on leaving. The normal run will not pay them for it again.",
  ),
  manual: t(
    "Records a cheque that you have already written. Enter its earnings, and override any deduction that differed.",
  ),
  advance: t("Pays advances, with nothing withheld. Each employee's next normal pay takes theirs back."),
  reversal: t("Cancels posted pays to the cent, and restores the totals."),
});

/** What people come here to do, with the type of run that does it. */
const intentions = (): [label: string, type: PayRunType][] => [
  [t("Regular pay"), "normal"],
  [t("A bonus or missed hours"), "additional"],
  [t("A final pay, or pay before a vacation"), "extra"],
  [t("An advance"), "advance"],
  [t("A cheque written by hand"), "manual"],
];

function ReversalFields({ run, onChoose }: { run: string; onChoose(run: string): void }): ReactNode {
  const runs = useRead("runs.list", {}).data?.filter((each) => each.status === "posted" && paysEmployees(each)) ?? [];
  const paid = useRead("runs.review", { run }).data?.payments.map(({ employeeId }) => employeeId) ?? [];
  return (
    <>
      <FieldGrid>
        <ChoiceField
          name="reverses"
          label={t("Run to reverse")}
          choices={runs.map((each) => ({ value: each.name, label: `${runTitle(each)} · ${formatDate(each.payDate)}` }))}
          onChoose={onChoose}
        />
        <DateField name="payDate" label={t("Date of the reversal")} description={t("Decides the remitting period")} />
      </FieldGrid>
      <EmployeesField name="employeeIds" label={t("Employees")} limitedTo={paid} />
    </>
  );
}

export function SetUp({ next }: { next: Output<"runs.next"> }): ReactNode {
  const editor = useEditor({
    initial: valuesOf(next),
    async save(values) {
      // Advances and reversals take no hours, so they go straight to their figures.
      const isComplete = traitsOf(values).calculation !== "gross-to-net";
      await call(isComplete ? "runs.calculate" : "runs.setUp", values);
      await reread("runs.next");
      return isComplete ? "run/review" : "run/hours";
    },
    onSaved: jumpTo,
  });
  const { type, reverses, payDate } = editor.values;
  const start = useAction(async ([chosen, run]: [string, string?]) => {
    editor.form.setInitialValues(valuesOf(await call("runs.plan", { type: chosen as PayRunType, reverses: run })));
    editor.form.reset();
  });
  const discard = useAction(async () => {
    await call("runs.discard", {});
    start.run(["normal"]);
  });
  const names = runTypeNames();
  const mayVisit = useMayVisit();
  const traits = traitsOf({ type });
  const everyone = {
    everyone: t("Everyone"),
    keyed: t("Everyone who has something entered"),
    one: t("Choose…"),
    chosen: t("Choose…"),
  }[traits.includes];
  const actions = (
    <>
      {!closesPeriod(next) && (
        <Button variant="default" onClick={() => discard.run()}>
          {t("Drop this run")}
        </Button>
      )}
      <SaveButton label={traits.calculation === "gross-to-net" ? t("Go on to hours") : t("Calculate")} />
    </>
  );
  return (
    <Form editor={editor}>
      <Stack maw={1000}>
        {/* The keyboard has Type of run and History for the same choices, so Tab passes these by. */}
        <Group gap="xs" role="group" aria-label={t("What do you want to pay?")}>
          {intentions().map(([label, its]) => (
            <Button
              key={its}
              tabIndex={-1}
              size="compact-sm"
              variant={its === type ? "filled" : "default"}
              aria-pressed={its === type}
              onClick={() => start.run([its])}
            >
              {label}
            </Button>
          ))}
          {mayVisit("run/history") && (
            <Button component="a" tabIndex={-1} size="compact-sm" variant="default" href={linkTo("run/history")}>
              {t("A correction")}
            </Button>
          )}
        </Group>
        <Panel title={t("The run")} note={purposes()[type]} actions={actions}>
          <FieldGrid>
            <ChoiceField
              name="type"
              label={t("Type of run")}
              choices={PAY_RUN_TYPES.map((value) => ({ value, label: names[value] }))}
              onChoose={(chosen) => start.run([chosen])}
            />
            {traits.isWrittenByHand && <TextField name="chequeNumber" label={t("Cheque number")} />}
          </FieldGrid>
          {isReversal({ type }) && reverses ? (
            <ReversalFields run={reverses} onChoose={(run) => start.run([type, run])} />
          ) : (
            <>
              <FieldGrid>
                <DateField
                  name="periodStart"
                  label={t("Period start")}
                  description={t("Your schedule has {{count}} pays this year", { count: next.periodsPerYear })}
                />
                <DateField name="periodEnd" label={t("Period end")} />
                <DateField
                  name="payDate"
                  label={t("Pay date")}
                  description={t("Decides the tax rates and the tax year")}
                />
              </FieldGrid>
              {next.warning && payDate === next.payDate && <Notice kind="warning">{next.warning}</Notice>}
              <FieldGrid columns={2}>
                <EmployeesField
                  name="employeeIds"
                  label={t("Employees")}
                  placeholder={everyone}
                  withGroups={traits.includes !== "one"}
                />
                <TextField name="message" label={t("Message on every stub")} />
              </FieldGrid>
              {!traits.isWrittenByHand && (
                <CheckField name="allByCheque" label={t("Pay everyone by cheque, with no direct deposits")} />
              )}
              {traits.paysAhead && <CheckField name="thenOnLeave" label={t("Put them on leave once this is posted")} />}
            </>
          )}
          <FormFailure />
        </Panel>
        {!isReversal({ type }) && <Selections isAdvance={isAdvance({ type })} />}
      </Stack>
    </Form>
  );
}
