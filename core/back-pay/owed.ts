import type { Codes } from "../codes/codes.ts";
import type { Employee } from "../employees/schema.ts";
import { type PastPay, type Shortfall, shortfallOf } from "../pay/back-pay.ts";
import type { EarningCode } from "../pay/codes.ts";
import type { PayLine } from "../pay/lines.ts";
import { LINE_COLUMNS } from "../runs/payments.ts";
import type { Store } from "../store/store.ts";
import type { CalendarDate } from "../values/dates.ts";
import { type Cents, sumOf, ZERO } from "../values/money.ts";
import { Refusal } from "../values/refusal.ts";
import { t } from "../values/translate.ts";

export interface BackDated {
  employeeId: number;
  since: CalendarDate;
  approved: 0 | 1;
}

export const readBackDated = (store: Store): Map<number, BackDated> =>
  new Map(store.all<BackDated>("SELECT * FROM backPay").map((row) => [row.employeeId, row]));

export function retroactiveCodeOf({ earnings }: Codes): EarningCode {
  const code = [...earnings.values()].find(({ nature, retired }) => nature === "retroactive" && !retired);
  if (!code) throw new Refusal("invalid", t("No earning is for retroactive pay. Add one under Company."));
  return code;
}

/** Each pay since the date against the rates now on file, less what has already been made up. */
export function backPayOwed(
  store: Store,
  codes: Codes,
  employee: Employee,
  since: CalendarDate,
): { shortfalls: Shortfall[]; owed: Cents } {
  const pays = store.all<Omit<PastPay, "lines" | "madeUp">>(
    `SELECT id AS paymentId, run, periodStart, periodEnd, payDate, statutory ->> '$.periodsPerYear' AS periodsPerYear
     FROM standingPayments WHERE employeeId = ? AND periodEnd >= ? AND statutory IS NOT NULL ORDER BY id`,
    employee.id,
    since,
  );
  const madeUp = new Map(
    store
      .statement(
        "SELECT retroOf, sum(amount) FROM standingPayments JOIN lines ON paymentId = id WHERE employeeId = ? AND retroOf IS NOT NULL GROUP BY 1",
      )
      .raw()
      .all(employee.id) as [number, Cents][],
  );
  const shortfalls = pays
    .map((pay) => {
      const lines = store.all<PayLine>(
        `SELECT ${LINE_COLUMNS} FROM lines WHERE paymentId = ? AND atOwnRate ORDER BY position`,
        pay.paymentId,
      );
      return shortfallOf(codes, employee, { ...pay, lines, madeUp: madeUp.get(pay.paymentId) ?? ZERO });
    })
    .filter(({ owed }) => owed !== 0);
  return { shortfalls, owed: sumOf(shortfalls, ({ owed }) => owed) };
}
