import { settingVersion } from "../../platform/store/settings.ts";
import type { Store } from "../../platform/store/store.ts";

/** The sample company and practice payrolls pay nobody. */
export const makesTestFilesOnly = (store: Store): boolean => settingVersion(store, "practice") > 0;
