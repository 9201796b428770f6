import { normalTicksOf } from "../../../calculation/gross-to-net/employment.ts";
import { kindOfPay } from "../../../calculation/gross-to-net/kind-of-pay.ts";
import type { PayLine } from "../../../calculation/gross-to-net/lines.ts";
import type { Pay } from "../../../calculation/gross-to-net/pay.ts";
import { hourlyRate } from "../../../calculation/gross-to-net/rates.ts";
import { wholeSalaryOf } from "../../../calculation/gross-to-net/salary-hours.ts";
import { isTips } from "../../../calculation/gross-to-net/tips.ts";
import { findRules, jurisdictionName, type Law } from "../../../calculation/standards/law.ts";
import { type MinimumWage, minimumWageOn } from "../../../calculation/standards/minimum-wage.ts";
import { describeDoubt } from "../../../calculation/standards/unconfirmed.ts";
import { shownRate } from "../../../calculation/standards/wording.ts";
import { ifLawIsKnown } from "../../../records/standards/governing.ts";
import { type CalendarDate, formatDate, laterOf } from "../../../values/dates.ts";
import { payForTicks, TICKS_PER_HOUR } from "../../../values/hours.ts";
import { plainAmount, scale } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { Warning } from "../../../values/warnings.ts";
import type { Situation } from "../../proposals/situation.ts";

const rateOf = (amount: number, ticks: number): string => plainAmount(scale(amount, TICKS_PER_HOUR, ticks));

function belowMinimum(name: string, rate: string, day: CalendarDate, minimum: MinimumWage, hasTips: boolean): Warning {
  const message = t(
    "{{name}}: {{rate}} an hour is under the minimum wage, which is {{minimum}} on {{date}} ({{place}}).",
    {
      name,
      rate: shownRate(rate),
      minimum: shownRate(minimum.rate),
      date: formatDate(day),
      place: jurisdictionName(minimum.jurisdiction),
    },
  );
  const tipped =
    hasTips && minimum.jurisdiction === "QC"
      ? [
          t(
            "Quebec's lower minimum for tipped staff is not checked. If it applies, mark them as exempt from the minimum wage.",
          ),
        ]
      : [];
  return { kind: "minimum-wage", message: [message, ...tipped, ...minimum.unconfirmed.map(describeDoubt)].join(" ") };
}

/** Warns once a pay of hours under the minimum wage of the day on which they were worked. */
export function minimumWageWarner(): (situation: Situation, pay: Pay) => Warning[] {
  const known = new Map<string, MinimumWage | undefined>();
  function minimumOn(law: Law, day: CalendarDate): MinimumWage | undefined {
    const key = law.jurisdiction + law.worksIn + day;
    if (!known.has(key))
      known.set(key, findRules(law, "minimumWage", day) && ifLawIsKnown(() => minimumWageOn(law, day)));
    return known.get(key);
  }

  return ({ basis, law, period, worker }, { lines }) => {
    const { run, employee } = basis;
    if (employee.standards.exemptFromMinimumWage) return [];
    const first = laterOf(period.first, worker.startDate);
    const last =
      worker.endDate && first <= worker.endDate && worker.endDate < period.last ? worker.endDate : period.last;
    const rose = minimumOn(law, last)?.from;
    /** Hours with no date may have been worked on either side of an increase. */
    const daysOf = ({ workedOn }: PayLine): CalendarDate[] =>
      workedOn ? [workedOn] : rose && rose > first ? [rose, first] : [first];

    for (const line of lines) {
      const code = line.role === "earning" ? run.earnings.get(line.code) : undefined;
      if (!code?.insurableHours || kindOfPay(code) !== "wages") continue;
      // A salary's hours are known only if they are on its line or on the employee's record.
      const isWholeSalary = code.type === "salary" && line.atOwnRate === 1 && employee.hoursPerPay !== null;
      const [amount, ticks] = isWholeSalary ? [wholeSalaryOf(basis), normalTicksOf(basis)] : [line.amount, line.ticks];
      if (ticks <= 0 || amount <= 0 || (code.type === "salary" && !isWholeSalary)) continue;
      for (const day of daysOf(line)) {
        const minimum = minimumOn(law, day);
        if (!minimum) continue;
        const own = code.type === "hourly" && line.atOwnRate && !line.workedOn && hourlyRate(run, employee, code, day);
        const rate = own || line.rate;
        const isBelow = rate ? Number(rate) < Number(minimum.rate) : amount < payForTicks(ticks, minimum.rate);
        if (isBelow)
          return [
            belowMinimum(
              code.name,
              rate ?? rateOf(amount, ticks),
              day,
              minimum,
              [...run.earnings.values(), ...run.deductions].some(isTips),
            ),
          ];
      }
    }
    return [];
  };
}
