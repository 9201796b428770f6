import { expect } from "@playwright/test";
import { test } from "./fixtures.ts";

test("a figure that is half typed is not saved by a save that was waiting its turn", async ({ app, page }) => {
  const hourly = { earnings: [{ code: "REG", rate: "20" }] };
  await app.openPlain([hourly, hourly, hourly]);
  const { promise: slowSave, resolve: finishSlowSave } = Promise.withResolvers();
  await page.route(/hours\.setCells/, (route) => slowSave.then(() => route.continue()));
  await app.visit("run/hours");
  const keyed = async () => (await app.call("hours.grid")).rows.map(({ cells }) => cells.REG?.text);

  await page.getByLabel("Regular hours: Surname1").click();
  await page.keyboard.type("70\n71\n7");
  finishSlowSave();
  await expect.poll(async () => (await keyed())[1]).toBe("71");
  expect(await keyed()).toEqual(["70", "71", undefined]);

  await page.keyboard.type("2\n");
  await expect.poll(keyed).toEqual(["70", "71", "72"]);
});
