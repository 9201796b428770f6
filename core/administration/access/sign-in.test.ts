import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { ACCOUNT, BANK_PROFILE, bytesOf, newPayroll, newSession, refusalOf, salaried } from "../../testing/payroll.ts";
import { sessionOf } from "../../testing/users.ts";

const PASSWORD = "maple syrup 42";

async function locked(company) {
  const payroll = await newPayroll(company);
  await payroll.call("access.changePassword", { password: PASSWORD });
  const { recoveryCode } = await payroll.call("users.setPasswords", { on: true, idleMinutes: 10 });
  const clock = { now: 1_000_000 };
  const arrive = async () => {
    const session = newSession({ now: () => clock.now });
    await session.call("payroll.open", { path: payroll.path });
    return { ...session, signIn: (password, user = "Supervisor") => session.call("access.signIn", { user, password }) };
  };
  return { payroll, recoveryCode, clock, arrive };
}

test("there is no default password, and passwords cannot be turned on without one", async () => {
  const { call } = await newPayroll();
  expect((await refusalOf(call("users.setPasswords", { on: true }))).message).toMatch(/Give yourself a password/);
  expect((await refusalOf(call("access.changePassword", { password: "short" }))).message).toMatch(/at least 8/);
});

test("with passwords on, nothing is told before signing in, and no secret is kept or exported", async () => {
  const { payroll, recoveryCode, arrive } = await locked();
  const { call, signIn } = await arrive();
  expect(await call("payroll.current", {})).toMatchObject({ user: null, passwords: true, users: [] });
  expect((await refusalOf(call("employees.list", {}))).code).toBe("signed-out");
  expect((await refusalOf(call("payroll.copy", {}))).code).toBe("signed-out");
  const messages = [await refusalOf(signIn("")), await refusalOf(signIn(PASSWORD, PASSWORD))].map(
    ({ message }) => message,
  );
  expect(messages).toEqual(["The user ID or the password is wrong.", "The user ID or the password is wrong."]);
  await signIn(PASSWORD);
  const file = readFileSync(payroll.path, "latin1");
  expect([file.includes(PASSWORD), file.includes(recoveryCode), file.includes("scrypt$")]).toEqual([
    false,
    false,
    true,
  ]);
  expect(
    Buffer.concat(Object.values(unzipSync(bytesOf((await call("exports.everything", {})).file)))).toString(),
  ).not.toContain("scrypt$");
  const { changes } = await call("audit.list", { kind: "access", limit: 3 });
  expect(changes.map(({ user, command }) => `${user} ${command}`)).toEqual([
    "supervisor access.signIn",
    " access.refused",
    "supervisor access.refused",
  ]);
});

test("retries get slower, even for the right password and in a new process", async () => {
  const { clock, arrive } = await locked();
  const attempt = async (password) => (await refusalOf((await arrive()).signIn(password))).message;
  for (let count = 0; count < 3; count += 1) expect(await attempt("wrong")).toMatch(/is wrong/);
  expect(await attempt(PASSWORD)).toMatch(/wait: 5\./);
  clock.now += 5000;
  expect(await attempt("wrong")).toMatch(/is wrong/);
  expect(await attempt(PASSWORD)).toMatch(/wait: 10\./);
  clock.now += 10_000;
  expect((await (await arrive()).signIn(PASSWORD)).user.id).toBe("supervisor");
});

test("an idle payroll locks, and a window that nobody uses does not keep it open", async () => {
  const { clock, arrive } = await locked();
  const { call, signIn } = await arrive();
  await signIn(PASSWORD);
  const after = async (minutes, active) => {
    clock.now += minutes * 60_000;
    return (await call("access.here", { active })).user !== null;
  };
  expect([await after(9, true), await after(9, false), await after(2, true)]).toEqual([true, true, false]);
  expect((await refusalOf(call("employees.list", {}))).code).toBe("signed-out");
});

