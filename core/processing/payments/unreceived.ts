import type { Deposit } from "../../calculation/gross-to-net/deposits.ts";
import { maskedAccount } from "../../values/identifiers.ts";
import { type Cents, cents } from "../../values/money.ts";
import { t } from "../../values/translate.ts";

// Money that was posted as paid but never reached the employee: a bank file that was not sent, or a deposit that came
// back. The pay stays as it is. A correction pays the money again, and balances that with a negative deposit to no
// account, so that its own net is still only the difference.

/** The position of a payment's cheque, beside those of its deposits. */
export const CHEQUE_POSITION = -1;

/** A query for the `(originalId, position)` of each such deposit or cheque. */
export const UNRECEIVED =
  "SELECT originalId, unreceived.position FROM unreceived CROSS JOIN standingPayments AS paying ON paying.id = unreceived.paymentId";

/** A query for the ids of the payments whose cheque must not be printed or cashed. */
export const UNRECEIVED_CHEQUES = `SELECT originalId FROM (${UNRECEIVED}) WHERE position = ${CHEQUE_POSITION}`;

export const unreceivedDeposit = (amount: Cents): Deposit => ({
  institution: "",
  transit: "",
  account: "",
  amount: cents(-amount),
});

/** What a stub calls a deposit. */
export const depositLabel = ({ account }: Pick<Deposit, "account">): string =>
  account ? t("Deposit to {{account}}", { account: maskedAccount(account) }) : t("Earlier pay that was not received");
