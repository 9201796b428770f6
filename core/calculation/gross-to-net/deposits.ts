import { type Cents, cents, lesser } from "../../values/money.ts";
import type { BankAccount } from "./terms.ts";

export type Deposit = BankAccount & { amount: Cents };

/** Shares net pay among the bank accounts, in order. What is left goes by cheque, and no deposit is for zero. */
export function payOut(net: Cents, accounts: readonly BankAccount[]): { deposits: Deposit[]; cheque: Cents } {
  let left = net;
  const deposits: Deposit[] = [];
  for (const { institution, transit, account, amount: most } of accounts) {
    const amount = lesser(left, most ?? left);
    if (amount > 0) deposits.push({ institution, transit, account, amount });
    left = cents(left - amount);
  }
  return { deposits, cheque: left };
}
