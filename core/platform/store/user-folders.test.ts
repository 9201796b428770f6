import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { COMPANY, newSession, scratchFolder } from "../../testing/payroll.ts";
import { syncServiceOf } from "./user-folders.ts";

function homeWith(...folders) {
  const home = scratchFolder();
  for (const folder of folders) mkdirSync(join(home, folder), { recursive: true });
  for (const name of ["HOME", "USERPROFILE"]) vi.stubEnv(name, home);
  onTestFinished(() => vi.unstubAllEnvs());
  return home;
}

test.each([
  ["OneDrive/Documents", "OneDrive"],
  ["OneDrive - Birch Ltd/Pay", "OneDrive"],
  ["Library/CloudStorage/OneDrive-Personal", "OneDrive"],
  ["Dropbox (Birch)/Pay", "Dropbox"],
  ["Library/CloudStorage/GoogleDrive-ann@example.com/Pay", "Google Drive"],
  ["My Drive", "Google Drive"],
  ["iCloudDrive", "iCloud"],
  ["Documents/Not Dropboxed", undefined],
])("%s is synced by %s", (folder, service) => {
  expect(syncServiceOf(join(homeWith(), folder))).toBe(service);
});

test("a Mac's Documents is synced only if iCloud holds it", () => {
  const home = homeWith("Documents", "Desktop", "Library/Mobile Documents/com~apple~CloudDocs/Documents");
  expect(["Documents", "Desktop"].map((name) => syncServiceOf(join(home, name)))).toEqual(["iCloud", undefined]);
});

test("a new payroll goes in the host's Documents unless that is synced, where making or opening one warns", async () => {
  const home = homeWith("Redirected", "OneDrive");
  const { call } = newSession();
  const suggestedWith = async (documents) => {
    vi.stubEnv("TAMARACK_DOCUMENTS", join(home, documents));
    return dirname((await call("payroll.preview", COMPANY)).suggestedPath);
  };
  expect([await suggestedWith("Redirected"), await suggestedWith("OneDrive")]).toEqual([
    join(home, "Redirected"),
    home,
  ]);
  const path = join(home, "OneDrive", "a.payroll");
  expect((await call("payroll.create", { ...COMPANY, path })).folderWarning).toMatch(/that OneDrive copies/);
  expect((await call("payroll.open", { path })).folderWarning).toMatch(/that OneDrive copies/);
  expect((await call("payroll.create", { ...COMPANY, path: join(home, "a.payroll") })).folderWarning).toBeNull();
});
