import { readCompany } from "../company/company.ts";
import type { Heading } from "../reports/report.ts";
import type { Store } from "../store/store.ts";
import type { CalendarDate } from "../values/dates.ts";
import { formatDate } from "../values/dates.ts";
import { t } from "../values/translate.ts";

/** For a report of how things stand on a day. */
export const dayHeading = (store: Store, title: string, date: CalendarDate): Heading => ({
  title,
  company: readCompany(store).name,
  subtitle: t("As of {{date}}", { date: formatDate(date) }),
  draft: false,
  date,
  fileStem: `${title} ${date}`,
});
