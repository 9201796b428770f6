import { z } from "zod";
import { overlaps, spellsOf } from "../../calculation/gross-to-net/spells.ts";
import { datesIn, lengthOf, MONDAY_TO_FRIDAY, weekdayOf } from "../../calculation/standards/calendar.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { firstDayPaid, isPaidThrough } from "../../processing/payments/posted-pay.ts";
import { readDaysOff, readSubstitutes, sickBalance, stillOwed } from "../../processing/proposals/days-off.ts";
import { workerOf } from "../../processing/proposals/situation.ts";
import { readEmployee, readEmployees } from "../../records/employees/records.ts";
import { readGoverningLaw } from "../../records/standards/governing.ts";
import { formatDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { DAY_OFF_KINDS, dayOffNames } from "../../values/proposals.ts";
import { problemIf, Refusal, refuseProblems } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { proposedRun } from "./list.ts";

const LONGEST_LEAVE = 732;

export const timeOffSchema = z.strictObject({
  employeeId: field.id,
  kind: field.oneOf(DAY_OFF_KINDS),
  first: field.date,
  /** Null for one day. */
  last: field.orNull(field.date),
});

/** Records each workday of a span as taken off. A day that is given by itself counts whatever its weekday. */
export function recordTimeOff({ store, record, warn }: Context, input: z.output<typeof timeOffSchema>): null {
  const { employeeId, kind, first } = input;
  const span = { first, last: input.last ?? first };
  const employee = readEmployee(store, employeeId);
  refuseProblems([
    ...problemIf(span.last < first, "last", t("The last day cannot be before the first.")),
    ...problemIf(lengthOf(span) > LONGEST_LEAVE, "last", t("Record at most two years at a time.")),
  ]);
  const workdays = employee.standards.workdays.length > 0 ? employee.standards.workdays : MONDAY_TO_FRIDAY;
  const dates = datesIn(span).filter((date) => first === span.last || workdays.includes(weekdayOf(date)));
  const own = readDaysOff(store, first, [employeeId]).get(employeeId) ?? [];
  const taken = own.find(({ date }) => dates.includes(date));
  const outside = dates.find((date) => !spellsOf(employee).some((spell) => overlaps(spell, date, date)));
  const owed = stillOwed(readSubstitutes(store, [employeeId]).get(employeeId), own).length;
  refuseProblems([
    ...problemIf(dates.length === 0, "first", t("None of these days is one of their workdays. Record each by itself.")),
    ...problemIf(
      outside !== undefined,
      "first",
      t("Not employed on {{date}}.", { date: outside ? formatDate(outside) : "" }),
    ),
    ...problemIf(
      taken !== undefined,
      "first",
      t("{{date}} is already recorded as time off. Remove that first.", { date: taken ? formatDate(taken.date) : "" }),
    ),
    ...problemIf(
      kind === "substitute" && dates.length > owed,
      "kind",
      t("Substitute days owed to them: {{count}}. Give one from a holiday's proposal first.", { count: owed }),
    ),
  ]);
  for (const date of dates) store.insert("daysOff", { employeeId, date, kind });
  if (first < proposedRun(store).periodStart && isPaidThrough(store, employeeId, first))
    warn({
      kind: "time-off-in-paid-period",
      message: t(
        "{{date}} is in a period that has been paid. The day is counted, but nothing is proposed for it: enter any difference.",
        { date: formatDate(first) },
      ),
    });
  record({ subject: `employee ${employee.number}`, after: { timeOff: dayOffNames()[kind], ...span } });
  return null;
}

export const removalSchema = z.strictObject({ employeeId: field.id, first: field.date, last: field.date });

export function removeTimeOff(
  { store, record }: Context,
  { employeeId, first, last }: z.output<typeof removalSchema>,
): null {
  const { number } = readEmployee(store, employeeId);
  if (store.run("DELETE FROM daysOff WHERE employeeId = ? AND date BETWEEN ? AND ?", employeeId, first, last) === 0)
    throw new Refusal("not-found", t("This is no longer on file. It may have been deleted."));
  record({ subject: `employee ${number}`, before: { timeOff: "", first, last } });
  return null;
}

/** Days of one kind are shown as one stretch while no more than a weekend parts them. */
const LONGEST_GAP = 4;

/** Everyone with time off since the start of the year or with a substitute day owed, and their balances. */
export function listTimeOff(store: Store) {
  const { periodStart, periodEnd } = proposedRun(store);
  const since = `${periodStart.slice(0, 4)}-01-01`;
  const [daysOff, substitutes] = [readDaysOff(store, since, null), readSubstitutes(store, null)];
  const [governingOf, knownSince] = [readGoverningLaw(store), firstDayPaid(store) ?? periodStart];
  return readEmployees(store, [...new Set([...daysOff.keys(), ...substitutes.keys()])]).flatMap((employee) => {
    const own = daysOff.get(employee.id) ?? [];
    const governing = governingOf(employee, periodEnd);
    const startDate = governing && workerOf(employee, governing, periodEnd).startDate;
    const sick =
      governing && startDate ? sickBalance(governing.law, { startDate, knownSince }, own, periodEnd) : undefined;
    const stretches: { kind: (typeof own)[number]["kind"]; first: string; last: string; days: number }[] = [];
    for (const { kind, date } of own.filter((day) => day.date >= since)) {
      const open = stretches.at(-1);
      if (open?.kind === kind && lengthOf({ first: open.last, last: date }) <= LONGEST_GAP)
        Object.assign(open, { last: date, days: open.days + 1 });
      else stretches.push({ kind, first: date, last: date, days: 1 });
    }
    const owed = stillOwed(substitutes.get(employee.id), own).map(({ date, dueBy }) => ({ holiday: date, dueBy }));
    return stretches.length + owed.length === 0
      ? []
      : {
          employeeId: employee.id,
          employee: employee.number,
          name: listedName(employee),
          sickDaysLeft: sick?.left ?? null,
          substituteDaysOwed: owed,
          timeOff: stretches,
        };
  });
}
