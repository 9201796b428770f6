import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Panel } from "../components/screen.tsx";
import { LinkButton, Step, Steps } from "../components/steps.tsx";
import { useCan, useMayVisit } from "../session/access.ts";

type StartStep = Output<"setUp.steps">[number];

const wordsOfSteps = (): Record<StartStep["step"], { title: string; note: string; action: string; to: string }> => ({
  "pay-types": {
    title: t("What you pay"),
    note: t("Wages, overtime, bonuses and vacation pay are ready. Add tips, benefits and deductions by name."),
    action: t("Choose kinds of pay"),
    to: "company/kinds",
  },
  levies: {
    title: t("Workers' compensation and health tax"),
    note: t("Your rate is on the statement from your province's board."),
    action: t("Enter the rates"),
    to: "company/levies",
  },
  people: {
    title: t("Your people"),
    note: t("Have each person's SIN, TD1 form and bank details at hand."),
    action: t("Go to the employees"),
    to: "employees",
  },
  balances: {
    title: t("This year's pay so far"),
    note: t("Copy the year-to-date figures from each person's last stub, or their T4 will be short."),
    action: t("Enter the balances"),
    to: "utilities/opening-balances",
  },
  bank: {
    title: t("Your bank"),
    note: t("For direct deposit. Tick this if you pay only by cheque."),
    action: t("Set up deposits"),
    to: "banking/deposits/profiles",
  },
  backups: {
    title: t("A place for backups"),
    note: t("A copy goes there after every pay. Choose another disk, or a folder that is copied elsewhere."),
    action: t("Choose a place"),
    to: "utilities/backups",
  },
  "parallel-run": {
    title: t("A trial against your old payroll"),
    note: t("Calculate one pay in both, and see every difference before you switch."),
    action: t("Compare a pay"),
    to: "reports/parallel-run",
  },
});

function StartStepRow({ step, isDone, canTick, number }: StartStep & { number: number }): ReactNode {
  const tick = useAction((done: boolean) => call("setUp.tickStep", { step, isDone: done }));
  const { title, note, action, to } = wordsOfSteps()[step];
  return (
    <Step {...{ number, title, note, isDone }} onMarkDone={canTick ? tick.run : undefined}>
      {useMayVisit()(to) && <LinkButton to={to}>{action}</LinkButton>}
    </Step>
  );
}

/** What to set up before the first pay. It goes when all is done, or a pay is posted. */
export function GuidedStart(): ReactNode {
  const steps = useRead("setUp.steps", {}, { enabled: useCan()("company.change") }).data ?? [];
  if (steps.every(({ isDone }) => isDone)) return null;
  return (
    <Panel
      title={t("Before the first pay")}
      note={t("Stop and come back whenever you like. Tick a step that you have finished or do not need.")}
    >
      <Steps label={t("Before the first pay")}>
        {steps.map((step, place) => (
          <StartStepRow key={step.step} {...step} number={place + 1} />
        ))}
      </Steps>
    </Panel>
  );
}
