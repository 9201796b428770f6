import { createSession, type Session } from "../core/api.ts";

export async function withSession<T>(work: (session: Session) => Promise<T>): Promise<T> {
  const session = createSession();
  try {
    return await work(session);
  } finally {
    session.close();
  }
}

export const withPayroll = <T>(path: string, work: (session: Session) => Promise<T>): Promise<T> =>
  withSession(async (session) => {
    await session.call("payroll.open", { path });
    return work(session);
  });
