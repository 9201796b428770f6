import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { createSession } from "../core/api.ts";
import { MIGRATIONS } from "../core/platform/store/migrations.ts";

// Writes the fixtures of the latest format. Run it once, when that format is added.
const fixtures = fileURLToPath(new URL("../core/platform/store/fixtures", import.meta.url));
const stem = join(fixtures, `format-${MIGRATIONS.length}`);
const folder = mkdtempSync(join(tmpdir(), "tamarack-"));
const path = join(folder, "fixture.payroll");
const { call, close } = createSession();

await call("payroll.createSample", { path, employees: 10, runs: 2 });
await call("bank.export", {});
await call("journal.export", {});
await call("cheques.print", { firstNumber: 1, withDeposits: true });
await call("slips.create", { year: 2026 });
await call("roe.issue", { employeeIds: [1], reason: "A00" });
await call("users.save", { id: "clerk" });
await call("customReports.save", { name: "Names", source: "employees", columns: [{ formula: "Name" }] });
mkdirSync(fixtures, { recursive: true });
writeFileSync(`${stem}.payroll.gz`, gzipSync(readFileSync(path)));

await call("access.changePassword", { password: "a fixture's password" });
await call("users.setPasswords", { on: true });
await call("backups.make", { path: `${stem}.backup`, passphrase: "a fixture's passphrase", replace: true });
close();
rmSync(folder, { recursive: true });
