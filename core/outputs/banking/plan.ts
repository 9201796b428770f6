import { z } from "zod";
import { PAYING, paidBefore } from "../../administration/backups/sent.ts";
import type { Context } from "../../platform/commands/command.ts";
import { BACKUP_EXTENSION } from "../../platform/store/snapshots.ts";
import type { Store } from "../../platform/store/store.ts";
import { paidAlreadyMessages } from "../../processing/corrections/paid-already.ts";
import type { Run } from "../../processing/payments/run.ts";
import { postedRun, runName } from "../../processing/payments/run.ts";
import { readCompany } from "../../records/company/company.ts";
import { makesTestFilesOnly } from "../../records/company/practice.ts";
import type { CalendarDate } from "../../values/dates.ts";
import { daysBetween, formatDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { sumOf } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { BankFile, BankFilePart } from "./bank-files.ts";
import { bankFileOf, checkNumberIsFree, isSameFile } from "./bank-files.ts";
import type { Credit } from "./credits.ts";
import { creditsOf, payableCredits, reversedDeposits } from "./credits.ts";
import { withFreeNumber } from "./file-numbers.ts";
import { inPayroll, payrollPath, withOtherPayrolls, writingAll } from "./other-payrolls.ts";
import { bankPresets } from "./presets.ts";
import type { BankProfile } from "./profile.ts";
import { bankProfiles, chosenBankProfile } from "./profile.ts";

export const bankFileRequest = z.strictObject({
  run: runName.optional(),
  /** Makes a new file under a new number, for one that the bank has rejected. */
  replace: z.boolean().default(false),
  profile: z.string().max(60).optional(),
  test: field.flag(),
  /** Runs of other payrolls to pay in the same file. Left out, they are those of the run's earlier file. */
  others: z
    .array(z.strictObject({ path: payrollPath, run: runName.optional() }))
    .max(50)
    .optional(),
});
export type BankFileRequest = z.output<typeof bankFileRequest>;

/** One payroll's run in a file. */
export interface Share {
  store: Store;
  run: Run;
  credits: Credit[];
  part: BankFilePart;
}

/** A checked request for a bank file. */
export interface BankFilePlan {
  /** Each payroll's run, this payroll's first. */
  shares: [Share, ...Share[]];
  test: boolean;
  /** It is a test made in a live payroll, so the run still has to be paid. */
  trial: boolean;
  /** Either the file to give out again, or the profile to make one with. */
  source: { again: BankFile } | { profile: BankProfile };
  /** Says that the run has been exported before. */
  warning: string | null;
  cautions: string[];
}

function shareOf(store: Store, run: Run, credits: Credit[]): Share {
  const total = sumOf(credits, ({ amount }) => amount);
  return {
    store,
    run,
    credits,
    part: {
      company: readCompany(store).name,
      path: store.path,
      run: run.name,
      payDate: run.payDate,
      deposits: credits.length,
      total,
    },
  };
}

const described = (file: BankFile) => ({ number: file.fileNumber, date: formatDate(file.createdOn) });

/** Refuses to give out a stored file again unless it is what each payroll would still pay. */
function checkStillRight(file: BankFile, shares: Share[]): void {
  const values = described(file);
  if (
    shares.length !== file.parts.length ||
    shares.some(({ store, run }) => !isSameFile(bankFileOf(store, run), file))
  ) {
    throw new Refusal(
      "conflict",
      t(
        "This run went out on {{date}} in file {{number}}, with other runs than these, or with one that has had a new file since. If the bank never took it, replace it.",
        values,
      ),
    );
  }
  if (sumOf(shares, ({ part }) => part.total) !== file.total) {
    throw new Refusal(
      "conflict",
      t(
        "File {{number}} holds a pay that has since been reversed or paid again, so it is not given out again. If the bank never took it, replace it.",
        values,
      ),
    );
  }
}

function checkNotSent({ store, run }: Share, replaced: BankFile | undefined): void {
  const sent = bankFileOf(store, run);
  if (sent && !isSameFile(sent, replaced)) {
    throw new Refusal(
      "conflict",
      t(
        "Run {{name}} already went out on {{date}} in file {{number}}. Leave it out, or its employees would be paid twice.",
        { name: run.name, ...described(sent) },
      ),
    );
  }
}

function cautionsOf(shares: Share[], profile: BankProfile, trial: boolean, today: CalendarDate): string[] {
  const { name: bank, window, defaults, testNumberConfirmed } = bankPresets()[profile.format];
  const cautions: string[] = [];
  const payDates = new Set(shares.map(({ run }) => run.payDate));
  if (payDates.size > 1) cautions.push(t("These runs have different pay dates. Each is deposited on its own."));
  for (const payDate of payDates) {
    const days = daysBetween(today, payDate);
    if (window && (days < -window.back || days > window.ahead)) {
      cautions.push(
        t("{{bank}} takes pay dates from {{back}} days back to {{ahead}} ahead, and may reject {{date}}.", {
          bank,
          ...window,
          date: formatDate(payDate),
        }),
      );
    }
  }
  for (const { store, run } of shares) {
    cautions.push(...paidAlreadyMessages(store, run));
    if (reversedDeposits(store, run, false) > 0)
      cautions.push(
        t(
          "A reversal of pay in run {{name}} is not posted yet, so that pay is in this file. Post the reversal first to leave it out.",
          { name: run.name },
        ),
      );
  }
  if (trial && !(testNumberConfirmed && profile.testFileNumber === defaults.testFileNumber)) {
    cautions.push(
      t(
        "This file holds real accounts and amounts, and it is not confirmed that your bank will know it for a test. Arrange the test with them first.",
      ),
    );
  }
  return cautions;
}

/** Warnings for when the history of files is incomplete: in a backup, or after a restore. */
function doubtsOf({ store, run, credits }: Share): string[] {
  if (store.path.endsWith(BACKUP_EXTENSION))
    return [t("This is a backup, which does not know what has been sent since. Use the payroll itself.")];
  return paidBefore(
    store,
    PAYING,
    run.id,
    credits.map(({ employee }) => employee),
  );
}

function newFilePlan(
  context: Context,
  shares: BankFilePlan["shares"],
  request: BankFileRequest,
  earlier: BankFile | undefined,
): BankFilePlan {
  const [{ store }, ...others] = shares;
  const practice = makesTestFilesOnly(store);
  const [test, trial] = [practice || request.test, request.test && !practice];
  const earlierProfile = bankProfiles.list(store).find(({ name }) => name === earlier?.profile);
  const chosen = chosenBankProfile(store, request.profile ?? earlierProfile?.name);
  const isNumbered = !test || !chosen.testFileNumber;
  const { profile, cautions } = isNumbered
    ? withFreeNumber(
        context,
        shares.map((share) => share.store),
        chosen,
      )
    : { profile: chosen, cautions: [] };
  if (isNumbered) checkNumberIsFree(store, profile);
  for (const other of others) {
    inPayroll(other.store, () => {
      if (!trial) checkNotSent(other, earlier);
      if (isNumbered) checkNumberIsFree(other.store, profile);
    });
  }
  const warning = earlier
    ? t(
        "This replaces file {{number}} of {{date}}. If the bank takes both, everyone is paid twice.",
        described(earlier),
      )
    : trial
      ? null
      : shares.flatMap(doubtsOf).join(" ") || null;
  return {
    shares,
    test,
    trial,
    source: { profile },
    warning,
    cautions: [...cautions, ...cautionsOf(shares, profile, trial, context.today)],
  };
}

/** Checks a request and hands its plan to `work`. With `lock`, the other payrolls cannot change meanwhile. */
export function withBankFilePlan<T>(
  context: Context,
  request: BankFileRequest,
  lock: boolean,
  work: (plan: BankFilePlan) => T,
): T {
  const { store } = context;
  const run = postedRun(store, request.run);
  const practice = makesTestFilesOnly(store);
  const earlier = request.test && !practice ? undefined : bankFileOf(store, run);
  const again = request.replace ? undefined : earlier;
  if (again?.heldBy) {
    throw new Refusal(
      "conflict",
      t("This run already went out on {{date}} in file {{number}}, which {{path}} made. Save it again from there.", {
        ...described(again),
        path: again.heldBy,
      }),
    );
  }
  if (!again) chosenBankProfile(store, request.profile);
  const wanted = request.others ?? earlier?.parts.slice(1) ?? [];
  const read = (payroll: Store, its: Run): Share =>
    shareOf(payroll, its, (again ? creditsOf : payableCredits)(payroll, its));
  const paths = wanted.map(({ path }) => path);

  return withOtherPayrolls(context, paths, (others) =>
    writingAll(lock ? others : [], () => {
      const live = practice && others.find((other) => !makesTestFilesOnly(other));
      if (live)
        throw new Refusal(
          "invalid",
          t("{{path}} holds real pay, and cannot go in a practice payroll's file.", { path: live.path }),
        );
      const shares: BankFilePlan["shares"] = [
        read(store, run),
        ...others.map((other, index) => inPayroll(other, () => read(other, postedRun(other, wanted[index]?.run)))),
      ];
      if (!again) return work(newFilePlan(context, shares, request, earlier));
      checkStillRight(again, shares);
      const warning = t(
        "This run was already exported on {{date}} as file {{number}}. This is the same file; do not send it twice.",
        described(again),
      );
      return work({ shares, test: again.test, trial: false, source: { again }, warning, cautions: [] });
    }),
  );
}
