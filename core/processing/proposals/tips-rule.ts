import type { RunTerms } from "../../calculation/gross-to-net/terms.ts";
import { earnsVacationPay } from "../../calculation/standards/vacation.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { ifLawIsKnown, readGoverningLaw } from "../../records/standards/governing.ts";
import { earlierOf } from "../../values/dates.ts";

/** Tells whose tips are wages under their law. A payroll with no tips reads no law. */
export function readTipsRule(store: Store, run: RunTerms): (employee: Employee) => boolean {
  const hasTips =
    run.deductions.some(({ isTips }) => isTips) ||
    [...run.earnings.values()].some(({ earnsVacation }) => earnsVacation === "tips");
  if (!hasTips) return () => false;
  const governingOf = readGoverningLaw(store);
  return (employee) => {
    const law = governingOf(employee, run.periodEnd)?.law;
    // Past the rules on file, vacation pay goes on being earned as it last was.
    const last = law?.editions.findLast((each) => each.jurisdiction === law.jurisdiction && each.vacation)?.lastDay;
    if (!law || !last) return false;
    return ifLawIsKnown(() => earnsVacationPay(law, earlierOf(last, run.periodEnd), "tips")) ?? false;
  };
}
