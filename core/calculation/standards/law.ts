import { type CalendarDate, formatDate } from "../../values/dates.ts";
import { type Province, provinceNames } from "../../values/province.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { startOfWeek, type Weekday } from "./calendar.ts";
import type { Jurisdiction, Rules, StandardsEdition, Topic } from "./edition.ts";

/** The law that covers one employee. */
export interface Law {
  /** For a topic and a date, the first edition that has both is used. */
  editions: readonly StandardsEdition[];
  jurisdiction: Jurisdiction;
  /** Where a federally regulated employee usually works. Its minimum wage applies if it is higher. */
  worksIn?: Province;
}

export const jurisdictionName = (code: Jurisdiction): string =>
  code === "FED" ? t("Federally regulated") : provinceNames()[code];

export const topicNames = (): Record<Topic, string> => ({
  holidays: t("statutory holidays"),
  overtime: t("overtime hours"),
  minimumWage: t("minimum wage"),
  vacation: t("vacation entitlement"),
  sickDays: t("paid sick days"),
  leaving: t("notice and severance"),
});

export const findRules = <Of extends Topic>(law: Law, topic: Of, date: CalendarDate): Rules<Of> | undefined =>
  law.editions.find(
    (each) => each.jurisdiction === law.jurisdiction && each[topic] && each.firstDay <= date && date <= each.lastDay,
  )?.[topic] as Rules<Of> | undefined;

/** A topic's rules on a date. An expired edition is never stretched to cover it. */
export function rulesOn<Of extends Topic>(law: Law, topic: Of, date: CalendarDate): Rules<Of> {
  const rules = findRules(law, topic, date);
  if (rules) return rules;
  throw new Refusal(
    "no-standards",
    t(
      "{{place}}: there are no rules on {{topic}} for {{date}}. Check the date, or install a file under Utilities → Employment standards.",
      { place: jurisdictionName(law.jurisdiction), topic: topicNames()[topic], date: formatDate(date) },
    ),
  );
}

/** The first day of the work week that holds a date. The employer's choice counts only where the law allows one. */
export const workWeekOf = (law: Law, date: CalendarDate, weekStarts: Weekday = "sunday"): CalendarDate =>
  startOfWeek(date, rulesOn(law, "overtime", date).weekStartsSunday ? "sunday" : weekStarts);
