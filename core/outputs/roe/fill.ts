import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { spellsOf } from "../../calculation/gross-to-net/spells.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Finding } from "../../platform/xml/findings.ts";
import { warningIf } from "../../platform/xml/findings.ts";
import type { Codes } from "../../records/codes/codes.ts";
import { readPastFacts } from "../../records/employees/past-facts.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { addDays, daysBetween, formatDate, laterOf } from "../../values/dates.ts";
import { TICKS_PER_HOUR } from "../../values/hours.ts";
import type { Cents } from "../../values/money.ts";
import { atLeastZero, cents, lesser, split, sumOf, ZERO } from "../../values/money.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import { isRegular } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import type { Blocks, Reason } from "./blocks.ts";
import type { RoeCalendar } from "./calendar.ts";
import { endsEmployment, isPermanentDeparture, PERIOD_RULES, reasonNames } from "./codes.ts";
import type { InsurablePay, PaidEarning } from "./history.ts";
import { insurablePays, isForWork, isWork, reversedPeriodEnds } from "./history.ts";
import type { RoeTerms } from "./set-up.ts";

/** One pay's part in one period of block 15C. */
export interface Source extends Pick<InsurablePay, "paymentId" | "run" | "payDate" | "amount" | "ticks"> {
  /** The period's place in block 15C. The final period is 1. */
  period: number;
  origin: InsurablePay["origin"] | "after-leaving";
}

export interface Filled {
  blocks: Blocks;
  sources: Source[];
  /** The earnings behind block 17. */
  separation: { run: string; name: string; block: string; amount: Cents; isInsurable: boolean }[];
  doubts: Finding[];
  /** Some of its periods are from before this payroll, and have no EI history. */
  lacksHistory: boolean;
}

export interface EmploymentPeriod {
  reason: Reason;
  lastDay: CalendarDate;
  /** The first day worked. It is worked out if absent. */
  firstDay?: CalendarDate;
  /** Pay is spread over weeks, whatever the schedule. */
  inWeeks?: boolean;
  /** The record before this one, whose pays are never reported again. */
  earlier?: { lastDay: CalendarDate; paymentIds: number[] };
}

/** Each day on which the employee was hired or rehired, oldest first. */
const hiringDatesOf = (employee: Employee): CalendarDate[] =>
  [employee.rehireDate, ...spellsOf(employee).map(({ from }) => from)].filter((date) => date !== null).sort();

function usualFirstDay(
  employee: Employee,
  { lastDay, earlier }: EmploymentPeriod,
  pays: readonly InsurablePay[],
): CalendarDate {
  const hired = hiringDatesOf(employee).findLast((date) => date <= lastDay) ?? employee.startDate;
  if (hired && hired > (earlier?.lastDay ?? "")) return hired;
  const since = earlier ? addDays(earlier.lastDay, 1) : "";
  const first = pays.find(
    (pay) =>
      pay.period.periodEnd >= since && !earlier?.paymentIds.includes(pay.paymentId) && (!earlier || isForWork(pay)),
  );
  const days = first?.earnings
    .filter((earning) => !earlier || isWork(earning))
    .map(({ workedOn }) => workedOn ?? first.period.periodStart)
    .sort();
  const day = laterOf(since, days?.[0] ?? first?.period.periodStart ?? lastDay);
  return day < lastDay ? day : lastDay;
}

