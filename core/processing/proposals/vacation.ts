import { accruesOn } from "../../calculation/gross-to-net/accumulators.ts";
import type { AccumulatorCode, EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { isOnStaffIn, isRegularPay } from "../../calculation/gross-to-net/employment.ts";
import { earnsVacationUnder, vacationKindOf } from "../../calculation/gross-to-net/kind-of-pay.ts";
import { isTipsAsWages } from "../../calculation/gross-to-net/tips.ts";
import { daysAfter, isWithin, lengthOf, monthsAfter, type Span } from "../../calculation/standards/calendar.ts";
import { findRules, rulesOn } from "../../calculation/standards/law.ts";
import {
  percentOf,
  type StepUp,
  type VacationService,
  vacationPayOn,
  vacationRateOn,
  vacationStepUpIn,
} from "../../calculation/standards/vacation.ts";
import { type CalendarDate, formatDate, laterOf } from "../../values/dates.ts";
import {
  atLeastZero,
  type Cents,
  Decimal,
  formatAmount,
  percentRatio,
  type Ratio,
  scale,
  sumOf,
  times,
} from "../../values/money.ts";
import { withDecimalMark } from "../../values/numbers.ts";
import { runsWith } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import { EMPLOYEE_LINES } from "../payments/posted-pay.ts";
import { combined, type Proposal, proposalOf } from "./proposal.ts";
import { answerTo, LONG_AGO, type Situation } from "./situation.ts";

export interface VacationTerms {
  /** The company's accumulators of vacation pay. */
  accumulators: readonly AccumulatorCode[];
  yearStarts: string | undefined;
  /** The first day that the payroll has pay for. */
  began: CalendarDate;
  /** Leaves out the steps of earlier periods, whose top-ups take long to add up. */
  skipsOld: boolean;
}

/** An employee's vacation pay. `percent` is the rate that they have now. */
interface Held {
  accumulator: AccumulatorCode;
  percent: string;
}

const isBelow = (percent: string, { numerator, denominator }: Ratio): boolean => {
  const own = percentRatio(percent);
  return own.numerator * denominator < numerator * own.denominator;
};

/** A rate as an accumulator holds it, rounded in the employee's favour. */
const asPercent = ({ numerator, denominator }: Ratio): string =>
  new Decimal(numerator).times(100).div(denominator).toDecimalPlaces(4, Decimal.ROUND_UP).toFixed();

/** The posted pay of a span that earns vacation pay, and the vacation pay that it has had. */
function postedIn({ store, basis, law }: Situation, { accumulator, percent }: Held, span: Span, day: CalendarDate) {
  type Row = Span & { isOpening: 0 | 1; role: string; code: string; amount: Cents };
  // An accrual has a working, and a pay-out or an adjustment has none. Opening balances are the year's pay so far.
  const rows = store.all<Row>(
    `SELECT ${runsWith("isOwnCost", false)} AS isOpening, role, code, sum(amount) AS amount, periodEnd AS last,
        iif(${runsWith("isOwnCost", false)}, year || '-01-01', periodStart) AS first
      FROM ${EMPLOYEE_LINES} WHERE employeeId = ? AND status = 'posted' AND periodEnd >= ? AND periodStart <= ?
      AND (series = '' OR ${runsWith("isOwnCost", false)})
      AND (role IN ('earning', 'employer') OR (role = 'accrual' AND code = ? AND working IS NOT NULL AND series = ''))
      GROUP BY runs.id, role, code`,
    ...[basis.employee.id, span.first, span.last, accumulator.code],
  );
  const inSpan = ({ first, last, amount }: Row): Cents =>
    first >= span.first ? amount : scale(amount, lengthOf({ first: span.first, last }), lengthOf({ first, last }));
  const earning = rows.filter(({ role, code: name }) => {
    if (isTipsAsWages(basis, role, name)) return true;
    const code = role === "earning" && basis.run.earnings.get(name);
    return code && (accruesOn(accumulator, code) || earnsVacationUnder(law, day, code));
  });
  const opening = earning.filter(({ isOpening }) => isOpening);
  return {
    earnings: sumOf(earning, inSpan),
    vacationPay:
      sumOf(rows, (row) => (row.role === "accrual" ? inSpan(row) : 0)) +
      times(sumOf(opening, inSpan), percentRatio(percent)),
    openingSince: opening.map(({ first }) => first).sort()[0],
    isEstimate: opening.length > 0 || rows.some(({ first }) => first < span.first),
  };
}

/** The day from which the law's present rate applies, with its step if the rules of that day are known. */
function earlierStep({ law }: Situation, service: VacationService, day: CalendarDate, years: number) {
  const stepYears = rulesOn(law, "vacation", day).steps.findLast((step) => step.years <= years)?.years ?? 0;
  const anniversary = monthsAfter(service.startDate, stepYears * 12);
  const changes = law.editions.flatMap(({ jurisdiction, firstDay }) =>
    jurisdiction === law.jurisdiction && anniversary < firstDay && firstDay <= day ? firstDay : [],
  );
  const step = [anniversary, ...changes]
    .map((date) => findRules(law, "vacation", date) && vacationStepUpIn(law, service, { first: date, last: date }))
    .findLast(Boolean);
  return { date: step?.date ?? anniversary, step };
}

/** A rate under the law's is raised for this whole pay, and earlier pay is topped up where that is owed. */
function rateProposals(situation: Situation, terms: VacationTerms, held: Held, day: CalendarDate): Proposal[] {
  const { law, worker, period, answers } = situation;
  const { accumulator } = held;
  const raised = answers.find(
    ({ kind, rateBefore, periodEnd }) => kind === "vacation-rate" && rateBefore !== null && isWithin(periodEnd, period),
  );
  const percent = raised ? raised.rateBefore || accumulator.rate : held.percent;
  const service = { startDate: worker.startDate, endDate: worker.endDate, yearStarts: terms.yearStarts };
  // A year is complete on the eve of its anniversary, but only someone who leaves then is owed the step at once.
  const isEve = day !== worker.endDate && rulesOn(law, "vacation", day).appliesToWholeYear;
  const least = vacationRateOn(law, isEve ? daysAfter(worker.startDate, 1) : worker.startDate, day);
  if (!isBelow(percent, least.rate)) return [];
  const isKnown = findRules(law, "vacation", period.first) !== undefined;
  const now: StepUp | undefined = isKnown ? vacationStepUpIn(law, service, period) : undefined;
  const isOld = !now && worker.startDate < period.first;
  if (isOld && terms.skipsOld && !raised) return [];

  const { date, step } = now
    ? { date: now.date, step: now }
    : earlierStep(situation, service, day, least.completedYears);
  const span = { first: step?.topUp?.first ?? date, last: daysAfter(period.first, -1) };
  const posted = span.first <= span.last ? postedIn(situation, { accumulator, percent }, span, day) : undefined;
  const amount = atLeastZero(posted ? times(posted.earnings, least.rate) - posted.vacationPay : 0);
  const knownSince = posted?.openingSince ?? terms.began;
  const isShort = posted !== undefined && knownSince > span.first;
  const values = {
    own: withDecimalMark(percent),
    percent: withDecimalMark(percentOf(least.rate)),
    first: formatDate(laterOf(span.first, knownSince)),
    last: formatDate(span.last),
  };
  return [
    proposalOf("vacation-rate", date, {
      ...{ amount, isOld },
      isEstimate: isShort || posted?.isEstimate === true,
      effect: { does: "top-up", accumulator: accumulator.code, rate: asPercent(least.rate) },
      isInPay: raised !== undefined,
      ...combined([step ?? least], () => [
        t("Their rate of {{own}}% becomes {{percent}}%, for all of this pay and from then on.", values),
        posted !== undefined &&
          posted.earnings > 0 &&
          t(
            "Pay posted for {{first}} to {{last}}: {{percent}}% of {{earnings}}, less the {{earned}} already earned, leaves a top-up of {{amount}}.",
            {
              ...values,
              earnings: formatAmount(posted.earnings),
              earned: formatAmount(posted.vacationPay),
              amount: formatAmount(amount),
            },
          ),
        posted?.isEstimate === true &&
          t("This is an estimate: pay that covers other days too, such as an opening balance, was shared by its days."),
        isShort &&
          t("This payroll has no pay from before {{first}}. If a top-up is owed on any, add it to the amount.", values),
      ]),
    }),
  ];
}

/** Vacation pay on this pay's earnings that the law counts and the accumulator does not. */
function uncountedProposals(situation: Situation, { accumulator, percent }: Held, day: CalendarDate): Proposal[] {
  const { law, basis, period } = situation;
  const isUncounted = (code: EarningCode | undefined): boolean =>
    code !== undefined && !accruesOn(accumulator, code) && earnsVacationUnder(law, day, code);
  const mayHaveAny = ({ code }: { code: string }): boolean => isUncounted(basis.run.earnings.get(code));
  if (![basis.keyed, basis.employee.earnings, basis.backPay].some((lines) => lines.some(mayHaveAny))) return [];
  const earned = situation.earned().filter(({ code }) => isUncounted(code));
  const lines = earned.map(({ code, line }) => ({ kind: vacationKindOf(code), amount: line.amount }));
  const pay = vacationPayOn(law, day, percentRatio(percent), lines);
  if (pay.amount <= 0) return [];
  return [
    proposalOf("vacation-pay", period.first, {
      amount: pay.amount,
      effect: { does: "top-up", accumulator: accumulator.code },
      isInPay: answerTo(situation, "vacation-pay", period.first)?.accumulator === accumulator.code,
      ...combined([pay], () => [
        t(
          "The law gives vacation pay on {{earnings}}, which {{name}} leaves out. To have it added at every pay, tick that under Company → Balances.",
          { earnings: [...new Set(earned.map(({ code }) => code.name))].join(", "), name: accumulator.name },
        ),
      ]),
    }),
  ];
}

/** Someone with no vacation pay, or with several kinds, has an arrangement of their own and gets no proposals. */
export function vacationProposals(situation: Situation, terms: VacationTerms): Proposal[] {
  const { law, basis, worker, period } = situation;
  const all = basis.employee.accumulators.flatMap(({ code, rate }): Held[] => {
    const accumulator = terms.accumulators.find((each) => each.code === code);
    return accumulator && Number(rate ?? accumulator.rate) > 0
      ? [{ accumulator, percent: rate ?? accumulator.rate }]
      : [];
  });
  const [held] = all;
  const day = worker.endDate && worker.endDate < period.last ? worker.endDate : period.last;
  if (!held || all.length > 1 || basis.run.leftOut.has(held.accumulator.code)) return [];
  if (!isRegularPay(basis) || !isOnStaffIn(basis.employee, basis.run) || !findRules(law, "vacation", day)) return [];
  return [
    ...(worker.startDate === LONG_AGO ? [] : rateProposals(situation, terms, held, day)),
    ...uncountedProposals(situation, held, day),
  ];
}
