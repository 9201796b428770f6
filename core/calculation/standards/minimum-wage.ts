import { type CalendarDate, formatDate, inForceOn } from "../../values/dates.ts";
import { Decimal } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { Jurisdiction, Rules } from "./edition.ts";
import { findRules, jurisdictionName, type Law, rulesOn } from "./law.ts";
import { type Explained, explained } from "./unconfirmed.ts";
import { shownRate } from "./wording.ts";

export interface MinimumWage extends Explained {
  /** Dollars an hour. */
  rate: string;
  from: CalendarDate;
  /** Whose minimum it is, which for a federally regulated employee may be the province's. */
  jurisdiction: Jurisdiction;
  /** A change was due whose amount is not known, so the rate is only a floor. */
  isOutOfDate: boolean;
}

const lawsOf = (law: Law): Law[] =>
  law.jurisdiction === "FED" && law.worksIn && law.worksIn !== "ZZ"
    ? [law, { ...law, jurisdiction: law.worksIn }]
    : [law];

/** The general minimum wage on a day worked. */
export function minimumWageOn(law: Law, date: CalendarDate): MinimumWage {
  const wages = lawsOf(law).map((each) => {
    const { rates, changeExpected } = rulesOn(each, "minimumWage", date);
    // A file is refused unless its first rate is in force on its first day.
    const inForce = inForceOn(rates, date) as Rules<"minimumWage">["rates"][number];
    const overdue = changeExpected && changeExpected <= date ? changeExpected : null;
    return { ...inForce, jurisdiction: each.jurisdiction, overdue };
  });
  const { rate, from, jurisdiction, unconfirmed } = wages.reduce((a, b) => (new Decimal(b.rate).gt(a.rate) ? b : a));
  const overdue = wages.find((each) => each.overdue)?.overdue;
  const basis = overdue ? "no-source" : unconfirmed;
  return {
    ...{ rate, from, jurisdiction, isOutOfDate: Boolean(overdue) },
    ...explained(basis ? [{ rule: "minimum-wage", basis }] : [], () => [
      t("{{place}}: the minimum wage on {{date}} is {{rate}} an hour.", {
        place: jurisdictionName(jurisdiction),
        date: formatDate(date),
        rate: shownRate(rate),
      }),
      overdue ? t("A change was due on {{date}}, so it is probably higher now.", { date: formatDate(overdue) }) : false,
    ]),
  };
}

export interface NextIncrease extends Explained {
  from: CalendarDate;
  /** Null if a change is expected and its amount is not known. */
  rate: string | null;
}

/** The first increase after a date. Undefined if none is known or expected. */
export function nextIncrease(law: Law, date: CalendarDate): NextIncrease | undefined {
  const now = minimumWageOn(law, date);
  const laws = lawsOf(law);
  const changes = law.editions
    .filter((edition) => laws.some((each) => each.jurisdiction === edition.jurisdiction))
    .flatMap(({ firstDay, minimumWage }) =>
      minimumWage
        ? [firstDay, minimumWage.changeExpected ?? firstDay, ...minimumWage.rates.map(({ from }) => from)]
        : [],
    )
    .filter((from) => from > date && laws.every((each) => findRules(each, "minimumWage", from)));
  for (const from of changes.sort()) {
    const then = minimumWageOn(law, from);
    if (new Decimal(then.rate).gt(now.rate))
      return {
        ...{ from, rate: then.rate },
        ...explained(then.unconfirmed, () => [
          t("The minimum wage rises to {{rate}} on {{date}}.", { rate: shownRate(then.rate), date: formatDate(from) }),
        ]),
      };
    if (then.isOutOfDate && !now.isOutOfDate)
      return {
        ...{ from, rate: null },
        ...explained([], () => [
          t("The minimum wage is expected to change on {{date}}. The amount is not known yet.", {
            date: formatDate(from),
          }),
        ]),
      };
  }
  return undefined;
}
