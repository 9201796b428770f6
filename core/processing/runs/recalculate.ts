import { isDeepStrictEqual } from "node:util";
import { healthTaxDue } from "../../calculation/gross-to-net/levy-lines.ts";
import type { RunTerms } from "../../calculation/gross-to-net/terms.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { readEmployees } from "../../records/employees/records.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { Cents } from "../../values/money.ts";
import { split } from "../../values/money.ts";
import { LINE_COLUMNS } from "../payments/payments.ts";
import type { Run } from "../payments/run.ts";
import type { Calculation } from "./last-calculation.ts";
import type { Outcome, Payable, Payer } from "./payer.ts";
import { addingPayables, preparePayer } from "./payer.ts";
import type { Colleague, Roster } from "./roster.ts";
import { colleagueOf, sharersWith } from "./roster.ts";

/** A line of health tax, with its new amount. */
type HealthTaxLine = [amount: Cents, paymentId: number, position: number];

/**
 * Health tax is rounded on the employer's payroll so far, so one person's change can move it by a cent for anyone who
 * comes later. This gives an outcome with the tax as it now falls, and adds the lines that differ to `moved`. It gives
 * nothing if more than amounts would change.
 */
function withHealthTax(
  terms: RunTerms,
  payer: Payer,
  outcome: Outcome,
  paymentId: number,
  moved: HealthTaxLine[],
): Outcome | undefined {
  const { payroll, healthTax } = outcome;
  const health = payroll && terms.levies.healthTaxes.get(payroll.province);
  if (!payroll || !healthTax || !health) return outcome;
  const { weights, positions } = healthTax;
  const { amount, taxed } = healthTaxDue(health, payer.payrollIn(payroll.province), healthTax.remuneration);
  if (taxed !== healthTax.taxed) return undefined;
  if (amount === payroll.healthTax) return outcome;
  // A share of nothing has no line.
  if (positions.length === 0 || positions.length !== weights.length) return undefined;
  const [before, shares] = [split(payroll.healthTax, weights), split(amount, weights)];
  if (shares.some((share) => share === 0)) return undefined;
  for (const [index, share] of shares.entries())
    if (share !== before[index]) moved.push([share, paymentId, positions[index] as number]);
  return { ...outcome, payroll: { ...payroll, healthTax: amount } };
}

/** A trigger keeps lines from being updated, so each is replaced. */
const REPLACE_LINE = `REPLACE INTO lines (paymentId, position, ${LINE_COLUMNS})
  SELECT paymentId, position, ${LINE_COLUMNS.replace("amount", "?")} FROM lines WHERE paymentId = ? AND position = ?`;

/**
 * The roster with some employees as they now are, and everyone who must be worked out again because of it. Undefined if a
 * number has changed, since that changes the order.
 */
function updatedRoster(store: Store, run: Run, before: Roster, changed: readonly number[]) {
  const fresh = new Map(readEmployees(store, changed).map((employee) => [employee.id, colleagueOf(employee, run)]));
  const differing = before.filter((old) => fresh.has(old.id) && !isDeepStrictEqual(old, fresh.get(old.id)));
  if (differing.some(({ id, number }) => fresh.get(id)?.number !== number)) return undefined;
  const roster = before.map((old) => fresh.get(old.id) ?? old);
  const sharers = sharersWith(
    roster,
    differing.flatMap((old) => [old, fresh.get(old.id) as Colleague]),
  );
  return { roster, redone: new Set([...changed, ...sharers.map(({ id }) => id)]) };
}

/**
 * Brings a run's payments up to date by working out only the employees who have changed, with exactly the result of
 * paying everyone. Where it cannot, it leaves them as they were and gives undefined.
 */
export function payChanged(
  { store, progress }: Context,
  run: Run,
  terms: RunTerms,
  last: Calculation,
  changed: readonly number[],
): Calculation | undefined {
  const updated = updatedRoster(store, run, last.roster, changed);
  if (!updated) return undefined;
  const { roster, redone } = updated;
  const employees = new Map(readEmployees(store, [...redone]).map((employee) => [employee.id, employee]));
  const payer = preparePayer(store, run, terms, roster, [...redone]);
  const outcomes: (Outcome | undefined)[] = [];
  const payments = new Map<number, Payable | undefined>();
  const moved: HealthTaxLine[] = [];

  for (const [place, { id }] of roster.entries()) {
    const paymentId = last.firstId + place;
    let outcome = last.outcomes[place];
    if (redone.has(id)) {
      progress(payments.size, redone.size);
      const worked = payer.includes(id) ? payer.pay(employees.get(id) as Employee) : undefined;
      payments.set(paymentId, worked?.payable);
      outcome = worked?.outcome;
    } else if (outcome) {
      for (const code of outcome.unlistedCodes) terms.ledger.note(code);
      outcome = withHealthTax(terms, payer, outcome, paymentId, moved);
      if (!outcome) return undefined;
    }
    if (outcome?.payroll) payer.count(outcome.payroll.province, outcome.payroll);
    outcomes.push(outcome);
  }

  for (const id of payments.keys()) store.run("DELETE FROM payments WHERE id = ?", id);
  addingPayables(store, run, (add) => {
    for (const [id, payable] of payments) if (payable) add(id, payable);
  });
  for (const line of moved) store.run(REPLACE_LINE, ...line);
  return { roster, outcomes, firstId: last.firstId };
}
