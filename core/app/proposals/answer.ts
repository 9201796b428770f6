import { z } from "zod";
import { updateLines } from "../../administration/set-up/time-sheet-codes.ts";
import type { Context } from "../../platform/commands/command.ts";
import { type Answer, isAccepted } from "../../processing/proposals/answers.ts";
import type { Situation } from "../../processing/proposals/situation.ts";
import type { Standing } from "../../processing/proposals/standing.ts";
import * as field from "../../values/fields.ts";
import { toTicks } from "../../values/hours.ts";
import { ZERO } from "../../values/money.ts";
import { isReady, PROPOSAL_KINDS } from "../../values/proposals.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { type Figures, NOTHING_DONE, proposalEffects } from "./effects.ts";
import { describeProposal, type ListedProposal, visitProposals } from "./list.ts";

const kind = field.oneOf(PROPOSAL_KINDS);

export const answerSchema = z.strictObject({
  employeeId: field.id,
  kind,
  date: field.date,
  /** `substitute` gives another day off instead of money. `reopen` takes an answer back. */
  answer: field.oneOf(["accept", "decline", "substitute", "reopen"]),
  /** For `accept`: the clerk's own figures, in place of the law's. */
  amount: field.orNull(field.amount),
  hours: field.orNull(field.unsignedHours),
});

export const acceptAllSchema = z.strictObject({
  /** Only this employee's, and only these kinds. */
  employeeId: field.orNull(field.id),
  kinds: field.list(kind, PROPOSAL_KINDS.length),
  explain: field.flag(),
});

type Decision = { answer: Answer["answer"]; figures?: Figures } | undefined;

/** Replaces a proposal's answer, taking back whatever the last one added. */
function recorder(context: Context): (situation: Situation, proposal: Standing, decision: Decision) => void {
  const { store, record } = context;
  const effects = proposalEffects(context);
  return (situation, proposal, decision) => {
    const { id: employeeId, number } = situation.basis.employee;
    const { kind, date, answer: before } = proposal;
    if (isAccepted(before)) effects.takeBack(before);
    if (before)
      store.run("DELETE FROM proposalAnswers WHERE employeeId = ? AND kind = ? AND date = ?", employeeId, kind, date);
    const after: Answer | undefined = decision && {
      ...{ employeeId, kind, date, answer: decision.answer, proposed: proposal.amount },
      amount: decision.figures?.amount ?? ZERO,
      periodEnd: situation.period.last,
      dueBy: decision.answer === "substitute" ? (proposal.substitute?.dueBy ?? null) : null,
      ...(decision.figures ? effects.apply(situation, proposal, decision.figures) : NOTHING_DONE),
    };
    if (after) store.insert("proposalAnswers", after);
    // A time sheet pays the premium unless another day is given.
    if (kind === "holiday-pay" && [before, after].some((row) => row?.answer === "substitute"))
      updateLines(context, [employeeId]);
    const audited = (row: Answer | undefined) =>
      row && { proposal: `${kind} ${date}`, answer: row.answer, amount: row.amount };
    record({ subject: `employee ${number}`, before: audited(before), after: audited(after) });
  };
}

/** Accepting a proposal as it stands. Where nothing is owed any more, that only takes the last answer back. */
function asProposed({ amount, ticks, effect, substitute }: Standing): Decision {
  if (substitute?.isDefault) return { answer: "substitute" };
  if (effect.does === "nothing" || (effect.does === "pay" && amount === 0)) return undefined;
  return { answer: "accepted", figures: { amount: amount ?? ZERO, ticks } };
}

function acceptance(
  proposal: Standing,
  canChange: boolean,
  { amount, hours }: z.output<typeof answerSchema>,
): Decision {
  if (proposal.state === "keyed")
    throw new Refusal("wrong-state", t("This has been entered already. Change it under Hours."));
  const isAsProposed =
    (amount ?? proposal.amount) === proposal.amount && (hours === null || toTicks(hours) === proposal.ticks);
  if (isAsProposed && proposal.amount !== null) return asProposed(proposal);
  if (!canChange)
    throw new Refusal("invalid", t("This amount cannot be changed here. Decline it, and enter your own."), "amount");
  if (amount === null && proposal.amount === null)
    throw new Refusal("invalid", t("The amount cannot be worked out. Enter it, or decline."), "amount");
  const figures = { amount: amount ?? proposal.amount ?? ZERO, ticks: hours === null ? null : toTicks(hours) };
  return figures.amount === 0 && proposal.effect.does === "pay"
    ? { answer: "declined" }
    : { answer: "changed", figures };
}

export function answerProposal(context: Context, input: z.output<typeof answerSchema>): null {
  let found: [Situation, Standing] | undefined;
  visitProposals(context, [input.employeeId], (situation, proposals) => {
    const proposal = proposals.find(({ kind, date }) => kind === input.kind && date === input.date);
    found = proposal && [situation, proposal];
  });
  if (!found)
    throw new Refusal("not-found", t("This is no longer proposed. Something has changed since it was listed."));
  const [situation, proposal] = found;
  if (proposal.state === "accepted" && !proposal.isPending)
    throw new Refusal("wrong-state", t("This has been paid. To take it back, reverse or correct that pay."));
  if (input.answer === "substitute" && !proposal.substitute)
    throw new Refusal("invalid", t("Another day off cannot be given for this."), "answer");
  const decisions: Record<typeof input.answer, () => Decision> = {
    accept: () => acceptance(proposal, describeProposal(situation, proposal, false).canChange, input),
    decline: () => ({ answer: "declined" }),
    substitute: () => ({ answer: "substitute" }),
    reopen: () => undefined,
  };
  recorder(context)(situation, proposal, decisions[input.answer]());
  return null;
}

/** Accepting one thing can bring or change another, as pay in lieu brings vacation pay. A few rounds settle them all. */
const MOST_ROUNDS = 4;

/** Accepts all that needs no figure from the clerk, and gives what it accepted and the questions that are left. */
export function acceptAll(context: Context, { employeeId, kinds, explain }: z.output<typeof acceptAllSchema>) {
  const answer = recorder(context);
  const listed = new Map<string, ListedProposal>();
  let ids = employeeId === null ? null : [employeeId];
  for (let round = 0; round < MOST_ROUNDS && ids?.length !== 0; round += 1) {
    const changed = new Set<number>();
    const visit = (situation: Situation, proposals: Standing[]): void => {
      for (const proposal of proposals) {
        const isLeft = proposal.state === "question";
        if ((!isLeft && !isReady(proposal)) || (kinds.length > 0 && !kinds.includes(proposal.kind))) continue;
        const described = describeProposal(situation, proposal, explain);
        const key = `${described.employeeId} ${proposal.kind} ${proposal.date}`;
        listed.set(key, isLeft ? described : { ...described, state: "accepted", accepted: proposal.amount });
        if (isLeft) continue;
        answer(situation, proposal, asProposed(proposal));
        changed.add(described.employeeId);
      }
    };
    visitProposals(context, ids, visit, employeeId !== null);
    ids = [...changed];
  }
  return [...listed.values()];
}
