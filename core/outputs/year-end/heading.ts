import type { Heading } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { readCompany } from "../../records/company/company.ts";
import { t } from "../../values/translate.ts";

export const yearHeading = (store: Store, title: string, year: number): Heading => ({
  title,
  company: readCompany(store).name,
  subtitle: t("Pays dated in {{year}}", { year }),
  draft: false,
  date: `${year}-12-31`,
  fileStem: `${title} ${year}`,
});
