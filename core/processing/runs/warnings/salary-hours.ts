import { accumulatorMethodOf } from "../../../calculation/gross-to-net/accumulator-methods.ts";
import { accrualOf, accrued, formatQuantity } from "../../../calculation/gross-to-net/accumulators.ts";
import type { AccumulatorCode, DeductionCode } from "../../../calculation/gross-to-net/codes.ts";
import { outcomeFor } from "../../../calculation/gross-to-net/deductions.ts";
import { isRegularPay } from "../../../calculation/gross-to-net/employment.ts";
import { kindOfPay } from "../../../calculation/gross-to-net/kind-of-pay.ts";
import type { Figure } from "../../../calculation/gross-to-net/methods/figure.ts";
import { isOnHours } from "../../../calculation/gross-to-net/methods/table.ts";
import type { Pay } from "../../../calculation/gross-to-net/pay.ts";
import { hourlyRate } from "../../../calculation/gross-to-net/rates.ts";
import { salariesOf } from "../../../calculation/gross-to-net/salary-hours.ts";
import type { PayBasis } from "../../../calculation/gross-to-net/terms.ts";
import { formatAmount } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { Warning } from "../../../values/warnings.ts";

/** The code as it would be if it counted the salary, or nothing if it does so or has nothing to do with regular pay. */
function countingSalary<Code extends DeductionCode | AccumulatorCode>(
  { run, employee }: PayBasis,
  code: Code,
): Code | undefined {
  const salaries = salariesOf(run, employee).map((salary) => salary.code);
  if (code.earnings.length === 0 || code.earnings.some((name) => salaries.includes(name)))
    return code.salaryAsHours ? undefined : { ...code, salaryAsHours: true };
  const isOnWagesThatTheyLack = code.earnings.some((name) => {
    const earning = run.earnings.get(name);
    return earning && kindOfPay(earning) === "wages" && !hourlyRate(run, employee, earning, run.periodEnd);
  });
  if (isOnWagesThatTheyLack) return { ...code, salaryAsHours: true, earnings: [...code.earnings, ...salaries] };
  return code.salaryAsHours ? undefined : { ...code, salaryAsHours: true };
}

const messageOf = (values: { name: string; given: string; counted: string }): string =>
  t(
    "{{name}} works on hours or an hourly rate, and does not count this salary: it gives {{given}} in place of {{counted}}. Under Company, tick “Count a salary as its normal hours”, and include the salary in its earnings.",
    values,
  );

/** Deductions and accumulators that come out differently because a salary has neither hours nor an hourly rate. */
export function* salaryHoursWarnings(basis: PayBasis, pay: Pay): Generator<Warning> {
  const { run, employee, overrides } = basis;
  if (!isRegularPay(basis) || salariesOf(run, employee).length === 0) return;
  const lines = pay.lines.filter(({ role }) => role === "earning");
  if (lines.length === 0) return;
  for (const code of run.deductions) {
    if (!isOnHours(code) || code.retired || run.leftOut.has(code.code)) continue;
    const own = employee.deductions.find((each) => each.code === code.code);
    const counting =
      own && !overrides.deductions.some((each) => each.code === code.code) && countingSalary(basis, code);
    if (!counting) continue;
    const [given, counted] = [outcomeFor(basis, code, own, lines), outcomeFor(basis, counting, own, lines)];
    const centsOf = (figure: Figure | undefined): number => figure?.cents ?? 0;
    const side = (["deduction", "benefit"] as const).find((each) => centsOf(given[each]) !== centsOf(counted[each]));
    if (!side) continue;
    const amounts = { given: formatAmount(centsOf(given[side])), counted: formatAmount(centsOf(counted[side])) };
    yield { kind: "deduction-without-hours", message: messageOf({ name: code.name, ...amounts }) };
  }
  for (const code of run.accumulators) {
    const own = accumulatorMethodOf(code).isOnHours && employee.accumulators.find((each) => each.code === code.code);
    const counting = own && countingSalary(basis, code);
    if (!counting) continue;
    const earned = lines.flatMap((line) => {
      const earning = run.earnings.get(line.code);
      return earning ? { code: earning, line, glAccount: "" } : [];
    });
    const shown = (as: AccumulatorCode): string => formatQuantity(as, accrued(as, accrualOf(basis, as, own, earned)));
    const [given, counted] = [shown(code), shown(counting)];
    if (given !== counted)
      yield { kind: "accrual-without-hours", message: messageOf({ name: code.name, given, counted }) };
  }
}
