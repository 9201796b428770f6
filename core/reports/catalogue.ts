import { bankingReports } from "../banking/reports.ts";
import { journalReports } from "../journal/reports.ts";
import { remittanceWorksheet } from "../remittances/worksheet.ts";
import { t } from "../values/translate.ts";
import { yearEndReports } from "../year-end/reports.ts";
import type { ReportDefinition } from "./definition.ts";
import { jobCosts } from "./job-costs.ts";
import { detailedRegister, register } from "./register.ts";
import { chosenRun } from "./span.ts";
import { stubs } from "./stubs.ts";

const payReports = (): ReportDefinition[] => [
  {
    name: "register",
    title: t("Payroll register"),
    description: t("Each employee's gross to net, with the run's final totals."),
    family: "pay",
    period: "run",
    build: (store, choices) => register(store, chosenRun(store, choices)),
  },
  {
    name: "stubs",
    title: t("Pay stubs"),
    description: t("A statement for each employee, with figures for the year to date."),
    family: "pay",
    period: "run",
    build: (store, choices) => stubs(store, chosenRun(store, choices), choices.employeeId),
  },
  {
    name: "register-detail",
    title: t("Detailed register"),
    description: t("Every earning, deduction and employer cost, line by line."),
    family: "pay",
    period: "run",
    build: (store, choices) => detailedRegister(store, chosenRun(store, choices)),
  },
  {
    name: "job-costing",
    title: t("Job costing"),
    description: t("Hours, wages and burden for each job."),
    family: "costs",
    period: "run",
    build: (store, choices) => jobCosts(store, chosenRun(store, choices)),
  },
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
];

export const reportDefinitions = (): ReportDefinition[] => [
  ...payReports(),
  ...journalReports(),
  ...bankingReports(),
  ...yearEndReports(),
];
