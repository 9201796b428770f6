import type { Store } from "../../../platform/store/store.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import { t } from "../../../values/translate.ts";
import type { Warning } from "../../../values/warnings.ts";
import { bankAccountKeys } from "../../payments/payments.ts";
import type { Roster } from "../roster.ts";
import type { PayBefore } from "./last-pay.ts";
import { readPaysBefore } from "./last-pay.ts";

/** Warns of bank details that are new, or newly shared. A couple's joint account is not mentioned again each pay. */
export function bankWarner(
  store: Store,
  everyone: Roster,
): (employee: Employee, before: PayBefore) => Generator<Warning> {
  const holders = Map.groupBy(
    everyone.flatMap((employee) => employee.bankAccounts.map((key) => ({ key, employee }))),
    ({ key }) => key,
  );
  const isAsBefore = (keys: string[], { accounts }: PayBefore): boolean => accounts === keys.toSorted().join();
  return function* (employee, before) {
    const keys = bankAccountKeys(employee);
    const isSame = isAsBefore(keys, before);
    if (!isSame && before.accounts !== null)
      yield {
        kind: "bank-changed",
        message: t("The bank details have changed since the last pay. Confirm them with the employee in person."),
      };
    const sharer = keys
      .map((key) => holders.get(key)?.find((holder) => holder.employee.id !== employee.id))
      .find(Boolean)?.employee;
    if (!sharer) return;
    const sharerBefore = readPaysBefore(store, [sharer.id])(sharer.id);
    if (!isSame || !(isAsBefore(sharer.bankAccounts, sharerBefore) || sharer.status === "terminated"))
      yield {
        kind: "bank-shared",
        message: t("A bank account is shared with employee {{number}}. Confirm it with both.", {
          number: sharer.number,
        }),
      };
  };
}
