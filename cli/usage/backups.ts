import type { Command } from "commander";
import { t } from "../../core/values/translate.ts";
import { add } from "./parts.ts";

export function addBackups(program: Command): void {
  add(program, "backup <file>", t("write a checked copy of the payroll"))
    .requiredOption("--out <path>", t("where to write it"))
    .option("--encrypt", t("encrypt it with the passphrase in TAMARACK_PASSPHRASE"))
    .option("--force", t("replace the --out file if it exists"))
    .action(async (file, options) => (await import("../commands/backups.ts")).backup(file, options));

  add(program, "restore <backup> <file>", t("put a backup in place, keeping a copy of what it replaces"))
    .option("--dry-run", t("only say what the backup holds"))
    .action(async (backup, file, options) => (await import("../commands/backups.ts")).restore(backup, file, options));

  const encryption = () => import("../commands/encryption.ts");
  add(program, "encrypt <file>", t("encrypt a payroll with the passphrase in TAMARACK_FILE_PASSPHRASE")).action(
    async (file) => (await encryption()).encrypt(file),
  );
  add(program, "decrypt <file>", t("make an encrypted payroll plain again")).action(async (file) =>
    (await encryption()).decrypt(file),
  );
  add(program, "change-passphrase <file>", t("change to the passphrase in TAMARACK_NEW_FILE_PASSPHRASE")).action(
    async (file) => (await encryption()).changePassphrase(file),
  );
  add(program, "recovery-key <file>", t("show an encrypted payroll's recovery key")).action(async (file) =>
    (await encryption()).recoveryKey(file),
  );
  for (const making of program.commands.filter((each) => ["init", "sample"].includes(each.name())))
    making.option("--encrypt", t("encrypt it with the passphrase in TAMARACK_FILE_PASSPHRASE"));
}
