import type { ReportDefinition } from "../reports/definition.ts";
import { chosenRun } from "../reports/span.ts";
import { t } from "../values/translate.ts";
import { journalReport } from "./journal.ts";

export const journalReports = (): ReportDefinition[] => [
  {
    name: "journal",
    title: t("Journal entry"),
    description: t("The run's debits and credits by account."),
    family: "costs",
    period: "run",
    build: (store, choices) => journalReport(store, chosenRun(store, choices)),
  },
];
