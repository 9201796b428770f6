import type { Cents } from "../../values/money.ts";
import type { StatutoryInput } from "../statutory/input.ts";
import { type Deposit, payOut } from "./deposits.ts";
import { amountOf, type PayLine } from "./lines.ts";
import type { PayBasis } from "./terms.ts";

/** What a pay's health tax was worked from. It is the one figure that depends on what others are paid. */
export interface HealthTaxBasis {
  remuneration: Cents;
  taxed: number;
  /** How it was shared among departments and accounts. Empty if it came to nothing. */
  weights: readonly number[];
}

export interface Pay {
  gross: Cents;
  net: Cents;
  cheque: Cents;
  deposits: Deposit[];
  lines: PayLine[];
  /** The input of the statutory calculation, stored so that its steps can be shown again. An advance has none. */
  statutory: StatutoryInput | null;
  healthTax?: HealthTaxBasis;
}

export const hasFigure = (line: PayLine): boolean => line.amount !== 0 || line.ticks !== 0;

/** Makes a pay from its lines, or nothing if all are empty. An empty line stays only if it says what limit cut it. */
export function payOf(
  { run, employee }: PayBasis,
  all: readonly PayLine[],
  statutory: StatutoryInput | null,
): Pay | undefined {
  const lines = all.filter((line) => hasFigure(line) || line.limitedBy !== null);
  if (!lines.some((line) => hasFigure(line) || line.limitedBy === "balance")) return undefined;
  const net = amountOf(lines, "net");
  return {
    gross: amountOf(lines, "earning"),
    net,
    lines,
    statutory,
    ...payOut(net, run.allByCheque ? [] : employee.bankAccounts),
  };
}
