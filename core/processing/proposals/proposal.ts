import type { PayBasis } from "../../calculation/gross-to-net/terms.ts";
import type { DayOfPay } from "../../calculation/standards/average-day.ts";
import { type Explained, explained } from "../../calculation/standards/unconfirmed.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { type Cents, ZERO } from "../../values/money.ts";
import type { ProposalKind } from "../../values/proposals.ts";

/** All that one employee's pay is worked from. */
export type Basis = PayBasis & { employee: Employee };

/** The kinds of earning that proposals are paid as. */
export type ProposedPay = "holiday" | "holiday-work" | "sick" | "pay-in-lieu" | "severance";

/** What accepting a proposal does. */
export type Effect =
  | { does: "nothing" }
  /** Keys one line for the amount. */
  | { does: "pay"; as: ProposedPay; workedOn: CalendarDate | null }
  /** Keys usual earnings at less than their whole. A line with no amount is paid by the hour. */
  | { does: "prorate"; lines: { code: string; amount: Cents; ticks: number; isHourly: boolean }[] }
  /** Adds the amount to vacation pay, and raises its rate if one is given. */
  | { does: "top-up"; accumulator: string; rate?: string }
  | { does: "pay-out"; accumulator: string };

/** Something that the law adds to one employee's pay. Its kind and date tell it from their others. */
export interface Proposal extends Explained {
  kind: ProposalKind;
  date: CalendarDate;
  /** The holiday, if it is about one. */
  holiday: string | null;
  /** Null if the clerk must be asked. */
  amount: Cents | null;
  /** For a question, what is owed if the answer is yes. */
  suggested: Cents | null;
  /** The insurable time that the amount brings. */
  ticks: number;
  isEstimate: boolean;
  needsAgreement: boolean;
  /** The days that were averaged. */
  days: DayOfPay["days"];
  effect: Effect;
  /** Another day off can be given instead of money. With `isDefault`, that is what accepting does. */
  substitute: { dueBy: CalendarDate | null; isDefault: boolean } | null;
  /** The pay already has it, whether it was accepted or keyed by hand. */
  isInPay: boolean;
  /** It has been owed since before this period, so it is listed without a warning at every pay. */
  isOld: boolean;
}

/** A proposal that adds nothing, except as `details` says. */
export const proposalOf = (kind: ProposalKind, date: CalendarDate, details: Partial<Proposal>): Proposal => ({
  kind,
  date,
  holiday: null,
  amount: ZERO,
  suggested: null,
  ticks: 0,
  isEstimate: false,
  needsAgreement: false,
  days: [],
  effect: { does: "nothing" },
  substitute: null,
  isInPay: false,
  isOld: false,
  unconfirmed: [],
  working: () => [],
  ...details,
});

/** The working of several results, then some more sentences, with all of the doubts last. */
export function combined(parts: readonly Explained[], more: () => (string | false)[] = () => []): Explained {
  const doubts = parts.flatMap(({ unconfirmed }) => unconfirmed);
  return explained(doubts, () => {
    const doubted = new Set(explained(doubts, () => []).working());
    return [...parts.flatMap(({ working }) => working()).filter((sentence) => !doubted.has(sentence)), ...more()];
  });
}
