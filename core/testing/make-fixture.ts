import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { createSession } from "../api.ts";
import { MIGRATIONS } from "../platform/store/migrations.ts";
import { FIXTURE_DAY, figuresOf } from "./figures.ts";
import { fillFixture } from "./fixture-payroll.ts";

// Writes the fixtures of the latest format, with the figures that they give. Run it until that format is released.
const fixtures = fileURLToPath(new URL("../platform/store/fixtures", import.meta.url));
const stem = join(fixtures, `format-${MIGRATIONS.length}`);
const folder = mkdtempSync(join(tmpdir(), "tamarack-"));
const path = join(folder, "fixture.payroll");
const { call, close } = createSession({ today: () => FIXTURE_DAY });

await fillFixture(call, path);
writeFileSync(`${stem}.payroll.gz`, gzipSync(readFileSync(path)));
writeFileSync(`${stem}.figures.json.gz`, gzipSync(JSON.stringify(await figuresOf(call))));

await call("access.changePassword", { password: "a fixture's password" });
await call("users.setPasswords", { on: true });
await call("backups.make", { path: `${stem}.backup`, passphrase: "a fixture's passphrase", replace: true });
close();
rmSync(folder, { recursive: true });
