import { z } from "zod";
import { hoursWarnings } from "../../calculation/plausibility/hours.ts";
import type { Context } from "../../platform/commands/command.ts";
import { writeSetting } from "../../platform/store/settings.ts";
import type { Store } from "../../platform/store/store.ts";
import { lastNormalRun, nextPeriod } from "../../processing/payments/calendar.ts";
import { discardUnpostedRun } from "../../processing/runs/set-up.ts";
import { noteFrequencyChange, readUnconverted, unconvertedFigures } from "../../processing/runs/unconverted.ts";
import { periodWarnings } from "../../processing/runs/warnings/period.ts";
import type { Company, CompanyInput } from "../../records/company/company.ts";
import { readCompany, saveCompany } from "../../records/company/company.ts";
import { isSameSchedule, keepPastSchedule } from "../../records/company/schedules.ts";
import { naming } from "../../records/employees/naming.ts";
import { detailsOf, readEmployee } from "../../records/employees/records.ts";
import { readEmployeeSetUp } from "../../records/employees/set-up.ts";
import * as field from "../../values/fields.ts";
import { toTicks } from "../../values/hours.ts";
import { usualPeriodsPerYear } from "../../values/pay-calendar.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { saveCode } from "./save-code.ts";
import { saveEmployee } from "./save-employee.ts";

/** Saves the company, with all that follows from a new pay schedule. */
export function saveCompanyAndSchedule(context: Context, input: CompanyInput, version: number): Company {
  const { store, warn } = context;
  const [before, paidTo] = [readCompany(store), lastNormalRun(store)?.periodEnd];
  const after = saveCompany(context, input, version);
  if (before.weeklyHours !== after.weeklyHours) hoursWarnings(toTicks(after.weeklyHours), 7).forEach(warn);
  if (isSameSchedule(before, after)) return after;
  if (paidTo) keepPastSchedule(store, before, paidTo);
  // The open run's dates came from the old calendar. What was keyed for it is kept.
  discardUnpostedRun(store, { evenParked: true });
  periodWarnings(store, { ...nextPeriod(store), type: "normal" }).forEach(warn);
  if (before.frequency === after.frequency) return after;
  noteFrequencyChange(store, usualPeriodsPerYear(before.frequency));
  const count = readUnconverted(store).length;
  if (count > 0)
    warn({
      kind: "unconverted",
      message: t(
        "Salaries, hours and other figures that are kept by the pay are still for the old frequency: {{count}}. Convert or keep each under Company before the next pay.",
        { count },
      ),
    });
  return after;
}

export const listUnconverted = (store: Store) =>
  readUnconverted(store).map(({ id, employee, label, figure, converted, frequencies }) => ({
    id,
    name: employee ? listedName(employee) : null,
    label,
    before: figure,
    after: converted(frequencies),
  }));

/** `keep` names the figures that are to stay as they are. All others are converted. */
export const conversionSchema = z.strictObject({ keep: field.list(z.string().max(200), 500_000) });

/** Converts figures to the new pay frequency, so that each comes to the same over a year. */
export function convertFigures(context: Context, { keep }: z.output<typeof conversionSchema>): { converted: number } {
  const { store } = context;
  const kept = new Set(keep);
  const waiting = readUnconverted(store).filter(({ id }) => !kept.has(id));
  const chosen = waiting.filter(({ converted, frequencies }) => converted(frequencies) !== null);
  // Salaries and deductions change in step, so the warnings of a sudden change do not apply.
  const quiet = { ...context, warn: () => {} };
  const setUp = readEmployeeSetUp(context);
  for (const [holder, figures] of Map.groupBy(chosen, ({ holder }) => holder)) {
    for (const { convert, frequencies } of figures) convert(frequencies);
    if ("kind" in holder) saveCode(quiet, holder);
    else if ("id" in holder)
      naming(holder, () => saveEmployee(quiet, setUp, detailsOf(holder), readEmployee(store, holder.id)));
    else saveCompany(quiet, holder, holder.version);
  }
  const saved = unconvertedFigures.read(store);
  const byHand = waiting.filter((figure) => figure.converted(figure.frequencies) === null);
  const changed = { ...saved, figures: Object.fromEntries(byHand.map(({ id }) => [id, saved.figures[id]])) };
  writeSetting(store, unconvertedFigures.name, changed);
  context.record({ subject: "pay frequency", after: { converted: chosen.length, kept: keep.length } });
  return { converted: chosen.length };
}
