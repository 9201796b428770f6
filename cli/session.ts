import type { Session } from "../core/api.ts";
import { t } from "../core/values/translate.ts";
import { warn } from "./messages.ts";
import { createOnDemandSession } from "./on-demand.ts";

let userId: string | undefined;

/** Sets whom the commands that follow sign in as. */
export function actAs(id: string | undefined): void {
  userId = id;
}

export const credentials = (): { user: string | undefined; password: string } => ({
  user: userId,
  password: process.env.TAMARACK_PASSWORD ?? "",
});

export const filePassphrase = (): string => process.env.TAMARACK_FILE_PASSPHRASE ?? "";

export async function withSession<T>(work: (session: Session) => Promise<T>): Promise<T> {
  const session = createOnDemandSession();
  try {
    return await work(session);
  } finally {
    session.close();
  }
}

/** A command that posts succeeds even if the backup after it fails, so that is said here. */
async function warnOfFailedBackup(session: Session, since: string): Promise<void> {
  // The command may have closed the payroll, or signed out.
  const { failure } = (await session.call("payroll.backupStatus", {}).catch(() => null)) ?? {};
  if (failure && failure.at >= since) warn([t("The automatic backup failed. {{reason}}", { reason: failure.message })]);
}

export const withPayroll = <T>(path: string, work: (session: Session) => Promise<T>): Promise<T> =>
  withSession(async (session) => {
    warn([(await session.call("payroll.open", { path, filePassphrase: filePassphrase() })).folderWarning]);
    const { user, password } = credentials();
    if (user !== undefined) await session.call("access.signIn", { user, password });
    const startedAt = new Date().toISOString();
    const result = await work(session);
    await warnOfFailedBackup(session, startedAt);
    return result;
  });
