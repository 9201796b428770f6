import { concatMap } from "../../values/lists.ts";
import type { Cents } from "../../values/money.ts";
import { cents, percentRatio, ratio, scale, split, times, ZERO } from "../../values/money.ts";
import { heldAccumulatorOf } from "./accumulators.ts";
import type { Earned } from "./earnings.ts";
import type { WageAccount } from "./ledger.ts";
import { type PayLine, payLine } from "./lines.ts";
import { isStatutory, STATUTORY_POSTINGS } from "./posting.ts";
import { baseOf } from "./rates.ts";
import type { PayBasis } from "./terms.ts";

const accountOf = ({ run, employee }: PayBasis, { glAccount, line }: Earned, expenseAccount: string): WageAccount =>
  run.ledger.wages(expenseAccount, glAccount, line.department, employee.glAccount);

function bookedEarning(basis: PayBasis, earned: Earned): PayLine[] {
  const { code, line } = earned;
  const source = heldAccumulatorOf(basis, code);
  // Money held was an expense when it accrued.
  if (source?.unit === "dollars" && source.journalize)
    return [{ ...line, debit: basis.run.ledger.whole(source.liabilityAccount) }];
  const debit = accountOf(basis, earned, code.expenseAccount).written;
  if (!code.splitPremium || code.rateRule.kind !== "multiple") return [{ ...line, debit }];
  const { numerator, denominator } = ratio(code.rateRule.factor);
  if (numerator <= denominator) return [{ ...line, debit }];
  const straight = scale(line.amount, denominator, numerator);
  return [
    {
      ...line,
      amount: straight,
      working: null,
      debit: accountOf(basis, earned, baseOf(basis.run, code).expenseAccount).written,
    },
    { ...line, amount: cents(line.amount - straight), ticks: 0, working: null, debit },
  ];
}

/** The earning lines with their accounts, and the burden of those charged to a job. */
export function bookedEarnings(basis: PayBasis, earned: readonly Earned[]): PayLine[] {
  const lines = concatMap(earned, (each) => bookedEarning(basis, each));
  for (const { line } of earned) {
    const burden = line.job && basis.run.burdenOf(line.job);
    if (burden)
      lines.push(
        payLine("base", "burden", times(line.amount, percentRatio(burden)), {
          job: line.job,
          department: line.department,
          rate: burden,
        }),
      );
  }
  return lines;
}

function ownAccountOf({ employee, overrides }: PayBasis, { role, code }: PayLine): string {
  if (isStatutory(code))
    return employee.accounts.find(({ purpose }) => purpose === STATUTORY_POSTINGS[code].expense)?.glAccount ?? "";
  const own = (items: readonly { code: string; glAccount: string }[]): string =>
    items.find((item) => item.code === code)?.glAccount ?? "";
  return role === "accrual" ? own(employee.accumulators) : own(overrides.deductions) || own(employee.deductions);
}

/** Shares the employer's costs among departments and accounts, in proportion to what was earned in each. */
export function bookedCosts(
  basis: PayBasis,
  costs: readonly PayLine[],
  earned: readonly Earned[],
  onShared?: (cost: PayLine, weights: number[]) => void,
): PayLine[] {
  const { run, employee } = basis;
  const places: { department: string; wages: WageAccount; amount: Cents }[] = [];
  for (const each of earned) {
    const { department, amount } = each.line;
    const wages = accountOf(basis, each, each.code.expenseAccount);
    const place = places.find((known) => known.department === department && known.wages.written === wages.written);
    if (place) place.amount = cents(place.amount + amount);
    else places.push({ department, wages, amount });
  }
  const paying = places.filter(({ amount }) => amount > 0);

  return concatMap(costs, (cost) => {
    const { debit: company } = cost;
    if (cost.amount === 0) return [{ ...cost, debit: null, credit: null }];
    const own = ownAccountOf(basis, cost);
    const home = () => ({
      department: employee.department,
      wages: run.ledger.wages(company ?? "", "", employee.department, ""),
      amount: 1,
    });
    const shares: { department: string; debit: string | null; weight: number }[] = [];
    for (const { department, wages, amount } of paying.length > 0 ? paying : [home()]) {
      const debit = company && run.ledger.cost(company, own, wages);
      const share = shares.find((known) => known.department === department && known.debit === debit);
      if (share) share.weight += amount;
      else shares.push({ department, debit, weight: amount });
    }
    const weights = shares.map(({ weight }) => weight);
    onShared?.(cost, weights);
    const amounts = split(cost.amount, weights);
    const credit = cost.credit && run.ledger.whole(cost.credit);
    return shares.map(({ department, debit }, index) => ({
      ...cost,
      amount: amounts[index] ?? ZERO,
      department,
      debit,
      credit,
    }));
  });
}
