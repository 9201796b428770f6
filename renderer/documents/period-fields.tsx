import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import type { ReportDefinition } from "../../core/outputs/reports/definition.ts";
import { formatDate } from "../../core/values/dates.ts";
import { isAdjustment, runTitle } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { ChoiceField, CountField, choicesOf, DateField } from "../forms/fields.tsx";
import type { ReportChoice } from "./report-view.tsx";

export interface PeriodValues {
  by: "run" | "runs" | "year" | "dates" | "waiting";
  run: string | null;
  toRun: string | null;
  year: number | null;
  from: string | null;
  to: string | null;
  date: string | null;
}

type Period = ReportDefinition["period"];
export type ListedRun = Output<"runs.list">[number];

export const runChoices = (runs: ListedRun[]): { value: string; label: string }[] =>
  runs.map(({ name, type, payDate, status }) => ({
    value: name,
    label: [runTitle({ name, type }), formatDate(payDate), ...(status === "posted" ? [] : [t("not posted")])].join(
      " · ",
    ),
  }));

export function startingPeriod(period: Period, runs: ListedRun[], named?: string): PeriodValues {
  const run = runs.find(({ name }) => name === named) ?? runs.find((run) => !isAdjustment(run)) ?? runs[0];
  const by = period === "keyed" && !named ? "waiting" : run ? "run" : "year";
  return {
    by,
    run: run?.name ?? null,
    toRun: run?.name ?? null,
    year: run?.year ?? new Date().getFullYear(),
    from: null,
    to: null,
    date: null,
  };
}

/** The part of the form that a report of this kind goes by. */
export function periodChoice(period: Period, values: PeriodValues): Partial<ReportChoice> {
  const ranges = {
    run: ["run"],
    runs: ["run", "toRun"],
    year: ["year"],
    dates: ["from", "to"],
    waiting: [],
    day: ["date"],
    none: [],
  } as const;
  const keys: readonly (keyof PeriodValues)[] = ranges[period === "span" || period === "keyed" ? values.by : period];
  return Object.fromEntries(keys.map((key) => [key, values[key] ?? undefined]));
}

export function PeriodFields({
  period,
  by,
  runs,
}: {
  period: Period;
  by: PeriodValues["by"];
  runs: ListedRun[];
}): ReactNode {
  const isSpan = period === "span" || period === "keyed";
  const shown = isSpan ? by : period;
  const posted = runChoices(runs.filter(({ status }) => status === "posted"));
  const kinds = {
    ...(period === "keyed" && { waiting: t("What is not yet paid") }),
    run: t("One run"),
    runs: t("A range of runs"),
    year: t("A year"),
    dates: t("A range of pay dates"),
  };
  return (
    <>
      {isSpan && <ChoiceField name="by" label={t("Period")} choices={choicesOf(kinds)} />}
      {shown === "run" && <ChoiceField name="run" label={t("Run")} choices={runChoices(runs)} />}
      {shown === "runs" && (
        <>
          <ChoiceField name="run" label={t("First run")} choices={runChoices(runs)} />
          <ChoiceField name="toRun" label={t("Last run")} choices={posted} />
        </>
      )}
      {shown === "year" && <CountField name="year" label={t("Year")} />}
      {shown === "dates" && (
        <>
          <DateField name="from" label={t("From")} />
          <DateField name="to" label={t("To")} />
        </>
      )}
      {shown === "day" && <DateField name="date" label={t("As of")} placeholder={t("Now")} />}
    </>
  );
}
