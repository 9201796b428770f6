import { payOut } from "../../calculation/gross-to-net/deposits.ts";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import { amountOf, payLine } from "../../calculation/gross-to-net/lines.ts";
import type { Pay } from "../../calculation/gross-to-net/pay.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { atLeastZero, type Cents, cents, lesser, sumOf, ZERO } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Payment } from "../payments/payments.ts";
import { CHEQUE_POSITION, UNRECEIVED, unreceivedDeposit } from "../payments/unreceived.ts";
import { accountOfBalance, balancesOf, FOR_NEXT_PAY, nextPayLines, OVERPAID, repaymentLines } from "./balances.ts";
import type { CorrectionRequest } from "./request.ts";

// Where the money of a correction goes.

export const netOf = (lines: readonly PayLine[]): Cents =>
  cents(amountOf(lines, "earning") - amountOf(lines, "deduction"));

/** A payment's cheque, or one of its deposits. */
export interface MoneyPart {
  position: number;
  amount: Cents;
}

/** The parts of a payment's money that no correction has paid again. */
export function moneyOf(store: Store, { id, deposits, cheque }: Payment): MoneyPart[] {
  const gone = store.column<number>(`SELECT position FROM (${UNRECEIVED}) WHERE originalId = ?`, id);
  return [
    ...deposits.map(({ amount }, position) => ({ position, amount })),
    { position: CHEQUE_POSITION, amount: cheque },
  ].filter(({ position, amount }) => amount > 0 && !gone.includes(position));
}

/** All of a payment's money, unless some of it is known to have reached the employee. */
export function unpaidMoneyOf(store: Store, payment: Payment): MoneyPart[] {
  const parts = moneyOf(store, payment);
  if (parts.length === 0)
    throw new Refusal("invalid", t("This pay has no money left that could have failed to go out."), "neverPaid");
  if (store.exists("SELECT 1 FROM returnedItems WHERE key GLOB ?", `pay ${payment.id} *`))
    throw new Refusal("invalid", t("The cheque has gone through the bank, so this pay was received."), "neverPaid");
  return parts;
}

export interface Outcome {
  /** What goes out now, by deposit or cheque. */
  paidNow: Cents;
  forNextPay: Cents;
  /** What is added to the amount that the employee owes. Below zero, it is taken off. */
  overpaid: Cents;
}

/**
 * Shares what is due among the ways to settle it. It first cancels what earlier corrections of the same pay left
 * unsettled, so that undoing a wrong correction moves no money.
 */
export function outcomeOf(
  store: Store,
  employeeId: number,
  earlier: readonly PayLine[],
  due: Cents,
  payBy: CorrectionRequest["payBy"],
): Outcome {
  const { overpaid, forNextPay } = balancesOf(store, employeeId);
  if (due < 0) {
    const cancelled = atLeastZero(Math.min(-due, forNextPay, amountOf(earlier, "deduction", FOR_NEXT_PAY)));
    return { paidNow: ZERO, forNextPay: cents(-cancelled), overpaid: cents(-due - cancelled) };
  }
  const cancelled = atLeastZero(lesser(lesser(due, overpaid), amountOf(earlier, "arrears", OVERPAID)));
  const rest = cents(due - cancelled);
  return payBy === "next-pay"
    ? { paidNow: ZERO, forNextPay: rest, overpaid: cents(-cancelled) }
    : { paidNow: rest, forNextPay: ZERO, overpaid: cents(-cancelled) };
}

export interface Settling {
  employee: Employee;
  outcome: Outcome;
  unreceived: readonly MoneyPart[];
  byCheque: boolean;
  accounts: { netPay: string | null; overpayments: string | null };
}

/** Makes a correction's payment from its difference. */
export function settledPay(store: Store, difference: readonly PayLine[], settling: Settling): Pay {
  const { employee, outcome, unreceived, byCheque, accounts } = settling;
  const owedIn = accountOfBalance(store, employee.id, OVERPAID) ?? accounts.overpayments;
  const lines = [
    ...difference,
    ...repaymentLines(cents(-outcome.overpaid), owedIn),
    ...nextPayLines(outcome.forNextPay, accounts.netPay),
  ];
  const net = netOf(lines);
  const { deposits, cheque } = payOut(outcome.paidNow, byCheque ? [] : employee.bankAccounts);
  const cameBack = sumOf(unreceived, ({ amount }) => amount);
  return {
    gross: amountOf(lines, "earning"),
    net,
    cheque,
    deposits: cameBack > 0 ? [...deposits, unreceivedDeposit(cameBack)] : deposits,
    lines: [...lines, payLine("net", "net", net, { credit: accounts.netPay })],
    statutory: null,
  };
}
