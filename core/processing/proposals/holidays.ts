import { isTimeOff, kindOfPay } from "../../calculation/gross-to-net/kind-of-pay.ts";
import { salariesOf, salaryRateOf } from "../../calculation/gross-to-net/salary-hours.ts";
import { MONDAY_TO_FRIDAY, weekdayOf } from "../../calculation/standards/calendar.ts";
import { type HolidayFacts, type HolidayOwed, holidayOwed } from "../../calculation/standards/holiday-owed.ts";
import { holidayPay } from "../../calculation/standards/holiday-pay.ts";
import type { Holiday } from "../../calculation/standards/holidays.ts";
import { rulesOn } from "../../calculation/standards/law.ts";
import { isTimeWorked } from "../../records/timesheets/earnings.ts";
import { readDaysWorked } from "../../records/timesheets/entries.ts";
import { TICKS_PER_HOUR } from "../../values/hours.ts";
import { atLeastZero, type Cents, formatAmount, sumOf, ZERO } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { PaidDays } from "./paid-days.ts";
import { combined, type Proposal, proposalOf } from "./proposal.ts";
import { answerTo, LONG_AGO, ordinaryRateOf, paidInPeriod, type Situation } from "./situation.ts";

const LONGEST_DAY = 24 * TICKS_PER_HOUR;

/** Time worked on a holiday. */
interface Work {
  shifts: { ticks: number; rate: string }[];
  /** What this pay's lines give for it. */
  paid: Cents;
  /** Those lines hold a premium already, as a time sheet's do. */
  hasPremium: boolean;
  /** It is on the time sheet of someone with a salary, and so has no line. */
  isInSalary: boolean;
}

function workOn(situation: Situation, { date }: Holiday): Work {
  const { store, basis, earned } = situation;
  const lines = earned().filter(
    ({ code, line }) =>
      line.workedOn === date &&
      line.ticks > 0 &&
      line.ticks <= LONGEST_DAY &&
      code.type === "hourly" &&
      code.insurableHours &&
      !isTimeOff(code),
  );
  const ordinary = (): string => ordinaryRateOf(basis, date) ?? salaryRateOf(basis) ?? "0";
  if (lines.length > 0 || salariesOf(basis.run, basis.employee).length === 0)
    return {
      shifts: lines.map(({ code, line }) => ({
        ticks: line.ticks,
        rate: (kindOfPay(code) === "wages" && line.rate) || ordinary(),
      })),
      paid: sumOf(lines, ({ line }) => line.amount),
      hasPremium: lines.some(({ code }) => ["holiday-work", "overtime"].includes(kindOfPay(code))),
      isInSalary: false,
    };
  const { id } = basis.employee;
  const shifts = (readDaysWorked(store, { first: date, last: date }, [id]).get(id) ?? [])
    .filter(({ code, state }) => state === "waiting" && isTimeWorked(basis.run.earnings.get(code)))
    .map(({ ticks }) => ({ ticks, rate: ordinary() }));
  return { shifts, paid: ZERO, hasPremium: false, isInSalary: true };
}

/** What work on the holiday is owed beyond its lines. */
function premiumProposals(situation: Situation, holiday: Holiday, work: Work, owed: HolidayOwed): Proposal[] {
  if (work.hasPremium || !(owed.atPremium || (work.isInSalary && !owed.substituteDay))) return [];
  const { paid } = work;
  const amount = atLeastZero(sumOf(owed.worked, (line) => line.amount) - paid);
  if (amount === 0) return [];
  const { date, name } = holiday;
  return [
    proposalOf("holiday-premium", date, {
      ...{ holiday: name, amount, needsAgreement: owed.needsAgreement },
      effect: { does: "pay", as: "holiday-work", workedOn: date },
      isInPay: paidInPeriod(situation, "holiday-work").some(({ workedOn }) => (workedOn ?? date) === date),
      ...combined([owed], () => [
        paid > 0 &&
          t("The hours are entered at {{paid}}, which leaves a premium of {{amount}}.", {
            paid: formatAmount(paid),
            amount: formatAmount(amount),
          }),
      ]),
    }),
  ];
}

