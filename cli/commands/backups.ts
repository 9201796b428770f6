import { existsSync } from "node:fs";
import type { Output } from "../../core/api.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { credentials, filePassphrase, withPayroll, withSession } from "../session.ts";
import { requiredPassphrase } from "./encryption.ts";

const givenPassphrase = (): string => process.env.TAMARACK_PASSPHRASE ?? "";

export async function backup(
  path: string,
  { out, encrypt, force }: { out: string; encrypt?: boolean; force?: boolean },
): Promise<void> {
  const passphrase = encrypt ? requiredPassphrase("TAMARACK_PASSPHRASE") : "";
  if (!force && existsSync(out))
    throw new Refusal("file", t("{{path}} already exists. Add --force to replace it.", { path: out }));
  const made = await withPayroll(path, (session) =>
    session.call("backups.make", { path: out, passphrase, replace: force }),
  );
  console.log(t("Backed up to {{path}}, and checked.", { path: made.path }));
}

function describe({ company, employees, lastRun, lastChange }: Output<"backups.inspect">["backup"]): string {
  return t("{{company}}. Employees: {{employees}}. Last run: {{run}}. Last change: {{time}}.", {
    company,
    employees,
    run: lastRun?.name ?? t("none"),
    time: lastChange,
  });
}

export async function restore(from: string, path: string, { dryRun }: { dryRun?: boolean }): Promise<void> {
  const source = { backup: from, passphrase: givenPassphrase(), filePassphrase: filePassphrase() };
  await withSession(async (session) => {
    if (dryRun) return console.log(describe((await session.call("backups.inspect", source)).backup));
    const { kept, warning, ...restored } = await session.call("backups.restore", { ...source, ...credentials(), path });
    console.log(t("Restored {{contents}}", { contents: describe(restored) }));
    if (warning) console.error(t("Warning: {{message}}", { message: warning }));
    if (kept) console.error(t("What it replaced is kept as {{path}}.", { path: kept }));
  }).catch((error: unknown) => {
    const isUnsaid = error instanceof Refusal && error.message === t("This backup is encrypted. Give its passphrase.");
    throw isUnsaid
      ? new Refusal(
          "invalid",
          t(
            "This backup is encrypted. Put its passphrase in TAMARACK_PASSPHRASE, or the payroll's in TAMARACK_FILE_PASSPHRASE.",
          ),
        )
      : error;
  });
}
