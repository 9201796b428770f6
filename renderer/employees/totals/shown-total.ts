import { shownHours } from "../../../core/values/hours.ts";
import { formatAmount } from "../../../core/values/money.ts";
import { t } from "../../../core/values/translate.ts";

export const shownTotal = ({ amount, ticks } = { amount: 0, ticks: 0 }): string =>
  ticks === 0 ? formatAmount(amount) : t("{{hours}} hours", { hours: shownHours(ticks) });
