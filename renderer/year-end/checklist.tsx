import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import type { Input, Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { saveFile } from "../api/files.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Panel } from "../components/screen.tsx";
import { LinkButton, Step, Steps } from "../components/steps.tsx";
import { PreviewButton } from "../documents/preview-button.tsx";
import { PrintSlips } from "./print-slips.tsx";
import { useYear, YearSelect } from "./year.tsx";

type State = Output<"yearEnd.checklist">;
type StepProps = Omit<Parameters<typeof Step>[0], "number">;

function slipsNote({ creation, counts, errors, warnings }: State): string {
  if (creation === "none")
    return t("One for each employee, province and account. Creating them again keeps your edits.");
  if (creation === "stale") return t("Pay or set-up has changed since they were created. Create them again.");
  const figures = { t4: counts.T4.standing, t4a: counts.T4A.standing, rl1: counts["RL-1"].standing, errors, warnings };
  return figures.rl1 > 0
    ? t("T4: {{t4}} · T4A: {{t4a}} · RL-1: {{rl1}} · errors: {{errors}} · warnings: {{warnings}}", figures)
    : t("T4: {{t4}} · T4A: {{t4a}} · errors: {{errors}} · warnings: {{warnings}}", figures);
}

function ChecklistSteps({ state }: { state: State }): ReactNode {
  const { year, payToCome, creation, counts, discrepancies, unexplained, unremitted, lacking } = state;
  const markStep = useAction((input: Input<"yearEnd.tick">) => call("yearEnd.tick", input));
  const create = useAction(() => call("slips.create", { year }));
  const manualStep = (step: Input<"yearEnd.tick">["step"]) => ({
    isDone: state.ticked.includes(step),
    onMarkDone: (done: boolean) => markStep.run({ year, step, done }),
  });
  const preview = (name: string, label: string): ReactNode => <PreviewButton name={name} year={year} label={label} />;
  const waiting = counts.T4.original + counts.T4.amended + counts.T4A.original + counts.T4A.amended;
  const isFiled = waiting === 0 && counts.T4.filed + counts.T4A.filed > 0;
  const hasT4As = counts.T4A.standing > 0;
  const rl1s = counts["RL-1"];
  const pack = useAction(async () => saveFile(await call("yearEnd.pack", { year })));
  const mend = state.toMend > 0 && <LinkButton to="year-end/checks">{t("See what to mend")}</LinkButton>;
  const steps: (StepProps | false)[] = [
    {
      title: t("Record the year's benefits"),
      ...manualStep("benefits"),
      needsCare: state.unrecordedBenefits > 0,
      note: t("Cars, life insurance, gifts and the like, before the last pay."),
      children: state.unrecordedBenefits > 0 && mend,
    },
    {
      title: t("Post the year's last pay"),
      isDone: payToCome === null,
      note: payToCome
        ? t("A pay dated {{date}} is still to come. You can prepare meanwhile.", { date: formatDate(payToCome) })
        : t("The next pay is in the new year."),
      children: payToCome && <LinkButton to="run">{t("Pay run")}</LinkButton>,
    },
    {
      title: t("Check the boxes and plans"),
      ...manualStep("boxes"),
      note: t("Where each code goes, pension adjustments, and dental coverage."),
      children: (
        <>
          <LinkButton to="year-end/boxes">{t("Boxes")}</LinkButton>
          <LinkButton to="year-end/plans">{t("Pension and dental")}</LinkButton>
        </>
      ),
    },
    {
      title: t("Create the slips"),
      isDone: creation === "current" && state.errors === 0,
      needsCare: creation === "stale" || (creation === "current" && state.errors > 0),
      note: slipsNote(state),
      children:
        creation === "current" ? (
          <LinkButton to="year-end/slips">{t("Review the slips")}</LinkButton>
        ) : (
          <Button loading={create.running} onClick={() => create.run()}>
            {t("Create the slips")}
          </Button>
        ),
    },
    {
      title: t("Balance the year"),
      ...manualStep("review"),
      needsCare: state.toMend + unexplained > 0,
      note: t("PIER differences: {{discrepancies}} · unexplained totals: {{unexplained}} · left to remit: {{amount}}", {
        discrepancies,
        unexplained,
        amount: formatAmount(unremitted),
      }),
      children: (
        <>
          {mend}
          {preview("pier", t("PIER review"))}
          {preview("year-end-balance", t("Reconciliation"))}
        </>
      ),
    },
    {
      title: t("File with the CRA"),
      isDone: isFiled,
      needsCare: lacking.length > 0 || counts.T4.amended + counts.T4A.amended > 0,
      note: isFiled
        ? t("Filed. A later change makes an amended slip.")
        : (lacking[0] ?? t("Slips waiting to be filed: {{count}}.", { count: waiting })),
      children: (
        <>
          {preview("t4-summary", t("T4 summary"))}
          {hasT4As && preview("t4a-summary", t("T4A summary"))}
          <LinkButton to="year-end/filing">{t("Filing")}</LinkButton>
        </>
      ),
    },
    {
      title: t("Hand out the copies"),
      ...manualStep("copies"),
      note: t("Two to a page, for everyone or a range. Print on both sides: the back explains the boxes."),
      children: (
        <>
          <PrintSlips form="T4" />
          {hasT4As && <PrintSlips form="T4A" />}
          {preview("year-statement", t("Statement of the year"))}
        </>
      ),
    },
    rl1s.standing + rl1s.cancelled > 0 && {
      title: t("File with Revenu Québec"),
      isDone: rl1s.amended === 0 && (rl1s.original === 0 || (rl1s.filed === 0 && state.ticked.includes("quebec"))),
      needsCare: rl1s.amended > 0,
      note: t("Slips waiting to be filed: {{count}}.", { count: rl1s.original + rl1s.amended }),
      children: (
        <>
          {preview("rl-1", t("RL-1 worksheet"))}
          {preview("rl-1-summary", t("RL-1 summary"))}
          <LinkButton to="year-end/quebec">{t("RL-1 filing")}</LinkButton>
        </>
      ),
    },
    {
      title: t("Report to workers' compensation"),
      ...manualStep("compensation"),
      note: t("Assessable earnings and premiums for the year."),
      children: preview("workers-compensation", t("Workers' compensation")),
    },
    {
      title: t("Give the year to your accountant"),
      ...manualStep("accountant"),
      note: t("One zip of the registers, slips, summaries, remittances and journal. It holds SINs: send it securely."),
      children: (
        <Button variant="default" loading={pack.running} onClick={() => pack.run()}>
          {t("Save the zip")}
        </Button>
      ),
    },
    {
      title: t("Start {{year}}", { year: year + 1 }),
      isDone: state.isNewYearStarted,
      note: t("Choose what carries, and retire what you no longer use. January's pay does not wait for this."),
      children: <LinkButton to="year-end/new-year">{t("New year")}</LinkButton>,
    },
  ];
  return (
    <Panel
      title={t("Year end {{year}}", { year })}
      note={t("Slips go by pay date, and are due on {{date}}.", { date: formatDate(state.dueDate) })}
      actions={<YearSelect />}
    >
      <Steps label={t("Checklist")}>
        {steps
          .filter((step) => step !== false)
          .map((step, index) => (
            <Step key={step.title} number={index + 1} {...step} />
          ))}
      </Steps>
    </Panel>
  );
}

export const Checklist = (): ReactNode => (
  <Loaded query={useRead("yearEnd.checklist", { year: useYear() })}>
    {(state) => <ChecklistSteps state={state} />}
  </Loaded>
);