/** The pays that a record covers. Pay for later periods counts as paid on leaving, until the employee works again. */
function paysOfEmployment(
  employee: Employee,
  { lastDay, earlier }: EmploymentPeriod,
  firstDay: CalendarDate,
  pays: readonly InsurablePay[],
  calendar: RoeCalendar,
) {
  const finalEnd = calendar.paidPeriodOf(lastDay).periodEnd;
  const later = pays.filter(({ period }) => period.periodEnd > finalEnd);
  const hasLeft = spellsOf(employee).some(({ to }) => to !== null && to >= firstDay && to <= finalEnd);
  const rehired = hiringDatesOf(employee).find((date) => date > lastDay && date !== spellsOf(employee)[0]?.from);
  const resumed = rehired ?? (hasLeft ? undefined : later.find((pay) => isForWork(pay))?.period.periodStart);
  const own = pays.filter(
    ({ period: { periodEnd }, paymentId, origin }) =>
      periodEnd >= firstDay &&
      (periodEnd <= finalEnd || !resumed || periodEnd < resumed) &&
      (origin === "keyed" || !earlier?.paymentIds.includes(paymentId)),
  );
  return { own, finalEnd, isStillPaid: !rehired && resumed === addDays(finalEnd, 1) };
}

/**
 * The earnings that were paid because of leaving. In the final period, vacation or a holiday that was really taken is
 * ordinary pay.
 */
function separationOf(pay: InsurablePay, lastDay: CalendarDate, finalEnd: CalendarDate): PaidEarning[] {
  if (pay.period.periodEnd < finalEnd) return [];
  return pay.earnings.filter(({ code, block, ticks, workedOn }) => {
    const isAfter = (workedOn ?? "") > lastDay || pay.period.periodEnd > finalEnd;
    if (block === "none" || block === "holiday") return block === "holiday" && isAfter;
    // Tips that come with every pay are not paid because of leaving.
    if (code.roe?.isWork && code.periodic && block === code.roe.block) return isAfter;
    return isAfter || !code.periodic || ticks === 0 || (!workedOn && !isRegular(pay) && pay.payDate >= lastDay);
  });
}

/** Shares a pay among the listed periods, by the days of each that were in the job. */
function spreadOver(
  periods: readonly PayPeriod[],
  pay: Pick<InsurablePay, "period" | "amount" | "ticks">,
  firstDay: CalendarDate,
  lastDay: CalendarDate,
) {
  const daysIn = (...spans: Pick<PayPeriod, "periodStart" | "periodEnd">[]): number => {
    const [from, to] = [
      [firstDay, ...spans.map(({ periodStart }) => periodStart)].sort().at(-1),
      [lastDay, ...spans.map(({ periodEnd }) => periodEnd)].sort()[0],
    ] as [string, string];
    return from > to ? 0 : daysBetween(from, to) + 1;
  };
  const days = periods.map((period) => daysIn(pay.period, period));
  // The last share is for the days before the oldest period listed.
  const weights = [...days, daysIn(pay.period) - sumOf(days, (count) => count)];
  if (!days.some(Boolean)) return [];
  const [amounts, ticks] = [split(cents(pay.amount), weights), split(cents(pay.ticks), weights)];
  return days.flatMap((count, index) =>
    count > 0 ? { period: index + 1, amount: amounts[index] ?? ZERO, ticks: ticks[index] ?? 0 } : [],
  );
}

/** Block 17. `employee` and `codes` are as they stood for the last pay. */
function block17Of(
  employee: Employee,
  codes: Codes,
  terms: RoeTerms,
  paid: readonly (PaidEarning & { pay: InsurablePay })[],
  lastPay: InsurablePay | undefined,
): Pick<Blocks, "vacation" | "holidays" | "otherMonies"> {
  const byBlock = Map.groupBy(paid, ({ block }) => block);
  const total = (earnings: readonly PaidEarning[] = []): Cents => sumOf(earnings, ({ amount }) => amount);
  const isOnEachPay = ({ paidFrom }: EarningCode): boolean =>
    employee.accumulators.some(({ code, pay }) => code === paidFrom && pay === "always");
  const vacation = total(
    byBlock
      .get("vacation")
      ?.filter(({ code, pay }) => !((isOnEachPay(code) || code.roe?.period === "each-pay") && isForWork(pay))),
  );
  const isIncluded =
    lastPay?.earnings.some(({ code }) => code.roe?.period === "each-pay") ||
    [...codes.earnings.values()].some((code) => terms.blockOf(code, codes) === "vacation" && isOnEachPay(code));
  const noDates = { from: null, to: null };
  return {
    vacation: { code: vacation > 0 ? "2" : isIncluded ? "1" : null, amount: atLeastZero(vacation), ...noDates },
    holidays: [...Map.groupBy(byBlock.get("holiday") ?? [], ({ workedOn, pay }) => workedOn ?? pay.payDate)]
      .map(([date, same]) => ({ date, amount: total(same) }))
      .filter(({ amount }) => amount > 0),
    otherMonies: [...byBlock].flatMap(([code, same]) =>
      code === "vacation" || code === "holiday" || total(same) <= 0
        ? []
        : { code: code as "B11", amount: total(same), ...noDates },
    ),
  };
}

