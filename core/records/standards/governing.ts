import type { Weekday } from "../../calculation/standards/calendar.ts";
import type { Law } from "../../calculation/standards/law.ts";
import type { OvertimeTerms } from "../../calculation/standards/overtime.ts";
import type { Store } from "../../platform/store/store.ts";
import { type CalendarDate, inForceOn } from "../../values/dates.ts";
import { toTicks } from "../../values/hours.ts";
import type { Province } from "../../values/province.ts";
import { Refusal } from "../../values/refusal.ts";
import { standardsEditions } from "./editions.ts";
import { type CompanyStandards, companyStandards, type EmployeeStandards } from "./terms.ts";

/** As much of an employee as decides their law. */
export interface Governed {
  province: Province;
  moves: readonly { from: CalendarDate; province: Province }[];
  standards: EmployeeStandards;
}

/** One employee's law, with the company's and their own settings in the form that the calculations take. */
export interface Governing {
  law: Law;
  weekStarts: Weekday;
  /** Undefined if their days vary, or have not been given. */
  workdays: readonly Weekday[] | undefined;
  overtime: OvertimeTerms;
  banksOvertime: boolean;
}

const ticksOf = (hours: string | null): number | undefined => (hours === null ? undefined : toTicks(hours));

function overtimeTermsOf(company: CompanyStandards, own: EmployeeStandards): OvertimeTerms {
  return {
    isExempt: own.exemptFromOvertime,
    daily: ticksOf(own.overtimeAfterDay ?? company.overtimeAfterDay),
    weekly: ticksOf(own.overtimeAfterWeek ?? company.overtimeAfterWeek),
    doubleAfter: ticksOf(own.doubleTimeAfterDay ?? company.doubleTimeAfterDay),
    replacesLaw: own.limitsReplaceLaw,
    worksFourDays: new Set(own.workdays).size === 4,
    multipliesOwnRate: company.multipliesOwnRate,
  };
}

/**
 * Gives the law that covers an employee on a date, or undefined for work outside Canada. Read it once for a run or an
 * import.
 */
export function readGoverningLaw(store: Store): (employee: Governed, date: CalendarDate) => Governing | undefined {
  const [company, editions] = [companyStandards.read(store), standardsEditions(store)];
  return ({ province: first, moves, standards: own }, date) => {
    const province = inForceOn(moves, date)?.province ?? first;
    const worksIn = province === "ZZ" ? undefined : province;
    const jurisdiction = own.jurisdiction ?? (worksIn && company.isFederallyRegulated ? "FED" : worksIn);
    if (!jurisdiction) return undefined;
    return {
      law: { editions, jurisdiction, worksIn },
      weekStarts: company.weekStarts ?? "sunday",
      workdays: own.workdays.length > 0 ? own.workdays : undefined,
      overtime: overtimeTermsOf(company, own),
      banksOvertime: own.banksOvertime ?? company.banksOvertime,
    };
  };
}

/** The result of some work, or undefined if the law is not known for its dates. A pay run must not fail on that. */
export function ifLawIsKnown<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal && error.code === "no-standards") return undefined;
    throw error;
  }
}
