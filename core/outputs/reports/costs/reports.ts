import { t } from "../../../values/translate.ts";
import type { ReportDefinition } from "../definition.ts";
import { dataEntry, dataEntryOptions } from "./data-entry.ts";
import { distribution, distributionOptions } from "./distribution.ts";
import { jobCostOptions, jobCosts } from "./job-costs.ts";
import { yearlyCost } from "./yearly.ts";

export const costReports = (): ReportDefinition[] => {
  const cost = { family: "costs", period: "span", byEmployee: "narrowed", byCode: "earning" } as const;
  return [
    {
      ...cost,
      name: "department-distribution",
      title: t("Department distribution"),
      description: t("Wages and employer costs by department, employee or account."),
      options: distributionOptions(),
      build: distribution,
    },
    {
      ...cost,
      name: "job-costing",
      title: t("Job costing"),
      description: t("Hours, wages and burden for each job."),
      options: jobCostOptions(),
      build: jobCosts,
    },
    {
      name: "payroll-cost",
      title: t("Payroll cost"),
      description: t("By month, department and kind of pay, against last year, with charts."),
      family: "costs",
      period: "year",
      build: yearlyCost,
    },
    {
      ...cost,
      name: "data-entry",
      title: t("Data entry"),
      description: t("The hours and amounts that were entered, to check before calculating."),
      family: "pay",
      period: "keyed",
      options: dataEntryOptions(),
      build: dataEntry,
    },
  ];
};
