import { resolve } from "node:path";
import { z } from "zod";
import { accessStatus } from "../../administration/access/commands.ts";
import { backupStatus } from "../../administration/backups/automatic.ts";
import { setUpPayroll } from "../../administration/set-up/new-payroll.ts";
import { noteFileNumbers } from "../../outputs/banking/file-numbers.ts";
import type { Context, SessionContext } from "../../platform/commands/command.ts";
import { sessionCommand } from "../../platform/commands/command.ts";
import { onFile } from "../../platform/store/file-errors.ts";
import { browse, filePath, unusedPath } from "../../platform/store/folders.ts";
import { holdingKey } from "../../platform/store/keyring.ts";
import { newKey, recoveryKeyOf } from "../../platform/store/keys.ts";
import { listPayroll } from "../../platform/store/own-settings.ts";
import { finishRekeying } from "../../platform/store/rekey.ts";
import type { Store } from "../../platform/store/store.ts";
import { unlocked } from "../../platform/store/unlock.ts";
import { syncWarning } from "../../platform/store/user-folders.ts";
import { payDateWarning } from "../../processing/runs/warnings/warning.ts";
import type { StarterAccount } from "../../records/codes/starters.ts";
import { STARTER_NUMBERS, starterAccounts, starterCodes } from "../../records/codes/starters.ts";
import { companySchema, completeCompany, readCompany } from "../../records/company/company.ts";
import { makesTestFilesOnly } from "../../records/company/practice.ts";
import { yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { periodAfter, periodsInYear } from "../../values/pay-calendar.ts";
import { t } from "../../values/translate.ts";
import { fillSample, sampleSchema } from "../sample/sample.ts";
import { encryptionCommands, newPassphrase, typedPassphrase } from "./encryption-commands.ts";
import { languageCommands } from "./language-commands.ts";
import { payrollListCommands } from "./list-commands.ts";

const path = filePath;
const accounts = z.partialRecord(z.enum(Object.keys(STARTER_NUMBERS) as StarterAccount[]), field.glAccount).default({});
const newPayroll = companySchema.extend({ accounts });

const describe = (store: Store) =>
  onFile(store.path, () => ({
    path: store.path,
    company: readCompany(store).name,
    isPractice: makesTestFilesOnly(store),
  }));

function entered({ settingsFile }: SessionContext, store: Store) {
  const payroll = describe(store);
  listPayroll(settingsFile, payroll);
  onFile(store.path, () => noteFileNumbers(settingsFile, store));
  return { ...payroll, folderWarning: syncWarning(store.path) };
}

/** Makes and opens a payroll, which is encrypted from its first byte if a passphrase is given. */
function created(
  session: SessionContext,
  at: string,
  passphrase: string | undefined,
  fill: (context: Context) => void,
) {
  const key = passphrase === undefined ? undefined : newKey(passphrase);
  const store = holdingKey({ path: resolve(at), key }, (whole) => session.create(whole, fill));
  return { ...entered(session, store), recoveryKey: key ? recoveryKeyOf(key) : null };
}

export const payrollCommands = {
  ...encryptionCommands,
  ...languageCommands,
  ...payrollListCommands,
  "payroll.current": sessionCommand({
    onlyReads: true,
    input: z.strictObject({}),
    handle: (session) =>
      session.path()
        ? {
            ...describe(session.openStore()),
            ...accessStatus(session),
            isEncrypted: session.openStore().key !== undefined,
            folderWarning: syncWarning(session.openStore().path),
          }
        : null,
  }),
  "payroll.open": sessionCommand({
    input: z.strictObject({ path, filePassphrase: typedPassphrase }),
    handle(session, input) {
      const file = unlocked(input.path, input.filePassphrase);
      const store = holdingKey(file, session.open);
      finishRekeying(file);
      return entered(session, store);
    },
  }),
  /** Null for someone who neither posts nor backs up. */
  "payroll.backupStatus": sessionCommand({
    onlyReads: true,
    input: z.strictObject({}),
    handle(session) {
      const { privileges } = session.require("company.view");
      return privileges.has("runs.post") || privileges.has("backups.make") ? backupStatus(session.openStore()) : null;
    },
  }),
  "payroll.close": sessionCommand({
    input: z.strictObject({}),
    handle(session) {
      session.close();
      return null;
    },
  }),
  "payroll.starter": sessionCommand({
    onlyReads: true,
    input: z.strictObject({}),
    handle: () => ({ accounts: starterAccounts(), codes: starterCodes(undefined) }),
  }),
  /** Checks a new payroll's details and shows what they come to, without making it. */
  "payroll.preview": sessionCommand({
    onlyReads: true,
    input: newPayroll.extend({ folder: path.optional() }),
    handle(_session, { accounts: _, folder, ...input }) {
      const company = completeCompany(input);
      const first = periodAfter(company, undefined);
      const second = periodAfter(company, first.periodEnd);
      return {
        periods: [first, second, periodAfter(company, second.periodEnd)],
        periodsPerYear: periodsInYear(company, yearOf(first.payDate)),
        warning: payDateWarning(first.payDate) ?? null,
        suggestedPath: unusedPath(company.name, folder),
      };
    },
  }),
  "payroll.create": sessionCommand({
    input: newPayroll.extend({ path, filePassphrase: newPassphrase.optional() }),
    handle: (session, { path, accounts, filePassphrase, ...company }) => ({
      ...created(session, path, filePassphrase, (context) => setUpPayroll(context, company, accounts)),
      warning: payDateWarning(company.firstPayDate) ?? null,
    }),
  }),
  "payroll.createSample": sessionCommand({
    input: sampleSchema.extend({ path: path.optional(), filePassphrase: newPassphrase.optional() }),
    handle: (session, { path, filePassphrase, ...options }) =>
      created(session, path ?? unusedPath(t("Sample company")), filePassphrase, (context) =>
        fillSample(context, options),
      ),
  }),
  "payroll.browse": sessionCommand({
    onlyReads: true,
    input: z.strictObject({ folder: path.optional() }),
    handle: (_session, { folder }) => browse(folder),
  }),
};
