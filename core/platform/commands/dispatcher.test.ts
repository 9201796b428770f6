import Database from "better-sqlite3";
import { expect, test } from "vitest";
import { newPayroll, newSession, refusalOf, salaried } from "../../testing/payroll.ts";

test("a command needs its name, an open payroll and its privilege", async () => {
  const { path, call } = await newPayroll();
  await call("users.save", { id: "clerk" });
  const clerk = newSession();
  expect((await refusalOf(clerk.dispatch("constructor", {}))).code).toBe("not-found");
  expect((await refusalOf(clerk.call("hours.grid", {}))).code).toBe("wrong-state");
  await clerk.call("payroll.open", { path });
  await clerk.call("access.signIn", { user: "clerk" });
  expect((await clerk.call("hours.grid", {})).rows).toEqual([]);
  expect((await refusalOf(clerk.call("runs.calculate", {}))).code).toBe("forbidden");
});

test("a change is audited with its old and new value, and a read is not", async () => {
  const payroll = await newPayroll();
  await payroll.change(await payroll.hire({ department: "Shop" }), { department: "Office" });
  await payroll.call("employees.list", {});
  const database = new Database(payroll.path, { readonly: true });
  const entry = database.prepare("SELECT command, changes FROM audit ORDER BY id DESC").get();
  database.close();
  expect([entry.command, JSON.parse(entry.changes)]).toEqual([
    "employees.change",
    [{ subject: "employee 1", before: { department: "Shop" }, after: { department: "Office" } }],
  ]);
});

test("work that is cancelled part way changes nothing", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(100_000));
  await payroll.hire(salaried(100_000));
  const cancel = (done) => {
    if (done === 1) throw new Error("cancelled");
  };
  await refusalOf(payroll.call("runs.calculate", {}, cancel));
  expect(await payroll.call("runs.next", {})).toMatchObject({ isSetUp: false });
});
