import type { Span } from "../../calculation/standards/calendar.ts";
import { type Holiday, holidaysIn } from "../../calculation/standards/holidays.ts";
import type { Law } from "../../calculation/standards/law.ts";
import type { Store } from "../../platform/store/store.ts";
import { companyStandards } from "./terms.ts";
import { addedHolidaysIn, timeOffPolicy } from "./time-off-policy.ts";

/** Gives the holidays that the company observes in a span. It refuses dates for which the law is not known. */
export function readHolidays(store: Store): (law: Law, span: Span) => Holiday[] {
  const { easterMonday } = companyStandards.read(store);
  const { holidays } = timeOffPolicy.read(store);
  return (law, span) => holidaysIn(law, span, { easterMonday, added: addedHolidaysIn(holidays, span) });
}
