import { t } from "../../../values/translate.ts";
import type { ReportDefinition } from "../definition.ts";
import { choiceOption, switchOption } from "../definition.ts";
import { labelOptions, labels } from "./labels.ts";
import { nameAndAddress } from "./lists.ts";
import { employeeProfile } from "./profile.ts";
import { inputWorksheet } from "./worksheet.ts";

export const peopleReports = (): ReportDefinition[] => {
  const people = { family: "employees", period: "none", byEmployee: true } as const;
  const pageEach = switchOption("pageEach", t("A page for each employee"));
  return [
    {
      ...people,
      name: "name-and-address",
      title: t("Names and addresses"),
      description: t("Where each employee lives, and how to reach them."),
      options: [choiceOption("show", t("Show"), { short: t("Addresses only"), full: t("With SINs and dates") })],
      build: nameAndAddress,
    },
    {
      ...people,
      name: "labels",
      title: t("Labels"),
      description: t("For envelopes or time cards, on Avery sheets or any other."),
      isForm: true,
      options: labelOptions(),
      build: labels,
    },
    {
      ...people,
      name: "employee-profile",
      title: t("Employee profile"),
      description: t("Each employee's record, with a line for every pay."),
      period: "span",
      options: [choiceOption("show", t("Show"), { details: t("Details and pays"), pays: t("Pays only") }), pageEach],
      build: employeeProfile,
    },
    {
      ...people,
      name: "input-worksheet",
      title: t("Input worksheet"),
      description: t("Usual pay and rates, with room to write in the next pay."),
      options: [pageEach],
      build: inputWorksheet,
    },
  ];
};
