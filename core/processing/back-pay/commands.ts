import { z } from "zod";
import { command, reading } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { readEmployee, readEmployees } from "../../records/employees/records.ts";
import * as field from "../../values/fields.ts";
import { listedName } from "../../values/text.ts";
import { type BackDated, backPayOwed, readBackDated, retroactiveCodeOf, waiveBackPay } from "./owed.ts";

function listBackPay(store: Store) {
  const marked = readBackDated(store);
  const codes = readCodes(store);
  return readEmployees(store, [...marked.keys()]).flatMap((employee) => {
    const { since, approved } = marked.get(employee.id) as BackDated;
    const { shortfalls, owed } = backPayOwed(store, codes, employee, since);
    const pays = shortfalls.map(({ run, periodEnd, paid, due, owed }) => ({ run, periodEnd, paid, due, owed }));
    return owed === 0
      ? []
      : {
          employeeId: employee.id,
          number: employee.number,
          name: listedName(employee),
          since,
          approved: approved === 1,
          owed,
          pays,
        };
  });
}

export const backPayCommands = {
  "backPay.list": reading("pay.view", listBackPay),

  /**
   * Decides on retroactive pay. `pay` puts it in each employee's next pay, `hold` takes it out again, and `waive`
   * forgets it.
   */
  "backPay.decide": command({
    input: z.strictObject({ employeeIds: z.array(field.id), decision: field.oneOf(["pay", "hold", "waive"]) }),
    privilege: "runs.calculate",
    effect: "change-pay",
    handle({ store, record }, { employeeIds, decision }) {
      const codes = readCodes(store);
      if (decision === "pay") retroactiveCodeOf(codes);
      for (const employeeId of employeeIds) {
        if (decision === "waive") waiveBackPay(store, codes, readEmployee(store, employeeId));
        else store.update("backPay", { approved: Number(decision === "pay") }, { employeeId });
        record({ subject: `employee ${readEmployee(store, employeeId).number}`, after: { retroactivePay: decision } });
      }
      return null;
    },
  }),
};
