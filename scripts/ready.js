import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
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

/** Runs npm on the host's own Node, where npm has said which that is. @param {string} command */
function npm(command) {
  const { npm_node_execpath: hostNode, npm_execpath: program } = process.env;
  // To standard error, which keeps standard output for the address that `npm start` may print.
  /** @type {import("node:child_process").SpawnSyncOptions} */
  const options = { cwd: root, stdio: ["ignore", 2, 2] };
  const { status } =
    hostNode && program?.endsWith("npm-cli.js")
      ? spawnSync(hostNode, [program, ...command.split(" ")], options)
      : spawnSync(`npm ${command}`, { ...options, shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string} name */
const textOf = (name) => (existsSync(join(root, name)) ? readFileSync(join(root, name), "utf8") : "");
const hasNode = () => ["node", "node.exe"].some((name) => existsSync(join(root, "node_modules/node/bin", name)));

if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json")) {
  // `npm ci` deletes the packaged Node, which Windows forbids while this script is running on it.
  const install = hasNode() ? "install --no-save" : "ci";
  // Older npms ignore `allowScripts`, and would run a compiler that needs Python. Only Node's own script is needed.
  npm(`${install} --ignore-scripts --include=dev --no-audit --no-fund`);
}
if (!hasNode()) npm("rebuild node");
// On Windows that script renames the program to node.exe, after npm has linked the old name.
if (process.platform === "win32" && !/node\.exe/.test(textOf("node_modules/.bin/node.cmd")))
  npm("rebuild node --ignore-scripts");
if (changedAt("dist/built") < Math.max(...SOURCES.map(changedAt))) npm("run build");
