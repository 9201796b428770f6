import type { PayBasis } from "../../calculation/gross-to-net/terms.ts";
import { idFilter, type Store } from "../../platform/store/store.ts";
import type { CalendarDate } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import type { ProposalKind } from "../../values/proposals.ts";
import { runsWith } from "../../values/run-types.ts";

/** A row of `proposalAnswers`. */
export type Answer = {
  employeeId: number;
  kind: ProposalKind;
  date: CalendarDate;
  answer: "accepted" | "changed" | "declined" | "substitute";
  proposed: Cents | null;
  amount: Cents;
  periodEnd: CalendarDate;
  earnings: string;
  workedOn: CalendarDate | null;
  accumulator: string | null;
  rateBefore: string | null;
  dueBy: CalendarDate | null;
};

const COLUMNS =
  "employeeId, kind, date, answer, proposed, amount, periodEnd, earnings, workedOn, accumulator, rateBefore, dueBy";

export const isAccepted = (answer: Answer | undefined): answer is Answer =>
  answer?.answer === "accepted" || answer?.answer === "changed";

export const earningsKeyedBy = ({ earnings }: Answer): string[] => (earnings ? earnings.split(" ") : []);

/** The answers that can bear on a period, by employee: its own and later ones, and those that hold from pay to pay. */
export function readAnswers(
  store: Store,
  { periodStart }: PayPeriod,
  employeeIds: readonly number[] | null,
): Map<number, Answer[]> {
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  const sql = `SELECT ${COLUMNS} FROM proposalAnswers WHERE ${chosen}
    AND (periodEnd >= ? OR kind IN ('vacation-rate', 'pay-in-lieu', 'severance', 'vacation-pay-out'))`;
  return Map.groupBy(store.all<Answer>(sql, parameter, periodStart), ({ employeeId }) => employeeId);
}

/**
 * The accepted vacation top-ups that a period's regular pay adds, by employee. Each goes in the first such pay that
 * stands, so that posting has nothing to use up and a reversal makes it due again.
 */
export function readTopUps(store: Store, { periodStart, periodEnd }: PayPeriod): Map<number, PayBasis["topUps"]> {
  const sql = `SELECT employeeId, accumulator AS code, amount FROM proposalAnswers AS answer
    WHERE kind IN ('vacation-rate', 'vacation-pay') AND accumulator IS NOT NULL AND amount > 0 AND periodEnd <= ?
    AND NOT EXISTS (SELECT 1 FROM standingPayments AS pay WHERE pay.employeeId = answer.employeeId
      AND ${runsWith("isRegular")} AND pay.periodEnd >= answer.periodEnd AND pay.periodEnd < ?)`;
  const rows = store.all<{ employeeId: number; code: string; amount: Cents }>(sql, periodEnd, periodStart);
  return Map.groupBy(rows, ({ employeeId }) => employeeId);
}
