import { isDeepStrictEqual } from "node:util";
import type { EmployeeEarning, PayRate } from "../../calculation/gross-to-net/terms.ts";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { firstDifference } from "../../processing/back-pay/back-dating.ts";
import { isSameFigure, undatedChangesOf } from "../../processing/payments/as-paid.ts";
import { nextPeriod } from "../../processing/payments/calendar.ts";
import type { Employee, EmployeeDetails } from "../../records/employees/schema.ts";
import { formatDate, inForceOn } from "../../values/dates.ts";
import { t } from "../../values/translate.ts";

// A rate that is changed without a date starts with the next period. Usually that needs nothing here, since past pay is
// priced from the record as it then was. These are the two cases in which dated rates would get in its way.

const rateOf = ({ amount, rate, cell }: PayRate): PayRate => ({ amount, rate, cell });

/** Once a dated rate has begun, the figure before it pays nothing more. So a new figure there becomes a dated rate. */
function datedIfSuperseded({ store, warn }: Context, was: EmployeeEarning, own: EmployeeEarning): EmployeeEarning {
  if (own.changes.length === 0 || own.per !== was.per || isSameFigure(was, own)) return own;
  const from = nextPeriod(store).periodStart;
  if (!inForceOn(own.changes, from)) return own;
  warn({
    kind: "dates-followed",
    message: t("The new {{code}} rate starts on {{date}}, with the next period.", {
      code: own.code,
      date: formatDate(from),
    }),
  });
  return {
    ...own,
    ...rateOf(was),
    changes: [...own.changes.filter((change) => change.from !== from), { from, ...rateOf(own) }],
  };
}

/** A rate that is dated before an undated change must end where that began, so the undated one is given its date. */
function withLaterChangesDated(
  store: Store,
  before: Employee,
  was: EmployeeEarning,
  own: EmployeeEarning,
): EmployeeEarning {
  const earliest = firstDifference(was.changes, own.changes);
  if (!earliest || !own.changes.some(({ from }) => from === earliest) || !isSameFigure(was, own)) return own;
  const undated = undatedChangesOf(store, before).filter(
    ({ code, from, after }) =>
      code === own.code && from > earliest && after.per === own.per && !inForceOn(was.changes, from),
  );
  // Of several changes before one period, the last stands.
  const byDay = new Map(undated.map(({ from, after }) => [from, { from, ...rateOf(after) }]));
  for (const { from } of own.changes) byDay.delete(from);
  return { ...own, changes: [...own.changes, ...byDay.values()] };
}

export function withRateChangesDated(context: Context, before: Employee, after: EmployeeDetails): EmployeeDetails {
  const earnings = after.earnings.map((own) => {
    const was = before.earnings.find(({ code }) => code === own.code);
    if (!was) return own;
    return isDeepStrictEqual(was.changes, own.changes)
      ? datedIfSuperseded(context, was, own)
      : withLaterChangesDated(context.store, before, was, own);
  });
  return { ...after, earnings };
}
