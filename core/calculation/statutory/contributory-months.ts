import { type CalendarDate, monthOf, yearOf } from "../../values/dates.ts";
import type { Province } from "../../values/province.ts";

/** A form that stops or restarts contributions from the month after it is handed in. */
export interface Election {
  form: "CPT30" | "RR-50";
  action: "stop" | "restart";
  date: CalendarDate;
}

export interface PensionFacts {
  province: Province;
  birthDate: CalendarDate | null;
  deathDate: CalendarDate | null;
  elections: readonly Election[];
  /** Dates in the first and the last month of a CPP or QPP disability pension. */
  disabilities: readonly { from: CalendarDate; to: CalendarDate | null }[];
}

export type NoPensionReason = "under-18" | "over-age" | "disabled" | "elected";

const monthNumber = (date: CalendarDate): number => yearOf(date) * 12 + monthOf(date);

function reasonIn(
  month: number,
  { province, birthDate, elections, disabilities }: PensionFacts,
): NoPensionReason | undefined {
  const inQuebec = province === "QC";
  if (birthDate) {
    const born = monthNumber(birthDate);
    if (month <= born + 18 * 12) return "under-18";
    // CPP ends with the month of the 70th birthday; QPP with the year of the 72nd.
    if (month > (inQuebec ? (yearOf(birthDate) + 72) * 12 + 12 : born + 70 * 12)) return "over-age";
  }
  if (disabilities.some(({ from, to }) => monthNumber(from) <= month && (!to || month <= monthNumber(to))))
    return "disabled";
  let latest: Election | undefined;
  for (const election of elections) {
    const applies = election.form === (inQuebec ? "RR-50" : "CPT30") && monthNumber(election.date) < month;
    if (applies && (!latest || election.date > latest.date)) latest = election;
  }
  return latest?.action === "stop" ? "elected" : undefined;
}

/** The months of the year in which CPP or QPP is owed (PM), and why this pay bears none if it does not. */
export function contributoryMonths(
  facts: PensionFacts,
  payDate: CalendarDate,
): { months: number; stopped?: NoPensionReason } {
  const december = yearOf(payDate) * 12 + 12;
  const last = facts.deathDate ? Math.min(december, monthNumber(facts.deathDate)) : december;
  let months = 0;
  for (let month = december - 11; month <= last; month += 1) {
    const reason = reasonIn(month, facts);
    // Quebec's election stops contributions without prorating the maximum.
    if (!reason || (reason === "elected" && facts.province === "QC")) months += 1;
  }
  return { months, stopped: reasonIn(monthNumber(payDate), facts) };
}
