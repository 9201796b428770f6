import { writeAuditEntry } from "../../platform/commands/audit.ts";
import type { Context, SessionContext } from "../../platform/commands/command.ts";
import { ifWritable } from "../../platform/store/file-errors.ts";
import type { Store } from "../../platform/store/store.ts";
import { compact } from "../../values/identifiers.ts";
import type { Privilege } from "../../values/privileges.ts";
import { privilegeName } from "../../values/privileges.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { matchesHash } from "./secrets.ts";
import type { StoredUser } from "./users.ts";
import { findUser, isSupervisor, passwordPolicy } from "./users.ts";

const FREE_TRIES = 3;
const FIRST_WAIT_MS = 5000;
const LONGEST_WAIT_MS = 15 * 60_000;

interface Attempts {
  passwordHash: string | null;
  failures: number;
  retryAt: number;
}

/**
 * Refuses unless the password or code is right. Failures are counted in the file, so that restarting does not forget
 * them.
 */
export function requireSecret(
  store: Store,
  now: number,
  id: string,
  at: "password" | "code",
  secret: string,
): StoredUser {
  const user = findUser(store, id);
  const wrong = new Refusal(
    "forbidden",
    at === "code"
      ? t("That recovery code is wrong, or that user is no supervisor.")
      : t("The user ID or the password is wrong."),
    at,
  );
  // What was typed for an unknown user may be a password, so it is not kept.
  const noteFailure = (): void =>
    writeAuditEntry(store, user?.id ?? "", "access.refused", [
      { subject: "sign-in", after: { wrong: user ? at : "user" } },
    ]);
  if (!user) {
    ifWritable(store, noteFailure);
    throw wrong;
  }
  const { passwordHash, failures, retryAt } = store.get(
    "SELECT passwordHash, failures, retryAt FROM users WHERE id = ?",
    user.id,
  ) as Attempts;
  // A wait that is longer than any given comes from a clock that has been set back.
  if (retryAt > now && retryAt - now <= LONGEST_WAIT_MS)
    throw new Refusal(
      "forbidden",
      t("There have been too many wrong tries. Seconds to wait: {{seconds}}.", {
        seconds: Math.ceil((retryAt - now) / 1000),
      }),
      at,
    );
  if (
    at === "code"
      ? isSupervisor(user) && matchesHash(compact(secret), passwordPolicy(store)?.recoveryHash)
      : matchesHash(secret, passwordHash)
  ) {
    if (failures > 0) ifWritable(store, () => store.update("users", { failures: 0, retryAt: 0 }, { id: user.id }));
    return user;
  }
  const wait =
    failures + 1 < FREE_TRIES ? 0 : Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 2 ** (failures + 1 - FREE_TRIES));
  ifWritable(store, () => {
    store.run("UPDATE users SET failures = failures + 1, retryAt = ? WHERE id = ?", now + wait, user.id);
    noteFailure();
  });
  throw wrong;
}

export function signIn(session: SessionContext, id: string, password: string): void {
  const store = session.openStore();
  const user = passwordPolicy(store)
    ? requireSecret(store, session.now, id, "password", password)
    : findUser(store, id);
  if (!user) throw new Refusal("not-found", t("There is no user {{id}}.", { id }), "user");
  ifWritable(store, () => writeAuditEntry(store, user.id, "access.signIn", [{ subject: "sign-in" }]));
  session.setUser(user.id, password);
}

/** Refuses unless the other payroll has no passwords, or knows this user by the same ID and password. */
export function requireAccessTo(other: Store, { user, password }: Context, privilege: Privilege): void {
  if (!passwordPolicy(other)) return;
  const refusal = new Refusal(
    "forbidden",
    t("It has passwords. You need the same user ID and password there, and the privilege “{{privilege}}”.", {
      privilege: privilegeName(privilege),
    }),
  );
  if (!password || !findUser(other, user.id)?.privileges.includes(privilege)) throw refusal;
  try {
    requireSecret(other, Date.now(), user.id, "password", password);
  } catch (error) {
    throw error instanceof Refusal ? refusal : error;
  }
}
