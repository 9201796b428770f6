import { existsSync, readdirSync, statSync, utimesSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { onFile } from "../../platform/store/file-errors.ts";
import {
  finalPathOf,
  partialPathOf,
  removePartial,
  startPartial,
  sweepLeftovers,
  tidily,
} from "../../platform/store/partial-files.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";

/** Longer than any one message can take. */
const SILENT_FOR_MS = 300_000;

/**
 * Does the work unless someone else is e-mailing from this payroll, when both would send the same messages. The sender
 * leaves a partial file beside the payroll, which is swept away if they die, and calls `stillHere` to keep it fresh.
 */
export async function asOnlySender<T>(payroll: string, work: (stillHere: () => void) => Promise<T>): Promise<T> {
  const [folder, path] = [dirname(payroll), `${payroll}.mailing`];
  const busy = new Refusal("conflict", t("E-mail is already being sent from this payroll. Wait for that to end."));
  if (existsSync(partialPathOf(path))) throw busy;
  sweepLeftovers(folder);
  const own = onFile(payroll, () => startPartial(path));
  try {
    const isOthers = (name: string): boolean =>
      name !== basename(own) &&
      finalPathOf(name) === basename(path) &&
      Date.now() - (statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0) < SILENT_FOR_MS;
    if (readdirSync(folder).some(isOthers)) throw busy;
    return await work(() => tidily(() => utimesSync(own, new Date(), new Date())));
  } finally {
    removePartial(own);
  }
}
