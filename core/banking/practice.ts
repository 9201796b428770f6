import { readSetting } from "../store/settings.ts";
import type { Store } from "../store/store.ts";

/** The sample company and practice payrolls pay nobody. */
export const makesTestFilesOnly = (store: Store): boolean => readSetting(store, "practice") !== undefined;
