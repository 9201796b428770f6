import { EVENTUALLY } from "../../calculation/gross-to-net/rates.ts";
import { lastDayOf, spellsOf } from "../../calculation/gross-to-net/spells.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { lastNormalRun, nextPeriod } from "../../processing/payments/calendar.ts";
import {
  hasPostedPay,
  isPaidThrough,
  lastDayOfRegularPay,
  regularPayAfter,
} from "../../processing/payments/posted-pay.ts";
import type { Employee, EmployeeDetails } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { addDays, formatDate, laterOf } from "../../values/dates.ts";
import { formatAmount } from "../../values/money.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";

// An employee's status and their dates say the same thing, so a change to one alone brings the other into line.

const DATES = ["startDate", "terminationDate", "rehireDate"] as const;

const followed = (message: string): Warning => ({ kind: "dates-followed", message });

/** A death ends the job on that day, unless it had ended already. */
function afterDeath(before: Employee | undefined, after: EmployeeDetails): EmployeeDetails {
  const { deathDate, terminationDate } = after;
  const was = before?.deathDate ?? null;
  if (deathDate === was) return after;
  if (was !== null && terminationDate === was) return { ...after, terminationDate: deathDate };
  return deathDate !== null && (lastDayOf(after) ?? EVENTUALLY) > deathDate
    ? { ...after, terminationDate: deathDate }
    : after;
}

function rehired({ warn }: Context, employee: EmployeeDetails, rehireDate: CalendarDate): EmployeeDetails {
  warn(
    followed(
      t("Rehired from {{date}}, the start of the next period. Enter the rehire date if it is another day.", {
        date: formatDate(rehireDate),
      }),
    ),
  );
  return { ...employee, rehireDate };
}

/** The dates, after the status alone has changed. */
function datesForStatus(context: Context, before: Employee, after: EmployeeDetails): EmployeeDetails {
  const { store, warn } = context;
  const leftOn = lastDayOf(before);
  if (after.status === "terminated") {
    const paidTo = leftOn === null ? lastDayOfRegularPay(store, before.id) : null;
    if (paidTo === null || paidTo < (spellsOf(before).at(-1)?.from ?? "")) return after;
    warn(
      followed(
        t(
          "Their last day is taken to be {{date}}, the end of the last period paid. Enter the termination date if it is another day.",
          { date: formatDate(paidTo) },
        ),
      ),
    );
    return { ...after, terminationDate: paidTo };
  }
  if (leftOn === null || after.deathDate !== null) return after;
  const { periodStart } = nextPeriod(store);
  if (leftOn < periodStart) return rehired(context, after, periodStart);
  if (before.status !== "terminated") return after;
  warn(
    followed(t("Their termination date, {{date}}, is cleared, so their pay goes on.", { date: formatDate(leftOn) })),
  );
  return { ...after, terminationDate: null };
}

/** The status, after the dates alone have changed. A last day that is still well ahead changes it when it comes. */
function statusForDates(
  { store, today }: Context,
  before: Employee | undefined,
  after: EmployeeDetails,
): EmployeeDetails["status"] {
  const [lastDay, lastDayBefore] = [lastDayOf(after), before ? lastDayOf(before) : null];
  if (lastDay === null) {
    const isBack = lastDayBefore !== null || (after.rehireDate !== null && after.rehireDate !== before?.rehireDate);
    return isBack && after.status === "terminated" ? "active" : after.status;
  }
  if (lastDay === lastDayBefore) return after.status;
  const { periodStart, periodEnd } = nextPeriod(store);
  // Someone on leave stays so until their last day has passed, or their salary would start again.
  const hasCome = after.status === "on-leave" ? lastDay < periodStart : lastDay <= laterOf(today, periodEnd);
  return hasCome ? "terminated" : after.status;
}

/** Clearing the termination date of someone who has missed a pay since is a rehire. Otherwise they never left. */
function afterClearing(context: Context, before: Employee, after: EmployeeDetails): EmployeeDetails {
  const leftOn = lastDayOf(before);
  if (
    leftOn === null ||
    after.terminationDate !== null ||
    laterOf(after.startDate ?? "", after.rehireDate ?? "") > leftOn
  )
    return after;
  const last = lastNormalRun(context.store);
  const hasMissedPay = last && last.periodStart > leftOn && !isPaidThrough(context.store, before.id, last.periodEnd);
  return hasMissedPay && hasPostedPay(context.store, before.id)
    ? rehired(context, after, addDays(last.periodEnd, 1))
    : after;
}

/** The spells that the new dates no longer show. */
function spellsToKeep(
  before: Employee,
  { startDate, terminationDate, rehireDate }: EmployeeDetails,
): Employee["pastSpells"] {
  const latestStart = laterOf(startDate ?? "", rehireDate ?? "");
  const spells = spellsOf(before);
  // A termination date before the latest start is the end of the last spell that had begun by then.
  const ending =
    terminationDate !== null && terminationDate < latestStart && terminationDate !== before.terminationDate
      ? spells.findLast(({ from }) => (from ?? "") <= terminationDate)
      : undefined;
  const kept = spells.flatMap((spell, index) => {
    const to = spell === ending ? terminationDate : spell.to;
    if (to === null || (to >= latestStart && (index >= before.pastSpells.length || to > (terminationDate ?? ""))))
      return [];
    return { from: index === 0 && (startDate ?? "") <= to ? startDate : spell.from, to };
  });
  const isShownByDates = kept.length === 1 && kept[0]?.from === startDate && kept[0].to === terminationDate;
  return isShownByDates ? [] : kept;
}

/** Warns of salary that a last day does not stop, because it is paid already or they were on leave. */
function* leavingWarnings(store: Store, before: Employee, after: EmployeeDetails): Generator<Warning> {
  const lastDay = lastDayOf(after);
  if (lastDay === null) return;
  const date = formatDate(lastDay);
  const paid = lastDay === lastDayOf(before) ? 0 : regularPayAfter(store, before.id, lastDay);
  if (paid > 0)
    yield {
      kind: "paid-after-leaving",
      message: t("{{amount}} has been paid for periods after {{date}}. Check the date, or reverse those pays.", {
        amount: formatAmount(paid),
        date,
      }),
    };
  if (before.status === "on-leave" && after.status === "terminated" && lastDay >= nextPeriod(store).periodStart)
    yield followed(
      t(
        "They are no longer on leave, so their usual pay starts again until {{date}}. Leave them on leave to prevent that.",
        { date },
      ),
    );
}

/** The employee with a status and dates that agree, and with every spell of employment kept. */
export function withEmploymentSettled(
  context: Context,
  before: Employee | undefined,
  given: EmployeeDetails,
): EmployeeDetails {
  let after = afterDeath(before, { ...given, pastSpells: before?.pastSpells ?? [] });
  const isNewStatus = after.status !== (before?.status ?? "active");
  const hasNewDates = DATES.some((key) => after[key] !== (before?.[key] ?? null));
  if (!isNewStatus && !hasNewDates) return after;
  if (before) {
    after = hasNewDates ? afterClearing(context, before, after) : datesForStatus(context, before, after);
    after = { ...after, pastSpells: spellsToKeep(before, after) };
  }
  if (!isNewStatus) after = { ...after, status: statusForDates(context, before, after) };
  if (before) for (const warning of leavingWarnings(context.store, before, after)) context.warn(warning);
  return after;
}
