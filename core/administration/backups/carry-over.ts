import { existsSync } from "node:fs";
import { lastAutomaticBackup, secondPlace } from "../../platform/commands/second-place.ts";
import type { PayrollFile } from "../../platform/store/keys.ts";
import { readPayroll } from "../../platform/store/payroll-file.ts";
import { settingVersion, writeSetting } from "../../platform/store/settings.ts";
import { listSnapshots } from "../../platform/store/snapshots.ts";
import type { Store } from "../../platform/store/store.ts";
import { readCompany } from "../../records/company/company.ts";
import { t } from "../../values/translate.ts";
import { carrySentItems } from "./sent.ts";

/** An identity that is the same for a payroll and each copy of it, wherever the files are. */
export const identityOf = (store: Store): string => store.value<string>("SELECT hash FROM audit ORDER BY id LIMIT 1");

const isSamePayroll = (a: Store, b: Store): boolean => identityOf(a) === identityOf(b);

/** An old backup must not turn automatic backups off, nor send them back to an earlier folder. */
function carrySecondPlace(current: Store, backup: Store): void {
  for (const { name, read } of [secondPlace, lastAutomaticBackup])
    if (settingVersion(current, name) > 0)
      writeSetting(backup, name, { ...read(current), version: settingVersion(backup, name) });
}

/** Writes into a copy of a backup what must outlive the payroll that it will replace. Gives any warning. */
export function carryOver(current: Store, backup: Store): string | null {
  const [ours, theirs] = [readCompany(current), readCompany(backup)];
  if (isSamePayroll(current, backup)) {
    carrySecondPlace(current, backup);
    return carrySentItems(current, backup).join(" ") || null;
  }
  if (ours.name !== theirs.name)
    return t("This backup is of {{backup}}, and the payroll that it replaces is of {{current}}.", {
      backup: theirs.name,
      current: ours.name,
    });
  return [
    t("This backup is not of this payroll, though both are of {{company}}.", { company: ours.name }),
    ...(ours.payrollAccount === theirs.payrollAccount ? carrySentItems(current, backup) : []),
  ].join(" ");
}

/** As `carryOver`, from as much as can be read of a payroll that is damaged or lost, or else from its latest snapshot. */
export function salvage(payroll: PayrollFile, backup: Store): string | null {
  const paths = [payroll, ...listSnapshots(payroll.path)].map(({ path }) => path).filter((path) => existsSync(path));
  if (paths.length === 0) return null;
  const doubt = t(
    "The payroll could not be read, so its latest bank files and cheques may not be known. Check their numbers before making more.",
  );
  for (const path of paths) {
    try {
      const warnings = readPayroll({ path, key: payroll.key }, (found) =>
        isSamePayroll(found, backup) ? backup.write(() => carrySentItems(found, backup)) : [],
      );
      return [...warnings, doubt].join(" ");
    } catch {
      // Too damaged to read, or under another key. The next copy may do.
    }
  }
  return doubt;
}
