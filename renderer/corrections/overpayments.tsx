import { Button, Group, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { useWhenFresh } from "../api/when-fresh.ts";
import { Hint } from "../components/hint.tsx";
import { Panel } from "../components/screen.tsx";
import { useEditor } from "../forms/editor.tsx";
import { AmountField, DateField, FieldGrid, TextField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { useCan } from "../session/access.ts";

type Overpayment = Output<"overpayments.list">[number];
type Task = "recover" | "repaid" | "writeOff";

interface Props {
  overpayment: Overpayment;
  onClose(): void;
}

function RecoverDialog({ overpayment: { employeeId, name, owed, recovery }, onClose }: Props): ReactNode {
  const editor = useEditor({
    initial: recovery ?? { employeeId, perPay: null, consentedOn: "", consent: "" },
    save: (values) => call("overpayments.recover", values),
    onSaved: onClose,
  });
  return (
    <FormDialog
      title={t("Recover {{amount}} from {{name}}", { amount: formatAmount(owed), name })}
      editor={editor}
      size={560}
      onClose={onClose}
    >
      <Hint>
        {t("It comes off their regular pays, after tax, until it is paid back. Get their consent in writing first.")}
      </Hint>
      <FieldGrid columns={2}>
        <AmountField name="perPay" label={t("Amount from each pay")} placeholder={t("All at once")} autoFocus />
        <DateField name="consentedOn" label={t("Date that they agreed")} />
      </FieldGrid>
      <TextField name="consent" label={t("How they agreed")} description={t("Such as: signed letter, in their file")} />
    </FormDialog>
  );
}

function SettleDialog({
  overpayment: { employeeId, name, owed },
  task,
  onClose,
}: Props & { task: "repaid" | "writeOff" }): ReactNode {
  const editor = useEditor({
    initial: { employeeId, amount: owed, reason: "" },
    save: (values) => call(`overpayments.${task}`, values),
    onSaved: onClose,
  });
  const isWriteOff = task === "writeOff";
  return (
    <FormDialog
      title={isWriteOff ? t("Write off what {{name}} owes", { name }) : t("{{name}} paid it back", { name })}
      editor={editor}
      size={560}
      saveLabel={t("Post")}
      onClose={onClose}
    >
      <Hint>
        {isWriteOff
          ? t(
              "It becomes income of the year of this date, on their slip. It is counted for CPP and not for EI, which is unconfirmed. No tax or CPP is withheld from it.",
            )
          : t("For money that they gave back themselves, by cheque or transfer. Their income does not change.")}
      </Hint>
      <FieldGrid columns={2}>
        <AmountField name="amount" label={t("Amount")} autoFocus />
        <DateField name="date" blank="absent" label={t("Date")} placeholder={t("Today")} />
      </FieldGrid>
      <TextField name="reason" label={t("Reason")} />
    </FormDialog>
  );
}

function statusOf({ recovery, status }: Overpayment): string {
  if (!recovery) return t("Nothing is being recovered.");
  if (status === "terminated") return t("They have left, so there may be no more pay to take it from.");
  const date = formatDate(recovery.consentedOn);
  return recovery.perPay === null
    ? t("It comes off their next pay, as they agreed on {{date}}.", { date })
    : t("{{amount}} comes off each pay, as they agreed on {{date}}.", { amount: formatAmount(recovery.perPay), date });
}

/** Who owes an overpayment, and the ways to settle it. It is not shown while nobody does. */
export function Overpayments(): ReactNode {
  const overpayments = useRead("overpayments.list", {}).data ?? [];
  const [open, setOpen] = useState<{ task: Task; overpayment: Overpayment }>();
  const stop = useAction((employeeId: number) => call("overpayments.stopRecovery", { employeeId }));
  const openFresh = useWhenFresh(({ task, employeeId }: { task: Task; employeeId: number }) => {
    const overpayment = overpayments.find((each) => each.employeeId === employeeId);
    setOpen(overpayment && { task, overpayment });
  });
  const can = useCan();
  if (overpayments.length === 0) return null;
  const onClose = (): void => setOpen(undefined);
  const button = (label: string, onClick: () => void): ReactNode => (
    <Button variant="default" size="compact-sm" onClick={onClick}>
      {label}
    </Button>
  );
  return (
    <Panel title={t("Overpayments")}>
      {overpayments.map((overpayment) => {
        const { employeeId, name, owed, recovery } = overpayment;
        const opens = (label: string, task: Task): ReactNode => button(label, () => openFresh({ task, employeeId }));
        return (
          <Group key={employeeId} gap="xs" role="group" aria-label={name}>
            <Text size="sm" flex="1 1 300px">
              {t("{{name}} owes {{amount}}.", { name, amount: formatAmount(owed) })} {statusOf(overpayment)}
            </Text>
            {can("runs.calculate") && opens(recovery ? t("Change the recovery") : t("Recover it from pay"), "recover")}
            {can("runs.calculate") && recovery && button(t("Stop the recovery"), () => stop.run(employeeId))}
            {can("totals.adjust") && opens(t("They paid it back"), "repaid")}
            {can("totals.adjust") && opens(t("Write it off"), "writeOff")}
          </Group>
        );
      })}
      {open?.task === "recover" && <RecoverDialog overpayment={open.overpayment} onClose={onClose} />}
      {open && open.task !== "recover" && (
        <SettleDialog overpayment={open.overpayment} task={open.task} onClose={onClose} />
      )}
    </Panel>
  );
}
