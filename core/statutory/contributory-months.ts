import { type CalendarDate, monthOf, yearOf } from "../values/dates.ts";
import type { Province } from "../values/province.ts";

export interface PensionFacts {
  province: Province;
  birthDate: CalendarDate | null;
  /** The day on which a CPT30 (in Quebec, an RR-50) was handed in. */
  electionDate: CalendarDate | null;
}

export type NoPensionReason = "under-18" | "over-age" | "elected";

const monthNumber = (date: CalendarDate): number => yearOf(date) * 12 + monthOf(date);

/** T4127's PM for the pay date's year, and why this pay bears no contribution if it does not. */
export function contributoryMonths(
  facts: PensionFacts,
  payDate: CalendarDate,
): { months: number; stopped?: NoPensionReason } {
  const inQuebec = facts.province === "QC";
  const { birthDate, electionDate } = facts;
  const first = birthDate ? monthNumber(birthDate) + 18 * 12 + 1 : 0;
  // CPP ends with the month of the 70th birthday; QPP with the year of the 72nd.
  const lastByAge = !birthDate
    ? Infinity
    : inQuebec
      ? (yearOf(birthDate) + 72) * 12 + 12
      : monthNumber(birthDate) + 70 * 12;
  const lastByElection = electionDate ? monthNumber(electionDate) : Infinity;

  // Quebec's election stops contributions without prorating the maximum.
  const last = inQuebec ? lastByAge : Math.min(lastByAge, lastByElection);
  const january = yearOf(payDate) * 12 + 1;
  const months = Math.max(0, Math.min(last, january + 11) - Math.max(first, january) + 1);

  const now = monthNumber(payDate);
  if (now < first) return { months, stopped: "under-18" };
  if (now > lastByAge) return { months, stopped: "over-age" };
  return now > lastByElection ? { months, stopped: "elected" } : { months };
}
