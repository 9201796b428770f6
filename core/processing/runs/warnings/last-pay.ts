import type { PayLine } from "../../../calculation/gross-to-net/lines.ts";
import type { Store } from "../../../platform/store/store.ts";
import { idFilter } from "../../../platform/store/store.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import type { Cents } from "../../../values/money.ts";
import { runsWith } from "../../../values/run-types.ts";

/** An employee's last unreversed regular pay. */
export interface LastPay {
  id: number;
  net: Cents;
  gross: Cents;
  periodEnd: CalendarDate;
}

/** What the review sets a pay against. Either is null before the first. */
export interface PayBefore {
  regular: LastPay | null;
  /** Their bank accounts at their last pay of any type. */
  accounts: string | null;
}

export function readPaysBefore(store: Store, scope: readonly number[] | null): (employeeId: number) => PayBefore {
  const last = (value: string, condition: string): string =>
    `(SELECT ${value} FROM standingPayments WHERE employeeId = employees.id AND ${condition} ORDER BY id DESC LIMIT 1)`;
  const [chosen, parameter] = idFilter("id", scope);
  const rows = store.all<{ id: number; regular: string | null; accounts: string | null }>(
    `SELECT id, ${last("json_object('id', id, 'net', net, 'gross', gross, 'periodEnd', periodEnd)", runsWith("isRegular"))} AS regular,
      ${last("accountsOnFile", "true")} AS accounts FROM employees WHERE ${chosen}`,
    parameter,
  );
  const found = new Map(
    rows.map(({ id, regular, accounts }) => [id, { regular: JSON.parse(regular ?? "null"), accounts }]),
  );
  return (employeeId) => found.get(employeeId) ?? { regular: null, accounts: null };
}

export type PaidFigure = Pick<PayLine, "role" | "code" | "amount">;

export const figuresOfPay = (store: Store, paymentId: number): PaidFigure[] =>
  store.all("SELECT role, code, sum(amount) AS amount FROM lines WHERE paymentId = ? GROUP BY 1, 2", paymentId);
