import { formatTicks } from "../../../core/values/hours.ts";
import { formatAmount } from "../../../core/values/money.ts";
import { withDecimalMark } from "../../../core/values/numbers.ts";
import { t } from "../../../core/values/translate.ts";

export const shownTotal = ({ amount, ticks } = { amount: 0, ticks: 0 }): string =>
  ticks === 0 ? formatAmount(amount) : t("{{hours}} hours", { hours: withDecimalMark(formatTicks(ticks)) });
