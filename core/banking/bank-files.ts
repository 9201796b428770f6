import { deflateSync, inflateSync } from "node:zlib";
import { type Context, type OutputFile, outputFile } from "../commands/command.ts";
import type { Run } from "../runs/run.ts";
import { writeSetting } from "../store/settings.ts";
import type { Store } from "../store/store.ts";
import { type CalendarDate, formatDate } from "../values/dates.ts";
import { type Cents, sumOf } from "../values/money.ts";
import { Refusal } from "../values/refusal.ts";
import { t } from "../values/translate.ts";
import { numberField } from "./fixed-width.ts";
import { type BankProfile, readBankProfile } from "./profile.ts";
import { type Credit, standard005 } from "./standard-005.ts";

const LAST_FILE_NUMBER = 9999;
/** Numbers start again after 9999, so only this many of the latest files count as having used theirs. */
const FILES_REMEMBERED = 5000;

export interface BankFile {
  id: number;
  run: string;
  payDate: CalendarDate;
  fileNumber: number;
  createdOn: CalendarDate;
  deposits: number;
  total: Cents;
  fileName: string;
  replaced: 0 | 1;
}

const SELECT_FILES = `SELECT bankFiles.id, name AS run, payDate, fileNumber, createdOn, deposits, total, fileName, replaced
  FROM bankFiles JOIN runs ON runs.id = runId`;

export const listBankFiles = (store: Store): BankFile[] =>
  store.all<BankFile>(`${SELECT_FILES} ORDER BY bankFiles.id DESC`);
export const bankFileOf = (store: Store, run: Run): BankFile | undefined =>
  store.get<BankFile>(`${SELECT_FILES} WHERE runId = ? AND NOT replaced`, run.id);

function checkNumberIsFree(store: Store, { originatorId, nextFileNumber }: BankProfile): void {
  const sql = `SELECT 1 FROM (SELECT fileNumber FROM bankFiles WHERE originatorId = ? ORDER BY id DESC LIMIT ?) WHERE fileNumber = ?`;
  if (!store.get(sql, originatorId, FILES_REMEMBERED, nextFileNumber)) return;
  const message = t(
    "File number {{number}} has been used, and the bank would reject it. Set the next file number under Banking.",
    { number: nextFileNumber },
  );
  throw new Refusal("conflict", message, "nextFileNumber");
}

/** A reversal, and a pay that has been reversed, are never sent. */
export const creditsOf = (store: Store, run: Run): Credit[] =>
  store.all<Credit>(
    `SELECT number AS employee, givenName || ' ' || surname AS name, institution, transit, account, amount
     FROM standingPayments JOIN deposits ON paymentId = id WHERE runId = ? ORDER BY id, position`,
    run.id,
  );

function makeBankFile({ store, today }: Context, run: Run): void {
  const profile = readBankProfile(store);
  if (!profile)
    throw new Refusal(
      "wrong-state",
      t("Direct deposit is not set up. Enter the details from your bank under Banking."),
    );
  const credits = creditsOf(store, run);
  if (credits.length === 0)
    throw new Refusal(
      "wrong-state",
      t("Nobody in run {{name}} is paid by direct deposit, so it has no bank file.", { name: run.name }),
    );
  checkNumberIsFree(store, profile);

  const fileNumber = profile.nextFileNumber;
  store.run("UPDATE bankFiles SET replaced = 1 WHERE runId = ?", run.id);
  store.insert("bankFiles", {
    runId: run.id,
    originatorId: profile.originatorId,
    fileNumber,
    createdOn: today,
    deposits: credits.length,
    total: sumOf(credits, ({ amount }) => amount),
    fileName: `deposits-${run.name}-${numberField(fileNumber, 4)}.txt`,
    deflated: deflateSync(standard005(profile, { fileNumber, createdOn: today, payDate: run.payDate, credits })),
    replaced: 0,
  });
  const advanced: BankProfile = { ...profile, nextFileNumber: (fileNumber % LAST_FILE_NUMBER) + 1 };
  writeSetting(store, "bankProfile", advanced);
}

/** A run's file is made once and kept, so that the bank can tell a second copy from a second payment. */
export function exportBankFile(
  context: Context,
  run: Run,
  replace: boolean,
): BankFile & { file: OutputFile; warning: string | null } {
  const { store, record } = context;
  const earlier = bankFileOf(store, run);
  if (!earlier || replace) makeBankFile(context, run);
  const current = bankFileOf(store, run) as BankFile;
  record({
    subject: `bank file ${run.name}`,
    after: { fileNumber: current.fileNumber, total: current.total, again: earlier !== undefined },
  });

  let warning: string | null = null;
  if (earlier) {
    const values = { number: earlier.fileNumber, date: formatDate(earlier.createdOn) };
    warning = replace
      ? t("This replaces file {{number}} of {{date}}. If the bank takes both, everyone is paid twice.", values)
      : t(
          "This run was already exported on {{date}} as file {{number}}. This is the same file; do not send it twice.",
          values,
        );
  }
  if (earlier && !replace && sumOf(creditsOf(store, run), ({ amount }) => amount) !== current.total) {
    throw new Refusal(
      "conflict",
      t(
        "File {{number}} holds a pay that has since been reversed, so it is not given out again. If the bank never took it, replace it.",
        { number: current.fileNumber },
      ),
    );
  }
  const bytes = inflateSync(store.value<Buffer>("SELECT deflated FROM bankFiles WHERE id = ?", current.id));
  return { ...current, file: outputFile(current.fileName, "text/plain", bytes), warning };
}
