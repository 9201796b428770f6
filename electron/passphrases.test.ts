import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { MAIL_PASSWORD, startMailServer } from "../core/testing/mail-server.ts";
import { COMPANY } from "../core/testing/payroll.ts";
import { settingsFile } from "../host/settings-file.ts";
import { launched } from "./testing/launched.ts";

test("a passphrase is asked for at launch unless the system's store has it, and outlives a dead worker", async () => {
  const { bridge, home, seen, quit } = await launched();
  const [path, filePassphrase] = [join(home, "a.payroll"), "cedar loon larch"];
  const call = (name, input, payroll) => bridge.call({ id: name, name, input, payroll }, () => {});
  await call("payroll.createSample", { path, filePassphrase, employees: 2, runs: 0 });
  await seen.worker.terminate();
  expect((await call("employees.list", {}, path)).result).toHaveLength(2);
  await bridge.rememberPassphrase(path, filePassphrase);
  const folder = dirname(settingsFile());
  expect(readdirSync(folder).filter((name) => readFileSync(join(folder, name)).includes(filePassphrase))).toEqual([]);
  await quit();

  const second = await launched({ home, args: [path] });
  expect((await second.bridge.call({ id: "1", name: "payroll.current", input: {} }, () => {})).result.path).toBe(path);
  await second.bridge.rememberPassphrase(path, null);
  second.seen.answers.keyring = "basic_text";
  expect(await second.bridge.canRemember()).toBe(process.platform !== "linux");
  await second.quit();

  const third = await launched({ home, args: [path] });
  await expect.poll(() => third.orders).toEqual([{ kind: "open", path }]);
  expect(third.seen.errors).toEqual([]);
});

test("a remembered mail password is used for its own server and user alone", async () => {
  const { bridge, home } = await launched();
  const mail = await startMailServer({ authOptional: false });
  onTestFinished(mail.close);
  const call = (name, input) => bridge.call({ id: name, name, input }, () => {});
  await call("payroll.create", { ...COMPANY, path: join(home, "a.payroll") });
  const as = (user) => ({ from: "pay@example.com", server: mail.url.replace("//", `//${user}@`) });
  await bridge.rememberPassphrase(as("pay").server, MAIL_PASSWORD);
  expect((await call("email.test", as("other"))).error.field).toBe("password");
  expect((await call("email.test", as("pay"))).result.outcome).toBe("sent");
  expect(mail.recipients()).toEqual(["pay@example.com"]);
});
