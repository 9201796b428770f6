import { type PastPay, type Shortfall, shortfallOf } from "../../calculation/gross-to-net/back-pay.ts";
import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { natureOf } from "../../calculation/gross-to-net/natures.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Codes } from "../../records/codes/codes.ts";
import { readPastCodes } from "../../records/codes/past-codes.ts";
import { readPastFacts } from "../../records/employees/past-facts.ts";
import type { Employee } from "../../records/employees/schema.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { atLeastZero, type Cents, cents, greater, lesser, sumOf, ZERO } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import type { RunType } from "../../values/run-types.ts";
import { isRegular } from "../../values/run-types.ts";
import { t } from "../../values/translate.ts";
import { correctedPay } from "../corrections/records.ts";
import { orderWhenPaid } from "../payments/as-paid.ts";
import { LINE_COLUMNS } from "../payments/payments.ts";

export interface BackDated {
  employeeId: number;
  since: CalendarDate;
  approved: 0 | 1;
}

export const readBackDated = (store: Store): Map<number, BackDated> =>
  new Map(store.all<BackDated>("SELECT * FROM backPay").map((row) => [row.employeeId, row]));

export const isBackPayCode = (code: EarningCode): boolean => natureOf(code).isBackPay && !code.retired;

export function retroactiveCodeOf({ earnings }: Codes): EarningCode {
  const code = [...earnings.values()].find(isBackPayCode);
  if (!code) throw new Refusal("invalid", t("No earning is for retroactive pay. Add one under Company."));
  return code;
}

/** What is owed, less what was waived. A waiver cancels a claim, but never turns it into an overpayment. */
function lessWaived(shortfall: Shortfall, waived: Cents): Shortfall {
  const { owed, paid } = shortfall;
  const settled = owed > 0 ? lesser(owed, atLeastZero(waived)) : greater(owed, lesser(waived, 0));
  return { ...shortfall, paid: cents(paid + settled), owed: cents(owed - settled) };
}

/**
 * The retroactive pay that is owed: each pay since the date at the dated rates now on file, less what was paid and already
 * made up.
 */
export function backPayOwed(
  store: Store,
  codes: Codes,
  employee: Employee,
  since: CalendarDate,
): { shortfalls: Shortfall[]; owed: Cents } {
  const byPayment = (sql: string): Map<number, Cents> =>
    new Map(store.statement(sql).raw().all(employee.id) as [number, Cents][]);
  const madeUp = byPayment(
    "SELECT retroOf, sum(amount) FROM standingPayments JOIN lines ON paymentId = id WHERE employeeId = ? AND retroOf IS NOT NULL GROUP BY 1",
  );
  const waived = byPayment("SELECT id, amount FROM payments JOIN waivedBackPay ON paymentId = id WHERE employeeId = ?");
  const [codesAt, employeeAt] = [readPastCodes(store), readPastFacts(store, employee)];
  type Row = Omit<PastPay, "lines" | "madeUp" | "pricedFrom"> & {
    type: RunType;
    postedOrder: number;
    isUnreversed: 0 | 1;
  };
  const pays = store.all<Row>(
    `SELECT payments.id AS paymentId, name AS run, type, postedOrder, periodStart, periodEnd, payDate,
      coalesce(snapshot ->> '$.salaryPeriods', statutory ->> '$.periodsPerYear') AS salaryPeriods,
       EXISTS (SELECT 1 FROM standingPayments WHERE id = payments.id) AS isUnreversed
     FROM payments JOIN runs ON runs.id = runId
     WHERE employeeId = ? AND periodEnd >= ? AND status = 'posted' AND statutory IS NOT NULL ORDER BY 1`,
    employee.id,
    since,
  );
  const shortfalls = pays
    .map((pay) => {
      const lines =
        correctedPay(store, pay.paymentId)?.lines.filter(({ atOwnRate }) => atOwnRate) ??
        store.all<PayLine>(
          `SELECT ${LINE_COLUMNS} FROM lines WHERE paymentId = ? AND atOwnRate ORDER BY position`,
          pay.paymentId,
        );
      const pricedFrom: PastPay["pricedFrom"] = (workedOn) => {
        const isLate = !isRegular(pay) || (workedOn !== null && workedOn < pay.periodStart);
        const order = (isLate && orderWhenPaid(store, employee.id, workedOn ?? pay.periodEnd)) || pay.postedOrder;
        return { ...codesAt(order), employee: employeeAt(order) };
      };
      const past = { ...pay, lines, pricedFrom, madeUp: madeUp.get(pay.paymentId) ?? ZERO };
      return pay.isUnreversed
        ? shortfallOf({ ...codes, employee }, past)
        : { ...past, paid: past.madeUp, due: ZERO, owed: cents(-past.madeUp) };
    })
    .map((shortfall) => lessWaived(shortfall, waived.get(shortfall.paymentId) ?? ZERO))
    .filter(({ owed }) => owed !== 0);
  return { shortfalls, owed: sumOf(shortfalls, ({ owed }) => owed) };
}

/** Unmarks the employee, and remembers what was owed as settled. */
export function waiveBackPay(store: Store, codes: Codes, employee: Employee): void {
  const marked = store.get<BackDated>("DELETE FROM backPay WHERE employeeId = ? RETURNING *", employee.id);
  for (const { paymentId, owed } of marked ? backPayOwed(store, codes, employee, marked.since).shortfalls : []) {
    store.run(
      "INSERT INTO waivedBackPay VALUES (?, ?) ON CONFLICT DO UPDATE SET amount = amount + excluded.amount",
      paymentId,
      owed,
    );
  }
}

/** Clears the note of a back-dated change once nothing is owed, so that past pays need not be read again. */
export function unmarkIfSettled(store: Store, codes: Codes, employee: Employee): void {
  const marked = store.get<BackDated>("SELECT * FROM backPay WHERE employeeId = ?", employee.id);
  if (marked && backPayOwed(store, codes, employee, marked.since).shortfalls.length === 0)
    store.run("DELETE FROM backPay WHERE employeeId = ?", employee.id);
}
