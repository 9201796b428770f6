import { salaryTicks } from "../../calculation/gross-to-net/insurable-hours.ts";
import { kindOfPay } from "../../calculation/gross-to-net/kind-of-pay.ts";
import type { Pay } from "../../calculation/gross-to-net/pay.ts";
import { isSalary } from "../../calculation/gross-to-net/salary-hours.ts";
import type { RunTerms } from "../../calculation/gross-to-net/terms.ts";
import type { Store } from "../../platform/store/store.ts";
import { readGoverningLaw } from "../../records/standards/governing.ts";
import { firstDayPaid } from "../payments/posted-pay.ts";
import { readDaysOff, readSubstitutes, sickBalance, stillOwed } from "./days-off.ts";
import type { Basis } from "./proposal.ts";
import { workerOf } from "./situation.ts";

/** What the law has a stub show that its lines do not hold. */
export type StubFacts = {
  position: string;
  /** The hours of a salary whose line has none. */
  salaryTicks: number;
  /** Null where the law gives none, or the company keeps its own count in an accumulator. */
  sickDaysLeft: number | null;
  substituteDaysOwed: number;
};

export const readStubFacts = (store: Store, paymentId: number): StubFacts | undefined =>
  store.get<StubFacts>(
    "SELECT position, salaryTicks, sickDaysLeft, substituteDaysOwed FROM stubFacts WHERE paymentId = ?",
    paymentId,
  );

function hoursOfSalary(basis: Basis, { lines }: Pay): number {
  const earned = lines.flatMap((line) => {
    const code = line.role === "earning" ? basis.run.earnings.get(line.code) : undefined;
    return code ? { code, line } : [];
  });
  return earned.some(({ code }) => isSalary(code)) ? salaryTicks(basis, earned) : 0;
}

/** Gives what each pay's stub shows beyond its lines, if anything. */
export function stubFactFinder(store: Store, run: RunTerms, employeeIds: readonly number[] | null) {
  const { periodEnd } = run;
  const governingOf = readGoverningLaw(store);
  const [daysOff, substitutes] = [readDaysOff(store, periodEnd, employeeIds), readSubstitutes(store, employeeIds)];
  const knownSince = firstDayPaid(store) ?? run.periodStart;
  const sickBanks = [...run.earnings.values()].flatMap((code) => (kindOfPay(code) === "sick" && code.paidFrom) || []);
  return (basis: Basis, pay: Pay): StubFacts | undefined => {
    const { employee } = basis;
    const taken = (daysOff.get(employee.id) ?? []).filter(({ date }) => date <= periodEnd);
    const granted = substitutes.get(employee.id)?.filter(({ date }) => date <= periodEnd);
    const governing =
      !employee.accumulators.some(({ code }) => sickBanks.includes(code)) && governingOf(employee, periodEnd);
    const sick =
      governing &&
      sickBalance(
        governing.law,
        { startDate: workerOf(employee, governing, periodEnd).startDate, knownSince },
        taken,
        periodEnd,
      );
    const facts = {
      position: employee.position,
      salaryTicks: hoursOfSalary(basis, pay),
      sickDaysLeft: sick ? sick.left : null,
      substituteDaysOwed: stillOwed(granted, taken).length,
    };
    return facts.position || facts.salaryTicks || sick || facts.substituteDaysOwed ? facts : undefined;
  };
}

export const addStubFacts = (store: Store, paymentId: number, facts: StubFacts): void =>
  void store.run(
    "INSERT INTO stubFacts VALUES (?, ?, ?, ?, ?)",
    paymentId,
    facts.position,
    facts.salaryTicks,
    facts.sickDaysLeft,
    facts.substituteDaysOwed,
  );
