import { z } from "zod";
import { command, sessionCommand } from "../commands/command.ts";
import { journalReport } from "../journal/journal.ts";
import { remittanceWorksheet } from "../remittances/worksheet.ts";
import { calculatedRun, type Run, runName } from "../runs/run.ts";
import type { Store } from "../store/store.ts";
import * as field from "../values/fields.ts";
import { Refusal } from "../values/refusal.ts";
import { AGENCIES } from "../values/remitting.ts";
import { t } from "../values/translate.ts";
import { jobCosts } from "./job-costs.ts";
import { detailedRegister, register } from "./register.ts";
import { REPORT_FORMATS, renderReport } from "./render.ts";
import type { Report } from "./report.ts";
import { stubs } from "./stubs.ts";

const request = z.strictObject({
  name: z.string(),
  run: runName.optional(),
  /** Stands for that year's last posted run. */
  year: field.year.optional(),
  /** Narrows the stubs to one. */
  employeeId: field.id.optional(),
  /** For the remittance worksheet: a day in the period, in place of the run's pay date, and whose figures to show. */
  date: field.date.optional(),
  agency: field.oneOf(AGENCIES).optional(),
  account: z.string().max(15).optional(),
  format: field.oneOf(REPORT_FORMATS),
});

interface Definition {
  name: string;
  title: string;
  description: string;
  build(store: Store, run: Run, choices: z.output<typeof request>): Report;
}

const definitions = (): Definition[] => [
  {
    name: "register",
    title: t("Payroll register"),
    description: t("Each employee's gross to net, with the run's final totals."),
    build: register,
  },
  {
    name: "stubs",
    title: t("Pay stubs"),
    description: t("A statement for each employee, with figures for the year to date."),
    build: (store, run, { employeeId }) => stubs(store, run, employeeId),
  },
  {
    name: "register-detail",
    title: t("Detailed register"),
    description: t("Every earning, deduction and employer cost, line by line."),
    build: detailedRegister,
  },
  {
    name: "journal",
    title: t("Journal entry"),
    description: t("The run's debits and credits by account."),
    build: journalReport,
  },
  {
    name: "job-costing",
    title: t("Job costing"),
    description: t("Hours, wages and burden for each job."),
    build: jobCosts,
  },
  {
    name: "remittance",
    title: t("Remittance worksheet"),
    description: t("The figures for the PD7A and for Revenu Québec, for the period that holds the pay date."),
    build: (store, run, { date = run.payDate, agency, account }) =>
      remittanceWorksheet(store, date, { agency, account }),
  },
];

export const reportCommands = {
  "reports.list": sessionCommand({
    input: z.strictObject({}),
    handle: () => definitions().map(({ name, title, description }) => ({ name, title, description })),
  }),
  "reports.render": command({
    input: request,
    privilege: "reports.run",
    effect: "read",
    handle({ store }, choices) {
      const { name, run, year, format } = choices;
      const definition = definitions().find((each) => each.name === name);
      if (!definition) {
        const names = definitions()
          .map((each) => each.name)
          .join(", ");
        throw new Refusal(
          "not-found",
          t("There is no report {{name}}. Choose one of: {{choices}}.", { name, choices: names }),
          "name",
        );
      }
      return {
        report: definition.build(store, calculatedRun(store, run ?? lastRunOf(store, year)), choices),
        format,
      };
    },
    finish: ({ report, format }, progress) => renderReport(report, format, progress),
  }),
};

function lastRunOf(store: Store, year: number | undefined): string | undefined {
  if (year === undefined) return undefined;
  const number = store.value<number | null>(
    "SELECT max(number) FROM runs WHERE year = ? AND series = '' AND status = 'posted'",
    year,
  );
  if (number === null) throw new Refusal("not-found", t("No run has been posted in {{year}}.", { year }), "year");
  return `${year}-${number}`;
}
