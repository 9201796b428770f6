import { t } from "./translate.ts";

/** Every kind of proposal. Scripts see these names, so they never change. */
export const PROPOSAL_KINDS = [
  "holiday-pay",
  "holiday-premium",
  "substitute-day",
  "substitute-day-pay",
  "sick-pay",
  "proration",
  "vacation-rate",
  "vacation-pay",
  "pay-in-lieu",
  "severance",
  "vacation-pay-out",
] as const;
export type ProposalKind = (typeof PROPOSAL_KINDS)[number];

export const proposalNames = (): Record<ProposalKind, string> => ({
  "holiday-pay": t("Holiday pay"),
  "holiday-premium": t("Holiday premium"),
  "substitute-day": t("Substitute day"),
  "substitute-day-pay": t("Pay for a substitute day"),
  "sick-pay": t("Sick pay"),
  proration: t("Prorated pay"),
  "vacation-rate": t("Higher vacation rate"),
  "vacation-pay": t("Vacation pay on other earnings"),
  "pay-in-lieu": t("Pay in lieu of notice"),
  severance: t("Severance pay"),
  "vacation-pay-out": t("Vacation pay on leaving"),
});

export const proposalTitle = ({ kind, holiday }: { kind: ProposalKind; holiday: string | null }): string =>
  holiday ? t("{{label}}: {{value}}", { label: proposalNames()[kind], value: holiday }) : proposalNames()[kind];

/**
 * Where a proposal stands. An `outdated` one was answered, and its facts have changed since. `keyed` is in the pay
 * without having been accepted.
 */
export type ProposalState =
  "open" | "question" | "outdated" | "accepted" | "substitute" | "declined" | "keyed" | "nothing-owed";

export const isUnanswered = ({ state }: { state: ProposalState }): boolean =>
  state === "open" || state === "question" || state === "outdated";

/** Whether it can be accepted as it is, with nothing more to say. */
export const isReady = (proposal: { state: ProposalState; amount: number | null }): boolean =>
  isUnanswered(proposal) && proposal.amount !== null;

export const DAY_OFF_KINDS = ["sick", "substitute", "unpaid"] as const;
export type DayOffKind = (typeof DAY_OFF_KINDS)[number];

export const dayOffNames = (): Record<DayOffKind, string> => ({
  sick: t("Sick day"),
  substitute: t("Substitute day"),
  unpaid: t("Unpaid leave"),
});
