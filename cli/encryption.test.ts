import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../core/testing/payroll.ts";
import { tamarackIn } from "./testing/tamarack.ts";

test("a payroll is encrypted, used, restored and decrypted with the passphrase in the environment", () => {
  const folder = scratchFolder();
  const using = (passphrase) => tamarackIn(folder, "", { TAMARACK_FILE_PASSPHRASE: passphrase });
  const [none, right] = [using(""), using("cedar loon larch")];
  const isPlain = (name) => readFileSync(join(folder, name)).includes("CREATE TABLE");
  right("sample", "a.payroll", "--employees", "2", "--runs", "1");
  expect(isPlain("a.payroll")).toBe(true);
  const [key] = /(\w{4}-){7}\w{4}/.exec(right("encrypt", "a.payroll").stdout);
  expect(none("verify", "a.payroll")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/TAMARACK_FILE_PASSPHRASE/),
  });
  expect(using("not the one")("serve", "a.payroll")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/wrong passphrase/),
  });
  expect(using(key)("backup", "a.payroll", "--out", "a.backup").status).toBe(0);
  expect(right("restore", "a.backup", "b.payroll").status).toBe(0);
  expect(["a.payroll", "a.backup", "b.payroll"].filter(isPlain)).toEqual([]);
  expect([right("decrypt", "b.payroll").status, none("verify", "b.payroll").status]).toEqual([0, 0]);
});
