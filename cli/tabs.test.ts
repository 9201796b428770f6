import { expect, onTestFinished, test } from "vitest";
import { newPayroll, scratchFolder } from "../core/testing/payroll.ts";
import { startApp } from "./testing/tamarack.ts";

test("each tab has its own sign-in, and so has a script that names no tab", async () => {
  const { path } = await newPayroll();
  const app = await startApp(scratchFolder(), "serve", path);
  onTestFinished(app.stop);
  const caller =
    (query) =>
    async (name, input = {}) =>
      (await fetch(`${app.address}api/${name}${query}`, { method: "POST", body: JSON.stringify(input) })).json();
  const all = ["", "?tab=a", "?tab=b"].map(caller);
  const [script, first, second] = all;
  const users = () => Promise.all(all.map(async (call) => (await call("payroll.current")).result.user?.id));
  expect(await users()).toEqual(["supervisor", "supervisor", "supervisor"]);

  await first("access.changePassword", { password: "maple syrup" });
  await first("users.save", { id: "ann", password: "birch syrup" });
  await first("users.setPasswords", { on: true });
  expect(await users()).toEqual([undefined, "supervisor", undefined]);
  await second("access.signIn", { user: "ann", password: "birch syrup" });
  await script("access.signIn", { user: "supervisor", password: "maple syrup" });
  await first("access.signOut");
  expect(await users()).toEqual(["supervisor", undefined, "ann"]);
  const answers = await Promise.all(all.map((call) => call("users.list")));
  expect(answers.map(({ error }) => error?.code)).toEqual([undefined, "signed-out", "forbidden"]);
  expect((await caller("?tab=new")("users.list")).error.code).toBe("signed-out");
});
