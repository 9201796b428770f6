import { ActionIcon, Button, Menu, SimpleGrid } from "@mantine/core";
import { IconDots } from "@tabler/icons-react";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import type { StepStatus } from "../../core/app/delivery/checklist.ts";
import type { SendOutStep } from "../../core/processing/payments/send-out-steps.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { isCorrection } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { BankFileButton } from "../banking/bank-file-dialog.tsx";
import { Loaded } from "../components/loaded.tsx";
import { formatMoment } from "../components/moment.ts";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { Step, Steps } from "../components/steps.tsx";
import { Overpayments } from "../corrections/overpayments.tsx";
import { PackPanel } from "../documents/pack.tsx";
import { PreviewButton } from "../documents/preview-button.tsx";
import { JournalActions } from "../journal/journal-panel.tsx";
import { RunFigures } from "./run-figures.tsx";
import { BackupActions, ChequeActions, StubActions } from "./send-out-actions.tsx";
import { stepNames } from "./step-names.ts";

type Checklist = Output<"sendOut.checklist">;

function whoAndWhen({ state, user, at }: StepStatus): string {
  const when = at?.includes("T") ? formatMoment(at) : at && formatDate(at);
  return [state === "done" ? t("Done") : t("Not needed"), user, when].filter(Boolean).join(" · ");
}

function noteOf(status: StepStatus, { deposits, uploadBy, chequesWaiting }: Checklist): string {
  const upload = t("Upload it to the bank by {{date}}.", { date: formatDate(uploadBy) });
  if (status.state !== "to-do")
    return status.step === "bank" && !status.isMarked ? `${whoAndWhen(status)} · ${upload}` : whoAndWhen(status);
  const notes: Record<SendOutStep, string> = {
    bank: `${t("{{amount}} goes by direct deposit.", { amount: formatAmount(deposits) })} ${upload}`,
    cheques: t("To print: {{count}}, for {{amount}}.", {
      count: chequesWaiting.count,
      amount: formatAmount(chequesWaiting.total),
    }),
    stubs: t("One for each employee, by e-mail or on paper."),
    journal: t("A file for your accounting package."),
    backup: t("This run is in no backup."),
  };
  return notes[status.step];
}

/** Marks a step that was done some other way or is not needed, or takes the mark back. */
function MarkMenu({ run, status: { step, state, isMarked } }: { run: string; status: StepStatus }): ReactNode {
  const mark = useAction((as: StepStatus["state"]) => call("sendOut.mark", { run, step, state: as }));
  const name = stepNames()[step];
  if (isMarked)
    return (
      <Button variant="subtle" aria-label={t("Undo: {{step}}", { step: name })} onClick={() => mark.run("to-do")}>
        {t("Undo")}
      </Button>
    );
  if (state !== "to-do") return null;
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <ActionIcon
          variant="default"
          size={36}
          aria-label={t("Mark: {{step}}", { step: name })}
          title={t("Mark as done or not needed")}
        >
          <IconDots size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item onClick={() => mark.run("done")}>{t("Done another way")}</Menu.Item>
        <Menu.Item onClick={() => mark.run("not-needed")}>{t("Not needed")}</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}

const ACTIONS: Record<SendOutStep, (props: { run: string; isToDo: boolean }) => ReactNode> = {
  bank: BankFileButton,
  cheques: ChequeActions,
  stubs: StubActions,
  journal: JournalActions,
  backup: BackupActions,
};

function StepsToSend(checklist: Checklist): ReactNode {
  const { run, steps } = checklist;
  const left = steps.filter(({ state }) => state === "to-do").length;
  return (
    <Panel
      title={t("Checklist")}
      note={left === 0 ? t("Everything has been sent out.") : t("Still to do: {{count}}.", { count: left })}
    >
      <Steps label={t("Send out")}>
        {steps.map((status, index) => {
          const [Actions, isToDo] = [ACTIONS[status.step], status.state === "to-do"];
          return (
            <Step
              key={status.step}
              number={index + 1}
              title={stepNames()[status.step]}
              isDone={!isToDo}
              note={noteOf(status, checklist)}
            >
              <Actions run={run} isToDo={isToDo} />
              <MarkMenu run={run} status={status} />
            </Step>
          );
        })}
      </Steps>
    </Panel>
  );
}

export function SendOut({ run }: { run: string }): ReactNode {
  const checklist = useRead("sendOut.checklist", { run });
  return (
    <Loaded query={useRead("runs.summary", { run })}>
      {(posted) => (
        <>
          <Notice kind="success">{t("Run {{name}} is posted.", { name: run })}</Notice>
          {isCorrection(posted) ? <Overpayments /> : <RunFigures run={posted} />}
          <Loaded query={checklist}>{(data) => <StepsToSend {...data} />}</Loaded>
          <SimpleGrid cols={{ base: 1, md: 2 }}>
            <Panel
              title={t("Payroll register")}
              note={t("Your record of the run.")}
              actions={<PreviewButton name="register" run={run} label={t("Open the register")} />}
            />
            <PackPanel run={run} />
          </SimpleGrid>
        </>
      )}
    </Loaded>
  );
}
