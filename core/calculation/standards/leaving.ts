import type { CalendarDate } from "../../values/dates.ts";
import { type Cents, formatAmount, scale, sumOf, ZERO } from "../../values/money.ts";
import { withDecimalMark } from "../../values/numbers.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { completedMonths, completedYears, daysAfter, hasServed, lengthOf, type Span } from "./calendar.ts";
import type { Rules } from "./edition.ts";
import { type Law, rulesOn } from "./law.ts";
import { doubtsOf, type Explained, explained } from "./unconfirmed.ts";

export type LeavingReason = "without-cause" | "just-cause" | "quit" | "end-of-term";

export interface Leaving {
  startDate: CalendarDate;
  /** The last day employed. */
  endDate: CalendarDate;
  reason: LeavingReason;
  /** A regular week's wages. Where they vary, `weekOfPay` gives the law's average. */
  weeklyWages: Cents;
  /** Calendar days of written notice that were given. */
  noticeDaysGiven?: number;
  /** Earlier spells with the same employer. */
  earlierEmployment?: readonly Span[];
  /** Ontario: the payroll is 2.5 million dollars or more, or 50 or more people lose their jobs in a closing. */
  employerOwesSeverance?: boolean;
}

export interface LeavingPay extends Explained {
  noticeWeeks: number;
  /** Before vacation pay, which `vacationPayOn` gives. */
  payInLieu: Cents;
  severance: Cents;
}

/** The service as one span, lengthened by the earlier spells that no gap longer than `longestGap` days cuts off. */
function serviceOf({ startDate, endDate, earlierEmployment = [] }: Leaving, longestGap: number | null): Span {
  const joined: Span[] = [];
  for (const spell of earlierEmployment.toSorted((a, b) => b.first.localeCompare(a.first))) {
    const gap = lengthOf({ first: spell.last, last: joined.at(-1)?.first ?? startDate }) - 2;
    if (gap < 0) throw new Refusal("invalid", t("Spells of employment cannot overlap."), "earlierEmployment");
    if (gap > (longestGap ?? 0)) break;
    joined.push(spell);
  }
  return { first: daysAfter(startDate, -sumOf(joined, lengthOf)), last: endDate };
}

interface Severance {
  amount: Cents;
  /** It is owed only because the notice that was not given counts as service. */
  restsOnNotice: boolean;
  sentence(): string | false;
}

function severanceOf({ severance: rule }: Rules<"leaving">, leaving: Leaving, missingDays: number): Severance {
  const none = (sentence: Severance["sentence"]): Severance => ({ amount: ZERO, restsOnNotice: false, sentence });
  const tooShort = none(() => t("The service is too short for severance pay."));
  const wages = leaving.weeklyWages;
  if (!rule) return none(() => false);

  if (rule.formula === "days-a-year") {
    const service = serviceOf(leaving, null);
    if (!hasServed(service, rule.after)) return tooShort;
    const days = Math.max(rule.leastDays, rule.days * completedYears(service));
    const amount = scale(wages, days, 5);
    const sentence = (): string =>
      t("Severance pay: {{days}} days at a fifth of {{wages}} = {{amount}}.", {
        days,
        wages: formatAmount(wages),
        amount: formatAmount(amount),
      });
    return { amount, restsOnNotice: false, sentence };
  }

  const worked = serviceOf(leaving, Number.POSITIVE_INFINITY);
  const service = { first: worked.first, last: daysAfter(worked.last, missingDays) };
  if (!hasServed(service, rule.after)) return tooShort;
  if (!leaving.employerOwesSeverance)
    return none(() => t("Severance pay is owed only by an employer with a large payroll, or in a large closing."));
  const months = Math.min(rule.mostWeeks * 12, completedMonths(service));
  const amount = scale(wages, months, 12);
  const sentence = (): string =>
    t(
      "Severance pay: {{wages}} × {{months}} months of service ÷ 12 = {{amount}}. The notice period counts, and the limit is {{most}} weeks' pay.",
      {
        ...{ wages: formatAmount(wages), months, amount: formatAmount(amount), most: rule.mostWeeks },
      },
    );
  return { amount, restsOnNotice: !hasServed(worked, rule.after), sentence };
}

const disclaimer = (): string =>
  t("These are the legal minimums, not legal advice. A contract or a court may give more.");

/** The notice, pay in lieu and severance pay that the law gives one person. */
export function leavingPay(law: Law, leaving: Leaving): LeavingPay {
  if (leaving.endDate < leaving.startDate)
    throw new Refusal("invalid", t("The last day cannot be before the first."), "endDate");
  const rules = rulesOn(law, "leaving", leaving.endDate);
  if (leaving.reason !== "without-cause")
    return {
      ...{ noticeWeeks: 0, payInLieu: ZERO, severance: ZERO },
      ...explained([], () => [
        t(
          "No notice or severance pay is owed on a resignation, a dismissal for just cause or the end of a fixed term.",
        ),
        disclaimer(),
      ]),
    };

  const service = serviceOf(leaving, rules.joinsGapOf);
  const noticeWeeks = rules.notice.findLast(({ after }) => hasServed(service, after))?.weeks ?? 0;
  const missingDays = Math.max(0, noticeWeeks * 7 - (leaving.noticeDaysGiven ?? 0));
  const payInLieu = scale(leaving.weeklyWages, missingDays, 7);
  const severance = severanceOf(rules, leaving, missingDays);
  const doubts = doubtsOf(
    rules,
    "notice",
    Boolean(leaving.earlierEmployment?.length) && "earlier-service",
    severance.restsOnNotice && "severance-service",
  );
  return {
    ...{ noticeWeeks, payInLieu, severance: severance.amount },
    ...explained(doubts, () => [
      t("Completed service, in years and months: {{years}} and {{months}}. Weeks of notice owed: {{weeks}}.", {
        years: completedYears(service),
        months: completedMonths(service) % 12,
        weeks: noticeWeeks,
      }),
      missingDays > 0 &&
        t("Pay in lieu of the notice not given: {{weeks}} × {{wages}} a week = {{amount}}.", {
          weeks: withDecimalMark(String(scale(missingDays, 100, 7) / 100)),
          wages: formatAmount(leaving.weeklyWages),
          amount: formatAmount(payInLieu),
        }),
      severance.sentence(),
      disclaimer(),
    ]),
  };
}
