import { z } from "zod";
import { readSetting, settingVersion, writeSetting } from "../../platform/store/settings.ts";
import type { Store } from "../../platform/store/store.ts";

const SETTING = "practice";
export const practiceSchema = z.strictObject({ isSample: z.boolean().default(false) });

/** Whether this is the sample company or a practice payroll, which pay nobody. */
export const makesTestFilesOnly = (store: Store): boolean => settingVersion(store, SETTING) > 0;

/** Whether this is the sample company, whose people are invented. A practice payroll has real people. */
export const isSample = (store: Store): boolean => readSetting(store, SETTING, practiceSchema)?.isSample ?? false;

export function markAsPractice(store: Store, kind: z.output<typeof practiceSchema>): void {
  writeSetting(store, SETTING, { ...kind, version: settingVersion(store, SETTING) });
}
