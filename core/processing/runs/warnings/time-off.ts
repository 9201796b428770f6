import { timeOffFromSalary } from "../../../calculation/gross-to-net/earnings.ts";
import { isTimeOff, kindOfPay } from "../../../calculation/gross-to-net/kind-of-pay.ts";
import type { Pay } from "../../../calculation/gross-to-net/pay.ts";
import { isSalary, wholeSalaryOf } from "../../../calculation/gross-to-net/salary-hours.ts";
import { isWithin } from "../../../calculation/standards/calendar.ts";
import { findRules } from "../../../calculation/standards/law.ts";
import { formatAmount, sumOf } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { Warning } from "../../../values/warnings.ts";
import type { Situation } from "../../proposals/situation.ts";

/** Warns of time off that is paid on top of a salary, and of sick pay that the balance of sick days does not know of. */
export function* timeOffWarnings({ basis, law, period, daysOff }: Situation, { lines }: Pay): Generator<Warning> {
  const { run, keyed, employee, history } = basis;
  const keyedOff = keyed.flatMap(({ code: name }) => {
    const code = run.earnings.get(name);
    return code && isTimeOff(code) ? code : [];
  });
  if (keyedOff.length === 0) return;

  const timeOff = timeOffFromSalary(basis);
  const salary = sumOf([...lines, ...history.inPeriod.flatMap((pay) => pay.lines)], ({ role, code, amount }) =>
    role === "earning" && isSalary(run.earnings.get(code)) ? amount : 0,
  );
  const over = salary + timeOff - wholeSalaryOf(basis);
  if (timeOff > 0 && over > 0)
    yield {
      kind: "more-than-salary",
      message: t(
        "Salary and time off come to {{amount}} more than the period's salary. Check that nothing is paid twice.",
        {
          amount: formatAmount(over),
        },
      ),
    };

  const isUncounted = keyedOff.some(
    (code) => kindOfPay(code) === "sick" && !employee.accumulators.some((own) => own.code === code.paidFrom),
  );
  const isRecorded = daysOff.some(
    ({ kind, date }) => kind === "sick" && (isWithin(date, period) || keyed.some(({ workedOn }) => workedOn === date)),
  );
  if (isUncounted && !isRecorded && findRules(law, "sickDays", period.last)?.steps.length)
    yield {
      kind: "sick-day-not-recorded",
      message: t(
        "Sick pay is entered, but no sick day is recorded, so their balance of paid sick days has not gone down.",
      ),
    };
}
