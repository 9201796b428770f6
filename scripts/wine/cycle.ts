import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// Takes a payroll through the command line's whole cycle, in a folder with a space and an accent in its name.
const launcher = fileURLToPath(new URL("../../cli/tamarack.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "Paie d’été "));
const env: NodeJS.ProcessEnv = { ...process.env, APPDATA: folder, XDG_CONFIG_HOME: folder };
let steps = 0;

function tamarack(line: string, expectedStatus = 0): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, [launcher, ...line.split(" ")], {
    cwd: folder,
    env,
    encoding: "utf8",
  });
  assert.equal(status, expectedStatus, `tamarack ${line}\n${stderr}`);
  steps += 1;
  return stdout;
}

function writes(line: string, file: string, start: RegExp): void {
  tamarack(`${line} --out ${file}`);
  assert.match(readFileSync(join(folder, file), "latin1"), start, `tamarack ${line}`);
}

const lastRegister = (): string => tamarack("report a.payroll register --format csv");

tamarack("sample a.payroll --employees 8 --runs 2");
const { payments } = JSON.parse(tamarack("calculate a.payroll --json")) as {
  payments: { employee: string; net: string }[];
};
const [first] = payments;
assert(first, "Nobody was paid");
tamarack("post a.payroll");
const register = lastRegister();
assert(register.includes(first.net), "The register lacks the pay that was calculated");
writes("report a.payroll stubs --format pdf", "stubs.pdf", /^%PDF/);
writes("report a.payroll register --format xlsx", "register.xlsx", /^PK/);
writes("eft a.payroll", "bank.txt", /^A000000001/);
writes("journal a.payroll --format csv", "journal.csv", /Debit/);
writes("t4 a.payroll --year 2026", "t4.xml", /<T4Slip>/);
writes(`roe a.payroll --employee ${first.employee} --reason A00`, "roe.blk", /<ROE /);

tamarack("backup a.payroll --out a.backup");
for (const command of ["calculate", "post"]) tamarack(`${command} a.payroll`);
assert.notEqual(lastRegister(), register);
tamarack("restore a.backup a.payroll");
assert.equal(lastRegister(), register, "The restore did not bring back the earlier pay");

env.TAMARACK_FILE_PASSPHRASE = "larch and loon by the lake";
tamarack("encrypt a.payroll");
assert.doesNotMatch(readFileSync(join(folder, "a.payroll"), "latin1"), /SQLite format/);
assert.equal(lastRegister(), register);
tamarack("decrypt a.payroll");
tamarack("verify a.payroll");
tamarack("post a.payroll", 1);

rmSync(folder, { recursive: true });
console.log(`The command line's cycle passed on ${process.platform}: ${steps} commands.`);
