import { readCompany } from "../company/company.ts";
import type { Heading } from "../reports/report.ts";
import type { Store } from "../store/store.ts";
import { t } from "../values/translate.ts";

export const yearHeading = (store: Store, title: string, year: number): Heading => ({
  title,
  company: readCompany(store).name,
  subtitle: t("Pays dated in {{year}}", { year }),
  draft: false,
  date: `${year}-12-31`,
  fileStem: `${title} ${year}`,
});
