import type { Store } from "../../../platform/store/store.ts";
import type { Run } from "../../../processing/payments/run.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import type { Cents } from "../../../values/money.ts";
import { cents, sumOf } from "../../../values/money.ts";
import { isOwnCost, isReversal, paysEmployees } from "../../../values/run-types.ts";
import type { Choices } from "../definition.ts";
import type { Paid, PaidLine } from "../paid.ts";
import { paidIn, withLines } from "../paid.ts";
import type { Balance } from "../pay/balances.ts";
import type { Figures } from "../pay/figures.ts";
import { figuresOf } from "../pay/figures.ts";
import type { Person } from "../selection.ts";
import { chosenStaff, selectionOf } from "../selection.ts";
import type { SourceName } from "./schema.ts";

/** One row that a custom report may show. Which parts it has depends on the source. */
export interface SourceRecord {
  /** The employee as they were on the payment, where there is one. */
  person: Person;
  employee: Employee;
  paid?: Paid;
  /** The payment's lines, those of all the range's payments, or the one line, by the source. */
  lines: readonly PaidLine[];
  figures: Figures;
  pays: number;
  code?: string;
  /** A journal line's account, and its amount with debits positive. */
  posting?: { account: string; amount: Cents };
}

/** A year's lines for one employee, as one line for each code. */
function condensed(lines: readonly PaidLine[]): PaidLine[] {
  return [...Map.groupBy(lines, ({ role, code }) => `${role} ${code}`).values()].map((same) => ({
    ...(same[0] as PaidLine),
    amount: sumOf(same, ({ amount }) => amount),
    ticks: sumOf(same, ({ ticks }) => ticks),
  }));
}

export function* sourceRecords(
  store: Store,
  source: SourceName,
  runs: Run[],
  choices: Choices,
  balancesOf: (employeeId: number) => Balance[],
): Generator<SourceRecord> {
  const { staff, selection } = chosenStaff(store, choices);
  const recordOf = (person: Person, lines: readonly PaidLine[], rest: Partial<SourceRecord>): SourceRecord => ({
    person,
    employee: selection.recordOf(person),
    lines,
    figures: figuresOf(lines),
    pays: 1,
    ...rest,
  });

  if (source === "employees" || source === "accumulators") {
    const everyone = selectionOf(store, { today: choices.today, progress: choices.progress, options: {} });
    const payments = Map.groupBy(paidIn(store, runs, everyone), ({ employeeId }) => employeeId);
    for (const [index, person] of staff.entries()) {
      choices.progress(index, staff.length);
      const own = payments.get(person.id) ?? [];
      const lines = condensed([...withLines(store, own, () => {})].flatMap(([, each]) => each));
      const pays = own.filter(({ run }) => paysEmployees(run)).length - own.filter(({ run }) => isReversal(run)).length;
      if (source === "employees") yield recordOf(person, lines, { pays });
      else {
        const held = [
          ...person.accumulators,
          ...[...balancesOf(person.id), ...lines].filter(({ role }) => role === "accrual"),
        ];
        for (const code of new Set(held.map((each) => each.code))) yield recordOf(person, lines, { pays, code });
      }
    }
    return;
  }

  const posting = source === "journal" ? runs.filter(isOwnCost) : runs;
  for (const [paid, lines] of withLines(store, paidIn(store, posting, selection), choices.progress)) {
    if (source === "payments") {
      yield recordOf(paid, lines, { paid });
      continue;
    }
    for (const line of lines.filter(({ role }) => role !== "base")) {
      const { code, debit, credit, amount } = line;
      if (source === "lines") yield recordOf(paid, [line], { paid, code });
      else if (amount !== 0) {
        if (debit) yield recordOf(paid, [line], { paid, code, posting: { account: debit, amount } });
        if (credit) yield recordOf(paid, [line], { paid, code, posting: { account: credit, amount: cents(-amount) } });
      }
    }
  }
}
