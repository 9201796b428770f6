import type { Report, Table } from "../../platform/documents/report.ts";
import type { Store } from "../../platform/store/store.ts";
import { lastPostedRun } from "../../processing/payments/run.ts";
import { nextRun } from "../../processing/runs/set-up.ts";
import { readCompany } from "../../records/company/company.ts";
import { yearOf } from "../../values/dates.ts";
import { compareNaturally, fold, listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Choices, ReportDefinition, ReportOption } from "../reports/definition.ts";
import { switchOption } from "../reports/definition.ts";
import { roeWorksheetReport } from "../roe/worksheet.ts";
import type { FiledForm, SlipForm } from "./boxes.ts";
import { listSlipFiles, readSlipFile } from "./filing/files.ts";
import { yearHeading } from "./heading.ts";
import { pierReport } from "./pier.ts";
import { lastFilings } from "./quebec/filing.ts";
import { reconciliationReport, yearRemittances } from "./reconciliation.ts";
import type { Slip } from "./slip.ts";
import { isInForce } from "./slip.ts";
import { currentSlips } from "./slips.ts";
import { yearStatements } from "./statement.ts";
import { rl1Summary, rl1Worksheet, slipsTable, summaryReport } from "./summaries.ts";

const yearIn = (store: Store, { year }: Choices): number =>
  year ?? yearOf((lastPostedRun(store) ?? nextRun(store)).payDate);

const rangeOptions = (): ReportOption[] => [
  {
    key: "by",
    label: t("Order and range by"),
    kind: "choice",
    choices: [
      { value: "number", label: t("Employee number") },
      { value: "surname", label: t("Surname") },
    ],
  },
  { key: "first", label: t("From"), kind: "text" },
  { key: "last", label: t("To"), kind: "text" },
  { key: "changed", label: t("Only slips waiting to be filed"), kind: "switch" },
];

/** The slips to print. A range of surnames takes in all that begin with its end: A to C has Côté. */
function chosenSlips(store: Store, year: number, form: SlipForm, { options, employeeId, progress }: Choices): Slip[] {
  const bySurname = options.by === "surname";
  const [first, last] = [fold(String(options.first)), fold(String(options.last))];
  const keyOf = ({ content }: Slip): string => fold(bySurname ? listedName(content) : content.number);
  const compare = (a: string, b: string): number =>
    compareNaturally(a.replace(/^0+(?=\d)/, ""), b.replace(/^0+(?=\d)/, ""));
  return currentSlips(store, year, progress)
    .filter(
      (slip) =>
        slip.form === form &&
        slip.status !== "deleted" &&
        !(options.changed && slip.status === "filed") &&
        slip.employeeId === (employeeId ?? slip.employeeId),
    )
    .map((slip) => ({ slip, key: keyOf(slip) }))
    .filter(
      ({ key }) =>
        (!first || compare(key, first) >= 0) &&
        (!last || compare(bySurname ? key.slice(0, last.length) : key, last) <= 0),
    )
    .sort((a, b) => compare(a.key, b.key))
    .map(({ slip }) => slip);
}

/** What is the same on every copy of a year's slips. */
export const printingOf = (store: Store, year: number, form: FiledForm) => ({
  heading: { ...yearHeading(store, t("{{form}} slips", { form }), year), landscape: false },
  year,
  form,
  address: readCompany(store).address,
  amendedIds: new Set(
    listSlipFiles(store, year)
      .filter(({ kind, filedOn }) => kind === "amended" && filedOn)
      .flatMap(({ id }) => readSlipFile(store, id).submission.slips.map((slip) => slip.id)),
  ),
});

function slipCopies(store: Store, form: FiledForm, choices: Choices): Report {
  const year = yearIn(store, choices);
  const slips = chosenSlips(store, year, form, choices);
  const heading = { ...yearHeading(store, t("{{form}} slips", { form }), year), landscape: false };
  const tables: [Table] = [slipsTable(form, slips.filter(isInForce))];
  if (slips.length === 0) return { ...heading, tables, notes: [t("There are no such slips.")] };
  const forEmployer = choices.options.copy === "employer";
  const printing = {
    ...printingOf(store, year, form),
    slips,
    forEmployer,
    hasBacks: !forEmployer && !choices.options.frontOnly,
  };
  return {
    ...heading,
    tables,
    drawPdf: async (progress, writeChunk) =>
      (await import("./forms/slips.ts")).drawSlips(printing, progress, writeChunk),
  };
}

