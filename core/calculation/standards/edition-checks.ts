import { formatDate } from "../../values/dates.ts";
import { Decimal } from "../../values/money.ts";
import { type Problem, problemIf } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { daysAfter, type Service } from "./calendar.ts";
import { type StandardsEdition, TOPICS } from "./edition.ts";
import { findRules } from "./law.ts";
import { minimumWageOn } from "./minimum-wage.ts";
import { shownRate } from "./wording.ts";

const roughDays = ({ months, days }: Service): number => months * 30 + days;

function outOfOrder(at: string, keys: readonly (string | number)[] = []): Problem[] {
  const isInOrder = keys.slice(1).every((key, index) => key > (keys[index] as typeof key));
  return problemIf(!isInOrder, at, t("List the rows from earliest to latest, with none repeated."));
}

/** Where the parts of a well-formed file disagree with each other. */
export function standardsProblems(edition: StandardsEdition): Problem[] {
  const { firstDay, lastDay, overtime, minimumWage, vacation, sickDays, leaving } = edition;
  const wageDates = minimumWage?.rates.map(({ from }) => from) ?? [];
  return [
    problemIf(lastDay < firstDay, "lastDay", t("The last day cannot be before the first.")),
    problemIf(
      TOPICS.every((topic) => !edition[topic]),
      "",
      t("Give at least one of: {{topics}}.", { topics: TOPICS.join(", ") }),
    ),
    problemIf(
      (wageDates[0] ?? firstDay) > firstDay || wageDates.some((from) => from > lastDay),
      "minimumWage.rates",
      t("The first rate must be in force on the file's first day, and none may start after its last day."),
    ),
    problemIf(
      wageDates.some((from) => minimumWage?.changeExpected && from >= minimumWage.changeExpected),
      "minimumWage.changeExpected",
      t("The next change must come after the last rate."),
    ),
    problemIf(Boolean(vacation?.steps[0]?.years), "vacation.steps", t("The first step must start at 0 years.")),
    problemIf(
      (overtime?.daily ?? 0) > (overtime?.doubleAfter ?? Number.POSITIVE_INFINITY),
      "overtime.doubleAfter",
      t("Double time cannot start before overtime."),
    ),
    outOfOrder("minimumWage.rates", wageDates),
    outOfOrder(
      "vacation.steps",
      vacation?.steps.map(({ years }) => years),
    ),
    outOfOrder(
      "sickDays.steps",
      sickDays?.steps.map(({ after }) => roughDays(after)),
    ),
    outOfOrder(
      "leaving.notice",
      leaving?.notice.map(({ after }) => roughDays(after)),
    ),
  ].flat();
}

/** A minimum wage that rises by more than this at one step is more likely a slip than the law. */
const LARGEST_LIKELY_RISE = "1.15";

/** Minimum wages that fall or jump from the one before, which is in this file or in the editions already known. */
export function standardsSurprises(edition: StandardsEdition, known: readonly StandardsEdition[]): string[] {
  const law = { editions: known, jurisdiction: edition.jurisdiction };
  const rates = edition.minimumWage?.rates ?? [];
  return rates.flatMap(({ from, rate }, index) => {
    const eve = daysAfter(from, -1);
    const before = rates[index - 1]?.rate ?? (findRules(law, "minimumWage", eve) && minimumWageOn(law, eve).rate);
    if (!before || (new Decimal(rate).gte(before) && new Decimal(before).times(LARGEST_LIKELY_RISE).gte(rate)))
      return [];
    return t("The minimum wage goes from {{before}} to {{rate}} on {{date}}.", {
      before: shownRate(before),
      rate: shownRate(rate),
      date: formatDate(from),
    });
  });
}
