import { isOnStaffIn } from "../../calculation/gross-to-net/employment.ts";
import { isVacationPay } from "../../calculation/gross-to-net/kind-of-pay.ts";
import { lastDayOf } from "../../calculation/gross-to-net/spells.ts";
import type { RunTerms } from "../../calculation/gross-to-net/terms.ts";
import { datesIn, daysAfter, isWithin } from "../../calculation/standards/calendar.ts";
import type { Jurisdiction } from "../../calculation/standards/edition.ts";
import type { Holiday } from "../../calculation/standards/holidays.ts";
import { findRules, type Law } from "../../calculation/standards/law.ts";
import type { Store } from "../../platform/store/store.ts";
import { ifLawIsKnown, readGoverningLaw } from "../../records/standards/governing.ts";
import { readHolidays } from "../../records/standards/holidays.ts";
import { timeOffPolicy } from "../../records/standards/time-off-policy.ts";
import { readAnswers } from "./answers.ts";
import { dayOffProposal } from "./day-off-pay.ts";
import { readDaysOff } from "./days-off.ts";
import { type Departure, readDeparture } from "./departures.ts";
import { holidayProposals } from "./holidays.ts";
import { leavingProposals } from "./leaving.ts";
import { paidDays } from "./paid-days.ts";
import type { Basis, Proposal } from "./proposal.ts";
import { prorationProposals } from "./proration.ts";
import { type Situation, situationOf, workerOf } from "./situation.ts";
import { type Standing, withStandings } from "./standing.ts";
import { vacationProposals } from "./vacation.ts";
import { readWorkHistory } from "./work-history.ts";

/** For how many days before a period a departure is still proposed in it. */
const RECENT_DEPARTURE = 31;

interface Choices {
  /** Leaves out what has been owed since before this period. */
  skipsOld?: boolean;
  /** Proposes for a departure however far its last day is from the period. */
  anyDeparture?: boolean;
}

export interface Proposer {
  /** Undefined for someone who works outside Canada. */
  situationOf(basis: Basis): Situation | undefined;
  proposalsFor(situation: Situation): Standing[];
  departureOf(situation: Situation): Departure | undefined;
  /** The period's holidays under each law that has been asked about, and whether that law is known for all of it. */
  laws: ReadonlyMap<Jurisdiction, { holidays: Holiday[]; isKnown: boolean }>;
}

export const observesHolidays = ({ run, employee }: Basis): boolean => run.isRegular && isOnStaffIn(employee, run);

/** Works out what the law adds to a pay. A run that is not regular has only the proposals of those who are leaving. */
export function readProposer(
  store: Store,
  run: RunTerms,
  employeeIds: readonly number[] | null,
  { skipsOld = false, anyDeparture = false }: Choices = {},
): Proposer {
  const period = { first: run.periodStart, last: run.periodEnd };
  const [governingOf, holidaysIn] = [readGoverningLaw(store), readHolidays(store)];
  const [answers, daysOff] = [readAnswers(store, run, employeeIds), readDaysOff(store, period.first, employeeIds)];
  const history = readWorkHistory(store, run, employeeIds);
  const vacation = {
    accumulators: run.accumulators.filter(isVacationPay),
    yearStarts: timeOffPolicy.read(store).vacationYearStarts?.slice(5),
    began: history.began,
    skipsOld,
  };
  const laws = new Map<Jurisdiction, { holidays: Holiday[]; isKnown: boolean }>();

  function holidaysUnder(law: Law): Holiday[] {
    if (!laws.has(law.jurisdiction)) {
      const covered = datesIn(period).filter((date) => findRules(law, "holidays", date));
      laws.set(law.jurisdiction, {
        holidays: covered.flatMap((date) => holidaysIn(law, { first: date, last: date })),
        isKnown: covered.length === datesIn(period).length,
      });
    }
    return laws.get(law.jurisdiction)?.holidays ?? [];
  }

  function dayProposals(situation: Situation): Proposal[] {
    const { employee } = situation.basis;
    if (!observesHolidays(situation.basis)) return [];
    const observed = holidaysUnder(situation.law);
    // A day that the company adds is its own gift, which no exemption from the law takes away.
    const holidays = observed.filter(({ isStatutory }) => !isStatutory || !employee.standards.exemptFromHolidays);
    const taken = situation.daysOff.filter(
      ({ date, kind }) => kind !== "unpaid" && isWithin(date, period) && !holidays.some((each) => each.date === date),
    );
    const events = [...holidays, ...taken].sort((a, b) => (a.date < b.date ? -1 : 1));
    if (!events[0]) return [];
    const days = paidDays(
      situation,
      history,
      events[0].date,
      observed.map(({ date }) => date),
    );
    return events.flatMap(
      (event) =>
        ifLawIsKnown(() =>
          "kind" in event
            ? dayOffProposal(situation, days, event, history.began)
            : holidayProposals(situation, days, event, holidays),
        ) ?? [],
    );
  }

  function departureOf({ basis: { employee }, answers: own }: Situation): Departure | undefined {
    const lastDay = lastDayOf(employee);
    if (!lastDay) return undefined;
    const isNear = isWithin(lastDay, { first: daysAfter(period.first, -RECENT_DEPARTURE), last: period.last });
    const isAnsweredNow = own.some(({ date, periodEnd }) => date === lastDay && isWithin(periodEnd, period));
    return anyDeparture || isNear || isAnsweredNow ? readDeparture(store, employee.id, lastDay) : undefined;
  }

  function leaverProposals(situation: Situation): Proposal[] {
    const departure = departureOf(situation);
    if (!departure) return [];
    const atEnd = { ...situation, worker: workerOf(situation.basis.employee, situation, departure.lastDay) };
    return ifLawIsKnown(() => leavingProposals(atEnd, history, vacation.accumulators, departure)) ?? [];
  }

  return {
    laws,
    departureOf,
    situationOf(basis) {
      const { id } = basis.employee;
      const governing = governingOf(basis.employee, period.last);
      return governing && situationOf(store, basis, governing, { answers: answers.get(id), daysOff: daysOff.get(id) });
    },
    proposalsFor: (situation) =>
      withStandings(situation, [
        ...prorationProposals(situation),
        ...dayProposals(situation),
        ...vacationProposals(situation, vacation),
        ...leaverProposals(situation),
      ]),
  };
}
