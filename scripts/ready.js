import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// Installs and builds what is missing or out of date. Plain JavaScript with no imports from packages: it runs first.
const root = fileURLToPath(new URL("..", import.meta.url));
const SOURCES = ["core", "host", "cli", "electron", "renderer", "docs", "assets", "scripts/build.ts", "package.json"];

/** @param {string} name @returns {number} when the file, or anything in the folder, last changed; 0 if there is none */
function changedAt(name) {
  const path = join(root, name);
  if (!existsSync(path) || name.endsWith(".test.ts")) return 0;
  const stats = statSync(path);
  return stats.isDirectory()
    ? Math.max(0, ...readdirSync(path).map((entry) => changedAt(join(name, entry))))
    : stats.mtimeMs;
}

/** @param {string} command */
function npm(command) {
  // To standard error, which keeps standard output for the address that `npm start` may print.
  const { status } = spawnSync(`npm ${command}`, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const installed = changedAt("node_modules/.package-lock.json") >= changedAt("package-lock.json");
const hasNode = ["node", "node.exe"].some((name) => existsSync(join(root, "node_modules/node/bin", name)));
if (!installed || !hasNode) npm("ci --include=dev --no-audit --no-fund");
if (changedAt("dist/built") < Math.max(...SOURCES.map(changedAt))) npm("run build");
