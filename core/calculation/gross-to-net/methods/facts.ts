import { parseFraction } from "../../../values/fraction.ts";
import type { Cents } from "../../../values/money.ts";
import { atLeastZero, cents, Decimal, ratioAsPercent, sumOf } from "../../../values/money.ts";
import { formatRate } from "../../../values/numbers.ts";
import { type BuiltInCode, isBuiltIn } from "../built-in-codes.ts";
import type { DeductionCode, EarningCode, SubjectTo } from "../codes.ts";
import { type Earned, selectedFrom, usualEarningsOf } from "../earnings.ts";
import { normalTicksOf, pensionMonthsOf } from "../employment.ts";
import { keyedInsurableTicks, salaryTicks } from "../insurable-hours.ts";
import { amountOf, type PayLine, type Role, totalOf } from "../lines.ts";
import { baseOf, hourlyRate } from "../rates.ts";
import { wholeSalaryOf } from "../salary-hours.ts";
import type { PayBasis } from "../terms.ts";
import { dollars, Figure, hours, NIL, percent, plain } from "./figure.ts";
import type { Facts } from "./method.ts";
import { TEACHING_DAYS } from "./method.ts";
import { isOnHours } from "./table.ts";

type Paid = Pick<Earned, "code" | "line">;

/** The roles of what is paid to an employee or for them. */
const PAID: readonly Role[] = ["earning", "employer", "base"];

const total = (paid: readonly Paid[]): Figure => dollars(atLeastZero(sumOf(paid, ({ line }) => line.amount)));
export const rateFigure = (rate: string | undefined): Figure =>
  rate ? new Figure(parseFraction(rate), formatRate(rate)) : NIL;

/** Reads a method's facts from the lines of a pay so far. Each is worked out only if the method asks for it. */
export class FactsOfLines implements Facts {
  private readonly basis: PayBasis;
  private readonly code: DeductionCode;
  private readonly lines: readonly PayLine[];

  constructor(basis: PayBasis, code: DeductionCode, lines: readonly PayLine[]) {
    this.basis = basis;
    this.code = code;
    this.lines = lines;
  }

  private get paid(): Paid[] {
    const paid: Paid[] = [];
    for (const line of this.lines) {
      const code = line.role === "earning" && this.basis.run.earnings.get(line.code);
      if (code) paid.push({ code, line });
    }
    return paid;
  }

  private get selected(): readonly Paid[] {
    return selectedFrom(this.paid, this.code.earnings);
  }

  private isSelected(code: string): boolean {
    const { earnings } = this.code;
    return earnings.length === 0
      ? this.basis.run.earnings.get(code)?.countsAsEarnings === true
      : earnings.includes(code);
  }

  private sum(role: Role, ...codes: BuiltInCode[]): Figure {
    return dollars(sumOf(codes, (code) => amountOf(this.lines, role, code)));
  }

  /** The year's total before this period, whose earlier cheques are among the lines. */
  private toDate(role: Role, code: string): Cents {
    const { totals, inPeriod } = this.basis.history;
    return cents(
      totalOf(totals, role, code) - sumOf(inPeriod, (pay) => (pay.isThisYear ? amountOf(pay.lines, role, code) : 0)),
    );
  }

  private get takesSalaryAsHours(): boolean {
    return this.code.salaryAsHours && isOnHours(this.code);
  }

  /** The hours that the selected salary stands for. */
  private get salaryTicks(): number {
    return this.takesSalaryAsHours ? salaryTicks(this.basis, this.selected) : 0;
  }

  private get salaryRate(): Figure {
    return dollars(wholeSalaryOf(this.basis)).over(this.normalHours);
  }

  private rateOf(priced: (code: EarningCode) => EarningCode): Figure {
    const { run, employee } = this.basis;
    const hourly = [...run.earnings.values()].filter(({ code, type }) => type === "hourly" && this.isSelected(code));
    const rates = hourly.map((code) => hourlyRate(run, employee, priced(code), run.periodEnd));
    // A rate for kilometres or the like is no wage.
    const hasWage = hourly.some(({ insurableHours }, index) => insurableHours && rates[index]);
    if (hasWage || !this.takesSalaryAsHours || this.salaryRate.isZero) return rateFigure(rates.find(Boolean));
    const rule = hourly[0] && priced(hourly[0]).rateRule;
    return rule?.kind === "multiple" ? this.salaryRate.times(plain(rule.factor)) : this.salaryRate;
  }

  /** The codes that bear CPP or QPP, for someone who pays none and so has no pensionable earnings on record. */
  private get pensionableCodes(): string[] | undefined {
    const { run, employee } = this.basis;
    if (!employee.tax.cppExempt && !pensionMonthsOf(employee, run.payDate).stopped) return undefined;
    const bears = ({ cpp, qpp }: SubjectTo): boolean => (employee.province === "QC" ? (qpp ?? cpp) : cpp);
    return [
      ...[...run.earnings.values()].filter(({ subjectTo }) => bears(subjectTo)),
      ...run.deductions.filter(({ benefitSubjectTo }) => bears(benefitSubjectTo)),
    ].map(({ code }) => code);
  }

