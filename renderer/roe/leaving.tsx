import { Box, Button, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Output } from "../../core/api.ts";
import type { Reason } from "../../core/outputs/roe/blocks.ts";
import { formatDate } from "../../core/values/dates.ts";
import { cents, ZERO } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Panel, Screen } from "../components/screen.tsx";
import { LinkButton, Step, Steps } from "../components/steps.tsx";
import { callChecked } from "../forms/call-checked.tsx";
import { useEditor } from "../forms/editor.tsx";
import { CheckField, ChoiceField, DateField, FieldGrid } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { NextPay } from "../pay/next-pay.tsx";
import { answerWith } from "../pay/proposal-dialog.tsx";
import { ThisPayDialog } from "../pay/this-pay-dialog.tsx";
import { CheckboxesField, heldAs } from "../pickers/checkboxes-field.tsx";
import { coded } from "./choices.ts";
import { LeavingMinimums } from "./leaving-minimums.tsx";

type State = Output<"leaving.get"> & { employeeId: number };
type DialogProps = { state: State; onClose(): void };

function LastDayDialog({ state: { employeeId, lastDay, roe }, onClose }: DialogProps): ReactNode {
  const codes = useRead("roe.codes", {}).data;
  const editor = useEditor({
    initial: {
      employeeId,
      lastDay: lastDay ?? "",
      reason: roe?.reason ?? ("" as Reason),
      recallDate: roe?.recallDate ?? null,
    },
    save: (values) => callChecked("leaving.record", values),
    onSaved: onClose,
  });
  return (
    <FormDialog title={t("Last day and reason")} editor={editor} onClose={onClose}>
      <ChoiceField
        name="reason"
        label={t("Reason")}
        none={t("Choose a reason")}
        choices={coded(codes?.reasons ?? {}).filter(({ value }) => codes?.leavingReasons.includes(value))}
      />
      <FieldGrid columns={2}>
        <DateField name="lastDay" label={t("Last day for which paid")} autoFocus />
        <DateField name="recallDate" label={t("Date of recall, if known")} />
      </FieldGrid>
    </FormDialog>
  );
}

function FinalPayDialog({ state: { employeeId, accumulators, finalPeriod }, onClose }: DialogProps): ReactNode {
  const editor = useEditor({
    initial: {
      employeeId,
      payOut: accumulators.flatMap(({ code, isVacation, isPayingOut }) => (isVacation || isPayingOut ? code : [])),
      prorate: true,
      payNow: false,
    },
    async save({ prorate, ...values }) {
      const minimums = prorate && finalPeriod === "next" ? await call("leaving.minimums", { employeeId }) : null;
      // The proposal knows their workdays and time off. Only someone whom no law here covers is cut by weekdays alone.
      const proration = minimums?.proposals.find(({ kind, state }) => kind === "proration" && state !== "keyed");
      if (proration && proration.state !== "accepted") await answerWith(proration, "accept");
      return call("leaving.prepareFinalPay", { ...values, prorate: prorate && !minimums });
    },
    onSaved: onClose,
  });
  const choices = accumulators.map(({ code, name, unit, balance }) => ({
    value: code,
    label: `${name}: ${unit === "hours" ? heldAs(ZERO, balance) : heldAs(cents(balance), 0)}`,
  }));
  return (
    <FormDialog title={t("Final pay")} editor={editor} onClose={onClose}>
      <CheckboxesField
        name="payOut"
        label={t("Pay out in full")}
        description={t("With whatever the final pay adds")}
        choices={choices}
      />
      {finalPeriod === "next" && (
        <CheckField name="prorate" label={t("Cut salary and usual hours to the weekdays worked")} />
      )}
      <CheckField name="payNow" label={t("Pay them in a run of their own, without waiting for pay day")} />
    </FormDialog>
  );
}

function finalPayNote({ lastDay, finalPeriod }: State, isWaiting: boolean, isSettled: boolean): string {
  if (!lastDay) return t("Their last wages, their vacation pay, and any severance or pay in lieu of notice.");
  if (finalPeriod === "later")
    return t("The last day is after the next pay period. Prepare the final pay once its period is the next.");
  if (!isSettled) return t("Vacation pay or other balances are still to be paid out. Choose Final pay.");
  if (isWaiting)
    return t("It is entered, and goes out with their next run. If the last day changes, correct what was entered.");
  if (finalPeriod === "next") return t("Their last period is the next to be paid.");
  return t("Their last period is paid, and no vacation pay is held.");
}

