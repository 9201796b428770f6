import type { Heading } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Run, RunSnapshot } from "../../processing/payments/run.ts";
import { readCompany } from "../../records/company/company.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { formatDate } from "../../values/dates.ts";
import { runTitle, runTitleInData } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";

export function runHeading(title: string, run: Run, snapshot: RunSnapshot): Heading {
  const dates = {
    start: formatDate(run.periodStart),
    name: runTitleInData(run),
    end: formatDate(run.periodEnd),
    paid: formatDate(run.payDate),
  };

  return {
    title,
    company: snapshot.company.name,
    subtitle: t("Run {{name}} · {{start}} to {{end}} · paid {{paid}}", dates),
    subtitleWords: [dates.name, runTitle(run)],
    draft: run.status !== "posted",
    date: run.payDate,
    fileStem: `${title} ${run.name}`,
  };
}

/** The heading of a report of the payroll as it is now, or as it was on a day. */
export const dayHeading = (store: Store, title: string, date: CalendarDate): Heading => ({
  title,
  company: readCompany(store).name,
  subtitle: t("As of {{date}}", { date: formatDate(date) }),
  draft: false,
  date,
  fileStem: `${title} ${date}`,
});
