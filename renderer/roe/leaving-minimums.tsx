import { Button, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import { isReady } from "../../core/values/proposals.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { useEditor } from "../forms/editor.tsx";
import { AmountField, CheckField, ChoiceField, CountField, choicesOf, FieldGrid } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { ProposalList } from "../pay/proposal-list.tsx";
import { useCan } from "../session/access.ts";

type Minimums = NonNullable<Output<"leaving.minimums">> & { employeeId: number };

const reasonNames = () => ({
  "without-cause": t("Dismissed, or laid off for good"),
  "just-cause": t("Dismissed for just cause"),
  quit: t("Quit or retired"),
  "end-of-term": t("A fixed term or a season ended"),
});

function ReasonDialog({ minimums, onClose }: { minimums: Minimums; onClose(): void }): ReactNode {
  const { employeeId, departure, asksEmployerSize } = minimums;
  const editor = useEditor({
    initial: {
      employeeId,
      reason: departure?.reason ?? "without-cause",
      noticeDaysGiven: departure?.noticeDaysGiven ?? 0,
      weeklyWages: departure?.weeklyWages ?? null,
      employerOwesSeverance: departure?.employerOwesSeverance ?? false,
    },
    save: (values) => call("leaving.saveReason", { ...values, noticeDaysGiven: values.noticeDaysGiven ?? 0 }),
    onSaved: onClose,
  });
  return (
    <FormDialog title={t("Reason and notice")} editor={editor} onClose={onClose}>
      <ChoiceField name="reason" label={t("Why the job ended")} choices={choicesOf(reasonNames())} autoFocus />
      {editor.values.reason === "without-cause" && (
        <>
          <FieldGrid columns={2}>
            <CountField
              name="noticeDaysGiven"
              label={t("Days of written notice given")}
              description={t("Calendar days: 14 for two weeks")}
            />
            <AmountField
              name="weeklyWages"
              label={t("A week's wages")}
              description={t("If blank, they are worked out")}
            />
          </FieldGrid>
          {asksEmployerSize && (
            <CheckField
              name="employerOwesSeverance"
              label={t("Our payroll is 2.5 million dollars or more, or a closing ends 50 or more jobs")}
            />
          )}
        </>
      )}
    </FormDialog>
  );
}

function Owed(minimums: Minimums): ReactNode {
  const { employeeId, departure, deadline, proposals, substituteDaysOwed } = minimums;
  const [isAsking, setAsking] = useState(false);
  const acceptAll = useAction(() => call("proposals.acceptAll", { employeeId }));
  const reason = departure?.reason;
  const notice =
    reason === "without-cause" &&
    t("Days of written notice given: {{count}}.", { count: departure?.noticeDaysGiven ?? 0 });
  return (
    <Panel
      title={t("What the law gives them")}
      note={t("These are the legal minimums, not legal advice. A contract or a court may give more.")}
      actions={
        <>
          <Button variant={reason ? "default" : "filled"} onClick={() => setAsking(true)}>
            {t("Reason and notice")}
          </Button>
          {proposals.some(isReady) && (
            <Button loading={acceptAll.running} onClick={() => acceptAll.run()}>
              {t("Accept all {{count}}", { count: proposals.filter(isReady).length })}
            </Button>
          )}
        </>
      }
    >
      <Text size="sm">
        {reason
          ? [`${reasonNames()[reason]}.`, notice].filter(Boolean).join(" ")
          : t("Say why the job ended, to see whether notice is owed.")}
      </Text>
      <Text size="sm" fw={500}>
        {deadline.join(" ") || t("The employment standards on file do not cover their last day.")}
      </Text>
      {substituteDaysOwed > 0 && (
        <Notice kind="warning">
          {t("Substitute days not taken yet: {{count}}. Record each as time off, so that it is paid.", {
            count: substituteDaysOwed,
          })}
        </Notice>
      )}
      {proposals.length > 0 && <ProposalList proposals={proposals} isOnePerson />}
      {isAsking && <ReasonDialog minimums={minimums} onClose={() => setAsking(false)} />}
    </Panel>
  );
}

/** Pay in lieu of notice, severance and vacation pay, with the deadline for paying them. */
export function LeavingMinimums({ employeeId }: { employeeId: number }): ReactNode {
  const { data, error } = useRead("leaving.minimums", { employeeId }, { enabled: useCan()("runs.calculate") });
  if (error) return <Notice kind="warning">{error.message}</Notice>;
  return data && <Owed {...data} employeeId={employeeId} />;
}