  private others(role: Role): Figure {
    const { code: own, deductions: chosen } = this.code;
    const all = this.basis.run.deductions.map(({ code }) => code);
    const codes = chosen.length > 0 ? chosen : all.slice(0, all.indexOf(own));
    return dollars(atLeastZero(sumOf(codes, (code) => amountOf(this.lines, role, code))));
  }

  private get plan() {
    return this.basis.employee.province === "QC" ? this.basis.run.edition.qpp : this.basis.run.edition.cpp;
  }

  get earnings(): Figure {
    return total(this.selected);
  }

  get baseEarnings(): Figure {
    const atBase = ({ code: { rateRule, type }, line }: Paid): Figure =>
      type === "hourly" && rateRule.kind === "multiple"
        ? dollars(line.amount).over(plain(rateRule.factor))
        : dollars(line.amount);
    return dollars(atLeastZero(sumOf(this.selected, (paid) => atBase(paid).cents)));
  }

  get earningsToDate(): Figure {
    return dollars(
      sumOf(this.basis.run.earnings.keys(), (code) => (this.isSelected(code) ? this.toDate("earning", code) : 0)),
    );
  }

  get hours(): Figure {
    return hours(atLeastZero(sumOf(this.selected, ({ line }) => line.ticks) + this.salaryTicks));
  }

  /** A whole salary stands for its pay's share of the teaching year. */
  get days(): Figure {
    if (this.salaryTicks === 0) return this.hours;
    return plain(TEACHING_DAYS).over(this.periods).times(this.fullTimeShare).times(this.hours).over(this.normalHours);
  }

  get insurableHours(): Figure {
    return hours(atLeastZero(keyedInsurableTicks(this.selected) + salaryTicks(this.basis, this.selected)));
  }

  get baseRate(): Figure {
    return this.rateOf((code) => baseOf(this.basis.run, code));
  }

  get multipliedRate(): Figure {
    return this.rateOf((code) => code);
  }

  get averageRate(): Figure {
    const rates = new Map(
      this.selected.flatMap(({ line }) =>
        line.rate && line.ticks !== 0 ? [[`${line.code} ${line.rate}`, line.rate]] : [],
      ),
    );
    const paid = [...[...rates.values()].map(rateFigure), ...(this.salaryTicks > 0 ? [this.salaryRate] : [])];
    return paid.reduce((sum, rate) => sum.plus(rate), NIL).over(paid.length);
  }

  get otherHourlyEarnings(): Figure {
    return total(this.paid.filter(({ code }) => code.type === "hourly" && !this.isSelected(code.code)));
  }

  get gross(): Figure {
    return total(this.paid);
  }

  get usualEarnings(): Figure {
    return total(selectedFrom(usualEarningsOf(this.basis), this.code.earnings));
  }

  get normalHours(): Figure {
    return hours(normalTicksOf(this.basis));
  }

  get fullTimeShare(): Figure {
    return percent(this.basis.employee.fullTimePercent);
  }

  numberField(which: Figure): Figure {
    return plain(this.basis.employee.custom[`number${which.value.toFixed()}`] ?? 0).atLeast(0);
  }

  get periods(): Figure {
    return plain(this.basis.run.periodsPerYear);
  }

  get ympe(): Figure {
    return dollars(this.plan.ympe);
  }

  get basicExemption(): Figure {
    return dollars(this.plan.basicExemption);
  }

  get pensionRate(): Figure {
    return percent(ratioAsPercent(this.plan.rate));
  }

  get pensionable(): Figure {
    const codes = this.pensionableCodes;
    if (!codes) return this.sum("base", "pensionable");
    return dollars(
      atLeastZero(
        sumOf(this.lines, ({ role, code, amount }) => (PAID.includes(role) && codes.includes(code) ? amount : 0)),
      ),
    );
  }

  get pensionableToDate(): Figure {
    const codes = this.pensionableCodes;
    if (!codes) return dollars(this.toDate("base", "pensionable"));
    return dollars(sumOf(codes, (code) => this.toDate("earning", code) + this.toDate("employer", code)));
  }

  get taxable(): Figure {
    return this.sum("base", "taxable");
  }

  get firstPension(): Figure {
    return this.sum("deduction", "cpp", "qpp");
  }

  get pension(): Figure {
    return this.sum("deduction", "cpp", "cpp2", "qpp", "qpp2");
  }

  get ei(): Figure {
    return this.sum("deduction", "ei", "eiQuebec");
  }

  get eiMultiple(): Figure {
    const { numerator, denominator } = this.basis.run.payrollAccount(this.basis.employee.payrollAccount).eiMultiple;
    return plain(new Decimal(numerator).div(denominator).toFixed());
  }

  get fullEiMultiple(): Figure {
    return plain(this.basis.run.edition.eiEmployerMultiple);
  }

  get employerContributions(): Figure {
    return this.sum("employer", "cpp", "cpp2", "qpp", "qpp2", "ei", "eiQuebec");
  }

  get statutory(): Figure {
    return dollars(
      sumOf(this.lines, ({ role, code, amount }) => (role === "deduction" && isBuiltIn(code) ? amount : 0)),
    );
  }

  get net(): Figure {
    return dollars(atLeastZero(amountOf(this.lines, "earning") - amountOf(this.lines, "deduction")));
  }

  get otherDeductions(): Figure {
    return this.others("deduction");
  }

  get otherBenefits(): Figure {
    return this.others("employer");
  }
}
