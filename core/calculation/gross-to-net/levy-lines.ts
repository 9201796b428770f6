import { concatMap } from "../../values/lists.ts";
import {
  atLeastZero,
  type Cents,
  cents,
  formatAmount,
  lesser,
  percentRatio,
  ratioAsPercent,
  sumOf,
  times,
  ZERO,
} from "../../values/money.ts";
import type { HealthTaxTerms } from "../statutory/levies.ts";
import { assessablePart, healthTax, labourStandards, territorialTax } from "../statutory/levies.ts";
import { isAssessed } from "./codes.ts";
import type { Income } from "./income.ts";
import { healthTaxBase, labourStandardsBase } from "./income.ts";
import { type PayLine, totalOf } from "./lines.ts";
import type { HealthTaxBasis } from "./pay.ts";
import type { StatutoryCode } from "./posting.ts";
import { baseLine, employerLine, withheldLine } from "./statutory-lines.ts";
import type { CompensationClass, EmployeeTerms, EmployerPayroll, LevyAccounts, LevyTerms, PayBasis } from "./terms.ts";
import type { Wage } from "./wages.ts";

/** The employee's own class if it is of the province where they work, and else that province's first. */
export function compensationClassOf({ classes }: LevyTerms, employee: EmployeeTerms): CompensationClass | undefined {
  if (employee.compensationExempt) return undefined;
  const local = classes.filter(({ province }) => province === employee.province);
  return local.find(({ code }) => code === employee.compensationClass) ?? local[0];
}

/** The payroll tax that the Northwest Territories and Nunavut take from the employee. */
export function territorialLines(basis: PayBasis, wages: readonly Wage[]): PayLine[] {
  const { run, employee, history } = basis;
  return concatMap(["NT", "NU"] as const, (territory) => {
    const earned = sumOf(wages, ({ amount, subjectTo, part, territory: workedIn }) =>
      subjectTo.tax && part !== "lumpSum" && (workedIn ?? employee.province) === territory ? amount : 0,
    );
    if (earned === 0) return [];
    const tax = territorialTax(
      run.edition,
      employee.province !== territory,
      totalOf(history.totals, "base", `earnedIn${territory}`),
      earned,
    );
    return [withheldLine(basis, `payrollTax${territory}`, tax), baseLine(`earnedIn${territory}`, earned)];
  });
}

/** The year's earlier pay that counts toward a province's assessable maximum, whether or not a class was then on file. */
function countedTowardMaximum({ run, history }: PayBasis, { province }: CompensationClass, covered: Cents): Cents {
  const { assessedIn, earning, employer } = history.totals;
  const assessed = assessedIn?.get(province) ?? ZERO;
  const everything = sumOf([...(earning?.values() ?? []), ...(employer?.values() ?? [])], (amount) => amount);
  // Most people are nowhere near the maximum, and their past pays need not be read.
  if (everything + covered <= (run.edition.levies.assessableMaximum[province] ?? 0)) return assessed;
  const isCovered = ({ role, code }: Pick<PayLine, "role" | "code">): boolean => {
    const subjectTo =
      (role === "earning" && run.earnings.get(code)?.subjectTo) ||
      run.deductions.find((each) => each.code === code)?.benefitSubjectTo;
    return subjectTo !== undefined && isAssessed(subjectTo, province);
  };
  return cents(assessed + sumOf(history.unassessedIn(province), (line) => (isCovered(line) ? line.amount : 0)));
}

/** The employer's health tax on a pay, after the payroll that came before it, and the part of the pay that bears it. */
export function healthTaxDue(
  health: HealthTaxTerms,
  { payroll: before, healthTax: accrued }: EmployerPayroll,
  remuneration: Cents,
): { amount: Cents; taxed: number } {
  return {
    // A reversal of a pay that was within the exemption leaves more accrued than the year calls for.
    amount: lesser(
      healthTax(health, before, remuneration),
      atLeastZero(healthTax(health, ZERO, cents(before + remuneration)) - accrued),
    ),
    taxed: Math.max(0, before + remuneration - health.exemption) - Math.max(0, before - health.exemption),
  };
}

interface Levies {
  costs: PayLine[];
  bases: PayLine[];
  healthTax?: Omit<HealthTaxBasis, "weights">;
}

/** The employer's levies, as costs that are yet to be booked, and the bases that their maxima go by. */
export function levyLines(basis: PayBasis, income: Income, wages: readonly Wage[]): Levies {
  const { run, employee, history } = basis;
  const { province } = employee;
  const lines: Levies = { costs: [], bases: [] };
  const add = (
    code: StatutoryCode,
    amount: Cents,
    working: string | null,
    { journalize, accounts }: LevyAccounts,
  ): void => {
    const line = employerLine(basis, code, amount, working, accounts);
    lines.costs.push(journalize ? line : { ...line, debit: null, credit: null });
  };

  const rated = compensationClassOf(run.levies, employee);
  const covered = sumOf(wages, ({ amount, subjectTo }) => (isAssessed(subjectTo, province) ? amount : 0));
  if (rated && covered !== 0) {
    const assessable = assessablePart(
      run.edition,
      rated.province,
      countedTowardMaximum(basis, rated, covered),
      covered,
    );
    add("wcb", times(assessable, percentRatio(rated.rate)), `${rated.rate}% × ${formatAmount(assessable)}`, rated);
    lines.bases.push(baseLine("assessable", assessable), baseLine("aboveAssessable", cents(covered - assessable)));
  }
  const health = run.levies.healthTaxes.get(province);
  if (health) {
    const remuneration = healthTaxBase(province, (code) => income[code]);
    const { amount, taxed } = healthTaxDue(health, history.payrollIn(province), remuneration);
    add("healthTax", amount, `${ratioAsPercent(health.rate)}% × ${formatAmount(taxed)}`, health);
    lines.healthTax = { remuneration, taxed };
  }
  if (province === "QC" && run.levies.labourStandards) {
    add(
      "labourStandards",
      labourStandards(
        run.edition,
        labourStandardsBase((code) => totalOf(history.totals, "base", code)),
        labourStandardsBase((code) => income[code]),
      ),
      null,
      health ?? { journalize: true, accounts: [] },
    );
  }
  return lines;
}
