import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../core/testing/payroll.ts";

/** What the script asks of npm in a checkout that has these files, oldest first. */
function npmCommandsWith(...files) {
  const root = scratchFolder();
  for (const [index, name] of [...files, "scripts/ready.js"].entries()) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), name === "package.json" ? '{"type":"module"}' : "node.exe");
    utimesSync(join(root, name), 1000 + index, 1000 + index);
  }
  copyFileSync(new URL("ready.js", import.meta.url), join(root, "scripts/ready.js"));
  const [npm, log] = [join(scratchFolder(), "npm-cli.js"), join(root, "log")];
  writeFileSync(log, "");
  writeFileSync(npm, 'require("fs").appendFileSync("log", process.argv.slice(2, 5).join(" ") + "\\n")');
  const env = { ...process.env, npm_node_execpath: process.execPath, npm_execpath: npm };
  execFileSync(process.execPath, [join(root, "scripts/ready.js")], { env });
  return readFileSync(log, "utf8").split("\n").filter(Boolean);
}

const INSTALLED = ["node_modules/.bin/node.cmd", "node_modules/node/bin/node", "node_modules/.package-lock.json"];

test("a new checkout runs no install script but Node's own, so it needs no Python", () => {
  expect(npmCommandsWith("node_modules/.bin/node.cmd", "package.json", "package-lock.json")).toEqual([
    "ci --ignore-scripts --include=dev",
    "rebuild node",
    "run build",
  ]);
});

test("an update leaves the running Node in place, and a checkout that is ready runs nothing", () => {
  expect(npmCommandsWith(...INSTALLED, "dist/built", "package.json", "package-lock.json")).toEqual([
    "install --no-save --ignore-scripts",
    "run build",
  ]);
  expect(npmCommandsWith("package.json", "package-lock.json", ...INSTALLED, "dist/built")).toEqual([]);
});

test('the lock file says `"gypfile": false` of SQLite, which keeps a plain `npm ci` from compiling it', () => {
  // npm drops this line whenever it rewrites the lock file. Put it back by hand.
  const { packages } = JSON.parse(readFileSync(new URL("../package-lock.json", import.meta.url), "utf8"));
  expect(packages["node_modules/better-sqlite3"].gypfile).toBe(false);
});