/** What some kinds of pay leave for the clerk to do. */
function kindDoubts(pays: readonly InsurablePay[], lastDay: CalendarDate, isSpread: boolean): Finding[] {
  const earnings = pays.flatMap((pay) =>
    pay.earnings.map((earning) => ({ ...earning, day: earning.workedOn ?? pay.period.periodStart })),
  );
  const isAveraged =
    earnings.some(({ code }) => code.roe?.period === "averaged") ||
    (earnings.some(({ code }) => code.roe && code.nature === "commission") &&
      !earnings.some((each) => isWork(each) && each.code.nature !== "commission"));
  const special = new Set(earnings.flatMap(({ code, day }) => (code.roe?.inBlock19 && day > lastDay ? code.name : [])));
  return [
    ...warningIf(isAveraged && !isSpread, () =>
      t(
        "Commission that is irregular, or is the only pay, is averaged over the last 52 weeks. Block 15C shows it as paid: enter the averages.",
      ),
    ),
    ...[...special].flatMap((name) =>
      warningIf(true, () => t("{{name}} was paid after the last day. Enter it in block 19.", { name })),
    ),
  ];
}

/** A record's blocks from the posted pay, with the pays behind each figure. */
export function fillRoe(store: Store, terms: RoeTerms, employee: Employee, employment: EmploymentPeriod): Filled {
  const { company } = terms;
  const { reason, lastDay } = employment;
  const calendar = terms.calendarOn(lastDay, employment.inWeeks);
  const pays = insurablePays(store, terms, employee.id, calendar);
  const firstDay = employment.firstDay ?? usualFirstDay(employee, employment, pays);
  const { own, finalEnd, isStillPaid } = paysOfEmployment(employee, employment, firstDay, pays, calendar);
  const lastOrder = own.findLast(({ origin }) => origin === "pay")?.postedOrder ?? Infinity;
  const periods = [calendar.listedPeriodOf(lastDay)];
  for (
    let oldest = periods[0] as PayPeriod;
    oldest.periodStart > firstDay && periods.length < PERIOD_RULES[calendar.periodType].listed;
    periods.push(oldest)
  )
    oldest = calendar.before(oldest);

  const paidOnLeaving = own.flatMap((pay) =>
    separationOf(pay, lastDay, finalEnd).map((earning) => ({ ...earning, pay })),
  );
  const sources = own
    .flatMap((pay): Source[] => {
      const { paymentId, run, payDate, period } = pay;
      const onLeaving = paidOnLeaving.filter((earning) => earning.pay === pay);
      // Money paid on leaving brings no hours.
      const ticks =
        onLeaving.length === 0
          ? pay.ticks
          : atLeastZero(pay.ticks - sumOf(onLeaving, (earning) => (earning.code.insurableHours ? earning.ticks : 0)));
      const source = { paymentId, run, payDate, origin: pay.origin, amount: pay.amount, ticks };
      if (period.periodEnd > finalEnd) return [{ ...source, period: 1, origin: "after-leaving" }];
      if (!calendar.isSpread)
        return [{ ...source, period: periods.findIndex(({ periodEnd }) => periodEnd === period.periodEnd) + 1 }];
      const lump = lesser(
        pay.amount,
        sumOf(onLeaving, ({ code, amount }) => (code.subjectTo.ei ? amount : 0)),
      );
      return [
        ...spreadOver(periods, { period, amount: cents(pay.amount - lump), ticks }, firstDay, lastDay).map((share) => ({
          ...source,
          ...share,
        })),
        { ...source, period: 1, origin: "after-leaving", amount: lump, ticks: 0 },
      ];
    })
    .filter(({ period, amount, ticks }) => period > 0 && (amount !== 0 || ticks !== 0));

  const { number, sin, surname, givenName, address, position, language } = employee;
  const oldestStart = laterOf(periods.at(-1)?.periodStart ?? "", firstDay);
  const isHistoryMissing = oldestStart < terms.began && !pays.some(({ period }) => period.periodStart <= oldestStart);
  return {
    blocks: {
      amends: "",
      number,
      sin,
      surname,
      givenName,
      address,
      language,
      firstDay,
      lastDay,
      reason,
      payrollAccount:
        own.findLast(({ origin }) => origin === "pay")?.payrollAccount ??
        employee.payrollAccount ??
        company.payrollAccount,
      periodType: calendar.periodType,
      finalPeriodEnd: periods[0]?.periodEnd ?? lastDay,
      occupation: position,
      recall: isPermanentDeparture(reason) ? "N" : "U",
      recallDate: null,
      hours: Math.ceil(atLeastZero(sumOf(sources, ({ ticks }) => ticks)) / TICKS_PER_HOUR),
      periods: periods.map(({ periodEnd }, index) => ({
        periodEnd,
        amount: sumOf(sources, ({ period, amount }) => (period === index + 1 ? amount : 0)),
      })),
      ...block17Of(
        readPastFacts(store, employee)(lastOrder),
        terms.codesAt(lastOrder),
        terms,
        paidOnLeaving,
        own.findLast(isForWork),
      ),
      // Every K wants a comment, and for most the reason says it all.
      comment: /^K1[23467]/.test(reason) ? reasonNames()[reason] : "",
      specialPayments: [],
    },
    sources: sources.sort((a, b) => a.period - b.period),
    separation: paidOnLeaving.map(({ pay, code, block, amount }) => ({
      run: pay.run,
      name: code.name,
      block,
      amount,
      isInsurable: code.subjectTo.ei,
    })),
    lacksHistory: isHistoryMissing,
    doubts: [
      ...warningIf(isHistoryMissing, () =>
        t(
          "This payroll began on {{date}}, and earlier periods have no EI history, so they show as nil. Enter or import it, or benefits will be understated.",
          { date: formatDate(terms.began) },
        ),
      ),
      ...warningIf(!employee.startDate && !employee.rehireDate && !employment.firstDay && !employment.earlier, () =>
        t("There is no start date, so the first day worked is taken from the first pay."),
      ),
      ...warningIf(isStillPaid && endsEmployment(reason), () =>
        t("They were paid for work in the next period too. That pay is left out: check the last day."),
      ),
      ...warningIf(
        own.some(({ isOffCalendar, period }) => isOffCalendar && period.periodEnd >= oldestStart),
        () =>
          t(
            "Some runs paid other periods than the company's present ones. Each is counted where it ends: check block 15C.",
          ),
      ),
      ...reversedPeriodEnds(store, calendar, employee.id, pays).flatMap((end) =>
        warningIf(end >= laterOf(oldestStart, firstDay) && end <= finalEnd, () =>
          t("The pay for the period ending {{date}} was reversed and not paid again, so it counts as nil.", {
            date: formatDate(end),
          }),
        ),
      ),
      ...kindDoubts(own, lastDay, calendar.isSpread),
      ...warningIf(calendar.isSpread, () =>
        t("Each pay is spread over its weeks, by days. Confirm this way of averaging with Service Canada."),
      ),
    ],
  };
}
