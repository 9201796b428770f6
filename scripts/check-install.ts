import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";

// Installs Tamarack outside the checkout as a user would, and runs a pay with it. The git URL gives the last commit.
const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "tamarack-install-"));

const { npm_node_execpath: hostNode, npm_execpath: npmProgram, PATH = "" } = process.env;
assert(hostNode && npmProgram, "Run this as `npm run check-install`, which tells it the host's own Node.");

/** Without the Node and the settings that npm gives this checkout's scripts. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(path$|npm_(package|lifecycle|config_(local_)?prefix))/i.test(name),
    ),
  ),
  PATH: PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  APPDATA: scratch,
  XDG_CONFIG_HOME: scratch,
};

const node = (cwd: string, ...args: string[]): string =>
  execFileSync(hostNode, args, { cwd, env, encoding: "utf8", stdio: "pipe" }).trim();

async function checkServing(cwd: string, launcher: string): Promise<void> {
  const server = spawn(hostNode as string, [launcher, "serve", "demo.payroll"], { cwd, env });
  const closed = once(server, "close");
  try {
    const [address] = await Promise.race([once(createInterface(server.stdout), "line"), closed]);
    assert.match(String(address), /^http:/, "`serve` printed no address");
    assert.match(await (await fetch(address)).text(), /<title>Tamarack Payroll/);
    assert.match(await (await fetch(`${address}api/payroll.current`, { method: "POST" })).text(), /Larch & Loon/);
  } finally {
    server.kill();
    await closed;
  }
}

async function check(name: string, source: string): Promise<void> {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  node(folder, npmProgram as string, "install", "--no-audit", "--no-fund", source);
  const launcher = join(folder, "node_modules/tamarack-payroll/cli/tamarack.js");
  node(folder, npmProgram as string, "exec", "--no", "--", "tamarack", "sample", "demo.payroll");
  for (const command of ["calculate", "post"]) node(folder, launcher, command, "demo.payroll");
  for (const [format, start] of Object.entries({ pdf: "%PDF", xlsx: "PK" })) {
    node(folder, launcher, "report", "demo.payroll", "register", "--format", format, "--out", `register.${format}`);
    assert(readFileSync(join(folder, `register.${format}`), "latin1").startsWith(start), `The ${format} is not one`);
  }
  await checkServing(folder, launcher);
  console.log(`From ${name}, on Node ${node(folder, "--version")}: sample, calculate, post, report and serve work.`);
}

try {
  const packed = node(root, npmProgram, "pack", "--silent", "--pack-destination", scratch).split("\n").at(-1);
  await check("tarball", join(scratch, packed ?? ""));
  await check("git", `git+${pathToFileURL(root).href.replace(/\/$/, "")}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
