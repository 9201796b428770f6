import { sentForRun } from "../../administration/backups/sent.ts";
import { bankFileOf } from "../../outputs/banking/bank-files.ts";
import { creditTotalOf } from "../../outputs/banking/credits.ts";
import { readBankProfile, USUAL_LEAD_DAYS } from "../../outputs/banking/profile.ts";
import type { Context } from "../../platform/commands/command.ts";
import { lastAutomaticBackup } from "../../platform/commands/second-place.ts";
import type { Store } from "../../platform/store/store.ts";
import type { Run } from "../../processing/payments/run.ts";
import { lastPostedRun, selectRuns } from "../../processing/payments/run.ts";
import type { SendOutStep, StepState } from "../../processing/payments/send-out-steps.ts";
import { noteStep, SEND_OUT_STEPS } from "../../processing/payments/send-out-steps.ts";
import { UNRECEIVED_CHEQUES } from "../../processing/payments/unreceived.ts";
import { makesTestFilesOnly } from "../../records/company/practice.ts";
import { bankingDayOnOrBefore } from "../../values/banking-days.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { addDays } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import type { Privilege } from "../../values/privileges.ts";
import { traitsOf } from "../../values/run-types.ts";
import { hasHadIt, recipientsOf } from "./mailing.ts";
import { stubMailing } from "./stub-mailing.ts";

/** Who may do each step, and so mark it and be reminded of it. */
export const STEP_PRIVILEGES: Record<SendOutStep, Privilege> = {
  bank: "banking",
  cheques: "banking",
  stubs: "reports.run",
  journal: "journal",
  backup: "backups.make",
};

/** Who did something and when: a moment, or only a day where no more is known. */
interface Doing {
  user: string | null;
  at: string | null;
}

interface Mark extends Doing {
  state: StepState;
}

export interface StepStatus extends Doing {
  step: SendOutStep;
  state: "to-do" | "done" | "not-needed";
  /** The user said so, and can take it back. */
  isMarked: boolean;
}

/** A step that the run has none of, one that is still to do, or one that the records show to be done. */
type Finding = "none" | "to-do" | Doing;

/** The marks of a run, with those that were made after a backup that has since been restored. */
function marksOf(store: Store, run: Run): Map<string, Mark> {
  const restored = sentForRun(store, "sendOutMark", run.id).map(({ subject }) => {
    const [step, state, user, at] = JSON.parse(subject) as [string, StepState, string, string];
    return { step, state, user, at };
  });
  const own = store.all<Mark & { step: string }>(
    "SELECT step, state, user, at FROM sendOutSteps WHERE runId = ?",
    run.id,
  );
  return new Map([...restored, ...own].map(({ step, ...mark }) => [step, mark]));
}

const onDay = (at: string | null | undefined): Doing | undefined => (at ? { user: null, at } : undefined);

/** The run's cheques that still have to be printed. */
export function chequesWaiting(store: Store, run: Run): { number: string; cheque: Cents }[] {
  const printedBefore = new Set(sentForRun(store, "cheque", run.id).flatMap(({ pay }) => pay?.employees ?? []));
  return store
    .all<{ number: string; cheque: Cents }>(
      `SELECT number, cheque FROM standingPayments WHERE runId = ? AND cheque > 0 AND id NOT IN (${UNRECEIVED_CHEQUES})
        AND NOT EXISTS (SELECT 1 FROM cheques WHERE paymentId = standingPayments.id)`,
      run.id,
    )
    .filter(({ number }) => !printedBefore.has(number));
}

/** The first backup that holds a run, as far as that is known: one made by hand, or else the latest automatic one. */
function backupSince(store: Store, posted: Mark): Doing | undefined {
  const { madeAt } = lastAutomaticBackup.read(store);
  if (madeAt && madeAt >= (posted.at ?? "")) return { user: null, at: madeAt };
  const byHand = store.get<Doing>(
    "SELECT user, at FROM audit WHERE command IN ('backups.make', 'backups.copy') ORDER BY id DESC LIMIT 1",
  );
  return byHand && (byHand.at ?? "") >= (posted.at ?? "") ? byHand : undefined;
}

