import { timeOffFromSalary, usualEarningsOf } from "../../calculation/gross-to-net/earnings.ts";
import { isEmployedIn, isRegularPay, normalTicksOf } from "../../calculation/gross-to-net/employment.ts";
import { isSalary, replacesSalary } from "../../calculation/gross-to-net/salary-hours.ts";
import { overlaps, spellsOf } from "../../calculation/gross-to-net/spells.ts";
import { toHundredths } from "../../calculation/standards/average-day.ts";
import { datesIn, isWithin, type Span } from "../../calculation/standards/calendar.ts";
import { prorateSalary } from "../../calculation/standards/proration.ts";
import { shownHours, toTicks } from "../../values/hours.ts";
import { atLeastZero, formatAmount, sumOf } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import { combined, type Proposal, proposalOf } from "./proposal.ts";
import type { Situation } from "./situation.ts";

/** The period's days on which the employee was not employed, or was on unpaid leave. */
function unpaidDays({ basis: { employee }, period, worker, daysOff }: Situation): Span[] {
  const leave = daysOff.flatMap(({ date, kind }) => (kind === "unpaid" && isWithin(date, period) ? date : []));
  const [end, death] = [worker.endDate ?? period.last, employee.deathDate ?? period.last];
  if (leave.length === 0 && worker.startDate <= period.first && end >= period.last && death >= period.last) return [];
  const spells = spellsOf(employee);
  return datesIn(period)
    .filter((date) => leave.includes(date) || date > death || !spells.some((spell) => overlaps(spell, date, date)))
    .map((date) => ({ first: date, last: date }));
}

/** Salaries and usual hours, cut to the working days that are paid. */
export function prorationProposals(situation: Situation): Proposal[] {
  const { basis, period, workdays } = situation;
  const unpaidLeaves = unpaidDays(situation);
  if (unpaidLeaves.length === 0 || !isRegularPay(basis) || !isEmployedIn(basis.employee, basis.run)) return [];
  // A multiple of a salary follows its base by itself.
  const usual = usualEarningsOf(basis).filter(
    ({ code, line }) =>
      line.amount > 0 &&
      !basis.run.leftOut.has(code.code) &&
      (code.type === "hourly" || code.rateRule.kind !== "multiple"),
  );
  // A salary's normal hours are given once, however many salaries there are.
  const withHours = usual.find(({ code }) => isSalary(code))?.code;
  const timeOff = {
    amount: timeOffFromSalary(basis),
    ticks: sumOf(basis.keyed, (line) => (replacesSalary(basis, line) ? toTicks(line.hours ?? "0") : 0)),
  };
  const parts = [...Map.groupBy(usual, ({ code }) => code)].map(([code, same]) => {
    const ticks = code === withHours ? normalTicksOf(basis) : sumOf(same, ({ line }) => line.ticks);
    const salary = sumOf(same, ({ line }) => line.amount);
    return { code, share: prorateSalary({ ...period, salary, ticks, unpaidLeaves, workdays }) };
  });
  if (parts.every(({ share }) => share.daysPaid === share.daysInPeriod)) return [];

  const lines = parts.map(({ code, share }) => ({
    code: code.code,
    isHourly: code.type === "hourly",
    amount: atLeastZero(share.amount - (code === withHours ? timeOff.amount : 0)),
    ticks: atLeastZero(toHundredths(share.ticks) - (code === withHours ? timeOff.ticks : 0)),
  }));
  const isKeyed = (code: string): boolean => basis.keyed.some((line) => line.code === code);
  // What the clerk has keyed by hand is left as it is.
  const answered = situation.answers.find(({ kind, date }) => kind === "proration" && date === period.first);
  const own = lines.filter(({ code }) => !isKeyed(code) || answered?.earnings.split(" ").includes(code));
  const shown = own.length > 0 ? own : lines;
  const ticks = sumOf(shown, (line) => line.ticks);
  return [
    proposalOf("proration", period.first, {
      amount: sumOf(shown, ({ amount }) => amount),
      ticks,
      effect: { does: "prorate", lines: shown },
      isInPay: shown.every(({ code }) => isKeyed(code)),
      ...combined(
        parts.flatMap(({ code, share }) => (shown.some((line) => line.code === code.code) ? share : [])),
        () => [
          timeOff.amount !== 0 &&
            t("Paid time off of {{amount}} takes the place of some of it.", { amount: formatAmount(timeOff.amount) }),
          t("This is paid instead of the usual amount, with {{hours}} hours.", { hours: shownHours(ticks) }),
        ],
      ),
    }),
  ];
}
