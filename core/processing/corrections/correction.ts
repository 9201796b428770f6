import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import type { Pay } from "../../calculation/gross-to-net/pay.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { formatDate, laterOf } from "../../values/dates.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import type { Run, RunPlan } from "../payments/run.ts";
import type { MoneyPart, Outcome } from "./money.ts";
import type { Present } from "./past-basis.ts";
import type { Corrected, PostedPay } from "./records.ts";

/** What correcting needs to know of runs, which are a layer above. */
export interface Surroundings {
  store: Store;
  today: CalendarDate;
  nextPayDate: CalendarDate;
  present(plan: RunPlan, employee: Employee): Present;
}

/** A correction that has been worked out, and is not yet in any run. */
export interface Correction {
  original: PostedPay;
  employee: Employee;
  payDate: CalendarDate;
  /** The pay's lines as they stand, earlier corrections included. */
  before: PayLine[];
  difference: PayLine[];
  outcome: Outcome;
  unreceived: MoneyPart[];
  pay: Pay;
  corrected: Corrected | null;
  warnings: Warning[];
}

/** The day that the money is paid: as asked, or else today, and never before the pay itself. */
export function payDateOf(original: Run, asked: CalendarDate | undefined, today: CalendarDate): CalendarDate {
  if (asked && asked < original.payDate)
    throw new Refusal(
      "invalid",
      t("A correction cannot be dated before the pay, {{date}}.", { date: formatDate(original.payDate) }),
      "payDate",
    );
  return asked ?? laterOf(today, original.payDate);
}
