import type { Pay } from "../../../calculation/gross-to-net/pay.ts";
import type { RunTerms } from "../../../calculation/gross-to-net/terms.ts";
import type { Jurisdiction } from "../../../calculation/standards/edition.ts";
import { findRules, jurisdictionName } from "../../../calculation/standards/law.ts";
import type { Store } from "../../../platform/store/store.ts";
import { standardsEditions } from "../../../records/standards/editions.ts";
import { formatDate } from "../../../values/dates.ts";
import type { Cents } from "../../../values/money.ts";
import { formatAmount } from "../../../values/money.ts";
import { isUnanswered, type ProposalKind, proposalTitle } from "../../../values/proposals.ts";
import { t } from "../../../values/translate.ts";
import type { Warning } from "../../../values/warnings.ts";
import { deadlineOf } from "../../proposals/leaving.ts";
import { observesHolidays, readProposer } from "../../proposals/proposer.ts";
import type { Situation } from "../../proposals/situation.ts";
import type { EmployeeBasis } from "../bases.ts";
import { minimumWageWarner } from "./minimum-wage.ts";
import { timeOffWarnings } from "./time-off.ts";

/** These change no one's cheque, so leaving them for later is not serious. */
const ENTITLEMENTS: readonly ProposalKind[] = ["substitute-day", "vacation-rate", "vacation-pay"];

interface Tally {
  kind: ProposalKind;
  count: number;
  questions: number;
  amount: number;
}

function unansweredWarning(title: string, { kind, count, questions, amount }: Tally): Warning {
  const values = { title, count, questions, amount: formatAmount(amount) };
  const sentences = [
    amount > 0
      ? t("{{title}}. Proposals not answered: {{count}}, for {{amount}}.", values)
      : t("{{title}}. Proposals not answered: {{count}}.", values),
    questions > 0 && t("Those that need a figure from you: {{questions}}.", values),
    t("Accept or decline them before posting."),
  ];
  return {
    kind: ENTITLEMENTS.includes(kind) ? "unanswered-entitlement" : "unanswered-pay",
    message: sentences.filter(Boolean).join(" "),
  };
}

/** What one employee adds to the whole run's warnings. */
export interface StandardsNote {
  /** The law whose holidays they were checked against. */
  holidaysUnder: Jurisdiction | undefined;
  unanswered: { title: string; kind: ProposalKind; amount: Cents | null }[];
}

/** Sets each employee's pay against employment standards, and adds to their other warnings. */
export function standardsWarner(store: Store, run: RunTerms, scope: readonly number[] | null) {
  const proposer = readProposer(store, run, scope, { skipsOld: true });
  const minimumWageWarnings = minimumWageWarner();

  function* lateWarnings(situation: Situation): Generator<Warning> {
    const departure = proposer.departureOf(situation);
    if (!departure || !findRules(situation.law, "leaving", departure.lastDay)) return;
    const deadline = deadlineOf(store, situation.law, departure);
    if ([deadline.dueBy, ...Object.values(deadline.sooner)].some((date) => date < run.payDate))
      yield {
        kind: "final-pay-late",
        message: [t("This pay is dated {{date}}.", { date: formatDate(run.payDate) }), ...deadline.working()].join(" "),
      };
  }

  return (
    basis: EmployeeBasis,
    pay: Pay | undefined,
    others: Warning[],
  ): { warnings: Warning[]; note?: StandardsNote } => {
    const situation = proposer.situationOf(basis);
    if (!situation) return { warnings: others };
    const unanswered = proposer.proposalsFor(situation).filter(isUnanswered);
    // A part period is warned of only while its proration is open, and then only once.
    const isProrating = unanswered.some(({ kind }) => kind === "proration");
    const warnings = others.filter(({ kind }) => kind !== "part-period" || isProrating);
    const isSaid = (kind: ProposalKind): boolean =>
      kind === "vacation-pay-out" || (kind === "proration" && warnings.some((each) => each.kind === "part-period"));
    const note = {
      holidaysUnder: observesHolidays(basis) ? situation.law.jurisdiction : undefined,
      unanswered: unanswered
        .filter(({ kind, isOld, state }) => !isSaid(kind) && (!isOld || state === "outdated"))
        .map((proposal) => ({ title: proposalTitle(proposal), kind: proposal.kind, amount: proposal.amount })),
    };
    if (pay)
      warnings.push(
        ...minimumWageWarnings(situation, pay),
        ...timeOffWarnings(situation, pay),
        ...lateWarnings(situation),
      );
    return { warnings, note };
  };
}

/** The whole run's warnings. Unanswered proposals are added up, so that a holiday draws one. */
export function* runStandardsWarnings(
  store: Store,
  run: RunTerms,
  notes: readonly StandardsNote[],
): Generator<Warning> {
  const tallies = new Map<string, Tally>();
  for (const { title, kind, amount } of notes.flatMap(({ unanswered }) => unanswered)) {
    const tally = tallies.get(title) ?? { kind, count: 0, questions: 0, amount: 0 };
    tally.count += 1;
    if (amount === null) tally.questions += 1;
    tally.amount += amount ?? 0;
    tallies.set(title, tally);
  }
  for (const [title, tally] of tallies) yield unansweredWarning(title, tally);
  // Periods from before the rules begin are history being keyed in, and nothing can be installed for them.
  const editions = standardsEditions(store);
  const expired = [...new Set(notes.flatMap(({ holidaysUnder }) => holidaysUnder ?? []))].flatMap((jurisdiction) =>
    editions.every((each) => each.jurisdiction !== jurisdiction || !each.holidays || each.lastDay < run.periodEnd)
      ? jurisdictionName(jurisdiction)
      : [],
  );
  if (expired.length > 0)
    yield {
      kind: "no-standards",
      message: t(
        "The employment standards on file end before this period does, so holidays and the minimum wage are not checked: {{places}}.",
        { places: expired.join(", ") },
      ),
    };
}
