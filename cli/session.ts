import type { Session } from "../core/api.ts";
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

export const withPayroll = <T>(path: string, work: (session: Session) => Promise<T>): Promise<T> =>
  withSession(async (session) => {
    warn([(await session.call("payroll.open", { path, filePassphrase: filePassphrase() })).folderWarning]);
    const { user, password } = credentials();
    if (user !== undefined) await session.call("access.signIn", { user, password });
    return work(session);
  });
