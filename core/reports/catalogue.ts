import { auditReports } from "../audit/report.ts";
import { bankingReports } from "../banking/reports.ts";
import type { Context } from "../commands/command.ts";
import { journalReports } from "../journal/reports.ts";
import type { Store } from "../store/store.ts";
import { Refusal } from "../values/refusal.ts";
import { fold } from "../values/text.ts";
import { t } from "../values/translate.ts";
import { yearEndReports } from "../year-end/reports.ts";
import { costReports } from "./costs/reports.ts";
import { buildCustomReport } from "./custom/build.ts";
import { exampleReports } from "./custom/examples.ts";
import type { CustomReport } from "./custom/schema.ts";
import { customReports } from "./custom/schema.ts";
import type { Choices, ReportDefinition } from "./definition.ts";
import { governmentReports } from "./government/reports.ts";
import type { PageLayout } from "./layout.ts";
import { filledOptions } from "./options.ts";
import { payReports } from "./pay/reports.ts";
import { peopleReports } from "./people/reports.ts";
import type { Report } from "./report.ts";
import { isNarrowed } from "./selection.ts";
import { setUpReports } from "./set-up/reports.ts";

const customDefinition = (name: string, report: CustomReport): ReportDefinition => ({
  name,
  title: report.name,
  description: report.notes,
  family: "custom",
  period: "span",
  byEmployee: "narrowed",
  build: (store, choices) => buildCustomReport(store, report, choices),
});

/** Every report, with the payroll's own if one is open. */
export const reportDefinitions = (store: Store | undefined): ReportDefinition[] => [
  ...payReports(),
  ...journalReports(),
  ...costReports(),
  ...peopleReports(),
  ...governmentReports(),
  ...yearEndReports(),
  ...bankingReports(),
  ...setUpReports(),
  ...auditReports(),
  ...exampleReports(store).map((report) => customDefinition(report.key, report)),
  ...(store ? customReports.list(store) : []).map((report) => customDefinition(`custom-${report.id}`, report)),
];

/** A saved report answers to its title too. */
export function findReport(store: Store, name: string, at = "name"): ReportDefinition {
  const all = reportDefinitions(store);
  const found =
    all.find((each) => each.name === name) ??
    all.findLast(({ family, title }) => family === "custom" && fold(title) === fold(name));
  if (found) return found;
  throw new Refusal(
    "not-found",
    t("There is no report {{name}}. Choose one of: {{choices}}.", {
      name,
      choices: all.map((each) => each.name).join(", "),
    }),
    at,
  );
}

export function buildReport(
  { store, today, progress }: Context,
  definition: ReportDefinition,
  given: Omit<Choices, "today" | "progress">,
  layout: PageLayout,
): Report {
  const choices = { ...given, today, progress, options: filledOptions(definition, given.options) };
  const report = definition.build(store, choices);
  // Nobody should take part of a payroll for the whole.
  const subtitle =
    definition.byEmployee && isNarrowed(choices)
      ? t("{{subtitle}} · chosen employees only", { subtitle: report.subtitle })
      : report.subtitle;
  return { ...report, subtitle, layout };
}
