import { isRegularPay } from "../../calculation/gross-to-net/employment.ts";
import { isWithin } from "../../calculation/standards/calendar.ts";
import { formatAmount } from "../../values/money.ts";
import type { ProposalState } from "../../values/proposals.ts";
import { t } from "../../values/translate.ts";
import { type Answer, earningsKeyedBy, isAccepted } from "./answers.ts";
import { type Proposal, proposalOf } from "./proposal.ts";
import { answerTo, type Situation } from "./situation.ts";

/** A proposal with where it stands. */
export interface Standing extends Proposal {
  state: ProposalState;
  answer: Answer | undefined;
  /** What its answer added is still to be posted. */
  isPending: boolean;
}

/** Whether what an answer added is still to be posted, and so can be replaced or taken back. */
function isPending({ basis, period }: Situation, answer: Answer): boolean {
  if (answer.kind === "vacation-pay-out") return true;
  if (answer.accumulator !== null) return isRegularPay(basis) && isWithin(answer.periodEnd, period);
  const codes = earningsKeyedBy(answer);
  // Pay for a later last day waits for its own period.
  if (answer.date > period.last && answer.workedOn !== null)
    return answer.kind === "pay-in-lieu" || answer.kind === "severance";
  return basis.keyed.some(({ code, workedOn }) => codes.includes(code) && workedOn === answer.workedOn);
}

/** An answer counts only while its pay is there, so a line that is deleted or reversed is proposed again. */
function stateOf(situation: Situation, proposal: Proposal, answer: Answer | undefined): ProposalState {
  const { kind, amount, effect, substitute, isInPay } = proposal;
  const hasMoved = answer !== undefined && answer.proposed !== amount;
  // Other days or another salary make it another question, whatever was said to the last.
  const isNewQuestion = hasMoved && kind === "proration";
  if (answer?.answer === "substitute") return "substitute";
  if (answer?.answer === "declined" && !isNewQuestion) return "declined";
  if (isInPay && !isAccepted(answer)) return "keyed";
  if (isInPay && isAccepted(answer)) {
    // A pay-out is of whatever is held when the pay is calculated, so it follows by itself.
    const followsLaw = isNewQuestion || (hasMoved && answer.answer === "accepted" && effect.does !== "pay-out");
    return followsLaw && isPending(situation, answer) ? "outdated" : "accepted";
  }
  if (amount === null) return "question";
  const isOwed = amount > 0 || substitute?.isDefault || effect.does === "prorate" || effect.does === "top-up";
  return isOwed ? "open" : "nothing-owed";
}

/** Sets each proposal against its answer. What was accepted and is no longer owed is listed too, to be taken back. */
export function withStandings(situation: Situation, proposals: readonly Proposal[]): Standing[] {
  const standings = proposals.map((proposal): Standing => {
    const answer = answerTo(situation, proposal.kind, proposal.date);
    const state = stateOf(situation, proposal, answer);
    const standing = { ...proposal, state, answer, isPending: isAccepted(answer) && isPending(situation, answer) };
    if (state !== "outdated" || !answer) return standing;
    const note = (): string =>
      t("It was accepted at {{amount}}, and something has changed since. Accept it again to replace that.", {
        amount: formatAmount(answer.amount),
      });
    return { ...standing, working: () => [note(), ...proposal.working()] };
  });
  const { period } = situation;
  for (const answer of situation.answers) {
    const isListed = standings.some((each) => each.answer === answer);
    const isForThisPay =
      answer.periodEnd >= period.first && answer.date <= period.last && answer.kind !== "vacation-pay-out";
    if (isListed || !isForThisPay || !isAccepted(answer) || !isPending(situation, answer)) continue;
    const working = (): string[] => [
      t("It was accepted at {{amount}}, and is no longer owed. Accept this to take it out of the pay.", {
        amount: formatAmount(answer.amount),
      }),
    ];
    standings.push({
      ...proposalOf(answer.kind, answer.date, { working }),
      state: "outdated",
      answer,
      isPending: true,
    });
  }
  return standings;
}
