import { z } from "zod";
import { type Context, command, reading } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { codeNamer } from "../../processing/payments/run.ts";
import * as field from "../../values/fields.ts";
import type { Cents } from "../../values/money.ts";
import type { Province } from "../../values/province.ts";
import { Refusal } from "../../values/refusal.ts";
import { AGENCIES } from "../../values/remitting.ts";
import { t } from "../../values/translate.ts";
import { remitter, saveRemitter } from "./remitter.ts";
import { type Remittance, readStatements } from "./statements.ts";

const RECORD = { privilege: "remittances.record", effect: "change-other" } as const;

/** A payment to an agency. A refund, or an overpayment moved to another period, is a negative amount. */
export const remittanceSchema = z.strictObject({
  agency: field.oneOf(AGENCIES),
  account: z.string().max(15).default(""),
  periodEnd: field.date,
  paidOn: field.date,
  amount: field.signedAmount.refine((amount) => amount !== 0, { error: () => t("Enter the amount.") }),
  reference: field.optionalText(60),
});

export function recordRemittance({ store, record }: Context, input: z.output<typeof remittanceSchema>): Remittance {
  if (!readStatements(store).some(({ agency, account }) => agency === input.agency && account === input.account)) {
    throw new Refusal("not-found", t("Nothing has been withheld for this agency and account."), "account");
  }
  const after = { id: store.insert("remittances", input), ...input };
  record({ subject: `remittance ${input.periodEnd}`, after });
  return after;
}

/** What has accrued for those who are not paid through the two agencies' forms, newest year first. */
function accruedLevies(store: Store) {
  const nameOf = codeNamer({});
  const sql = `SELECT year, code, iif(code GLOB 'payrollTax*', substr(code, -2), province) AS province, sum(amount) AS amount FROM runs JOIN runTotals ON runId = id
    WHERE code IN ('labourStandards', 'payrollTaxNT', 'payrollTaxNU') OR (code IN ('wcb', 'healthTax') AND province <> 'QC')
    GROUP BY 1, 2, 3 HAVING sum(amount) <> 0 ORDER BY 1 DESC, 2, 3`;
  return store
    .all<{ year: number; code: string; province: Province; amount: Cents }>(sql)
    .map((row) => ({ ...row, name: nameOf(row.code) }));
}

export const remittanceCommands = {
  "remittances.list": reading("pay.view", readStatements),
  "remittances.levies": reading("pay.view", accruedLevies),
  "remittances.record": command({ input: remittanceSchema, ...RECORD, handle: recordRemittance }),
  "remittances.delete": command({
    input: z.strictObject({ id: field.id }),
    ...RECORD,
    handle({ store, record }, { id }) {
      const before = store.get<Remittance>("DELETE FROM remittances WHERE id = ? RETURNING *", id);
      if (!before) throw new Refusal("not-found", t("This is no longer on file. It may have been deleted."));
      record({ subject: `remittance ${before.periodEnd}`, before });
      return null;
    },
  }),
  "remittances.types": reading("company.view", remitter.read),
  "remittances.saveTypes": command({
    input: remitter.schema,
    privilege: "company.change",
    effect: "change-other",
    handle: saveRemitter,
  }),
};
