import { jurisdictionName } from "../../calculation/standards/law.ts";
import { describeDoubt } from "../../calculation/standards/unconfirmed.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { type RunPlan, unpostedRun } from "../../processing/payments/run.ts";
import { readProposer } from "../../processing/proposals/proposer.ts";
import type { Situation } from "../../processing/proposals/situation.ts";
import type { Standing } from "../../processing/proposals/standing.ts";
import { readBases, scopeOf } from "../../processing/runs/bases.ts";

import { usualPlan } from "../../processing/runs/set-up.ts";
import { readRunTerms } from "../../processing/runs/terms.ts";
import { naming } from "../../records/employees/naming.ts";
import { eachEmployee } from "../../records/employees/records.ts";
import { linesPaidIn } from "../../records/hours/keyed-for.ts";
import { proposalTitle } from "../../values/proposals.ts";
import { isRegular } from "../../values/run-types.ts";
import { listedName } from "../../values/text.ts";

/** The run that proposals are for: the open one if it pays a period's regular pay, or else the next normal one. */
export function proposedRun(store: Store): RunPlan {
  const open = unpostedRun(store);
  return open && isRegular(open) ? open : usualPlan(store, "normal");
}

/**
 * Visits the proposals of everyone in that run, or of some employees. Someone who is named has the proposals of their
 * departure however far off it is.
 */
export function visitProposals(
  { store, progress }: Pick<Context, "store" | "progress">,
  employeeIds: readonly number[] | null,
  visit: (situation: Situation, proposals: Standing[]) => void,
  anyDeparture: boolean = employeeIds !== null,
) {
  const plan = proposedRun(store);
  const terms = readRunTerms(store, plan);
  const scope = employeeIds ?? scopeOf(store, plan);
  const bases = readBases(store, terms, linesPaidIn(store, plan), scope);
  const proposer = readProposer(store, terms, scope, { anyDeparture });
  const total = scope?.length ?? store.value<number>("SELECT count(*) FROM employees");
  let done = 0;
  for (const employee of eachEmployee(store, scope)) {
    progress(done++, total);
    naming(employee, () => {
      const situation = proposer.situationOf(bases.of(employee));
      if (situation) visit(situation, proposer.proposalsFor(situation));
    });
  }
  return { plan, laws: proposer.laws };
}

/** Sentences take long to build, so a long list goes without them unless `explain` asks. */
export function describeProposal({ basis: { employee } }: Situation, proposal: Standing, explain: boolean) {
  const { kind, date, state, amount, suggested, ticks, isEstimate, needsAgreement, effect, substitute, answer } =
    proposal;
  return {
    employeeId: employee.id,
    employee: employee.number,
    name: listedName(employee),
    ...{ kind, date, state, amount, suggested, ticks, isEstimate, needsAgreement },
    title: proposalTitle(proposal),
    /** What was accepted, which the clerk may have changed. */
    accepted: state === "accepted" && kind !== "vacation-pay-out" ? (answer?.amount ?? null) : null,
    isUnconfirmed: proposal.unconfirmed.length > 0,
    canChange:
      effect.does === "pay" || effect.does === "top-up" || (effect.does === "prorate" && effect.lines.length === 1),
    hasHours: effect.does === "pay" && (effect.as === "holiday" || effect.as === "sick"),
    canSubstitute: substitute !== null && !substitute.isDefault,
    working: explain ? proposal.working() : [],
    unconfirmed: explain ? proposal.unconfirmed.map(describeDoubt) : [],
    days: explain ? proposal.days : [],
  };
}

export type ListedProposal = ReturnType<typeof describeProposal>;

export function listProposals(
  context: Context,
  { employeeId, explain }: { employeeId: number | null; explain: boolean },
) {
  const proposals: ListedProposal[] = [];
  const { plan, laws } = visitProposals(context, employeeId === null ? null : [employeeId], (situation, own) => {
    for (const proposal of own) proposals.push(describeProposal(situation, proposal, explain));
  });
  const all = [...laws].flatMap(([jurisdiction, { holidays }]) =>
    holidays.map((holiday) => ({ ...holiday, jurisdiction })),
  );
  const holidays = [...Map.groupBy(all, ({ date, name }) => date + name)].sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    periodStart: plan.periodStart,
    periodEnd: plan.periodEnd,
    /** The period's holidays. `places` is empty for one that everyone in the run has. */
    holidays: holidays.flatMap(([, same]) =>
      same.slice(0, 1).map(({ date, name }) => ({
        date,
        name,
        places: same.length < laws.size ? same.map(({ jurisdiction }) => jurisdictionName(jurisdiction)) : [],
      })),
    ),
    /** The places whose rules are not on file for all of the period. */
    unknownIn: [...laws].flatMap(([jurisdiction, { isKnown }]) => (isKnown ? [] : jurisdictionName(jurisdiction))),
    proposals,
  };
}
