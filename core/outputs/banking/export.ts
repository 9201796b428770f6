import { writeAuditEntry } from "../../platform/commands/audit.ts";
import type { Context, OutputFile } from "../../platform/commands/command.ts";
import { outputFile } from "../../platform/commands/command.ts";
import { countCheques } from "../../processing/payments/posted-pay.ts";
import { noteStep } from "../../processing/payments/send-out-steps.ts";
import { makesTestFilesOnly } from "../../records/company/practice.ts";
import { sumOf } from "../../values/money.ts";
import type { BankFile } from "./bank-files.ts";
import { bytesOfBankFile, storeBankFile } from "./bank-files.ts";
import { reversedDeposits } from "./credits.ts";
import { noteFileNumbers } from "./file-numbers.ts";
import { numberField } from "./layouts/fixed-width.ts";
import { bankFileBytes } from "./layouts/write.ts";
import { inPayroll } from "./other-payrolls.ts";
import type { BankFilePlan, BankFileRequest, Share } from "./plan.ts";
import { withBankFilePlan } from "./plan.ts";
import type { BankProfile } from "./profile.ts";

/** The originator ID of practice files. No bank has this customer, so none can pay one. */
const PRACTICE_ORIGINATOR = "TESTONLY00";

const writtenNumber = (profile: BankProfile, test: boolean): string =>
  (test && profile.testFileNumber) || numberField(profile.nextFileNumber, 4);

function makeBankFile(
  { store, today, user }: Context,
  { shares, test, trial }: BankFilePlan,
  profile: BankProfile,
): BankFile {
  const [own, ...others] = shares;
  const isNumbered = !test || !profile.testFileNumber;
  const fileNumber = writtenNumber(profile, test);
  const credits = shares.flatMap((share) => share.credits);
  const originatorId = isNumbered && makesTestFilesOnly(store) ? PRACTICE_ORIGINATOR : profile.originatorId;
  const bytes = bankFileBytes({ profile: { ...profile, originatorId }, fileNumber, test, createdOn: today, credits });
  const fileIn = (share: Share) => ({
    run: share.run.name,
    payDate: share.run.payDate,
    profile: profile.name,
    originatorId: profile.originatorId,
    fileNumber: isNumbered ? profile.nextFileNumber : 0,
    test,
    createdOn: today,
    deposits: credits.length,
    total: sumOf(credits, ({ amount }) => amount),
    parts: [share, ...shares.filter((each) => each !== share)].map(({ part }) => part),
    fileName: `${test ? "TEST-" : ""}deposits-${own.run.name}-${fileNumber}.txt`,
    heldBy: share === own ? null : store.path,
  });
  // The others are saved first and get no bytes: a crash in between leaves a run marked as sent, never a file unmarked.
  for (const other of trial && !isNumbered ? [] : others) {
    inPayroll(other.store, () => {
      const { total, heldBy } = storeBankFile(other.store, trial ? null : other.run, fileIn(other), null);
      if (!trial) noteStep({ store: other.store, user }, other.run, "bank");
      writeAuditEntry(other.store, own.part.company, "bank.export", [
        { subject: `bank file ${other.run.name}`, after: { fileNumber, total, test, heldBy } },
      ]);
    });
  }
  if (!trial) noteStep({ store, user }, own.run, "bank");
  return storeBankFile(store, trial ? null : own.run, fileIn(own), bytes);
}

/**
 * Gives a run's bank file. It is made once and stored, so that the bank can tell a second copy from a second payment.
 */
export function exportBankFile(
  context: Context,
  request: BankFileRequest,
): BankFile & { file: OutputFile; warning: string | null; cautions: string[] } {
  return withBankFilePlan(context, request, true, (plan) => {
    const { source, warning, cautions } = plan;
    const made = "again" in source ? source.again : makeBankFile(context, plan, source.profile);
    const { fileNumber, total, test } = made;
    for (const { store } of plan.shares) noteFileNumbers(context.listFile, store);
    context.record({ subject: `bank file ${made.run}`, after: { fileNumber, total, test, again: warning !== null } });
    return {
      ...made,
      file: outputFile(made.fileName, "text/plain", bytesOfBankFile(context.store, made)),
      warning,
      cautions,
    };
  });
}

/** What exporting would give, without making it. */
export const previewBankFile = (context: Context, request: BankFileRequest) =>
  withBankFilePlan(context, request, false, ({ shares, test, source, warning, cautions }) => {
    return {
      profile: "again" in source ? source.again.profile : source.profile.name,
      /** The file creation number, as it is written in the file. */
      fileNumber: "again" in source ? source.again.fileName.slice(-8, -4) : writtenNumber(source.profile, test),
      test,
      parts: shares.map(({ part }) => part),
      deposits: sumOf(shares, ({ part }) => part.deposits) as number,
      total: sumOf(shares, ({ part }) => part.total),
      cheques: sumOf(shares, ({ store, run }) => countCheques(store, run.id)) as number,
      reversed: sumOf(shares, ({ store, run }) => reversedDeposits(store, run, true)) as number,
      warning,
      cautions,
    };
  });
