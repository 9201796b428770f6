import { z } from "zod";
import { type Context, command, reading } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { yearsWithPostedRuns } from "../../processing/payments/posted-pay.ts";
import { codeNamer } from "../../processing/payments/run.ts";
import { yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { Cents } from "../../values/money.ts";
import { formatAmount } from "../../values/money.ts";
import type { Province } from "../../values/province.ts";
import type { Problem } from "../../values/refusal.ts";
import { problemIf, Refusal, refuseProblems } from "../../values/refusal.ts";
import { AGENCIES } from "../../values/remitting.ts";
import { t } from "../../values/translate.ts";
import { remitter, saveRemitter } from "./remitter.ts";
import type { Statement } from "./statements.ts";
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

type NewRemittance = z.output<typeof remittanceSchema>;

/** Faults in the years of a remittance. It can be paid late, but not for a time that the payroll is nowhere near. */
function yearProblems({ store, today }: Context, { periodEnd, paidOn }: NewRemittance): Problem[] {
  const years = yearsWithPostedRuns(store);
  const [first, last] = [(years[0] ?? yearOf(today)) - 1, Math.max(yearOf(today), ...years) + 1];
  return Object.entries({ periodEnd, paidOn }).flatMap(([field, date]) =>
    problemIf(
      yearOf(date) < first || yearOf(date) > last,
      field,
      t("This payroll has no pay in or near {{year}}. Check the year.", { year: yearOf(date) }),
    ),
  );
}

export function recordRemittance(context: Context, input: NewRemittance): Remittance {
  const { store, record, warn } = context;
  const statementsNow = (): Statement[] =>
    readStatements(store).filter(({ agency, account }) => agency === input.agency && account === input.account);
  if (statementsNow().length === 0)
    throw new Refusal("not-found", t("Nothing has been withheld for this agency and account."), "account");
  refuseProblems(yearProblems(context, input));
  const after = { id: store.insert("remittances", input), ...input };
  const { owed, paid } = statementsNow().find(({ payments }) =>
    payments.some(({ id }) => id === after.id),
  ) as Statement;
  if (input.amount > 0 && paid > owed)
    warn({
      kind: "unlikely-remittance",
      message: t("That makes {{paid}} paid for a period in which {{owed}} is owed. Check the amount and the period.", {
        paid: formatAmount(paid),
        owed: formatAmount(owed),
      }),
    });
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
  "remittances.record": command({ input: remittanceSchema, ...RECORD, warns: true, handle: recordRemittance }),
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
