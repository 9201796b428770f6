import { z } from "zod";
import type { SessionContext } from "../../platform/commands/command.ts";
import { command, reading, sessionCommand } from "../../platform/commands/command.ts";
import * as field from "../../values/fields.ts";
import { Refusal } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { requireSecret, signIn } from "./sign-in.ts";
import {
  deleteUser,
  findUser,
  listUsers,
  newPassword,
  passwordPolicy,
  renewRecoveryCode,
  saveUser,
  setPassword,
  setPasswordPolicy,
  userSchema,
} from "./users.ts";

const nothing = z.strictObject({});
const typed = z.string().max(200).default("");
const SUPERVISING = { privilege: "supervise", effect: "change-other" } as const;

/** Who is signed in, and what the sign-in screen needs. */
export function accessStatus({ user, openStore }: SessionContext) {
  const store = openStore();
  const [users, passwords, current] = [listUsers(store), passwordPolicy(store) !== undefined, user()];
  return {
    user: current
      ? { id: current.id, privileges: [...current.privileges], isConfined: current.groupId !== null }
      : null,
    passwords,
    isShared: passwords || users.length > 1,
    /** The users to choose from when signing in. Listed only when passwords are off. */
    users: passwords ? [] : users.map(({ id }) => id),
  };
}

export const accessCommands = {
  "access.signIn": sessionCommand({
    input: z.strictObject({ user: field.requiredText(200), password: typed }),
    handle(session, { user, password }) {
      signIn(session, user, password);
      return accessStatus(session);
    },
  }),

  "access.signOut": sessionCommand({
    input: nothing,
    handle(session) {
      session.setUser(undefined);
      return accessStatus(session);
    },
  }),

  /** Tells the core that a window is still open. `active` says that someone has used it since the last call. */
  "access.here": sessionCommand({
    onlyReads: true,
    input: z.strictObject({ active: field.flag() }),
    handle(session, { active }) {
      const status = accessStatus(session);
      if (active && status.user) session.setUser(status.user.id);
      return { ...status, others: session.presence()?.announce(status.user?.id ?? "") ?? [] };
    },
  }),

  /** Sets a new password for a supervisor who has lost theirs. The recovery code is used up, and a new one is given. */
  "access.recover": sessionCommand({
    input: z.strictObject({ user: field.requiredText(200), code: typed, password: newPassword }),
    handle(session, { user, code, password }) {
      const { id } = requireSecret(session.openStore(), session.now, user, "code", code);
      session.setUser(id, password);
      return session.write((context) => {
        setPassword(context, id, password);
        return { recoveryCode: renewRecoveryCode(context) };
      });
    },
  }),

  "access.changePassword": sessionCommand({
    input: z.strictObject({ current: typed, password: newPassword }),
    handle(session, { current, password }) {
      const [store, { id }] = [session.openStore(), session.require("company.view")];
      if (findUser(store, id)?.hasPassword && passwordPolicy(store))
        requireSecret(store, session.now, id, "password", current);
      session.write((context) => setPassword(context, id, password));
      session.setUser(id, password);
      return null;
    },
  }),

  "users.list": reading("supervise", (store) => {
    const policy = passwordPolicy(store);
    return { users: listUsers(store), passwords: { on: policy !== undefined, idleMinutes: policy?.idleMinutes ?? 15 } };
  }),
  "users.save": command({ ...SUPERVISING, input: userSchema, handle: saveUser }),
  "users.delete": command({ ...SUPERVISING, input: z.strictObject({ id: z.string().max(60) }), handle: deleteUser }),
  "users.setPasswords": command({
    ...SUPERVISING,
    input: z.strictObject({ on: z.boolean(), idleMinutes: field.wholeNumber(0, 480).default(15) }),
    handle: setPasswordPolicy,
  }),
  "users.renewRecoveryCode": command({
    ...SUPERVISING,
    input: nothing,
    handle(context) {
      if (!passwordPolicy(context.store))
        throw new Refusal("wrong-state", t("Passwords are off, so there is nothing to recover."));
      return { recoveryCode: renewRecoveryCode(context) };
    },
  }),
};
