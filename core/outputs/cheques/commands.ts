import { z } from "zod";
import { PAYING, paidBefore } from "../../administration/backups/sent.ts";
import type { OutputFile, Progress } from "../../platform/commands/command.ts";
import { command, reading } from "../../platform/commands/command.ts";
import { paidAlreadyMessages } from "../../processing/corrections/paid-already.ts";
import { issuedCheques } from "../../processing/payments/issued-cheques.ts";
import { postedRun, runName } from "../../processing/payments/run.ts";
import * as field from "../../values/fields.ts";
import { traitsOf } from "../../values/run-types.ts";
import { alignmentJob, chequeJob } from "./forms.ts";
import { LARGEST_CHEQUE_NUMBER, nextChequeNumber, numberCheques, renumberCheque, restartCheques } from "./numbering.ts";
import type { ChequeJob } from "./pdf.ts";
import { chequeSetUp, saveChequeSetUp } from "./set-up.ts";

const number = field.wholeNumber(1, LARGEST_CHEQUE_NUMBER);
const printing = { privilege: "banking", effect: "change-other" } as const;
const finish = async (job: ChequeJob, progress: Progress): Promise<OutputFile> =>
  (await import("./pdf.ts")).chequesPdf(job, progress);
/** Draws cheques whose numbers are already taken, and so cannot be cancelled. */
const finishPrinting = async (job: ChequeJob): Promise<OutputFile & { warning: string | null }> => ({
  ...(await finish(job, () => {})),
  warning: job.warning ?? null,
});

export const chequeCommands = {
  "cheques.setUp": reading("banking", chequeSetUp.read),
  "cheques.saveSetUp": command({
    input: chequeSetUp.schema,
    privilege: "company.change",
    effect: "change-other",
    handle: saveChequeSetUp,
  }),
  "cheques.alignment": command({
    input: chequeSetUp.schema,
    privilege: "banking",
    effect: "read",
    handle: alignmentJob,
    finish,
  }),

  "cheques.list": command({
    input: z.strictObject({ run: runName.optional() }),
    privilege: "banking",
    effect: "read",
    handle({ store }, input) {
      const run = postedRun(store, input.run);
      const cheques = issuedCheques(store, [run.id]);
      const waiting = traitsOf(run).isWrittenByHand
        ? []
        : cheques.filter((cheque) => cheque.number === null && !cheque.reversed);
      return {
        run: run.name,
        isByHand: traitsOf(run).isWrittenByHand,
        cheques,
        waiting: waiting.length,
        warning:
          paidBefore(
            store,
            PAYING,
            run.id,
            waiting.map(({ employee }) => employee),
          )
            .concat(waiting.length > 0 ? paidAlreadyMessages(store, run) : [])
            .join(" ") || null,
        nextNumber: nextChequeNumber(store),
      };
    },
  }),

  "cheques.print": command({
    ...printing,
    input: z.strictObject({ run: runName.optional(), firstNumber: number, withDeposits: field.flag() }),
    handle(context, input) {
      const run = postedRun(context.store, input.run);
      return chequeJob(context, run, numberCheques(context, run, input.firstNumber, input.withDeposits));
    },
    finish: finishPrinting,
  }),

  "cheques.reprint": command({
    ...printing,
    input: z.strictObject({ number, firstNumber: number }),
    handle(context, input) {
      const { run, numbered } = renumberCheque(context, input.number, input.firstNumber);
      return chequeJob(context, run, numbered);
    },
    finish: finishPrinting,
  }),

  "cheques.restart": command({
    ...printing,
    input: z.strictObject({ from: number, spoiledTo: field.orNull(number), firstNumber: number }),
    handle(context, input) {
      const { run, numbered } = restartCheques(context, input);
      return chequeJob(context, run, numbered);
    },
    finish: finishPrinting,
  }),
};