function finders(store: Store, run: Run, marks: Map<string, Mark>): Record<SendOutStep, () => Finding> {
  const made = (step: SendOutStep): Doing | undefined =>
    marks.get(step)?.state === "made" ? marks.get(step) : undefined;
  const restored = (kind: "bankFile" | "cheque" | "journal") => onDay(sentForRun(store, kind, run.id).at(-1)?.madeOn);
  return {
    bank: () =>
      made("bank") ??
      onDay(bankFileOf(store, run)?.createdOn) ??
      restored("bankFile") ??
      (creditTotalOf(store, run) > 0 ? "to-do" : "none"),
    cheques() {
      if (traitsOf(run).isWrittenByHand) return "none";
      if (chequesWaiting(store, run).length > 0) return "to-do";
      const sql = "SELECT max(printedOn) FROM payments JOIN cheques ON paymentId = id WHERE runId = ?";
      return made("cheques") ?? onDay(store.value<string | null>(sql, run.id)) ?? restored("cheque") ?? "none";
    },
    stubs() {
      if (!store.exists("SELECT 1 FROM standingPayments WHERE runId = ?", run.id)) return "none";
      const isBegun = store.exists("SELECT 1 FROM emails WHERE document = ?", `stubs ${run.name}`);
      if (!isBegun && sentForRun(store, "email", run.id).length === 0) return "to-do";
      const recipients = recipientsOf(store, stubMailing(store, run));
      const last = recipients.reduce((latest, each) => ((each.at ?? "") > (latest.at ?? "") ? each : latest));
      return recipients.every(hasHadIt) ? last : "to-do";
    },
    journal() {
      const sql = "SELECT max(exportedOn) FROM journalExportRuns JOIN journalExports ON id = exportId WHERE runId = ?";
      const hasEntry = (): boolean =>
        store.exists(
          "SELECT 1 FROM payments JOIN lines ON paymentId = id WHERE runId = ? AND amount <> 0 AND coalesce(debit, credit) IS NOT NULL",
          run.id,
        );
      return (
        made("journal") ??
        onDay(store.value<string | null>(sql, run.id)) ??
        restored("journal") ??
        (hasEntry() ? "to-do" : "none")
      );
    },
    backup() {
      const posted = marks.get("posted");
      return !posted || makesTestFilesOnly(store) ? "none" : (backupSince(store, posted) ?? "to-do");
    },
  };
}

/** The steps of a posted run that this user may do, the money first. */
export function stepsOf({ store, user }: Context, run: Run): StepStatus[] {
  const marks = marksOf(store, run);
  const find = finders(store, run, marks);
  return SEND_OUT_STEPS.filter((step) => user.privileges.has(STEP_PRIVILEGES[step])).flatMap((step): StepStatus[] => {
    const [found, mark] = [find[step](), marks.get(step)];
    if (found === "none") return [];
    if (found !== "to-do") return [{ step, state: "done", user: found.user, at: found.at, isMarked: false }];
    return mark?.state === "done" || mark?.state === "not-needed"
      ? [{ step, state: mark.state, user: mark.user, at: mark.at, isMarked: true }]
      : [{ step, state: "to-do", user: null, at: null, isMarked: false }];
  });
}

/** The last day to upload a run's bank file, so that the money arrives on the pay date. */
export function uploadBy(store: Store, { payDate }: Run): CalendarDate {
  let day = bankingDayOnOrBefore(payDate);
  for (let left = readBankProfile(store)?.leadDays ?? USUAL_LEAD_DAYS; left > 0; left -= 1)
    day = bankingDayOnOrBefore(addDays(day, -1));
  return day;
}

/**
 * The runs with something still to send, oldest first. Runs that were posted before there was a checklist are left
 * alone, and so are all but the last of a sample or practice payroll. Home says for itself when a backup is owed.
 */
export function unfinishedRuns(context: Context) {
  const { store } = context;
  const last = makesTestFilesOnly(store) ? lastPostedRun(store) : undefined;
  return selectRuns(store, "id IN (SELECT runId FROM sendOutSteps WHERE step = 'posted') ORDER BY postedOrder")
    .filter(({ id }) => id === (last?.id ?? id))
    .flatMap((run) => {
      const steps = stepsOf(context, run).flatMap(({ step, state }) =>
        state === "to-do" && step !== "backup" ? step : [],
      );
      const { name, type, payDate } = run;
      return steps.length === 0
        ? []
        : { name, type, payDate, steps, uploadBy: steps.includes("bank") ? uploadBy(store, run) : null };
    });
}

/** Marks a step as done some other way or as not needed, or takes that back. */
export function markStep(context: Context, run: Run, step: SendOutStep, state: StepStatus["state"]): void {
  context.require(STEP_PRIVILEGES[step]);
  if (marksOf(context.store, run).get(step)?.state !== "made") noteStep(context, run, step, state);
  context.record({ subject: `run ${run.name}`, after: { [step]: state } });
}
