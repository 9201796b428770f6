import { formatDate } from "../../core/values/dates.ts";
import type { PayPeriod } from "../../core/values/pay-calendar.ts";
import { type RunType, runTitle } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";

export const describePeriod = (run: PayPeriod & { name: string; type: RunType }): string =>
  t("Run {{name}} · {{start}} to {{end}} · paid {{paid}}", {
    name: runTitle(run),
    start: formatDate(run.periodStart),
    end: formatDate(run.periodEnd),
    paid: formatDate(run.payDate),
  });
