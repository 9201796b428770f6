import { z } from "zod";
import type { Store } from "../../platform/store/store.ts";
import type { Run } from "../../processing/payments/run.ts";
import { UNRECEIVED } from "../../processing/payments/unreceived.ts";
import type { CalendarDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { Cents } from "../../values/money.ts";
import { formatAmount, LARGEST_AMOUNT } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

const MOST_NAMED = 10;

export interface Credit {
  employee: string;
  name: string;
  language: string;
  /** Counts an employee's deposits from 0. */
  position: number;
  institution: string;
  transit: string;
  account: string;
  amount: Cents;
  payDate: CalendarDate;
}

const IS_TO_PAY = `NOT (account = '' AND amount < 0) AND (id, position) NOT IN (${UNRECEIVED})`;

/** What a run's bank file pays in all. */
export const creditTotalOf = (store: Store, run: Run): Cents =>
  store.value(
    `SELECT coalesce(sum(amount), 0) FROM standingPayments JOIN deposits ON paymentId = id WHERE runId = ? AND ${IS_TO_PAY}`,
    run.id,
  );

/** A run's deposits. A reversal, a pay that has been reversed, and money that a correction has paid instead are left out. */
export const creditsOf = (store: Store, run: Run): Credit[] =>
  store.all<Credit>(
    `SELECT number AS employee, trim(givenName || ' ' || surname) AS name, language, position, institution, transit, account, amount, payDate
     FROM standingPayments JOIN deposits ON paymentId = id WHERE runId = ? AND ${IS_TO_PAY} ORDER BY id, position`,
    run.id,
  );

const accountSchema = z.object(field.bankAccount);

function faultOf(credit: Credit): string | undefined {
  if (!credit.institution || !credit.transit || !credit.account)
    return t("Their bank account is missing, in whole or in part.");
  const read = accountSchema.safeParse(credit);
  if (!read.success) return read.error.issues[0]?.message;
  if (Object.entries(read.data).some(([key, value]) => credit[key as keyof typeof read.data] !== value))
    return t("Their bank account holds something other than digits.");
  const isPayable = credit.amount > 0 && credit.amount <= LARGEST_AMOUNT;
  return isPayable ? undefined : t("A deposit must be from 0.01 to {{most}}.", { most: formatAmount(LARGEST_AMOUNT) });
}

/** The run's deposits, unless one of them cannot be paid. */
export function payableCredits(store: Store, run: Run): Credit[] {
  const credits = creditsOf(store, run);
  const unplaced = store.all<{ employee: string; name: string }>(
    `SELECT number AS employee, trim(givenName || ' ' || surname) AS name FROM standingPayments
     WHERE runId = ? AND net - cheque <> (SELECT coalesce(sum(amount), 0) FROM deposits WHERE paymentId = id)`,
    run.id,
  );
  const faults = [
    ...unplaced.map((payee) => ({ ...payee, fault: t("Some of their pay has no bank account to go to.") })),
    ...credits.flatMap((credit) => {
      const fault = faultOf(credit);
      return fault ? { employee: credit.employee, name: credit.name, fault } : [];
    }),
  ];
  if (faults.length > 0) {
    const named = faults.slice(0, MOST_NAMED).map((values) => t("{{name}} (employee {{employee}}): {{fault}}", values));
    throw new Refusal(
      "wrong-state",
      [
        t("No file was made. Deposits that cannot be paid: {{count}}.", { count: faults.length }),
        ...named,
        t("Reverse those pays, correct the employees and pay them again."),
      ].join(" "),
    );
  }
  if (credits.length === 0)
    throw new Refusal(
      "wrong-state",
      t("Nobody in run {{name}} is paid by direct deposit, so it has no bank file.", { name: run.name }),
    );
  return credits;
}

/** Pays of the run whose reversal is posted, or is calculated and waits to be. */
export const reversedDeposits = (store: Store, run: Run, posted: boolean): number =>
  store.value<number>(
    `SELECT count(*) FROM payments JOIN payments AS reversal ON reversal.reversalOf = payments.id JOIN runs ON runs.id = reversal.runId
     WHERE payments.runId = ? AND payments.net > payments.cheque AND (status = 'posted') = ?`,
    run.id,
    Number(posted),
  );
