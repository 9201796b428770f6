import { fromTicks } from "../../values/hours.ts";
import { atLeastZero, type Cents, cents, formatAmount, scale, split, sumOf, ZERO } from "../../values/money.ts";
import { type Accumulated, accumulate, balanceOf, heldAccumulatorOf, rateFor } from "./accumulators.ts";
import type { AccumulatorCode } from "./codes.ts";
import type { Earned } from "./earnings.ts";
import { type PayLine, payLine } from "./lines.ts";
import { hours } from "./methods/figure.ts";
import type { PayBasis, RunTerms, TimeBank } from "./terms.ts";

export interface BankCodes {
  time: AccumulatorCode;
  value: AccumulatorCode;
}

export function codesOfBank({ accumulators }: Pick<RunTerms, "accumulators">, bank: TimeBank): BankCodes | undefined {
  const time = accumulators.find(({ code, unit }) => code === bank.hours && unit === "hours");
  const value = accumulators.find(({ code, unit }) => code === bank.value && unit === "dollars");
  return time && value && { time, value };
}

/** What some of a bank's hours are worth at the employee's rate in this pay. */
export const worthToday = (basis: PayBasis, { time, value }: BankCodes, ticks: number): Cents =>
  hours(ticks).times(rateFor(basis, time.baseEarning ?? value.baseEarning)).cents;

const valueLine = (
  { code, journalize, expenseAccount, liabilityAccount }: AccumulatorCode,
  amount: number,
  working: string,
): PayLine =>
  payLine("accrual", code, cents(amount), {
    debit: journalize ? expenseAccount : null,
    credit: journalize ? liabilityAccount : null,
    working,
  });

/** Raises a cash pay-out to the value that its hours held. Overtime banked hour for hour is worth more than that time. */
function atLeastTheirValue(earned: Earned[], taken: readonly Earned[], released: Cents): Earned[] {
  const shares = split(
    released,
    taken.map(({ line }) => line.ticks),
  );
  return earned.map((each) => {
    const share = shares[taken.indexOf(each)] ?? ZERO;
    const isShort = !each.code.periodic && taken.includes(each) && share > each.line.amount;
    return isShort ? { ...each, line: { ...each.line, amount: share, rate: null, working: null } } : each;
  });
}

/** Hours that leave a bank take their share of its value with them. The totals already hold the hours being banked. */
function withBank(basis: PayBasis, codes: BankCodes, banked: readonly Earned[], pay: Accumulated): Accumulated {
  const { time, value } = codes;
  const { totals } = basis.history;
  const bankedTicks = sumOf(banked, ({ line }) => line.ticks);
  const accruedTicks = sumOf(pay.accruals, (line) => (line.code === time.code ? line.ticks : 0));
  const taken = pay.earned.filter(({ code }) => heldAccumulatorOf(basis, code) === time);
  if (banked.length + taken.length === 0 && accruedTicks === 0) return pay;

  const added =
    sumOf(banked, ({ line }) => line.amount) + (accruedTicks === 0 ? 0 : worthToday(basis, codes, accruedTicks));
  const heldTicks = balanceOf(totals, time) + accruedTicks;
  const heldValue = atLeastZero(balanceOf(totals, value) + added);
  const takenTicks = sumOf(taken, ({ line }) => line.ticks);
  const released =
    heldTicks > 0
      ? scale(heldValue, Math.min(takenTicks, heldTicks), heldTicks)
      : takenTicks < 0
        ? worthToday(basis, codes, Math.min(0, takenTicks - heldTicks))
        : ZERO;
  const isCashable = released > 0 && taken.every(({ line }) => line.ticks > 0);
  return {
    earned: isCashable ? atLeastTheirValue(pay.earned, taken, released) : pay.earned,
    accruals: [
      ...pay.accruals,
      payLine("accrual", time.code, ZERO, { ticks: bankedTicks }),
      valueLine(value, added, `${fromTicks(bankedTicks + accruedTicks)} h`),
      valueLine(value, -released, `− ${formatAmount(heldValue)} × ${fromTicks(takenTicks)} ÷ ${fromTicks(heldTicks)}`),
    ],
    payOuts: pay.payOuts,
  };
}

/** `accumulate`, with each time bank's value kept beside its hours. Banked overtime stays on the pay as hours with no money. */
export function accumulateWithBanks(basis: PayBasis, given: readonly Earned[]): Accumulated {
  const banks = (basis.run.timeBanks ?? []).flatMap((bank) => {
    const codes = codesOfBank(basis.run, bank);
    return codes ? { codes, banked: given.filter(({ code }) => code.code === bank.filledBy) } : [];
  });
  if (banks.length === 0) return accumulate(basis, given);
  const unpaid = (each: Earned): Earned =>
    banks.some(({ banked }) => banked.includes(each))
      ? { ...each, line: { ...each.line, amount: ZERO, rate: null, working: null, atOwnRate: 0 } }
      : each;
  // What this pay banks can be taken in it, and is part of a whole balance that it pays out.
  const heldTicks = new Map(basis.history.totals.heldTicks);
  for (const { codes, banked } of banks)
    heldTicks.set(
      codes.time.code,
      balanceOf(basis.history.totals, codes.time) + sumOf(banked, ({ line }) => line.ticks),
    );
  const filled = { ...basis, history: { ...basis.history, totals: { ...basis.history.totals, heldTicks } } };
  return banks.reduce(
    (pay, { codes, banked }) => withBank(filled, codes, banked, pay),
    accumulate(filled, given.map(unpaid)),
  );
}
