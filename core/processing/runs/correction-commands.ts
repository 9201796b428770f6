import { z } from "zod";
import { placedOn } from "../../calculation/gross-to-net/employment.ts";
import type { Context } from "../../platform/commands/command.ts";
import { command } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { listCodes } from "../../records/codes/codes.ts";
import { maskedAccount } from "../../values/identifiers.ts";
import { isCorrection } from "../../values/run-types.ts";
import { listedName } from "../../values/text.ts";
import { warningTraitsOf } from "../../values/warnings.ts";
import { compared } from "../corrections/comparison.ts";
import { readCorrectable } from "../corrections/correctable.ts";
import type { Correction } from "../corrections/correction.ts";
import { moneyOf, netOf } from "../corrections/money.ts";
import { requestOf, standingPay } from "../corrections/records.ts";
import type { StoredRequest } from "../corrections/request.ts";
import { correctionSchema, paySchema, returnedSchema } from "../corrections/request.ts";
import { usualLinesOf } from "../corrections/usual-lines.ts";
import { postedRun, runName, unpostedRun } from "../payments/run.ts";
import { calculateCorrection, surroundingsOf, workOut } from "./correction-run.ts";
import { listPostedRuns, paysOfRun } from "./history.ts";

function described(store: Store, { original, employee, payDate, before, difference, outcome, warnings }: Correction) {
  const names = Object.fromEntries(listCodes(store).map(({ code, name }) => [code, name]));
  return {
    corrects: original.run.name,
    employee: employee.number,
    name: listedName(employee),
    payDate,
    rows: before.length > 0 ? compared(before, difference, names) : [],
    /** The change in net pay: below zero if they were overpaid. */
    difference: netOf(difference),
    ...outcome,
    warnings: warnings.map((warning) => ({ ...warning, ...warningTraitsOf(warning) })),
  };
}

/** A correction shows rates and the whole pay, whoever asks. */
function requireViews({ require }: Context): void {
  require("pay.view");
  require("rates.view");
}

function calculate(context: Context, request: StoredRequest) {
  requireViews(context);
  const { run, correction } = calculateCorrection(context, request);
  return { run: run.name, ...described(context.store, correction) };
}

// Working a pay again needs the whole file, which a `read` does not give to every user.
const WORKING = { privilege: "runs.calculate", effect: "dry-run" } as const;
const CALCULATING = { privilege: "runs.calculate", effect: "change-other" } as const;
const VIEW = { privilege: "pay.view", effect: "read" } as const;

export const correctionCommands = {
  "runs.posted": command({ input: z.strictObject({}), ...VIEW, handle: ({ store }) => listPostedRuns(store) }),
  "runs.pays": command({
    input: z.strictObject({ run: runName.optional() }),
    ...VIEW,
    handle: ({ store }, { run }) => paysOfRun(store, postedRun(store, run)),
  }),

  /** A posted pay as it was keyed, or as it was last corrected. */
  "corrections.start": command({
    input: paySchema,
    ...WORKING,
    handle(context, input) {
      requireViews(context);
      const { run, employee, past, standing } = readCorrectable(surroundingsOf(context), input);
      const { lines, overrides, facts } = standing.inputs;
      const { province, tax: taxOnRecord } = placedOn(employee, run.payDate);
      const pay = { run: run.name, payDate: run.payDate, name: listedName(employee), province };
      return { ...pay, lines, usual: usualLinesOf(past.with(standing.inputs)), overrides, tax: facts.tax, taxOnRecord };
    },
  }),
  "corrections.preview": command({
    input: correctionSchema,
    ...WORKING,
    handle(context, request) {
      requireViews(context);
      return described(context.store, workOut(context, request));
    },
  }),
  "corrections.calculate": command({ input: correctionSchema, ...CALCULATING, handle: calculate }),

  /** The deposits of a pay that could have come back. */
  "corrections.deposits": command({
    input: paySchema,
    ...VIEW,
    handle({ store }, { run, employeeId }) {
      const { payment } = standingPay(store, run, employeeId);
      return moneyOf(store, payment).flatMap(({ position, amount }) => {
        const deposit = payment.deposits[position];
        return deposit ? { position, amount, account: maskedAccount(deposit.account) } : [];
      });
    },
  }),
  "corrections.payAgain": command({ input: returnedSchema, ...CALCULATING, handle: calculate }),

  /** The correction that is calculated and waits to be posted, or null. */
  "corrections.open": command({
    input: z.strictObject({}),
    privilege: ["runs.calculate", "runs.post"],
    effect: "dry-run",
    handle(context) {
      requireViews(context);
      const run = unpostedRun(context.store);
      const request = run && isCorrection(run) && requestOf(context.store, run);
      if (!request) return null;
      // Its date was settled when it was calculated, which may have been on another day.
      const correction = workOut(context, { ...request, payDate: run.payDate });
      return { run: run.name, request, ...described(context.store, correction) };
    },
  }),
};
