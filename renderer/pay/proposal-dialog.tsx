import { Button, Group, Modal, Stack, Table, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { Input, Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { fromTicks, shownHours } from "../../core/values/hours.ts";
import { formatAmount, sumOf } from "../../core/values/money.ts";
import { isUnanswered } from "../../core/values/proposals.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { refresh, useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { useEditor } from "../forms/editor.tsx";
import { AmountField, FieldGrid, HoursField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";

export type Proposal = Output<"proposals.list">["proposals"][number];
export type Reply = Input<"proposals.answer">["answer"];

export const keyOfProposal = ({ employeeId, kind, date }: Proposal): string => `${employeeId} ${kind} ${date}`;

export const answerWith = ({ employeeId, kind, date }: Proposal, answer: Reply): Promise<null> =>
  call("proposals.answer", { employeeId, kind, date, answer });

const titleOf = ({ name, title }: Proposal): string => t("{{name}}: {{part}}", { name, part: title });

function Working({ working, unconfirmed, days }: Proposal): ReactNode {
  return (
    <>
      <Stack gap={6}>
        {working.map((sentence) => (
          <Text key={sentence} size="sm" c={unconfirmed.includes(sentence) ? "var(--caution)" : undefined}>
            {sentence}
          </Text>
        ))}
      </Stack>
      {days.length > 0 && (
        <details>
          <Text component="summary" size="sm" fw={500} style={{ cursor: "pointer" }}>
            {t("The days that were averaged: {{count}}", { count: days.length })}
          </Text>
          <Table
            ta="right"
            styles={{ th: { textAlign: "right" } }}
            verticalSpacing={2}
            tabularNums
            data={{
              head: [t("Date"), t("Hours"), t("Pay that counts")],
              body: days.map(({ date, ticks, amount }) => [formatDate(date), shownHours(ticks), formatAmount(amount)]),
              foot: [
                t("Total"),
                shownHours(sumOf(days, (day) => day.ticks)),
                formatAmount(sumOf(days, (day) => day.amount)),
              ],
            }}
          />
        </details>
      )}
    </>
  );
}

function Answering({ proposal, onClose }: { proposal: Proposal; onClose(): void }): ReactNode {
  const { employeeId, kind, date, canChange, hasHours, canSubstitute, ticks } = proposal;
  const isDayOwed = kind === "substitute-day";
  const editor = useEditor({
    initial: {
      amount: isDayOwed ? null : (proposal.accepted ?? proposal.amount ?? proposal.suggested),
      hours: hasHours && ticks > 0 && !isDayOwed ? fromTicks(ticks) : null,
    },
    save: (figures) =>
      call("proposals.answer", { employeeId, kind, date, answer: "accept", ...(canChange && figures) }),
    onSaved: onClose,
  });
  async function reply(answer: Reply): Promise<void> {
    if (!(await editor.attempt(() => answerWith(proposal, answer)))) return;
    onClose();
    void refresh();
  }
  const others = (
    <Group gap="xs">
      <Button variant="default" onClick={() => reply("decline")}>
        {t("Decline")}
      </Button>
      {canSubstitute && (
        <Button variant="default" onClick={() => reply("substitute")}>
          {t("Give another day off")}
        </Button>
      )}
    </Group>
  );
  const payInstead = proposal.suggested && t("A day's pay is {{amount}}", { amount: formatAmount(proposal.suggested) });
  return (
    <FormDialog title={titleOf(proposal)} editor={editor} saveLabel={t("Accept")} aside={others} onClose={onClose}>
      <Working {...proposal} />
      {canChange && (
        <FieldGrid columns={2}>
          <AmountField
            name="amount"
            label={isDayOwed ? t("Pay instead of the day") : t("Amount")}
            description={(isDayOwed && payInstead) || t("Change it to pay your own figure")}
            autoFocus
          />
          {hasHours && (
            <HoursField name="hours" label={t("Insurable hours")} description={t("If blank, they are worked out")} />
          )}
        </FieldGrid>
      )}
    </FormDialog>
  );
}

/** One proposal with its working, to accept, change or decline. */
export function ProposalDialog({ listed, onClose }: { listed: Proposal; onClose(): void }): ReactNode {
  const query = useRead("proposals.list", { employeeId: listed.employeeId, explain: true }, { once: true });
  const proposal = query.data?.proposals.find((each) => keyOfProposal(each) === keyOfProposal(listed));
  if (proposal && (isUnanswered(proposal) || ["accepted", "declined", "substitute"].includes(proposal.state)))
    return <Answering proposal={proposal} onClose={onClose} />;
  if (query.isPending) return null;
  return (
    <Modal opened title={titleOf(listed)} size={720} onClose={onClose}>
      <Loaded query={query}>
        {() => (
          <Stack gap="sm">
            {proposal ? (
              <Working {...proposal} />
            ) : (
              t("This is no longer proposed. Something has changed since it was listed.")
            )}
          </Stack>
        )}
      </Loaded>
    </Modal>
  );
}
