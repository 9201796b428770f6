import { z } from "zod";
import { readSetting, settingVersion, writeSetting } from "../../platform/store/settings.ts";
import type { Store } from "../../platform/store/store.ts";
import * as field from "../../values/fields.ts";
import { t } from "../../values/translate.ts";

/** Live bank files that were made after the backup which has since been restored. */
export const forgottenFilesSchema = z.strictObject({
  files: z.array(z.strictObject({ run: z.string(), payDate: field.date, fileNumber: z.int(), createdOn: field.date })),
});
export type ForgottenFile = z.output<typeof forgottenFilesSchema>["files"][number];

const SETTING = "forgotten bank files";

export const forgottenFiles = (store: Store): ForgottenFile[] =>
  readSetting(store, SETTING, forgottenFilesSchema)?.files ?? [];

const liveFiles = (store: Store): ForgottenFile[] => [
  ...store.all<ForgottenFile>("SELECT run, payDate, fileNumber, createdOn FROM bankFiles WHERE NOT test"),
  ...forgottenFiles(store),
];

/** The money that has gone out of a payroll and that a backup of it knows nothing of. */
export function sentSince(backup: Store, current: Store): { files: ForgottenFile[]; warning: string | null } {
  const known = new Set(liveFiles(backup).map((file) => JSON.stringify(file)));
  const files = liveFiles(current).filter((file) => !known.has(JSON.stringify(file)));
  const [before, now] = [backup, current].map((store) =>
    store.value<number>("SELECT count(*) FROM cheques WHERE NOT void"),
  ) as [number, number];
  const counts = { files: files.length, cheques: Math.max(0, now - before) };
  const warning = t(
    "Made since this backup, and unknown to it: bank files, {{files}}; cheques, {{cheques}}. Do not send them again.",
    counts,
  );
  return { files, warning: counts.files + counts.cheques > 0 ? warning : null };
}

/** Records bank files that a restore has undone, so that making one again draws a warning. */
export function rememberFiles(store: Store, files: ForgottenFile[]): void {
  if (files.length === 0) return;
  const setting = { files: [...forgottenFiles(store), ...files], version: settingVersion(store, SETTING) };
  writeSetting(store, SETTING, setting);
}
