import { saveEmployee } from "../../administration/set-up/save-employee.ts";
import { BLANK_LINE } from "../../calculation/gross-to-net/earnings.ts";
import type { EmployeeAccumulator, KeyedLine } from "../../calculation/gross-to-net/terms.ts";
import { toHundredths } from "../../calculation/standards/average-day.ts";
import type { Context } from "../../platform/commands/command.ts";
import { type Answer, earningsKeyedBy } from "../../processing/proposals/answers.ts";
import type { Proposal, ProposedPay } from "../../processing/proposals/proposal.ts";
import { ordinaryRateOf, type Situation } from "../../processing/proposals/situation.ts";
import { detailsOf, readEmployee } from "../../records/employees/records.ts";
import { type EmployeeSetUp, readEmployeeSetUp } from "../../records/employees/set-up.ts";
import { linesPaidIn } from "../../records/hours/keyed-for.ts";
import { addKeyedLine } from "../../records/hours/keyed-lines.ts";
import { fromTicks, payForTicks, TICKS_PER_HOUR } from "../../values/hours.ts";
import { type Cents, scale } from "../../values/money.ts";
import { earningFor } from "./earning-for.ts";
import { proposedRun } from "./list.ts";

/** The figures at which a proposal is accepted. With no hours, they follow the amount. */
export interface Figures {
  amount: Cents;
  ticks: number | null;
}

/** What accepting did, which is all that is needed to take it back. */
export type Done = Pick<Answer, "earnings" | "workedOn" | "accumulator" | "rateBefore">;
export const NOTHING_DONE: Done = { earnings: "", workedOn: null, accumulator: null, rateBefore: null };

/** A day's insurable time at another amount: the proposal's own, or else the amount at the employee's rate. */
function ticksFor({ basis }: Situation, { date, ticks, effect }: Proposal, figures: Figures): number {
  if (figures.ticks !== null) return figures.ticks;
  if (ticks > 0 || effect.does !== "pay" || (effect.as !== "holiday" && effect.as !== "sick")) return ticks;
  const isWorked = basis.keyed.some(({ workedOn, hours }) => workedOn === date && hours !== null);
  const anHour = payForTicks(TICKS_PER_HOUR, ordinaryRateOf(basis, date) ?? "0");
  return isWorked || anHour === 0 ? 0 : toHundredths(scale(figures.amount, TICKS_PER_HOUR, anHour));
}

/** Puts accepted proposals into the pay, and takes them out again. Read it once for a batch. */
export function proposalEffects(context: Context) {
  const { store } = context;
  const [takes] = linesPaidIn(store, proposedRun(store));
  const codes = new Map<ProposedPay, string>();
  let setUp: EmployeeSetUp | undefined;

  function changeAccumulator(employeeId: number, code: string, changes: Partial<EmployeeAccumulator>): void {
    const employee = readEmployee(store, employeeId);
    const accumulators = employee.accumulators.map((own) => (own.code === code ? { ...own, ...changes } : own));
    setUp ??= readEmployeeSetUp(context);
    saveEmployee(context, setUp, { ...detailsOf(employee), accumulators }, employee);
  }

  function apply(situation: Situation, proposal: Proposal, figures: Figures): Done {
    const { effect, date } = proposal;
    const { id } = situation.basis.employee;
    const { amount } = figures;
    const hoursOf = (ticks: number): string | null => (ticks === 0 ? null : fromTicks(ticks));
    // Pay for a last day that is past goes out with whichever run comes next.
    const key = (line: Partial<KeyedLine> & { code: string }): void =>
      addKeyedLine(store, id, { ...BLANK_LINE, ...line }, null, date < situation.period.first ? "" : takes);

    if (effect.does === "pay" && amount > 0) {
      const code = codes.get(effect.as) ?? earningFor(context, effect.as);
      codes.set(effect.as, code);
      key({ code, amount, hours: hoursOf(ticksFor(situation, proposal, figures)), workedOn: effect.workedOn });
      return { ...NOTHING_DONE, earnings: code, workedOn: effect.workedOn };
    }
    if (effect.does === "prorate") {
      const isChanged = amount !== proposal.amount;
      for (const { code, isHourly, ticks, amount: share } of effect.lines) {
        if (isHourly && !isChanged) key({ code, hours: fromTicks(ticks) });
        else if (!isChanged) key({ code, amount: share, hours: hoursOf(ticks) });
        else
          key({ code, amount, hours: hoursOf(figures.ticks ?? (share && toHundredths(scale(ticks, amount, share)))) });
      }
      return { ...NOTHING_DONE, earnings: effect.lines.map(({ code }) => code).join(" ") };
    }
    if (effect.does === "top-up") {
      const { accumulator, rate } = effect;
      if (!rate) return { ...NOTHING_DONE, accumulator };
      const before = readEmployee(store, id).accumulators.find(({ code }) => code === accumulator)?.rate;
      changeAccumulator(id, accumulator, { rate });
      return { ...NOTHING_DONE, accumulator, rateBefore: before ?? "" };
    }
    if (effect.does !== "pay-out") return NOTHING_DONE;
    changeAccumulator(id, effect.accumulator, { pay: "this-time" });
    return { ...NOTHING_DONE, accumulator: effect.accumulator };
  }

  function takeBack(answer: Answer): void {
    const { employeeId, kind, workedOn, accumulator, rateBefore } = answer;
    // Only one line goes, and the one with the accepted amount first, since the clerk may have keyed another like it.
    for (const code of earningsKeyedBy(answer))
      store.run(
        `DELETE FROM keyedLines WHERE id = (SELECT id FROM keyedLines
          WHERE runId IS NULL AND employeeId = ? AND code = ? AND workedOn IS ? AND NOT isFromTimesheet ORDER BY amount IS ? DESC, id LIMIT 1)`,
        ...[employeeId, code, workedOn, answer.amount],
      );
    if (accumulator !== null && rateBefore !== null)
      changeAccumulator(employeeId, accumulator, { rate: rateBefore || null });
    if (accumulator !== null && kind === "vacation-pay-out")
      changeAccumulator(employeeId, accumulator, { pay: "never" });
  }

  return { apply, takeBack };
}
