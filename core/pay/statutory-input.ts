import { contributoryMonths } from "../statutory/contributory-months.ts";
import {
  BASIC_CLAIMS,
  NO_PAY,
  type PayPart,
  type StatutoryInput,
  type Wages,
  type YearToDate,
} from "../statutory/input.ts";
import { atLeastZero, type Cents, cents, lesser, scale, ZERO } from "../values/money.ts";
import type { BuiltInCode, SubjectTo } from "./codes.ts";
import type { PlannedDeduction } from "./deductions.ts";
import type { Earned } from "./earnings.ts";
import { type Role, type Totals, totalOf } from "./lines.ts";
import type { EmployeeTerms, RunTerms } from "./terms.ts";

const WAGES: (keyof Wages)[] = ["taxable", "quebecTaxable", "pensionable", "insurable", "qpipInsurable"];

export const pensionMonthsOf = (run: RunTerms, { province, birthDate, tax }: EmployeeTerms) =>
  contributoryMonths({ province, birthDate, electionDate: tax.cpt30Date }, run.payDate);

function addTo(part: PayPart, subjectTo: SubjectTo, amount: Cents): void {
  if (subjectTo.tax) part.taxable = cents(part.taxable + amount);
  if (subjectTo.quebecTax) part.quebecTaxable = cents(part.quebecTaxable + amount);
  if (subjectTo.cpp) part.pensionable = cents(part.pensionable + amount);
  if (subjectTo.ei) {
    part.insurable = cents(part.insurable + amount);
    part.qpipInsurable = cents(part.qpipInsurable + amount);
  }
}

function yearToDateOf(totals: Totals, inQuebec: boolean): YearToDate {
  const total = (role: Role, code: BuiltInCode): Cents => totalOf(totals, role, code);
  return {
    pensionable: total("base", "pensionable"),
    insurable: total("base", "insurable"),
    exemption: total("base", "cppExemption"),
    cpp: total("deduction", inQuebec ? "qpp" : "cpp"),
    cpp2: total("deduction", inQuebec ? "qpp2" : "cpp2"),
    otherPlan: total("deduction", inQuebec ? "cpp" : "qpp"),
    otherPlan2: total("deduction", inQuebec ? "cpp2" : "qpp2"),
    ei: cents(total("deduction", "ei") + total("deduction", "eiQuebec")),
    qpip: total("deduction", "qpip"),
    employerQpip: total("employer", "qpip"),
    bonus: total("base", "bonus"),
    bonusRetirementSavings: total("base", "bonusRetirementSavings"),
    bonusDuesAndSupport: total("base", "bonusDuesAndSupport"),
    bonusF5: total("base", "bonusF5"),
    bonusCpp: total("base", "bonusCpp"),
    bonusEi: total("base", "bonusEi"),
    bonusQpip: total("base", "bonusQpip"),
  };
}

/** The statutory input for these earnings and benefits, before any deduction lowers the taxable pay. */
export function statutoryInputOf(
  run: RunTerms,
  employee: EmployeeTerms,
  earned: readonly Earned[],
  plans: readonly PlannedDeduction[],
  totals: Totals,
): StatutoryInput {
  const { tax, province } = employee;
  const inQuebec = province === "QC";
  const regular = { ...NO_PAY };
  const bonus = { ...NO_PAY };
  for (const { code, line } of earned) addTo(code.periodic ? regular : bonus, code.subjectTo, line.amount);
  for (const { code, benefit } of plans) addTo(regular, code.benefitSubjectTo, benefit.amount);

  const { months, stopped } = pensionMonthsOf(run, employee);
  const exempt: Partial<Record<keyof Wages, boolean>> = {
    quebecTaxable: !inQuebec,
    pensionable: tax.cppExempt || stopped !== undefined,
    insurable: tax.eiExempt,
    qpipInsurable: !inQuebec || tax.qpipExempt,
  };
  for (const wages of WAGES) {
    // A correction that takes one part below zero comes off the other.
    const whole = exempt[wages] ? ZERO : cents(regular[wages] + bonus[wages]);
    bonus[wages] = atLeastZero(lesser(bonus[wages], whole));
    regular[wages] = cents(whole - bonus[wages]);
  }

  return {
    province,
    periodsPerYear: run.periodsPerYear,
    cppMonths: months,
    regular,
    bonus,
    claims: {
      ...BASIC_CLAIMS,
      federalClaim: tax.federalClaim,
      provincialClaim: tax.provincialClaim,
      northernDeduction: tax.northernDeduction,
      ontarioDependants: tax.ontarioDependants,
    },
    yearToDate: yearToDateOf(totals, inQuebec),
    eiRateChanged: totalOf(totals, "deduction", inQuebec ? "ei" : "eiQuebec") !== 0,
    employerEiMultiple: run.employerEiMultiple,
  };
}

/** Lowers taxable pay by the deductions that come before tax, each from the part of the pay that it was taken on. */
export function withPreTaxDeductions(
  input: StatutoryInput,
  plans: readonly PlannedDeduction[],
  taken: readonly Cents[],
): StatutoryInput {
  const regular = { ...input.regular };
  const bonus = { ...input.bonus };
  plans.forEach(({ code: { taxTreatment }, onBonus, onEarnings }, index) => {
    if (taxTreatment === "none") return;
    const amount = taken[index] ?? ZERO;
    const kind = taxTreatment === "rpp" || taxTreatment === "rrsp" ? "retirementSavings" : "duesAndSupport";
    const regularLeft = atLeastZero(regular.taxable - regular.retirementSavings - regular.duesAndSupport);
    const onRegular = onBonus > 0 ? amount - scale(amount, onBonus, onEarnings) : amount;
    const fromRegular = bonus.taxable > 0 ? lesser(onRegular, regularLeft) : amount;
    regular[kind] = cents(regular[kind] + fromRegular);
    bonus[kind] = cents(bonus[kind] + amount - fromRegular);
  });
  return { ...input, regular, bonus };
}
