import { deflateSync, inflateSync } from "node:zlib";
import { z } from "zod";
import type { Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import type { Run } from "../../processing/payments/run.ts";
import { makesTestFilesOnly } from "../../records/company/practice.ts";
import type { CalendarDate } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import type { Cents } from "../../values/money.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { BankProfile } from "./profile.ts";
import { advanceFileNumber } from "./profile.ts";

/** How many of the latest files count as having used their numbers, which start again after 9999. */
const FILES_REMEMBERED = 5000;

/** Each payroll's share of a bank file. */
export const bankFilePartsSchema = z.array(
  z.strictObject({
    company: z.string(),
    path: z.string(),
    run: z.string(),
    payDate: field.date,
    deposits: z.int(),
    total: field.storedAmount,
  }),
);
export type BankFilePart = z.output<typeof bankFilePartsSchema>[number];

export interface BankFile {
  id: number;
  run: string;
  payDate: CalendarDate;
  profile: string;
  originatorId: string;
  /** The file creation number, or 0 if the file has the bank's test number. */
  fileNumber: number;
  test: boolean;
  createdOn: CalendarDate;
  deposits: number;
  total: Cents;
  /** Each payroll's share, this payroll's first. */
  parts: BankFilePart[];
  fileName: string;
  /** The path of the payroll that made it, if that is another. */
  heldBy: string | null;
  replaced: 0 | 1;
}

const selectFiles = (store: Store, where: string, ...parameters: number[]): BankFile[] =>
  store
    .all<Omit<BankFile, "parts"> & { parts: string }>(
      `SELECT id, run, payDate, profile, originatorId, fileNumber, test, createdOn, deposits, total, parts, fileName, heldBy, replaced
       FROM bankFiles WHERE ${where} ORDER BY id DESC`,
      ...parameters,
    )
    .map((row) => ({ ...row, test: Boolean(row.test), parts: readJson(bankFilePartsSchema, row.parts) }));

export const listBankFiles = (store: Store): BankFile[] => selectFiles(store, "true");

/** The file that pays the run. A practice copy does not count the live files that it was copied with. */
export const bankFileOf = (store: Store, run: Run): BankFile | undefined =>
  selectFiles(store, "runId = ? AND NOT replaced AND test = ?", run.id, Number(makesTestFilesOnly(store)))[0];

export const isSameFile = (a: BankFile | undefined, b: BankFile | undefined): boolean =>
  a !== undefined && a.originatorId === b?.originatorId && a.fileNumber === b.fileNumber && a.createdOn === b.createdOn;

export const bytesOfBankFile = (store: Store, { id }: BankFile): Buffer =>
  inflateSync(store.value<Buffer>("SELECT deflated FROM bankFiles WHERE id = ?", id));

/** Stores a bank file. Given a run, it becomes that run's file in place of any other. */
export function storeBankFile(
  store: Store,
  run: Run | null,
  file: Omit<BankFile, "id" | "replaced">,
  bytes: Buffer | null,
): BankFile {
  if (run) store.run("UPDATE bankFiles SET replaced = 1 WHERE runId = ?", run.id);
  if (file.fileNumber > 0) advanceFileNumber(store, file.originatorId, file.fileNumber);
  const row = {
    ...file,
    runId: run?.id ?? null,
    test: Number(file.test),
    parts: JSON.stringify(file.parts),
    deflated: bytes && deflateSync(bytes),
    replaced: 0,
  };
  return { id: store.insert("bankFiles", row), ...file, replaced: 0 };
}

export const recentFileNumbers = (store: Store, originatorId: string): number[] =>
  store.column(
    "SELECT fileNumber FROM bankFiles WHERE originatorId = ? AND fileNumber > 0 ORDER BY id DESC LIMIT ?",
    originatorId,
    FILES_REMEMBERED,
  );

export function checkNumberIsFree(store: Store, { originatorId, nextFileNumber }: BankProfile): void {
  if (!recentFileNumbers(store, originatorId).includes(nextFileNumber)) return;
  const message = t(
    "File number {{number}} has been used, and the bank would reject it. Set the next file number under Banking.",
    { number: nextFileNumber },
  );
  throw new Refusal("conflict", message, "nextFileNumber");
}
