import { fromTicks, TICKS_PER_HOUR, toTicks } from "../../values/hours.ts";
import { sumOf } from "../../values/money.ts";
import { withDecimalMark } from "../../values/numbers.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import { daysIn } from "../../values/pay-calendar.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import type { KeyedLine, Pricing } from "../gross-to-net/terms.ts";
import { LIKELY } from "./limits.ts";

/** Warns of more hours than anyone works in a period of so many days. */
export function hoursWarnings(ticks: number, days: number): Warning[] {
  if (ticks <= days * LIKELY.mostHoursADay * TICKS_PER_HOUR) return [];
  const values = { hours: withDecimalMark(fromTicks(ticks)), days, most: LIKELY.mostHoursADay };
  const message = t(
    "{{hours}} hours in {{days}} days is more than {{most}} hours every day. Check that it is not dollars, or a total.",
    values,
  );
  return [{ kind: "unlikely-hours", message }];
}

/** The same for keyed lines. Hours that are paid late or out of a balance, and a premium's hours, were not worked now. */
export function keyedHoursWarnings({ earnings }: Pricing, period: PayPeriod, lines: readonly KeyedLine[]): Warning[] {
  if (lines.length === 0) return [];
  const worked = sumOf(lines, ({ code, hours, workedOn }) => {
    const earning = earnings.get(code);
    const isInPeriod = workedOn === null || (workedOn >= period.periodStart && workedOn <= period.periodEnd);
    return hours !== null && isInPeriod && earning?.insurableHours && earning.paidFrom === null ? toTicks(hours) : 0;
  });
  return hoursWarnings(worked, daysIn(period));
}
