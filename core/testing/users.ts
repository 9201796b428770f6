import { newSession } from "./payroll.ts";

/** Adds a user to a payroll with no passwords, and gives a session of theirs. */
export async function sessionOf({ call, path }, user) {
  await call("users.save", user);
  const session = newSession();
  await session.call("payroll.open", { path });
  await session.call("access.signIn", { user: user.id });
  return session;
}
