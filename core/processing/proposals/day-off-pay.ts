import { averageDay, type DayOfPay } from "../../calculation/standards/average-day.ts";
import { sickDayPay } from "../../calculation/standards/sick-days.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { t } from "../../values/translate.ts";
import { type DayOff, sickBalance } from "./days-off.ts";
import type { PaidDays } from "./paid-days.ts";
import { combined, type Proposal, proposalOf } from "./proposal.ts";
import type { Situation } from "./situation.ts";

const payOf = ({ amount, ticks, days, isEstimate }: DayOfPay) => ({ amount, ticks, days, isEstimate });
const alreadyPaid = (): string => t("The salary or usual hours already pay for the day.");

function sickDayProposal(situation: Situation, days: PaidDays, date: CalendarDate, began: CalendarDate): Proposal {
  const { law, worker, daysOff } = situation;
  const balance = sickBalance(law, { startDate: worker.startDate, knownSince: began }, daysOff, date);
  if (!balance) return proposalOf("sick-pay", date, { working: () => [t("The law gives no paid sick days here.")] });
  if (!balance.paidDates.includes(date))
    return proposalOf(
      "sick-pay",
      date,
      combined([balance], () => [t("No paid sick day is left for this one.")]),
    );
  if (days.standingDay)
    return proposalOf(
      "sick-pay",
      date,
      combined([balance], () => [alreadyPaid()]),
    );
  const pay = days.ask(date, (asked, record) => sickDayPay(law, date, asked, record));
  const effect = { does: "pay", as: "sick", workedOn: date } as const;
  return days.settle(proposalOf("sick-pay", date, { ...payOf(pay), effect, ...combined([balance, pay]) }), "sick");
}

/** A substitute day is paid as if it were the holiday. */
function substituteDayProposal({ law }: Situation, days: PaidDays, date: CalendarDate): Proposal {
  if (days.standingDay) return proposalOf("substitute-day-pay", date, { working: () => [alreadyPaid()] });
  const pay = days.ask(date, (asked, record) => averageDay(law, date, asked, record));
  const effect = { does: "pay", as: "holiday", workedOn: date } as const;
  return days.settle(proposalOf("substitute-day-pay", date, { ...payOf(pay), effect, ...combined([pay]) }), "holiday");
}

/** The pay for a recorded sick day or substitute day. `began` is the first day that the payroll has pay for. */
export const dayOffProposal = (situation: Situation, days: PaidDays, { kind, date }: DayOff, began: CalendarDate) =>
  kind === "sick" ? sickDayProposal(situation, days, date, began) : substituteDayProposal(situation, days, date);
