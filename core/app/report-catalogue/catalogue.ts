import { auditReports } from "../../outputs/audit/report.ts";
import { bankingReports } from "../../outputs/banking/reports.ts";
import { governmentReports } from "../../outputs/government/reports.ts";
import { journalReports } from "../../outputs/journal/reports.ts";
import { reconciliationReports } from "../../outputs/reconciliation/reports.ts";
import { payeeStatementReport } from "../../outputs/remittances/payee-statement.ts";
import { costReports } from "../../outputs/reports/costs/reports.ts";
import { buildCustomReport } from "../../outputs/reports/custom/build.ts";
import { exampleReports } from "../../outputs/reports/custom/examples.ts";
import type { CustomReport } from "../../outputs/reports/custom/schema.ts";
import { customReports } from "../../outputs/reports/custom/schema.ts";
import type { Choices, ReportDefinition, ReportFamily } from "../../outputs/reports/definition.ts";
import { filledOptions } from "../../outputs/reports/options.ts";
import { payReports } from "../../outputs/reports/pay/reports.ts";
import { peopleReports } from "../../outputs/reports/people/reports.ts";
import { isNarrowed } from "../../outputs/reports/selection.ts";
import { setUpReports } from "../../outputs/reports/set-up/reports.ts";
import { yearEndReports } from "../../outputs/year-end/reports.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { PageLayout } from "../../platform/documents/layout.ts";
import type { Report } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Privilege } from "../../values/privileges.ts";
import { Refusal } from "../../values/refusal.ts";
import { fold } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { setUpCheckReport } from "../set-up-check/report.ts";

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
  payeeStatementReport(),
  ...yearEndReports().map((definition): ReportDefinition => ({ ...definition, privilege: "yearEnd" })),
  ...bankingReports(),
  ...reconciliationReports(),
  ...setUpReports(),
  setUpCheckReport(),
  ...auditReports(),
  ...exampleReports(store).map((report) => customDefinition(report.key, report)),
  ...(store ? customReports.list(store) : []).map((report) => customDefinition(`custom-${report.id}`, report)),
];

const FAMILY_PRIVILEGES: Record<ReportFamily, Privilege> = {
  pay: "pay.view",
  costs: "pay.view",
  government: "pay.view",
  employees: "employees.view",
  custom: "employees.view",
  banking: "banking",
  "set-up": "company.view",
};

/**
 * The privilege that a report needs, besides the right to run reports. Within a report, what the user may not see is
 * blank.
 */
export const privilegeFor = ({ privilege, family }: ReportDefinition): Privilege =>
  privilege ?? FAMILY_PRIVILEGES[family];

/** Finds a report by its name, or a saved report by its title. */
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
  { store, today, progress, user, require }: Context,
  definition: ReportDefinition,
  given: Omit<Choices, "today" | "progress">,
  layout: PageLayout,
): Report {
  require(privilegeFor(definition));
  const choices = { ...given, today, progress, options: filledOptions(definition, given.options) };
  const report = definition.build(store, choices, user);
  // Nobody should take part of a payroll for the whole.
  const subtitle =
    definition.byEmployee && isNarrowed(choices)
      ? t("{{subtitle}} · chosen employees only", { subtitle: report.subtitle })
      : report.subtitle;
  return { ...report, subtitle, layout };
}
