import { z } from "zod";
import type { Context } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { checkVersion } from "../../platform/store/versions.ts";
import { employeeGroups } from "../../records/employees/groups.ts";
import * as field from "../../values/fields.ts";
import { compact } from "../../values/identifiers.ts";
import type { Privilege } from "../../values/privileges.ts";
import { PRIVILEGES, privilegeName, privilegesAt, WITHIN_A_GROUP, withPrerequisites } from "../../values/privileges.ts";
import { problemIf, Refusal, refuseProblems } from "../../values/refusal.ts";
import { fold, tidy } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { hashOfSecret, newRecoveryCode } from "./secrets.ts";

export const newPassword = z
  .string()
  .min(8, { error: () => t("Use a password of at least {{least}} characters.", { least: 8 }) })
  .max(200, { error: () => t("Use at most {{most}} characters.", { most: 200 }) });

export const userSchema = z.strictObject({
  id: field.matching(
    /^[\p{L}\d][\p{L}\d._@-]{0,39}$/u,
    () => t("A user ID is up to 40 letters and digits, with no spaces."),
    tidy,
  ),
  name: field.optionalText(60),
  /** One of the preset levels of access, or null for a list of privileges of their own. */
  level: field.wholeNumber(1, 9).nullable().default(9),
  privileges: field.list(z.enum(PRIVILEGES as Privilege[])),
  groupId: field.orNull(field.id),
  /** A new password. Blank leaves the old one. */
  password: z.preprocess((given) => given || undefined, newPassword.optional()),
  version: z.int().default(0),
});

export interface StoredUser {
  id: string;
  name: string;
  level: number | null;
  privileges: Privilege[];
  groupId: number | null;
  hasPassword: boolean;
  version: number;
}

export const listUsers = (store: Store): StoredUser[] =>
  store
    .all<Omit<StoredUser, "privileges"> & { privileges: string }>(
      "SELECT id, name, level, privileges, groupId, passwordHash IS NOT NULL AS hasPassword, version FROM users ORDER BY rowid",
    )
    .map((row) => ({
      ...row,
      hasPassword: Boolean(row.hasPassword),
      privileges: row.level ? privilegesAt(row.level) : withPrerequisites(JSON.parse(row.privileges)),
    }));

export const findUser = (store: Store, id: string): StoredUser | undefined =>
  listUsers(store).find((user) => fold(user.id) === fold(id));

export const isSupervisor = ({ privileges }: StoredUser): boolean => privileges.includes("supervise");

export const passwordPolicy = (store: Store): { idleMinutes: number; recoveryHash: string } | undefined =>
  store.get("SELECT * FROM passwordPolicy");

function requireASupervisor(store: Store, at: string): void {
  if (listUsers(store).some((user) => isSupervisor(user) && (user.hasPassword || !passwordPolicy(store)))) return;
  throw new Refusal("wrong-state", t("A payroll needs a supervisor who can sign in. Make someone else one first."), at);
}

export function setPassword({ store, record }: Pick<Context, "store" | "record">, id: string, password: string): void {
  store.update("users", { passwordHash: hashOfSecret(password), failures: 0, retryAt: 0 }, { id });
  record({ subject: `user ${id}`, after: { passwordChanged: true } });
}

export function saveUser(context: Context, { password, version, ...input }: z.output<typeof userSchema>): StoredUser {
  const { store, record } = context;
  const before = findUser(store, input.id);
  if (before && version === 0)
    throw new Refusal("invalid", t("The name {{name}} is taken. Use another.", { name: input.id }), "id");
  checkVersion(before?.version ?? 0, version);
  const privileges = input.level ? privilegesAt(input.level) : withPrerequisites(input.privileges);
  const tooWide =
    input.groupId === null ? undefined : privileges.find((privilege) => !WITHIN_A_GROUP.includes(privilege));
  if (input.groupId !== null) employeeGroups.get(store, input.groupId);
  refuseProblems([
    ...(tooWide
      ? [
          {
            field: "groupId",
            message: t(
              "“{{privilege}}” acts on the whole company. Take it away before confining this user to a group.",
              { privilege: privilegeName(tooWide) },
            ),
          },
        ]
      : []),
    ...problemIf(
      Boolean(passwordPolicy(store)) && !password && !before?.hasPassword,
      "password",
      t("Passwords are on, so this user needs one."),
    ),
  ]);
  const id = before?.id ?? input.id;
  const row = { ...input, id, privileges: JSON.stringify(input.level ? [] : privileges), version: version + 1 };
  if (before) store.update("users", row, { id });
  else store.insert("users", row);
  if (password) setPassword(context, id, password);
  requireASupervisor(store, "level");
  const after = findUser(store, id) as StoredUser;
  record({ subject: `user ${id}`, before, after });
  return after;
}

export function deleteUser({ store, record }: Context, { id }: { id: string }): null {
  const before = findUser(store, id);
  if (!before) throw new Refusal("not-found", t("There is no user {{id}}.", { id }), "id");
  store.run("DELETE FROM users WHERE id = ?", before.id);
  requireASupervisor(store, "id");
  record({ subject: `user ${before.id}`, before });
  return null;
}

/** Makes a new recovery code, which is shown this once. Only its hash is stored. */
export function renewRecoveryCode({ store, record }: Pick<Context, "store" | "record">): string {
  const code = newRecoveryCode();
  store.run("UPDATE passwordPolicy SET recoveryHash = ?", hashOfSecret(compact(code)));
  record({ subject: "passwords", after: { recoveryCodeRenewed: true } });
  return code;
}

export function setPasswordPolicy(
  context: Context,
  { on, idleMinutes }: { on: boolean; idleMinutes: number },
): { recoveryCode: string | null } {
  const { store, record, user } = context;
  const before = passwordPolicy(store);
  if (on && !findUser(store, user.id)?.hasPassword)
    throw new Refusal("wrong-state", t("Give yourself a password first, or you would be locked out."), "on");
  store.run("DELETE FROM passwordPolicy");
  if (on) store.insert("passwordPolicy", { one: 1, idleMinutes, recoveryHash: before?.recoveryHash ?? "" });
  record({
    subject: "passwords",
    before: { on: Boolean(before), idleMinutes: before?.idleMinutes },
    after: { on, idleMinutes },
  });
  return { recoveryCode: on && !before ? renewRecoveryCode(context) : null };
}
