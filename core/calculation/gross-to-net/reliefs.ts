import type { Cents } from "../../values/money.ts";
import { atLeastZero, cents, greater, lesser, percentRatio, sumOf, times, ZERO } from "../../values/money.ts";
import type { BuiltInCode } from "./built-in-codes.ts";
import type { SubjectTo } from "./codes.ts";
import { SUBJECT_TO_NOTHING, type TAX_FREE_POOLS } from "./codes.ts";
import { benefitRoleOf } from "./deductions.ts";
import type { PayLine } from "./lines.ts";
import { totalOf } from "./lines.ts";
import { baseLine } from "./statutory-lines.ts";
import type { PayBasis } from "./terms.ts";
import type { Wage } from "./wages.ts";

// The parts of some wages that escape tax or EI, which depend on the rest of the year or of the pay.

type Pool = (typeof TAX_FREE_POOLS)[number];

/** For each pool of tax-free pay: the base that records its use, and the pools that share its amount. */
const POOLS: Record<Pool, Record<"federal" | "quebec", [base: BuiltInCode, shared: Pool[]]>> = {
  gifts: { federal: ["taxFreeGifts", ["gifts", "awards"]], quebec: ["taxFreeGiftsQuebec", ["gifts"]] },
  awards: { federal: ["taxFreeGifts", ["gifts", "awards"]], quebec: ["taxFreeAwardsQuebec", ["awards"]] },
  death: { federal: ["taxFreeDeathBenefit", ["death"]], quebec: ["taxFreeDeathBenefit", ["death"]] },
};

export const taxFreeBaseOf = (pool: Pool, inQuebec: boolean): BuiltInCode =>
  POOLS[pool][inQuebec ? "quebec" : "federal"][0];

/** The year's posted amounts of the codes in these pools. */
function paidFrom({ run, history: { totals } }: PayBasis, pools: readonly Pool[]): Cents {
  const isIn = ({ taxFree }: SubjectTo): boolean => taxFree !== null && pools.includes(taxFree.pool);
  return cents(
    sumOf(run.earnings.values(), ({ code, subjectTo }) => (isIn(subjectTo) ? totalOf(totals, "earning", code) : 0)) +
      sumOf(run.deductions, (code) =>
        isIn(code.benefitSubjectTo) ? totalOf(totals, benefitRoleOf(code), code.code) : 0,
      ),
  );
}

/** A wage that is taxed by only the CRA, or only Quebec, on these amounts of it. */
function taxedApart(wage: Wage, federal: Cents, quebec: Cents, inQuebec: boolean): Wage[] {
  const { subjectTo } = wage;
  const onlyFederal = { ...subjectTo, quebecTax: false, qpp: false, wcbQuebec: false };
  const onlyQuebec = { ...subjectTo, tax: false, ei: false, qpip: false };
  return [
    { ...wage, amount: federal, subjectTo: onlyFederal },
    ...(inQuebec ? [{ ...wage, amount: quebec, subjectTo: onlyQuebec }] : []),
  ];
}

/** A stock option benefit, with the part that the employee deducts set apart as income that is not withheld on. */
function withOptionDeduction(wage: Wage, federal: Cents, quebec: Cents): Wage[] {
  const moved = (amount: Cents, income: Partial<SubjectTo>): Wage[] =>
    [true, false].map((isWithheld) => ({
      ...wage,
      amount: isWithheld ? cents(-amount) : amount,
      subjectTo: { ...SUBJECT_TO_NOTHING, ...income, isWithheld },
    }));
  return [wage, ...moved(federal, { tax: true }), ...moved(quebec, { quebecTax: true })];
}

const hasRelief = ({ amount, subjectTo }: Wage): boolean =>
  amount !== 0 && (subjectTo.taxFree !== null || subjectTo.optionDeduction !== null || subjectTo.insuredOnlyWithCash);

/** The wages as they are really taxed, and the base lines that record what was free of tax. */
export function withReliefs(basis: PayBasis, given: Wage[], isCashPaid: boolean): { wages: Wage[]; bases: PayLine[] } {
  if (!given.some(hasRelief)) return { wages: given, bases: [] };
  const inQuebec = basis.employee.province === "QC";
  const [used, paid] = [new Map<BuiltInCode, number>(), new Map<BuiltInCode, number>()];
  const add = (sums: typeof used, base: BuiltInCode, amount: number): void =>
    void sums.set(base, (sums.get(base) ?? 0) + amount);

  /** A correction comes off the taxed part first. */
  function freePart(amount: Cents, limit: Cents, [base, shared]: [BuiltInCode, Pool[]]): Cents {
    add(paid, base, amount);
    const freeInYear = lesser(limit, atLeastZero(paidFrom(basis, shared) + (paid.get(base) ?? 0)));
    const left = freeInYear - totalOf(basis.history.totals, "base", base) - (used.get(base) ?? 0);
    const free = greater(lesser(left, Math.max(0, amount)), Math.min(0, amount));
    add(used, base, free);
    return free;
  }

  function relieved(wage: Wage): Wage[] {
    const { amount, subjectTo } = wage;
    const { taxFree, optionDeduction } = subjectTo;
    if (optionDeduction) {
      const federal = times(amount, percentRatio(optionDeduction.federal));
      const quebec = inQuebec ? times(amount, percentRatio(optionDeduction.quebec)) : ZERO;
      add(used, "optionDeduction", federal);
      add(used, "optionDeductionQuebec", quebec);
      return withOptionDeduction(wage, federal, quebec);
    }
    if (!taxFree) return [isCashPaid ? wage : { ...wage, subjectTo: { ...subjectTo, ei: false, qpip: false } }];
    const free = freePart(amount, taxFree.amount, POOLS[taxFree.pool].federal);
    // A death benefit is reported whole, while a tax-free gift is no income at all.
    if (taxFree.pool === "death")
      return [
        { ...wage, amount: cents(amount - free) },
        { ...wage, amount: free, subjectTo: { ...subjectTo, isWithheld: false } },
      ];
    const freeInQuebec = inQuebec ? freePart(amount, taxFree.amount, POOLS[taxFree.pool].quebec) : ZERO;
    return taxedApart(wage, cents(amount - free), cents(amount - freeInQuebec), inQuebec);
  }

  const wages = given.flatMap((wage) => (hasRelief(wage) ? relieved(wage) : wage));
  return { wages, bases: [...used].map(([base, amount]) => baseLine(base, cents(amount))) };
}
