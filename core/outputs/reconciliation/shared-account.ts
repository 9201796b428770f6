import type { Context } from "../../platform/commands/command.ts";
import { storedSetting } from "../../platform/commands/stored.ts";
import * as field from "../../values/fields.ts";
import { identityOf, inPayroll, payrollPath, withOtherPayrolls } from "../banking/other-payrolls.ts";
import { listItems, numberedCheques } from "./items.ts";
import { matchStatementLines } from "./matching.ts";

/** The other payrolls whose cheques are drawn on the same bank account. */
export const sharingPayrolls = storedSetting("sharingPayrolls", { paths: field.list(payrollPath, 50) });

export interface Arrivals {
  added: number;
  /** Voided, reversed or otherwise changed since they were brought in. */
  changed: number;
  /** Cheques that were left out because their number is on file. */
  duplicates: { payroll: string; number: string }[];
}

/** Copies the other payrolls' cheques, so that the reconciliation stays whole if one of them is moved. */
export function bringInCheques(context: Context, input: { paths?: string[] }): Arrivals {
  const { store, record } = context;
  const setting = sharingPayrolls.read(store);
  const arrivals: Arrivals = { added: 0, changed: 0, duplicates: [] };
  const numbers = new Set(listItems(store).map(({ number }) => number));
  const copies = store.all<{ origin: string } & Record<string, unknown>>(
    "SELECT * FROM bankItems WHERE origin IS NOT NULL",
  );
  const known = new Map(copies.map((copy) => [copy.origin, copy]));

  const paths = withOtherPayrolls(context, input.paths ?? setting.paths, (others) => {
    for (const other of others) {
      const identity = identityOf(other);
      for (const { key, ...cheque } of inPayroll(other, () => other.read(() => numberedCheques(other)))) {
        const origin = `${identity} ${key}`;
        const copy = known.get(origin);
        if (copy) {
          if (Object.entries(cheque).some(([name, value]) => copy[name] !== value))
            arrivals.changed += store.update("bankItems", cheque, { origin });
        } else if (numbers.has(cheque.number))
          arrivals.duplicates.push({ payroll: cheque.payroll, number: cheque.number });
        else {
          store.insert("bankItems", { ...cheque, origin, version: 1 });
          numbers.add(cheque.number);
          arrivals.added += 1;
        }
      }
    }
    return others.map(({ path }) => path);
  });
  if (input.paths) sharingPayrolls.save(context, { ...setting, paths });
  record({ subject: "cheques of other payrolls", after: arrivals });
  matchStatementLines(store);
  return arrivals;
}
