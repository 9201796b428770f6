import { z } from "zod";
import type { PayLine } from "../../calculation/gross-to-net/lines.ts";
import type { Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import { employeeSchema } from "../../records/employees/schema.ts";
import { overridesSchema } from "../../records/hours/overrides.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Payment } from "../payments/payments.ts";
import { readPayments } from "../payments/payments.ts";
import type { Run } from "../payments/run.ts";
import { postedRun } from "../payments/run.ts";
import type { StoredRequest } from "./request.ts";
import { paidLinesSchema, storedRequestSchema } from "./request.ts";

const { earnings, deductions, accumulators, tax } = employeeSchema.shape;

/** All that a correction can change about a pay. */
const inputsSchema = z.strictObject({
  lines: paidLinesSchema,
  overrides: overridesSchema,
  facts: z.strictObject({ earnings, deductions, accumulators: accumulators.unwrap(), tax }),
});
export type PayInputs = z.output<typeof inputsSchema>;

export const correctedSchema = z.strictObject({
  inputs: inputsSchema,
  lines: z.array(z.custom<PayLine>()),
  /** The statutory input, packed as a payment's is. Null where nothing at all should have been paid. */
  statutory: z.string().nullable(),
});

/** A whole pay as it should have been. */
export type Corrected = z.output<typeof correctedSchema>;

export interface PostedPay {
  run: Run;
  payment: Payment;
}

/** One employee's pay in a posted run, unless it has been reversed. */
export function standingPay(store: Store, name: string | undefined, employeeId: number): PostedPay {
  const run = postedRun(store, name);
  const [payment] = readPayments(store, run.id, [employeeId]);
  if (!payment)
    throw new Refusal("not-found", t("This employee was not paid in run {{name}}.", { name: run.name }), "employeeId");
  if (!store.exists("SELECT 1 FROM standingPayments WHERE id = ?", payment.id))
    throw new Refusal(
      "wrong-state",
      t("This is a reversal, an adjustment or a pay that was reversed, so there is no pay to correct."),
      "run",
    );
  return { run, payment };
}

/** The corrections of a payment that are posted and not reversed, oldest first. */
export const correctionsOf = (store: Store, originalId: number) =>
  store.all<{ id: number; runId: number; run: string; year: number }>(
    "SELECT id, runId, run, year FROM corrections CROSS JOIN standingPayments ON id = paymentId WHERE originalId = ? ORDER BY id",
    originalId,
  );

/** The payment that this one corrects, if it is a correction. */
export const originalOf = (store: Store, paymentId: number) =>
  store.get<{ id: number; run: string }>(
    `SELECT payments.id, name AS run FROM corrections JOIN payments ON payments.id = originalId JOIN runs ON runs.id = runId
      WHERE paymentId = ?`,
    paymentId,
  );

/** A pay as its latest correction left it. Undefined if it has had none. */
export function correctedPay(store: Store, originalId: number): Corrected | undefined {
  const row = store.get<{ corrected: string }>(
    `SELECT corrected FROM corrections CROSS JOIN standingPayments ON id = paymentId
      WHERE originalId = ? AND corrected IS NOT NULL ORDER BY id DESC LIMIT 1`,
    originalId,
  );
  return row && readJson(correctedSchema, row.corrected);
}

/** What was asked for in a correction run that has been calculated. */
export function requestOf(store: Store, run: Run): StoredRequest | undefined {
  const row = store.get<{ request: string }>(
    "SELECT request FROM payments JOIN corrections ON paymentId = id WHERE runId = ?",
    run.id,
  );
  return row && readJson(storedRequestSchema, row.request);
}
