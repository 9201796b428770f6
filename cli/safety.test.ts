import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newPayroll, salaried, scratchFolder } from "../core/testing/payroll.ts";
import { refusalOf } from "../host/faults.ts";
import { tamarackIn } from "./testing/tamarack.ts";

test("with passwords on, the command line needs a user and obeys their privileges", async () => {
  const { path, call, hire } = await newPayroll();
  await hire(salaried(200_000));
  await call("access.changePassword", { password: "maple syrup" });
  await call("users.setPasswords", { on: true });
  await call("users.save", { id: "clerk", password: "birch syrup" });
  const calculate = (password, ...args) =>
    tamarackIn(scratchFolder(), undefined, { TAMARACK_PASSWORD: password })("calculate", path, ...args);
  expect(calculate("")).toMatchObject({ status: 1, stderr: expect.stringMatching(/--user ID.*TAMARACK_PASSWORD/) });
  expect(calculate("wrong", "--user", "supervisor")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/password is wrong/),
  });
  expect(calculate("birch syrup", "--user", "clerk")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/privilege/),
  });
  expect(calculate("maple syrup", "--user", "supervisor").status).toBe(0);
});

test("backup and restore, plain and encrypted", async () => {
  const folder = scratchFolder();
  const [tamarack, withPassphrase] = [
    tamarackIn(folder),
    tamarackIn(folder, undefined, { TAMARACK_PASSPHRASE: "maple syrup" }),
  ];
  tamarack("sample", "a.payroll", "--employees", "3", "--runs", "1");
  const register = (file) => tamarack("report", file, "register", "--format", "csv").stdout;
  const first = register("a.payroll");
  expect(tamarack("backup", "a.payroll", "--out", "plain").status).toBe(0);
  expect(tamarack("backup", "a.payroll", "--out", "plain").stderr).toMatch(/--force/);
  expect(withPassphrase("backup", "a.payroll", "--out", "secret", "--encrypt").status).toBe(0);
  expect(tamarack("report", "a.payroll", "register", "--format", "csv", "--out", "secret", "--force").stderr).toMatch(
    /will not be overwritten/,
  );
  for (const step of ["calculate", "post"]) tamarack(step, "a.payroll");
  expect(tamarack("restore", "plain", "a.payroll", "--dry-run").stdout).toMatch(/Employees: 3\. Last run: 2026-1/);
  expect(register("a.payroll")).not.toBe(first);
  expect(tamarack("restore", "plain", "a.payroll").stderr).toMatch(/kept as .*restoring/);
  expect(tamarack("restore", "secret", "b.payroll").stderr).toMatch(/TAMARACK_PASSPHRASE/);
  expect(withPassphrase("restore", "secret", "b.payroll").status).toBe(0);
  expect([register("a.payroll"), register("b.payroll"), tamarack("verify", "b.payroll").status]).toEqual([
    first,
    first,
    0,
  ]);
});

test("no error message holds a SIN or a bank account", async () => {
  const { path } = await newPayroll();
  const folder = scratchFolder();
  const tamarack = tamarackIn(folder);
  writeFileSync(
    join(folder, "people.csv"),
    "Number,Surname,SIN,Institution,Transit,Account\n1,A,046454287,004,00012,98765432109876\n2,B,0464542866,004,00012,98765432X\n",
  );
  const person = {
    number: "1",
    surname: "A",
    sin: "046454287",
    bankAccounts: [{ institution: "004", transit: "00012", account: "98765432109876" }],
  };
  const messages = [
    tamarack("import", path, "employees", "people.csv").stderr,
    tamarack("call", path, "employees.add", JSON.stringify(person)).stderr,
    tamarack("call", path, "employees.add", '{"sin":"046454287","x":y}').stderr,
    refusalOf(new Error("UNIQUE failed: 046 454 287, 98765432")).message,
  ];
  for (const message of messages) {
    expect(message).not.toBe("");
    expect(message).not.toMatch(/454 ?28|98765/);
  }
});
