import { z } from "zod";
import { lastDayOf } from "../../calculation/gross-to-net/spells.ts";
import { findRules } from "../../calculation/standards/law.ts";
import type { Context } from "../../platform/commands/command.ts";
import { readSubstitutes, stillOwed } from "../../processing/proposals/days-off.ts";
import { type Departure, readDeparture } from "../../processing/proposals/departures.ts";
import { deadlineOf } from "../../processing/proposals/leaving.ts";
import { readEmployee } from "../../records/employees/records.ts";
import * as field from "../../values/fields.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { describeProposal, type ListedProposal, visitProposals } from "./list.ts";

export const departureSchema = z.strictObject({
  employeeId: field.id,
  reason: field.oneOf(["without-cause", "just-cause", "quit", "end-of-term"]),
  /** Calendar days of written notice. */
  noticeDaysGiven: field.wholeNumber(0, 3660).default(0),
  /** Null has it worked out from the salary or from past pay. */
  weeklyWages: field.orNull(field.positiveAmount),
  /** Ontario: the payroll is 2.5 million dollars or more, or 50 or more people lose their jobs in a closing. */
  employerOwesSeverance: field.flag(),
});

export function saveDeparture(
  { store, record }: Context,
  { employeeId, ...said }: z.output<typeof departureSchema>,
): null {
  const employee = readEmployee(store, employeeId);
  const lastDay = lastDayOf(employee);
  if (!lastDay) throw new Refusal("wrong-state", t("Record the last day first."));
  const before = readDeparture(store, employeeId, lastDay);
  store.run(
    "REPLACE INTO departures VALUES (?, ?, ?, ?, ?, ?)",
    ...[employeeId, lastDay, said.reason, said.noticeDaysGiven, said.weeklyWages, Number(said.employerOwesSeverance)],
  );
  record({ subject: `employee ${employee.number}`, before, after: { lastDay, ...said } });
  return null;
}

interface Minimums {
  departure: Departure | null;
  /** The deadline for the final pay, in sentences. Empty if the law is not on file for the last day. */
  deadline: string[];
  dueBy: string | null;
  /** Severance pay here depends on the employer's size. */
  asksEmployerSize: boolean;
  substituteDaysOwed: number;
  proposals: ListedProposal[];
}

/** What the law gives someone who is leaving. Null until their last day is recorded, or if they work outside Canada. */
export function leavingMinimums(context: Context, employeeId: number): Minimums | null {
  const { store } = context;
  const lastDay = lastDayOf(readEmployee(store, employeeId));
  if (!lastDay) return null;
  let minimums: Minimums | null = null;
  visitProposals(context, [employeeId], (situation, proposals) => {
    const departure = readDeparture(store, employeeId, lastDay) ?? null;
    const rules = findRules(situation.law, "leaving", lastDay);
    const deadline = rules && deadlineOf(store, situation.law, departure ?? { lastDay, reason: null });
    minimums = {
      departure,
      deadline: deadline?.working() ?? [],
      dueBy: deadline?.dueBy ?? null,
      asksEmployerSize: rules?.severance?.formula === "week-a-year",
      substituteDaysOwed: stillOwed(readSubstitutes(store, [employeeId]).get(employeeId), situation.daysOff).length,
      proposals: proposals.map((proposal) => describeProposal(situation, proposal, false)),
    };
  });
  return minimums;
}
