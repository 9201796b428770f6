import type { Report } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { t } from "../../../values/translate.ts";
import type { Choices, ReportDefinition } from "../definition.ts";
import { dayHeading } from "../headings.ts";
import { accumulatorList, deductionList, earningList } from "./code-lists.ts";
import { accountList, companyList, earningsTableList, jobList } from "./company-lists.ts";

function listing(
  name: string,
  title: string,
  description: string,
  list: (store: Store, choices: Choices) => Pick<Report, "tables" | "landscape">,
): ReportDefinition {
  return {
    name,
    title,
    description,
    family: "set-up",
    period: "none",
    build: (store, choices) => ({ ...dayHeading(store, title, choices.today), ...list(store, choices) }),
  };
}

export const setUpReports = (): ReportDefinition[] => [
  listing(
    "company-set-up",
    t("Company set-up"),
    t("The company's details, payroll accounts and payroll taxes."),
    companyList,
  ),
  listing("earning-list", t("Earning list"), t("Every earning, with what it is subject to."), earningList),
  listing(
    "deduction-list",
    t("Deduction list"),
    t("Every deduction and benefit, with its method and limits."),
    deductionList,
  ),
  {
    ...listing(
      "accumulator-list",
      t("Accumulator list"),
      t("Vacation pay, sick time and each other balance, with how it builds up."),
      (store) => ({ ...accumulatorList(store), paperWords: { [t("Accumulator list")]: t("Kinds of balance") } }),
    ),
    title: t("Kinds of balance"),
  },
  listing("account-list", t("GL account list"), t("The chart of accounts, and what posts to each."), accountList),
  listing("job-list", t("Job list"), t("Jobs, phases and sub-phases, with their burden."), jobList),
  {
    name: "earnings-table",
    privilege: "rates.view",
    title: t("Earnings table"),
    description: t("The table's rates on a day."),
    family: "set-up",
    period: "day",
    build: (store, choices) => ({
      ...dayHeading(store, t("Earnings table"), choices.date ?? choices.today),
      ...earningsTableList(store, choices),
    }),
  },
];
