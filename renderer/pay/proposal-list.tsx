import { Button, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { isReady, isUnanswered, type ProposalState } from "../../core/values/proposals.ts";
import { t } from "../../core/values/translate.ts";
import { useAction } from "../api/queries.ts";
import { type ListColumn, LongList } from "../components/long-list.tsx";
import { answerWith, keyOfProposal, type Proposal, ProposalDialog, type Reply } from "./proposal-dialog.tsx";

const stateNames = (): Record<ProposalState, string> => ({
  open: t("Proposed"),
  question: t("Needs your answer"),
  outdated: t("Changed since"),
  accepted: t("Accepted"),
  substitute: t("Day off owed"),
  declined: t("Declined"),
  keyed: t("Already entered"),
  "nothing-owed": t("Nothing to add"),
});

function State(proposal: Proposal): ReactNode {
  const { state, isEstimate, isUnconfirmed, needsAgreement } = proposal;
  const cautions = [
    needsAgreement && t("needs agreement"),
    isEstimate && t("estimate"),
    isUnconfirmed && t("unconfirmed"),
  ];
  const text = [stateNames()[state], ...cautions.filter((each) => each && state !== "nothing-owed")].join(" · ");
  return (
    <Text
      size="sm"
      truncate
      title={text}
      c={state === "open" ? undefined : isUnanswered(proposal) ? "var(--caution)" : "dimmed"}
    >
      {text}
    </Text>
  );
}

function shownAmount({ kind, state, amount, accepted }: Proposal): string {
  const figure = accepted ?? amount;
  const isNoMoney = state === "nothing-owed" || state === "substitute" || (kind === "substitute-day" && !accepted);
  return figure === null || isNoMoney ? "" : formatAmount(figure);
}

function RowButton({ proposal, onOpen }: { proposal: Proposal; onOpen(): void }): ReactNode {
  const reply = useAction((answer: Reply) => answerWith(proposal, answer));
  if (proposal.state === "keyed" || proposal.state === "nothing-owed") return null;
  const [label, act] = isReady(proposal)
    ? [t("Accept"), () => reply.run("accept")]
    : isUnanswered(proposal)
      ? [t("Answer"), onOpen]
      : [t("Undo"), () => reply.run("reopen")];
  return (
    <Button
      variant={isUnanswered(proposal) ? "default" : "subtle"}
      size="compact-sm"
      fullWidth
      loading={reply.running}
      aria-label={`${label}: ${proposal.name}, ${proposal.title}`}
      onClick={(event) => {
        event.stopPropagation();
        act();
      }}
    >
      {label}
    </Button>
  );
}

interface Props {
  proposals: readonly Proposal[];
  /** They are all one employee's, so no name is shown. */
  isOnePerson?: boolean;
}

/** Proposals with where each stands. A row opens its working. */
export function ProposalList({ proposals, isOnePerson }: Props): ReactNode {
  const [opened, setOpened] = useState<Proposal>();
  const person: ListColumn<Proposal>[] = [
    { title: t("Number"), width: 76, cell: ({ employee }) => employee },
    { title: t("Name"), cell: ({ name }) => name },
  ];
  return (
    <>
      <LongList<Proposal>
        label={t("Proposals")}
        rows={proposals}
        keyOf={keyOfProposal}
        onOpen={setOpened}
        maxHeight={isOnePerson ? 260 : undefined}
        columns={[
          ...(isOnePerson ? [] : person),
          { title: t("Proposal"), opens: true, cell: ({ title }) => title },
          ...(isOnePerson ? [] : [{ title: t("Date"), width: 128, cell: ({ date }: Proposal) => formatDate(date) }]),
          { title: t("Amount"), width: 100, figure: true, cell: shownAmount },
          { title: t("Status"), cell: (proposal) => <State {...proposal} /> },
          {
            title: t("Answer"),
            width: 108,
            cell: (proposal) => <RowButton proposal={proposal} onOpen={() => setOpened(proposal)} />,
          },
        ]}
      />
      {opened && <ProposalDialog listed={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}
