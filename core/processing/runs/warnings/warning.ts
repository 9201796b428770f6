import { builtInNames } from "../../../calculation/gross-to-net/built-in-codes.ts";
import type { RunTerms } from "../../../calculation/gross-to-net/terms.ts";
import type { Store } from "../../../platform/store/store.ts";
import { bankingDayOnOrBefore } from "../../../values/banking-days.ts";
import { type CalendarDate, formatDate, yearOf } from "../../../values/dates.ts";
import { t } from "../../../values/translate.ts";
import type { Warning } from "../../../values/warnings.ts";

/** Stores warnings about an employee or, with none, about the whole run. */
export function addWarnings(
  store: Store,
  run: { id: number },
  employeeId: number | null,
  warnings: Iterable<Warning>,
): void {
  for (const warning of warnings) store.insert("warnings", { runId: run.id, employeeId, ...warning });
}

export function payDateWarning(payDate: CalendarDate): string | undefined {
  const earlier = bankingDayOnOrBefore(payDate);
  if (earlier === payDate) return undefined;
  const message = t(
    "{{date}} is not a banking day, so deposits will arrive late. The banking day before it is {{earlier}}.",
    { date: formatDate(payDate), earlier: formatDate(earlier) },
  );
  return yearOf(earlier) === yearOf(payDate)
    ? message
    : `${message} ${t("Paying then puts this pay on the slips of {{year}}.", { year: yearOf(earlier) })}`;
}

export const codeNameIn = (run: RunTerms, code: string): string =>
  (run.earnings.get(code) ?? run.deductions.find((each) => each.code === code))?.name ??
  (builtInNames() as Record<string, string>)[code] ??
  code;
