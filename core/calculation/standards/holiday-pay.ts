import { type Cents, ZERO } from "../../values/money.ts";
import { averageDay, type DayOfPay } from "./average-day.ts";
import type { Worker, WorkRecord } from "./history.ts";
import { type Attendance, type Qualification, qualification } from "./holiday-qualifying.ts";
import type { Holiday } from "./holidays.ts";
import type { Law } from "./law.ts";
import { explained } from "./unconfirmed.ts";

export interface HolidayPay extends Qualification, DayOfPay {
  /** Zero for someone who does not qualify. Where `qualifies` is null, what they get if they do. */
  amount: Cents | null;
}

/** Who qualifies for a holiday and for how much. `holidayOwed` then says what goes on the pay. */
export function holidayPay(
  law: Law,
  holiday: Holiday,
  worker: Worker,
  record: WorkRecord,
  attendance: Attendance = {},
): HolidayPay {
  const qualified = qualification(law, holiday, worker, record, attendance);
  if (qualified.qualifies === false) return { ...qualified, amount: ZERO, ticks: 0, days: [] };
  const day = averageDay(law, holiday.date, worker, record);
  return {
    ...qualified,
    ...day,
    isEstimate: qualified.isEstimate || day.isEstimate,
    ...explained([...qualified.unconfirmed, ...day.unconfirmed], () => [...qualified.working(), ...day.working()]),
  };
}
