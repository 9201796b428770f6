import { t } from "../../values/translate.ts";

/** The rules that a file can mark as unconfirmed, each with its name for people. */
const RULE_NAMES = {
  "holiday-date": () => t("whether this day is a holiday, and how it is paid"),
  "holiday-service": () => t("the service needed for holiday pay"),
  "holiday-shifts": () => t("what a missed shift does to holiday pay"),
  "holiday-pay": () => t("the formula for holiday pay"),
  "holiday-pay-overtime": () => t("whether overtime pay counts toward holiday pay"),
  "holiday-pay-vacation": () => t("whether vacation pay counts toward holiday pay"),
  "holiday-pay-vacation-added": () => t("whether vacation pay added to each pay counts toward holiday pay"),
  "holiday-pay-holiday": () => t("whether earlier holiday pay counts toward holiday pay"),
  "holiday-pay-premium": () => t("whether an earlier holiday's premium counts toward holiday pay"),
  "holiday-pay-commission": () => t("whether commission counts toward holiday pay"),
  "holiday-worked-unqualified": () => t("the pay for working a holiday without qualifying for it"),
  "holiday-day-off": () => t("what is owed for a holiday on a day off"),
  "substitute-day": () => t("when a substitute day may be given"),
  "work-week": () => t("the day on which the work week may start"),
  "overtime-hours": () => t("the hours after which overtime starts"),
  "overtime-combined": () => t("how daily and weekly overtime combine"),
  "overtime-rate": () => t("the rate for overtime"),
  "several-rates": () => t("the rate for overtime in a week with several rates"),
  "holiday-week": () => t("overtime in a week with a holiday"),
  "holiday-hours": () => t("whether hours worked on a holiday count toward overtime"),
  "banked-time": () => t("the terms for banking overtime"),
  "call-in": () => t("the minimum pay for reporting to work"),
  "minimum-wage": () => t("the minimum wage"),
  "vacation-rate": () => t("the rate of vacation pay"),
  "vacation-waiting": () => t("the service needed for vacation pay"),
  "vacation-top-up": () => t("whether a higher vacation rate applies to the whole year"),
  "vacation-on-overtime": () => t("whether overtime pay earns vacation pay"),
  "vacation-on-holiday": () => t("whether holiday pay earns vacation pay"),
  "vacation-on-vacation": () => t("whether vacation pay earns vacation pay"),
  "vacation-on-pay-in-lieu": () => t("whether pay in lieu of notice earns vacation pay"),
  "vacation-on-outside-commission": () => t("whether commission earned off the premises earns vacation pay"),
  "sick-days": () => t("how paid sick days are earned"),
  "sick-pay": () => t("the pay for a sick day"),
  notice: () => t("the weeks of notice"),
  "week-of-pay": () => t("how a week's pay is averaged"),
  "earlier-service": () => t("whether earlier employment counts toward notice"),
  "severance-service": () => t("whether the notice period counts toward qualifying for severance pay"),
  "final-pay": () => t("the deadline for the final pay"),
};
export type Rule = keyof typeof RULE_NAMES;
export const RULES = Object.keys(RULE_NAMES) as [Rule, ...Rule[]];

/** Why a rule is unconfirmed. A confirmed one was read in the law or a government guide, or in two other sources. */
export const BASES = ["one-source", "no-source"] as const;
export type Basis = (typeof BASES)[number];

export interface Doubt {
  rule: Rule;
  basis: Basis;
}

/** What every result carries. */
export interface Explained {
  /** The unconfirmed rules on which this result rests. */
  unconfirmed: Doubt[];
  /** The working as sentences, built when called and in the language then in use. */
  working(): string[];
}

/** Of the rules that were used, those marked unconfirmed. `false` stands for a rule that played no part. */
export function doubtsOf(marked: { unconfirmed: Partial<Record<Rule, Basis>> }, ...used: (Rule | false)[]): Doubt[] {
  const doubts: Doubt[] = [];
  for (const rule of used) {
    const basis = rule && marked.unconfirmed[rule];
    if (rule && basis) doubts.push({ rule, basis });
  }
  return doubts;
}

export const describeDoubt = ({ rule, basis }: Doubt): string =>
  basis === "one-source"
    ? t("Unconfirmed, with only one unofficial source: {{rule}}.", { rule: RULE_NAMES[rule]() })
    : t("Unconfirmed, with no reliable source: {{rule}}.", { rule: RULE_NAMES[rule]() });

/** A result's working, which ends with its doubts. Sentences that are `false` do not apply and are dropped. */
export function explained(doubts: readonly Doubt[], sentences: () => (string | false)[]): Explained {
  const unconfirmed = doubts.filter(({ rule }, index) => doubts.findIndex((each) => each.rule === rule) === index);
  return {
    unconfirmed,
    working: () => [...new Set([...sentences(), ...unconfirmed.map(describeDoubt)])].filter((each) => each !== false),
  };
}