test("the recovery code sets a supervisor's password, once", async () => {
  const { payroll, recoveryCode, arrive } = await locked();
  await payroll.call("users.save", { id: "clerk", password: PASSWORD });
  const { call, signIn } = await arrive();
  const recover = (user, code) => call("access.recover", { user, code, password: "a new password" });
  expect((await refusalOf(recover("clerk", recoveryCode))).field).toBe("code");
  expect((await recover("supervisor", recoveryCode.toLowerCase())).recoveryCode).not.toBe(recoveryCode);
  expect((await refusalOf(recover("supervisor", recoveryCode))).field).toBe("code");
  await refusalOf(signIn(PASSWORD));
  expect((await signIn("a new password")).user.id).toBe("supervisor");
});

test("the last supervisor stays, and a change of privileges holds at once", async () => {
  const payroll = await newPayroll();
  expect((await refusalOf(payroll.call("users.delete", { id: "supervisor" }))).message).toMatch(/needs a supervisor/);
  expect((await refusalOf(payroll.call("users.save", { id: "supervisor", level: 2, version: 1 }))).message).toMatch(
    /needs a supervisor/,
  );
  const other = await sessionOf(payroll, { id: "ann", level: 1 });
  await other.call("users.save", { id: "supervisor", level: 8, version: 1 });
  expect((await refusalOf(payroll.call("runs.calculate", {}))).code).toBe("forbidden");
  expect((await other.call("audit.list", { user: "supervisor", limit: 1 })).changes[0]).toMatchObject({
    command: "access.refused",
    subject: "runs.calculate",
  });
  await other.call("users.delete", { id: "supervisor" });
  expect((await refusalOf(payroll.call("employees.list", {}))).code).toBe("signed-out");
});

test("a bank file takes in another payroll that has passwords only for a user whom it knows", async () => {
  const [{ payroll: guarded }, own] = [await locked({ name: "Guarded" }), await newPayroll()];
  for (const each of [guarded, own]) {
    await each.hire(salaried(200_000, { bankAccounts: [ACCOUNT] }));
    await each.pay();
  }
  await own.call("bank.saveProfile", BANK_PROFILE);
  const preview = () => own.call("bank.preview", { others: [{ path: guarded.path }] });
  expect((await refusalOf(preview())).message).toMatch(/It has passwords/);
  await own.call("access.changePassword", { password: PASSWORD });
  expect(JSON.stringify(await preview())).toContain("Guarded");
});

test("each window sees who else is in", async () => {
  const payroll = await newPayroll();
  const other = await sessionOf(payroll, { id: "ann" });
  await other.call("access.here", {});
  const others = async () => (await payroll.call("access.here", {})).others.map(({ user }) => user);
  expect(await others()).toEqual(["ann"]);
  expect((await refusalOf(payroll.call("payroll.delete", { company: "Érable & Fils" }))).message).toMatch(
    /open on .*ann/,
  );
  other.close();
  expect(await others()).toEqual([]);
});

test("a right password wipes out earlier wrong tries", async () => {
  const { signIn } = await (await locked()).arrive();
  for (const _round of [1, 2]) {
    for (const _try of [1, 2]) expect((await refusalOf(signIn("wrong"))).message).toMatch(/is wrong/);
    await signIn(PASSWORD);
  }
});

test("a payroll locks only once the idle time has been passed", async () => {
  const { clock, arrive } = await locked();
  const { call, signIn } = await arrive();
  await signIn(PASSWORD);
  clock.now += 10 * 60_000;
  expect(await call("employees.list", {})).toEqual([]);
  clock.now += 10 * 60_000 + 1;
  expect((await refusalOf(call("employees.list", {}))).code).toBe("signed-out");
});

test("with no passwords, an unknown user is named", async () => {
  const { call } = await newPayroll();
  expect((await refusalOf(call("access.signIn", { user: "nobody" }))).message).toBe("There is no user nobody.");
});

test("another payroll's cheques cannot be read with a password that it does not know", async () => {
  const [own, other] = [await locked(), await locked({ name: "Other" })];
  await other.payroll.call("access.changePassword", { current: PASSWORD, password: "another password" });
  const { call, signIn } = await own.arrive();
  await signIn(PASSWORD);
  const refusal = await refusalOf(call("reconciliation.bringIn", { paths: [other.payroll.path] }));
  expect(refusal.message).toMatch(/same user ID and password/);
});