function LeavingSteps({ state }: { state: State }): ReactNode {
  const { employeeId, name, lastDay, finalPeriod, accumulators, roe } = state;
  const [dialog, setDialog] = useState<"day" | "pay" | "lines">();
  const isWaiting = state.hasKeyedPay || accumulators.some(({ isPayingOut }) => isPayingOut);
  const isOwed = accumulators.some(({ isVacation, balance }) => isVacation && balance > 0);
  // The last period's own pay adds to what is held, so a balance of nothing is not settled until that is paid.
  const isSettled = accumulators.every(
    ({ isVacation, balance, isPayingOut }) => isPayingOut || (balance <= 0 && (!isVacation || finalPeriod === "paid")),
  );
  const isPaid = finalPeriod === "paid" && !isWaiting && !isOwed;
  const canPay = finalPeriod === "paid" || finalPeriod === "next";
  const dialogProps = { state, onClose: () => setDialog(undefined) };
  return (
    <Screen
      title={t("{{name}} is leaving", { name })}
      actions={<LinkButton to={`employees/${employeeId}`}>{t("Back to the employee")}</LinkButton>}
    >
      <Stack maw={1000}>
        <Panel
          title={t("Steps")}
          note={t(
            "For a leave, such as illness or parental, they stay on staff: make only the record of employment, from the list of employees.",
          )}
        >
          <Steps label={t("Steps")}>
            <Step
              number={1}
              title={t("Record the last day")}
              isDone={roe !== null}
              note={
                lastDay
                  ? [formatDate(lastDay), roe?.reason].filter(Boolean).join(" · ")
                  : t("With the reason that the record of employment will give.")
              }
            >
              <Button variant={roe ? "default" : "filled"} onClick={() => setDialog("day")}>
                {t("Last day and reason")}
              </Button>
            </Step>
            <Step
              number={2}
              title={t("Prepare the final pay")}
              isDone={canPay && isSettled && (isPaid || isWaiting)}
              note={finalPayNote(state, isWaiting, isSettled)}
            >
              <Button variant="default" disabled={!canPay} onClick={() => setDialog("lines")}>
                {t("Hours and severance")}
              </Button>
              <Button variant="default" disabled={!canPay} onClick={() => setDialog("pay")}>
                {t("Final pay")}
              </Button>
            </Step>
            <Step
              number={3}
              title={t("Post it")}
              isDone={isPaid}
              note={t("Calculate, review and post, as for any pay.")}
            >
              <LinkButton to="run/review">{t("Go to the pay run")}</LinkButton>
            </Step>
            <Step
              number={4}
              title={t("Issue the record of employment")}
              isDone={roe?.status === "issued" && !roe.isOutOfDate}
              needsCare={roe?.isOutOfDate}
              note={
                roe?.isOutOfDate
                  ? t("It is out of date, and needs amending.")
                  : t("It fills itself from the posted pay, the vacation pay-out included.")
              }
            >
              {roe && <LinkButton to={`employees/roe/${roe.id}`}>{t("Open the record")}</LinkButton>}
            </Step>
          </Steps>
          {canPay && !isPaid && <NextPay key={JSON.stringify(state)} draft={{ employeeId }} />}
        </Panel>
        <LeavingMinimums employeeId={employeeId} />
      </Stack>
      {dialog === "day" && <LastDayDialog {...dialogProps} />}
      {dialog === "pay" && <FinalPayDialog {...dialogProps} />}
      {dialog === "lines" && <ThisPayDialog employee={{ employeeId, name }} onClose={dialogProps.onClose} />}
    </Screen>
  );
}

export const Leaving = ({ employeeId }: { employeeId: number }): ReactNode => (
  <Box miw={0}>
    <Loaded query={useRead("leaving.get", { employeeId })}>
      {(state) => <LeavingSteps state={{ ...state, employeeId }} />}
    </Loaded>
  </Box>
);
