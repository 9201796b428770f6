import { forgottenItems } from "../../administration/backups/forgotten.ts";
import { forgottenNumbers } from "../../administration/backups/sent.ts";
import type { Context } from "../../platform/commands/command.ts";
import { changeOwnSettings, readOwnSettings, type UsedFileNumber } from "../../platform/store/own-settings.ts";
import { readPayroll } from "../../platform/store/payroll-file.ts";
import type { Store } from "../../platform/store/store.ts";
import { makesTestFilesOnly } from "../../records/company/practice.ts";
import { t } from "../../values/translate.ts";
import { recentFileNumbers } from "./bank-files.ts";
import { type BankProfile, LAST_FILE_NUMBER } from "./profile.ts";

/** How many of another payroll's latest files count as having used their numbers. */
const FILES_SHARED = 1000;

function numbersUsedBy(store: Store): UsedFileNumber[] {
  if (makesTestFilesOnly(store)) return [];
  const sql = "SELECT originatorId, fileNumber FROM bankFiles WHERE fileNumber > 0 ORDER BY id DESC LIMIT ?";
  return [
    ...store
      .all<{ originatorId: string; fileNumber: number }>(sql, FILES_SHARED)
      .map(({ originatorId, fileNumber }): UsedFileNumber => [originatorId, fileNumber]),
    ...forgottenItems(store).flatMap(({ kind, subject, number }): UsedFileNumber[] =>
      kind === "bankFile" && number ? [[subject, number]] : [],
    ),
  ];
}

/** Notes a listed payroll's numbers beside the list, for when it is encrypted or its drive is away. */
export function noteFileNumbers(listFile: string | undefined, store: Store): void {
  const { payrolls, fileNumbers } = readOwnSettings(listFile);
  if (!payrolls.some(({ path }) => path === store.path)) return;
  const used = numbersUsedBy(store);
  if (JSON.stringify(used) !== JSON.stringify(fileNumbers[store.path] ?? []))
    changeOwnSettings(listFile, (settings) => ({ fileNumbers: { ...settings.fileNumbers, [store.path]: used } }));
}

function readNumbers(path: string): UsedFileNumber[] {
  try {
    return readPayroll({ path }, numbersUsedBy);
  } catch {
    return []; // what was last noted stands in for it
  }
}

/** The numbers that the other live payrolls on this person's list have used, each with the company that used it. */
function usedByListed(
  { store, listFile }: Context,
  inFile: readonly Store[],
  originatorId: string,
): [number, string][] {
  const { payrolls, fileNumbers } = readOwnSettings(listFile);
  if (!payrolls.some(({ path }) => path === store.path)) return [];
  return payrolls
    .filter(({ path, isPractice }) => !isPractice && !inFile.some((each) => each.path === path))
    .flatMap(({ path, company }) =>
      [...readNumbers(path), ...(fileNumbers[path] ?? [])].flatMap(([originator, number]): [number, string][] =>
        originator === originatorId ? [[number, company]] : [],
      ),
    );
}

/**
 * Moves a profile past numbers that it cannot know are used: by another payroll with the same originator ID, or before a
 * restore. `inFile` is each payroll that the file pays.
 */
export function withFreeNumber(
  context: Context,
  inFile: readonly Store[],
  profile: BankProfile,
): { profile: BankProfile; cautions: string[] } {
  const { originatorId, nextFileNumber: wanted } = profile;
  if (makesTestFilesOnly(context.store)) return { profile, cautions: [] };
  const listed = new Map(usedByListed(context, inFile, originatorId));
  const used = new Set([
    ...listed.keys(),
    ...inFile.flatMap((store) => forgottenNumbers(store, "bankFile", originatorId)),
  ]);
  if (!used.has(wanted)) return { profile, cautions: [] };
  for (const store of inFile) for (const number of recentFileNumbers(store, originatorId)) used.add(number);
  let next = wanted;
  for (let tries = 0; used.has(next) && tries < LAST_FILE_NUMBER; tries += 1) next = (next % LAST_FILE_NUMBER) + 1;
  const [values, company] = [{ number: wanted, next }, listed.get(wanted)];
  const caution =
    company === undefined
      ? t("File number {{number}} was used before a backup was restored, so this is file {{next}}.", values)
      : t("{{company}} has used file number {{number}} with the same originator ID, so this is file {{next}}.", {
          ...values,
          company,
        });
  return { profile: { ...profile, nextFileNumber: next }, cautions: [caution] };
}
