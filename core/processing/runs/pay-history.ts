import { amountOf, type PayLine } from "../../calculation/gross-to-net/lines.ts";
import type { EarlierPay, PayHistory } from "../../calculation/gross-to-net/terms.ts";
import { idFilter, type Store } from "../../platform/store/store.ts";
import { yearOf } from "../../values/dates.ts";
import { cents, ZERO } from "../../values/money.ts";
import type { PayPeriod } from "../../values/pay-calendar.ts";
import type { Province } from "../../values/province.ts";
import { isRegular, runsWith } from "../../values/run-types.ts";
import { readPayments } from "../payments/payments.ts";
import { selectRuns } from "../payments/run.ts";
import { unpackStatutory } from "../payments/statutory-record.ts";
import { payrollByProvince, postedTotals, takenEver } from "../payments/totals.ts";

/** The unreversed pays whose periods end within this one, oldest first. */
function paysInPeriod(
  store: Store,
  period: PayPeriod,
  employeeIds: readonly number[] | null,
): Map<number, EarlierPay[]> {
  const runs = selectRuns(
    store,
    `status = 'posted' AND ${runsWith("calculation", "gross-to-net")} AND periodEnd BETWEEN ? AND ? ORDER BY postedOrder`,
    period.periodStart,
    period.periodEnd,
  );
  const [chosen, parameter] = idFilter("employeeId", employeeIds);
  const pays = runs.flatMap((run) => {
    const unreversed = new Map(
      store
        .statement(`SELECT id, statutory FROM standingPayments WHERE runId = ? AND ${chosen}`)
        .raw()
        .all(run.id, parameter) as [number, string][],
    );
    return readPayments(store, run.id, employeeIds).flatMap(({ id, employeeId, lines }) => {
      const packed = unreversed.get(id);
      return packed
        ? {
            employeeId,
            lines,
            statutory: unpackStatutory(packed),
            isRegular: isRegular(run),
            isThisYear: run.year === yearOf(period.payDate),
          }
        : [];
    });
  });
  return Map.groupBy(pays, ({ employeeId }) => employeeId);
}

export interface Histories {
  of(employeeId: number): PayHistory;
  /** Adds a pay of this run to the employer's payroll, which those after it are levied on top of. */
  count(province: Province, lines: readonly PayLine[]): void;
}

export function readHistories(store: Store, period: PayPeriod, employeeIds: readonly number[] | null): Histories {
  const year = yearOf(period.payDate);
  const totals = postedTotals(store, year, employeeIds);
  const inPeriod = paysInPeriod(store, period, employeeIds);
  const payrolls = payrollByProvince(store, year);
  const payrollIn = (province: Province) => payrolls.get(province) ?? { payroll: ZERO, healthTax: ZERO };
  const latest = (employeeId: number, condition: string) =>
    store.get<{ statutory: string; payDate: string }>(
      `SELECT statutory, payDate FROM standingPayments WHERE employeeId = ? AND ${condition} ORDER BY id DESC LIMIT 1`,
      employeeId,
    );
  return {
    of: (employeeId) => ({
      totals: totals.get(employeeId) ?? {},
      inPeriod: inPeriod.get(employeeId) ?? [],
      latestRegular() {
        const pay = latest(employeeId, `${runsWith("isRegular")} AND statutory ->> '$.regular.taxable' > 0`);
        return pay && unpackStatutory(pay.statutory).regular;
      },
      lastPayDate: () => latest(employeeId, "statutory ->> '$.regular.pensionable' > 0")?.payDate,
      takenEver: (code) => takenEver(store, employeeId, code),
      payrollIn,
    }),
    count(province, lines) {
      const { payroll, healthTax } = payrollIn(province);
      payrolls.set(province, {
        payroll: cents(payroll + amountOf(lines, "base", province === "QC" ? "quebecTaxable" : "taxable")),
        healthTax: cents(healthTax + amountOf(lines, "employer", "healthTax")),
      });
    },
  };
}
