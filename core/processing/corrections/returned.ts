import { readEmployee } from "../../records/employees/records.ts";
import { maskedAccount } from "../../values/identifiers.ts";
import { sumOf, ZERO } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Warning } from "../../values/warnings.ts";
import type { Correction, Surroundings } from "./correction.ts";
import { payDateOf } from "./correction.ts";
import { moneyOf, settledPay } from "./money.ts";
import { standingPay } from "./records.ts";
import type { ReturnedRequest } from "./request.ts";

/** Pays again the deposits that the bank sent back. No earning, deduction or total changes. */
export function workOutRepayment({ store, today }: Surroundings, request: ReturnedRequest): Correction {
  const employee = readEmployee(store, request.employeeId);
  const original = standingPay(store, request.run, employee.id);
  const unreceived = moneyOf(store, original.payment).filter(({ position }) => request.returned.includes(position));
  if (request.returned.length === 0) throw new Refusal("invalid", t("Choose the deposit that came back."), "returned");
  if (unreceived.length < new Set(request.returned).size)
    throw new Refusal("invalid", t("This pay has no such deposit, or it has already been paid again."), "returned");
  const outcome = { paidNow: sumOf(unreceived, ({ amount }) => amount), forNextPay: ZERO, overpaid: ZERO };
  const accounts = { netPay: null, overpayments: null };
  const pay = settledPay(store, [], { employee, outcome, unreceived, byCheque: request.payBy === "cheque", accounts });
  const warnings = original.payment.deposits
    .filter((_, position) => request.returned.includes(position))
    .filter((old) =>
      pay.deposits.some(
        ({ institution, transit, account }) =>
          institution === old.institution && transit === old.transit && account === old.account,
      ),
    )
    .map(
      ({ account }): Warning => ({
        kind: "returned-account",
        message: t(
          "This goes to {{account}}, the account that it came back from. Change their bank details, or pay by cheque.",
          {
            account: maskedAccount(account),
          },
        ),
      }),
    );
  const payDate = payDateOf(original.run, request.payDate, today);
  return {
    original,
    employee,
    payDate,
    before: [],
    difference: [],
    outcome,
    unreceived,
    pay,
    corrected: null,
    warnings,
  };
}
