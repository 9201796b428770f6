import type { Store } from "../../../platform/store/store.ts";
import { usualPlan } from "../../../processing/runs/set-up.ts";
import { readCompany } from "../../../records/company/company.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import { addDays, laterOf, yearOf } from "../../../values/dates.ts";
import { periodContaining } from "../../../values/pay-calendar.ts";
import { Refusal } from "../../../values/refusal.ts";
import { t } from "../../../values/translate.ts";

/** The last pay date before the next pay, within its year. A corrected file goes where the first one went. */
export function usualOpeningDate(store: Store, isYearly: boolean): CalendarDate {
  const next = usualPlan(store, "normal");
  const year = yearOf(next.payDate);
  const sql = `SELECT payDate FROM imports JOIN runs ON runs.id = runId
    WHERE undoAuditId IS NULL AND kind IN ('opening-balances', 'mixed') ORDER BY imports.id DESC LIMIT 1`;
  const earlier = isYearly ? store.get<{ payDate: CalendarDate }>(sql)?.payDate : undefined;
  if (earlier && yearOf(earlier) !== year) {
    const message = t(
      "The last opening balances were for {{earlier}}, and the next pay is in {{year}}. Give the date of these.",
      { earlier: yearOf(earlier), year },
    );
    throw new Refusal("ambiguous", message, "date");
  }
  return (
    earlier ?? laterOf(`${year}-01-01`, periodContaining(readCompany(store), addDays(next.periodStart, -1)).payDate)
  );
}