function rl1Copies(store: Store, choices: Choices): Report {
  const year = yearIn(store, choices);
  const slips = chosenSlips(store, year, "RL-1", choices);
  const heading = { ...yearHeading(store, t("RL-1 copies"), year), landscape: false };
  const tables: [Table] = [slipsTable("RL-1", slips.filter(isInForce))];
  if (slips.length === 0) return { ...heading, tables, notes: [t("There are no such slips.")] };
  const printing = { heading, year, slips, address: readCompany(store).address, filings: lastFilings(store, year) };
  return {
    ...heading,
    tables,
    drawPdf: async (progress) => (await import("./forms/rl-1.ts")).drawRl1Copies(printing, progress),
  };
}

export function yearEndReports(): ReportDefinition[] {
  const yearly = { family: "government", period: "year" } as const;
  const copy: ReportOption = {
    key: "copy",
    label: t("Copy"),
    kind: "choice",
    choices: [
      { value: "employee", label: t("Employee's") },
      { value: "employer", label: t("Employer's") },
    ],
  };
  return [
    ...(["T4", "T4A"] as const).flatMap((form): ReportDefinition[] => [
      {
        name: form.toLowerCase(),
        title: t("{{form}} slips", { form }),
        ...yearly,
        description: t("Copies of the {{form}} to hand out or keep, for everyone or a range.", { form }),
        isForm: true,
        options: [
          copy,
          ...rangeOptions(),
          { ...switchOption("frontOnly", t("Leave out the back")), when: ["copy", "employee"] },
        ],
        build: (store, choices) => slipCopies(store, form, choices),
      },
      {
        name: `${form.toLowerCase()}-summary`,
        title: t("{{form}} summary", { form }),
        ...yearly,
        description: t("Each account's {{form}} totals, against its remittances.", { form }),
        options: [{ key: "slips", label: t("List the slips"), kind: "switch" }],
        build: (store, choices) => summaryReport(store, yearIn(store, choices), form, choices.options.slips === true),
      },
    ]),
    {
      name: "pier",
      title: t("PIER review"),
      ...yearly,
      description: t("CPP, QPP, EI and QPIP worked again from the slips, against what was withheld."),
      options: [{ key: "all", label: t("List those that agree too"), kind: "switch" }],
      build: (store, choices) => pierReport(store, yearIn(store, choices), choices.options.all === true),
    },
    {
      name: "year-end-balance",
      title: t("Year-end reconciliation"),
      ...yearly,
      description: t("Slips against registers, and registers against remittances."),
      build: (store, choices) => reconciliationReport(store, yearIn(store, choices)),
    },
    {
      name: "rl-1",
      isForm: true,
      title: t("RL-1 worksheet"),
      ...yearly,
      description: t("Each Quebec employee's boxes, to type into Revenu Québec's service."),
      options: rangeOptions(),
      build: (store, choices) =>
        rl1Worksheet(store, yearIn(store, choices), chosenSlips(store, yearIn(store, choices), "RL-1", choices)),
    },
    {
      name: "rl-1-copies",
      isForm: true,
      title: t("RL-1 copies"),
      ...yearly,
      description: t("Each Quebec employee's copy of their figures, in French and English."),
      options: rangeOptions(),
      build: rl1Copies,
    },
    {
      name: "year-statement",
      isForm: true,
      byEmployee: true,
      title: t("Statement of the year"),
      ...yearly,
      description: t(
        "A page for each employee, in their language: what they earned, what was deducted and what you added.",
      ),
      build: (store, choices) => yearStatements(store, yearIn(store, choices), choices),
    },
    {
      name: "year-remittances",
      title: t("Remittances of the year"),
      ...yearly,
      description: t("What was owed and paid to each agency, period by period."),
      build: (store, choices) => yearRemittances(store, yearIn(store, choices)),
    },
    {
      name: "rl-1-summary",
      title: t("RL-1 summary worksheet"),
      ...yearly,
      description: t("The year's totals for Revenu Québec, against its remittances."),
      build: (store, choices) => rl1Summary(store, yearIn(store, choices)),
    },
    roeWorksheetReport(),
  ];
}
