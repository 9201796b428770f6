import { formatDate } from "../../core/values/dates.ts";
import type { PayPeriod } from "../../core/values/pay-calendar.ts";
import { t } from "../../core/values/translate.ts";

export const describePeriod = ({ name, periodStart, periodEnd, payDate }: PayPeriod & { name: string }): string =>
  t("Run {{name}} · {{start}} to {{end}} · paid {{paid}}", {
    name,
    start: formatDate(periodStart),
    end: formatDate(periodEnd),
    paid: formatDate(payDate),
  });
