import { mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { expectAccessible } from "./accessible.ts";
import { fill, press, saveDialog, test } from "./fixtures.ts";

test("Home asks for a second place, and says when a backup to it was made or failed", async ({ page, app }) => {
  const folder = join(app.folder, "usb");
  mkdirSync(folder);
  await app.openPlain([{ earnings: [{ code: "SALARY", amount: 200_000 }] }]);
  const pay = async () => {
    for (const name of ["runs.calculate", "runs.post"]) await app.call(name);
  };
  await pay();
  await app.visit();
  await press(page, "Set up automatic backups");
  await press(page, "Choose a folder");
  await fill(page, { "Folder for backups": folder });
  await saveDialog(page);
  await expect(page.getByText(/^Last backup: /)).toBeVisible();
  await expectAccessible(page, "automatic backups");

  renameSync(folder, `${folder}-away`);
  await pay();
  await app.visit();
  await expect(page.getByText(/^The automatic backup of .* failed\. .*usb was not found/)).toBeVisible();
  renameSync(`${folder}-away`, folder);
  await press(page, "Back up now");
  await expect(page.getByText(/^Last backup: /)).toBeVisible();
});
