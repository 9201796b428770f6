import { payOut } from "../../calculation/gross-to-net/deposits.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { payLine } from "../../calculation/gross-to-net/lines.ts";
import type { Pay } from "../../calculation/gross-to-net/pay.ts";
import { netLine } from "../../calculation/gross-to-net/statutory-lines.ts";
import type { PayBasis } from "../../calculation/gross-to-net/terms.ts";
import type { Store } from "../../platform/store/store.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { type Cents, cents, lesser, ZERO } from "../../values/money.ts";
import { EMPLOYEE_LINES } from "../payments/posted-pay.ts";
import { takenEver } from "../payments/totals.ts";

// What corrections leave to be settled later. Both are deductions in the pay that opens them and, with the other sign,
// in the pay that settles them, so their balances are sums of posted lines.

export const OVERPAID = "overpaid";
export const FOR_NEXT_PAY = "forNextPay";

export const isSettlement = ({ code }: Pick<PayLine, "code">): boolean => code === OVERPAID || code === FOR_NEXT_PAY;

export interface Balances {
  /** What the employee owes. */
  overpaid: Cents;
  /** What they are owed, and will get with their next pay. */
  forNextPay: Cents;
}

export const balancesOf = (store: Store, employeeId: number): Balances => ({
  overpaid: cents(-takenEver(store, employeeId, OVERPAID)),
  forNextPay: takenEver(store, employeeId, FOR_NEXT_PAY),
});

/** The balances of everyone who has one. */
export function readBalances(store: Store): Map<number, Balances> {
  const ids = store.column<number>("SELECT DISTINCT employeeId FROM corrections CROSS JOIN payments ON id = paymentId");
  const all = ids.map((id) => [id, balancesOf(store, id)] as const);
  return new Map(all.filter(([, { overpaid, forNextPay }]) => overpaid !== 0 || forNextPay !== 0));
}

/** The GL account that a balance was opened in. */
export const accountOfBalance = (store: Store, employeeId: number, code: string): string | null =>
  store.get<{ credit: string }>(
    `SELECT credit FROM ${EMPLOYEE_LINES} WHERE employeeId = ? AND status = 'posted' AND role = 'deduction' AND code = ?
      ORDER BY payments.id DESC LIMIT 1`,
    employeeId,
    code,
  )?.credit ?? null;

/** The lines that pay back some of an overpayment or, below zero, add to it. The arrears put the balance on stubs. */
export const repaymentLines = (amount: Cents, credit: string | null): PayLine[] =>
  amount === 0
    ? []
    : [payLine("deduction", OVERPAID, amount, { credit }), payLine("arrears", OVERPAID, cents(-amount))];

/** The line that keeps money for the next pay or, below zero, gives it. */
export const nextPayLines = (amount: Cents, credit: string | null): PayLine[] =>
  amount === 0 ? [] : [payLine("deduction", FOR_NEXT_PAY, amount, { credit })];

export interface Recovery {
  employeeId: number;
  /** Null takes as much as each pay can bear. */
  perPay: Cents | null;
  consentedOn: CalendarDate;
  consent: string;
}

export const recoveryOf = (store: Store, employeeId: number): Recovery | undefined =>
  store.get<Recovery>("SELECT * FROM recoveries WHERE employeeId = ?", employeeId);

/**
 * Adds to a regular pay what a correction left for it, and takes the instalment of an overpayment that the employee
 * has agreed to. Both are net amounts, on which everything has already been withheld.
 */
export function readSettler(
  store: Store,
): (employeeId: number, basis: PayBasis, pay: Pay | undefined) => Pay | undefined {
  const balances = readBalances(store);
  return (employeeId, basis, pay) => {
    const own = basis.run.isRegular ? balances.get(employeeId) : undefined;
    if (!own) return pay;
    const available = (pay?.net ?? 0) + own.forNextPay;
    const isFirstOfPeriod = !basis.history.inPeriod.some(({ isRegular }) => isRegular);
    const recovery = isFirstOfPeriod ? recoveryOf(store, employeeId) : undefined;
    const recovered = recovery ? lesser(lesser(own.overpaid, recovery.perPay ?? own.overpaid), available) : ZERO;
    if (recovered === 0 && own.forNextPay === 0) return pay;
    const net = cents(available - recovered);
    return {
      gross: pay?.gross ?? ZERO,
      statutory: pay?.statutory ?? null,
      net,
      lines: [
        ...(pay?.lines.filter(({ role }) => role !== "net") ?? []),
        ...nextPayLines(cents(-own.forNextPay), accountOfBalance(store, employeeId, FOR_NEXT_PAY)),
        ...repaymentLines(recovered, accountOfBalance(store, employeeId, OVERPAID)),
        netLine(basis, net),
      ],
      ...payOut(net, basis.run.allByCheque ? [] : basis.employee.bankAccounts),
    };
  };
}