/** What one holiday adds to an employee's pay. `all` is the period's holidays. */
export function holidayProposals(
  situation: Situation,
  days: PaidDays,
  holiday: Holiday,
  all: readonly Holiday[],
): Proposal[] {
  const { law, basis, worker, workdays } = situation;
  const { date, name } = holiday;
  if (date < worker.startDate || date > (worker.endDate ?? date)) return [];
  const isUnpaidLeave = situation.daysOff.some((day) => day.date === date && day.kind === "unpaid");
  const isSalaried = days.standingDay !== undefined && !isUnpaidLeave;
  const work = workOn(situation, holiday);
  const worked = work.shifts;
  const isWorked = worked.length > 0;
  const isWorkday = (workdays ?? MONDAY_TO_FRIDAY).includes(weekdayOf(date));
  if (holiday.onlyIfWorked && !isWorked) return [];

  const isOnLeave = basis.employee.status === "on-leave";
  const pay =
    isSalaried && isWorkday && !isWorked
      ? undefined
      : days.ask(date, (asked, record) =>
          holidayPay(law, holiday, asked, record, { worksHoliday: isWorked, onLongLeave: isOnLeave }),
        );
  const isMoved = answerTo(situation, "holiday-pay", date)?.answer === "substitute";
  const usualTicks = (isSalaried ? days.standingDay?.ticks : pay?.ticks) ?? 0;
  const workedTicks = sumOf(worked, ({ ticks }) => ticks);
  // Where double pay for a whole day includes the holiday pay, lines that hold it were taken for a whole day.
  const isAllInOne = work.hasPremium && rulesOn(law, "holidays", date).worked.includesHolidayPay;
  const facts: HolidayFacts = {
    // Where the history cannot tell, this is what is owed if the clerk says yes.
    qualifies: pay?.qualifies ?? true,
    bar: pay?.bar,
    amount: (isSalaried ? days.standingDay?.wages : pay?.amount) ?? ZERO,
    ticks: isAllInOne ? Math.min(usualTicks, workedTicks) : usualTicks,
    ...{ worked, isSalaried, workdays },
    daysOff: all.map((each) => each.date),
    substitute: isWorked && basis.employee.standards.takesSubstituteDay,
  };
  const owed = holidayOwed(law, holiday, facts);
  const premium = isWorked && !isMoved ? premiumProposals(situation, holiday, work, owed) : [];
  const isQuestion = !isSalaried && !owed.substituteDay && (pay?.qualifies === null || pay?.amount === null);
  const about = { holiday: name, needsAgreement: owed.needsAgreement };
  // A salary pays every workday, so only a refusal needs the history's working.
  const parts = pay && (!isSalaried || pay.qualifies === false) ? [pay] : [];
  const paysLine = { does: "pay", as: "holiday", workedOn: date } as const;

  if (owed.substituteDay) {
    const substitute = { dueBy: owed.substituteDay.dueBy, isDefault: true };
    const details = { ...about, substitute, effect: paysLine, suggested: facts.amount || null, ticks: facts.ticks };
    return [
      days.settle(proposalOf("substitute-day", date, { ...details, ...combined([owed]) }), "holiday"),
      ...premium,
    ];
  }
  // Someone who is away, with no pay on record, has nothing to average and is not asked about.
  if (!isQuestion ? owed.holidayPay === 0 : isOnLeave && !pay?.amount) {
    const reasons = combined(facts.qualifies && !isSalaried && !facts.amount ? parts : [...parts, owed]);
    const isAnswered = answerTo(situation, "holiday-pay", date) !== undefined;
    const effect = isAnswered ? { effect: paysLine } : {};
    return [
      days.settle(proposalOf("holiday-pay", date, { holiday: name, ...effect, ...reasons }), "holiday"),
      ...premium,
    ];
  }

  // Hours that are keyed as a total do not show work on the holiday, so giving another day says that there was some.
  const moved = holidayOwed(law, holiday, {
    ...facts,
    substitute: true,
    worked: isWorked || !isWorkday ? worked : [{ ticks: 1, rate: "0" }],
  }).substituteDay;
  const proposal = proposalOf("holiday-pay", date, {
    ...about,
    amount: isQuestion ? null : owed.holidayPay,
    suggested: owed.holidayPay || null,
    ticks: atLeastZero(owed.insurableTicks - workedTicks),
    isEstimate: pay?.isEstimate ?? false,
    days: pay?.days ?? [],
    effect: paysLine,
    substitute: moved && { dueBy: moved.dueBy, isDefault: false },
    ...combined(pay?.amount === null ? parts : [...parts, owed], () => [
      worker.startDate === LONG_AGO && t("No start date is on file, so any test of service is taken to be met."),
      pay?.isEstimate === true &&
        !workdays &&
        t("The workdays are taken to be Monday to Friday. If theirs differ, give them on the employee's record."),
    ]),
  });
  return [days.settle(proposal, "holiday"), ...premium];
}
