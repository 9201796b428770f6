import { z } from "zod";
import { pageLayout } from "../../platform/documents/layout.ts";
import { readSetting, settingVersion, writeSetting } from "../../platform/store/settings.ts";
import type { Store } from "../../platform/store/store.ts";
import { REPORT_CHOICES } from "./definition.ts";

const { sort, subtotals, newPage, options } = REPORT_CHOICES;

/** How a report was last set. Only the layout holds outside the window and the pack, so that scripts get what they ask for. */
export const reportPreferences = z.strictObject({ layout: pageLayout.prefault({}), sort, subtotals, newPage, options });
export type ReportPreferences = z.output<typeof reportPreferences>;

export function readPreferences(store: Store, name: string): ReportPreferences {
  const { version: _version, ...saved } = readSetting(store, `report ${name}`, reportPreferences) ?? { version: 0 };
  return reportPreferences.parse(saved);
}

/** Saves how a report was set. The last to save wins, since nothing of worth can be lost. */
export function savePreferences(store: Store, name: string, preferences: ReportPreferences): void {
  writeSetting(store, `report ${name}`, { ...preferences, version: settingVersion(store, `report ${name}`) });
}
