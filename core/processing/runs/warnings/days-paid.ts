import { isEmployedIn, isRegularPay } from "../../../calculation/gross-to-net/employment.ts";
import type { Pay } from "../../../calculation/gross-to-net/pay.ts";
import { spellsOf } from "../../../calculation/gross-to-net/spells.ts";
import type { PayBasis } from "../../../calculation/gross-to-net/terms.ts";
import type { Store } from "../../../platform/store/store.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import { addDays, formatDate, laterOf } from "../../../values/dates.ts";
import type { Cents } from "../../../values/money.ts";
import { formatAmount } from "../../../values/money.ts";
import type { PayPeriod } from "../../../values/pay-calendar.ts";
import { closesPeriod, isAdvance, isRegular, runsWith } from "../../../values/run-types.ts";
import { t } from "../../../values/translate.ts";
import type { Warning } from "../../../values/warnings.ts";
import { firstDayPaid } from "../../payments/posted-pay.ts";
import type { Run } from "../../payments/run.ts";
import type { EmployeeBasis } from "../bases.ts";
import type { LastPay } from "./last-pay.ts";

// Whether an employee is paid for each of their days once, and only once.

/** For each employee, another unreversed pay in the runs that match. */
function paysIn(store: Store, condition: string, ...parameters: (string | number)[]) {
  const rows = store.all<PayPeriod & { employeeId: number; run: string; net: Cents }>(
    `SELECT employeeId, run, periodStart, periodEnd, payDate, net FROM standingPayments
      WHERE runId IN (SELECT id FROM runs WHERE status = 'posted' AND ${condition})`,
    ...parameters,
  );
  return new Map(rows.map((row) => [row.employeeId, row]));
}

/** Regular pays that have been reversed since the last normal run, with nothing in their place. */
function notRepaid(store: Store, run: Run) {
  const rows = store.all<PayPeriod & { employeeId: number; gross: Cents }>(
    `SELECT employeeId, original.periodStart, original.periodEnd, original.payDate, -gross AS gross
      FROM runs AS reversal CROSS JOIN runs AS original ON original.name = reversal.options ->> 'reverses'
      CROSS JOIN payments ON runId = reversal.id
      WHERE reversal.postedOrder > (SELECT coalesce(max(postedOrder), 0) FROM runs WHERE ${runsWith("closesPeriod")})
      AND original.${runsWith("isRegular")} AND original.periodEnd < ?
      AND NOT EXISTS (SELECT 1 FROM standingPayments AS again WHERE again.employeeId = payments.employeeId
        AND again.periodEnd BETWEEN original.periodStart AND original.periodEnd AND again.id > payments.id)`,
    run.periodStart,
  );
  return Map.groupBy(rows, ({ employeeId }) => employeeId);
}

const spanOf = (first: CalendarDate, last: CalendarDate) => ({ start: formatDate(first), end: formatDate(last) });

export const hasUsualPay = ({ run, employee }: PayBasis): boolean =>
  employee.earnings.some(({ code, hours }) => hours !== null || run.earnings.get(code)?.type === "salary");

export function daysPaidWarner(
  store: Store,
  run: Run,
): (basis: EmployeeBasis, pay: Pay | undefined, last: LastPay | null) => Generator<Warning> {
  const { periodStart, periodEnd } = run;
  // A pay that ends within the period is the period's own, which the calculation does not pay again.
  const overlapping = isRegular(run)
    ? paysIn(store, `${runsWith("isRegular")} AND periodStart <= ? AND periodEnd > ?`, periodEnd, periodEnd)
    : undefined;
  const advanced = isAdvance(run)
    ? paysIn(store, `${runsWith("calculation", "advance")} AND periodEnd BETWEEN ? AND ?`, periodStart, periodEnd)
    : undefined;
  const reversed = closesPeriod(run) ? notRepaid(store, run) : undefined;
  const began = closesPeriod(run) ? firstDayPaid(store) : null;

  return function* (basis, pay, last) {
    const { employee } = basis;
    const advance = pay && advanced?.get(employee.id);
    if (advance)
      yield {
        kind: "advanced-twice",
        message: t("Run {{run}} already advanced {{amount}} for this period. This is a second advance.", {
          run: advance.run,
          amount: formatAmount(advance.net),
        }),
      };
    const other = pay && isRegularPay(basis) && overlapping?.get(employee.id);
    if (other)
      yield {
        kind: "paid-twice",
        message: t("Run {{run}} already paid {{start}} to {{end}}. Check the period, or those days are paid twice.", {
          run: other.run,
          ...spanOf(laterOf(other.periodStart, periodStart), periodEnd),
        }),
      };
    for (const { gross, ...period } of reversed?.get(employee.id) ?? [])
      yield {
        kind: "not-repaid",
        message: t(
          "Their pay of {{amount}} for {{start}} to {{end}} was reversed, and has not been paid again. If it is owed, make an off-cycle run.",
          { amount: formatAmount(gross), ...spanOf(period.periodStart, period.periodEnd) },
        ),
      };
    if (!began || !pay || !hasUsualPay(basis)) return;
    const hired = spellsOf(employee).findLast(({ from }) => from !== null && from < periodStart)?.from;
    if (
      hired &&
      hired >= began &&
      hired > (last?.periodEnd ?? "") &&
      !reversed?.has(employee.id) &&
      isEmployedIn(employee, run)
    )
      yield {
        kind: "late-start",
        message: t(
          "Started on {{start}}, but has not been paid for the days up to {{end}}. Enter what is owed for them.",
          spanOf(hired, addDays(periodStart, -1)),
        ),
      };
  };
}
