import { t } from "../../values/translate.ts";
import { remittanceWorksheet } from "../remittances/worksheet.ts";
import type { ReportDefinition } from "../reports/definition.ts";
import { switchOption } from "../reports/definition.ts";
import { newHires } from "../reports/people/lists.ts";
import { chosenRun } from "../reports/span.ts";
import { workersCompensation } from "./compensation.ts";
import { survey } from "./survey.ts";

export const governmentReports = (): ReportDefinition[] => [
  {
    name: "remittance",
    title: t("Remittance worksheet"),
    description: t("The figures for the PD7A and for Revenu Québec, for the period that holds the pay date."),
    family: "government",
    period: "run",
    build: (store, choices) =>
      remittanceWorksheet(store, choices.date ?? chosenRun(store, choices).payDate, {
        agency: choices.agency,
        account: choices.account,
      }),
  },
  {
    name: "workers-compensation",
    title: t("Workers' compensation"),
    description: t("Assessable earnings and premiums by province, class and employee."),
    family: "government",
    period: "span",
    byEmployee: "narrowed",
    options: [switchOption("sin", t("Show SINs, and sort by them"))],
    build: workersCompensation,
  },
  {
    name: "statistics-canada",
    title: t("Statistics Canada survey"),
    description: t("Employees, hours and earnings for a run and its month."),
    family: "government",
    period: "run",
    byEmployee: "narrowed",
    build: survey,
  },
  {
    name: "new-hires",
    privilege: "employees.view",
    title: t("New hires"),
    description: t("Those who started or were rehired between two dates."),
    family: "government",
    period: "dates",
    byEmployee: true,
    build: newHires,
  },
];
