import { findEdition } from "../../calculation/statutory/edition.ts";
import type { Store } from "../../platform/store/store.ts";
import { addDays, type CalendarDate, formatDate } from "../../values/dates.ts";
import { t } from "../../values/translate.ts";
import { levies } from "../company/levies.ts";
import { knownEditions } from "./editions.ts";

const DAYS_OF_NOTICE = 45;

/** Says what this payroll will lack within the days of notice from a date, if anything. */
export function ratesNotice(store: Store, from: CalendarDate): string | null {
  const editions = knownEditions(store);
  const until = addDays(from, DAYS_OF_NOTICE + 1);
  const edition = findEdition(editions, until);
  if (!edition) {
    const lastDay = editions
      .map((each) => each.lastDay)
      .filter((day) => day < until)
      .sort()
      .at(-1);
    return lastDay
      ? t("The tax rates on hand end on {{date}}. Update Tamarack, or install the next edition.", {
          date: formatDate(lastDay),
        })
      : null;
  }
  const values = { date: formatDate(edition.firstDay) };
  const latestProvince =
    "coalesce((SELECT value ->> 'province' FROM json_each(moves) WHERE value ->> 'from' <= ? ORDER BY value ->> 'from' DESC), province)";
  if (
    !edition.file.quebecTax &&
    store.get(`SELECT 1 FROM employees WHERE status <> 'terminated' AND ${latestProvince} = 'QC'`, until)
  ) {
    return t(
      "Quebec's income tax figures are missing for pays from {{date}}. Enter one number, the indexation rate in Revenu Québec's guide TP-1015.F.",
      values,
    );
  }
  const unrated = levies
    .read(store)
    .classes.find(({ province }) => edition.file.levies.assessableMaximum[province] === null);
  return unrated
    ? t(
        "The workers' compensation maximum of {{province}} is missing for pays from {{date}}. Enter it once it is published.",
        { ...values, province: unrated.province },
      )
    : null;
}
