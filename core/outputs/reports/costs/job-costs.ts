import type { Column, Report } from "../../../platform/documents/report.ts";
import { column, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { readJobs } from "../../../records/company/jobs.ts";
import type { Cents } from "../../../values/money.ts";
import { cents, percentRatio, sumOf, times } from "../../../values/money.ts";
import { isOwnCost } from "../../../values/run-types.ts";
import { t } from "../../../values/translate.ts";
import type { Choices, ReportOption } from "../definition.ts";
import { switchOption } from "../definition.ts";
import type { PaidLine } from "../paid.ts";
import { namesIn, paidIn, withLines } from "../paid.ts";
import { selectionOf } from "../selection.ts";
import { spanOf } from "../span.ts";
import type { Dimensions } from "./breakdown.ts";
import { breakdown, breakdownOptions, isChosenCode, personDimensions } from "./breakdown.ts";

const jobDimensions = (): Dimensions => ({
  job: textColumn("job", t("Job")),
  wholeJob: textColumn("wholeJob", t("Job, with all its phases")),
  phase: textColumn("phase", t("Phase")),
  subPhase: textColumn("subPhase", t("Sub-phase")),
  ...personDimensions(),
  workedOn: column("workedOn", t("Date"), "date"),
});

export const jobCostOptions = (): ReportOption[] => [
  ...breakdownOptions(jobDimensions(), ["job", "none", "none"], true),
  { key: "job", label: t("Only this job"), kind: "text" },
  switchOption("unassigned", t("Include wages with no job")),
];

/** Each earning's share of the payment's burden on its job. The shares add up to the whole. */
function burdensOf(lines: readonly PaidLine[]): Map<PaidLine, Cents> {
  const burdens = new Map<PaidLine, Cents>();
  for (const [job, charged] of Map.groupBy(lines, (line) => line.job)) {
    const earnings = charged.filter(({ role }) => role === "earning");
    const rate = charged.find(({ code }) => code === "burden")?.rate;
    if (!job || !rate) continue;
    let left = sumOf(charged, ({ code, amount }) => (code === "burden" ? amount : 0));
    for (const line of earnings) {
      const share = line === earnings.at(-1) ? left : times(line.amount, percentRatio(rate));
      burdens.set(line, share);
      left = cents(left - share);
    }
  }
  return burdens;
}

export function jobCosts(store: Store, choices: Choices): Report {
  const span = spanOf(store, choices);
  const runs = span.runs.filter(isOwnCost);
  const { nameOf, jobs } = namesIn(store, runs);
  const currentJobs = readJobs(store);
  const jobNameOf = (code: string): string => jobs.get(code) ?? currentJobs.get(code)?.name ?? "";
  const dimensions = jobDimensions();
  const lines = breakdown(choices, {
    dimensions,
    details: ["job", "employee", "name", "run", "workedOn", "description"].map((key) => dimensions[key] as Column),
    figures: [
      column("hours", t("Hours"), "hours"),
      column("wages", t("Wages")),
      column("burden", t("Burden")),
      column("cost", t("Cost")),
    ],
    companions: {
      job: textColumn("jobName", t("Job name")),
      wholeJob: textColumn("wholeJobName", t("Job name")),
      employee: dimensions.name as Column,
    },
  });
  const only = String(choices.options.job).trim().toUpperCase();
  const selection = selectionOf(store, choices);
  for (const [paid, own] of withLines(store, paidIn(store, runs, selection), choices.progress)) {
    const burdens = burdensOf(own);
    for (const line of own) {
      const { role, code, amount, ticks, department, workedOn, debit } = line;
      const job = line.job ?? "";
      if (role !== "earning" || !isChosenCode(choices, code) || !(job || choices.options.unassigned)) continue;
      if (only && !`${job}/`.startsWith(`${only}/`)) continue;
      const [wholeJob = "", phase = "", subPhase = ""] = job.split("/");
      const burden = burdens.get(line) ?? 0;
      lines.add({
        ...selection.cells(paid),
        job,
        jobName: job ? jobNameOf(job) : t("No job"),
        wholeJob,
        wholeJobName: jobNameOf(wholeJob),
        phase,
        subPhase,
        run: paid.run.name,
        workedOn,
        description: nameOf(code),
        department,
        account: debit,
        hours: ticks,
        wages: amount,
        burden,
        cost: amount + burden,
      });
    }
  }
  return { ...span.heading(t("Job costing")), landscape: choices.options.show === "lines", tables: [lines.table()] };
}
