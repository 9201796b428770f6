import { settingVersion } from "../../platform/store/settings.ts";
import type { Store } from "../../platform/store/store.ts";

/** Whether this is the sample company or a practice payroll, which pay nobody. */
export const makesTestFilesOnly = (store: Store): boolean => settingVersion(store, "practice") > 0;
