import { Button, Group, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import type { Input, Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Panel } from "../components/screen.tsx";
import { Findings, useFiling } from "../documents/findings.tsx";
import { PreviewButton } from "../documents/preview-button.tsx";
import { SaveButton } from "../forms/editor.tsx";
import { AmountField, CheckField, ChoiceField, choicesOf, FieldGrid, TextField } from "../forms/fields.tsx";
import { SettingForm } from "../forms/setting-form.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { SlipFiles } from "./slip-files.tsx";
import { useYear, YearSelect } from "./year.tsx";

function Rl1Filing({ year, counts: { "RL-1": counts }, files, canWriteRl1s }: Output<"yearEnd.checklist">): ReactNode {
  const write = useFiling((kind: Input<"slips.exportRl1">["kind"]) => call("slips.exportRl1", { year, kind }));
  const markKeyed = useAction(async () => {
    const question = {
      title: t("Has Revenu Québec accepted these slips?"),
      message: t("They will be locked as they are now. Later changes make amended or cancelled slips."),
      yes: t("It is filed"),
    };
    if (await confirm(question)) await call("slips.markRl1Keyed", { year });
  });
  const [amended, cancelled] = [counts.amended - counts.cancelled, counts.cancelled];
  const waiting = [
    ["original", counts.original, t("Write the {{form}} file ({{count}})", { form: "RL-1", count: counts.original })],
    ["amended", amended, t("Write the {{form}} amendments ({{count}})", { form: "RL-1", count: amended })],
    ["cancelled", cancelled, t("Write the RL-1 cancellations ({{count}})", { count: cancelled })],
  ] as const;
  const isWaiting = counts.original + counts.amended > 0;
  return (
    <Panel
      title={t("RL-1 slips")}
      note={
        canWriteRl1s
          ? t(
              "Write a file, send it to Revenu Québec, and mark it as filed once it is accepted. The summary is sent apart.",
            )
          : t(
              "Tamarack is not certified by Revenu Québec. Enter the worksheet and the summary into its online service, which makes the official slips.",
            )
      }
      actions={<YearSelect />}
    >
      <Findings findings={write.findings} />
      <Group gap="xs">
        <PreviewButton name="rl-1" year={year} label={t("RL-1 worksheet")} />
        <PreviewButton name="rl-1-summary" year={year} label={t("RL-1 summary")} />
        <PreviewButton name="rl-1-copies" year={year} label={t("RL-1 copies")} />
        {isWaiting && (
          <Button variant={canWriteRl1s ? "default" : "filled"} onClick={() => markKeyed.run()}>
            {t("I entered them online")}
          </Button>
        )}
        {canWriteRl1s &&
          waiting.map(
            ([kind, count, label]) =>
              count > 0 && (
                <Button key={kind} loading={write.running} onClick={() => write.run(kind)}>
                  {label}
                </Button>
              ),
          )}
      </Group>
      {!isWaiting && <Hint>{t("No slips are waiting to be filed.")}</Hint>}
      <SlipFiles files={files.filter(({ form }) => form === "RL-1")} />
    </Panel>
  );
}

function QuebecSetUp(): ReactNode {
  const employerTypes = {
    "1": t("1 Municipal or transit"),
    "2": t("2 School"),
    "3": t("3 Daycare"),
    "4": t("4 Health or social services"),
  };
  return (
    <SettingForm
      query={useRead("yearEnd.quebec", { year: useYear() })}
      save={(values) => call("yearEnd.saveQuebec", values)}
    >
      {() => (
        <>
          <Panel
            title={t("For the summary")}
            note={t("Most small employers leave these empty.")}
            actions={<SaveButton />}
          >
            <FieldGrid>
              <AmountField name="associatedPayroll" blank={0} label={t("Payroll of associated employers")} />
              <ChoiceField
                name="employerType"
                label={t("Type of employer")}
                none={t("Any other")}
                choices={choicesOf(employerTypes)}
              />
              <AmountField
                name="labourStandardsChange"
                blank={0}
                label={t("Other pay for labour standards")}
                description={t("Add damages. Use a minus for pay that is exempt")}
              />
              <AmountField
                name="trainingSpending"
                blank={0}
                label={t("Spent on training")}
                description={t("Less any government aid")}
              />
              <AmountField name="trainingCarried" blank={0} label={t("Training carried from last year")} />
            </FieldGrid>
            <CheckField name="isLabourStandardsExempt" label={t("Exempt from the labour standards contribution")} />
            <CheckField name="hasTrainingCertificate" label={t("We hold a training quality certificate")} />
          </Panel>
          <Panel
            title={t("For filing by XML")}
            note={t("Only with numbers that Revenu Québec has given for this year. None can be made up.")}
          >
            <FieldGrid>
              <TextField name="transmitter" label={t("Transmitter number")} description={t("NP and six digits")} />
              <TextField name="firstSlip" label={t("First slip number")} description={t("Eight digits")} />
              <TextField name="lastSlip" label={t("Last slip number")} description={t("Optional")} />
              <TextField name="certification" label={t("Certification number")} />
              <TextField name="partnerId" label={t("Partner identifier")} />
              <TextField name="productId" label={t("Product identifier")} />
            </FieldGrid>
          </Panel>
        </>
      )}
    </SettingForm>
  );
}

export const Quebec = (): ReactNode => (
  <Stack>
    <Loaded query={useRead("yearEnd.checklist", { year: useYear() })}>{(state) => <Rl1Filing {...state} />}</Loaded>
    <QuebecSetUp />
  </Stack>
);
