#!/usr/bin/env node
import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// Plain JavaScript, so that any Node can run it and hand over to the one that SQLite's binary needs.
const LEAST_NODE = 24;
const program = new URL("../dist/node/cli.js", import.meta.url);

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @returns {string | undefined} */
function packagedNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve("node/package.json"));
    return ["node.exe", "node"].map((name) => join(folder, "bin", name)).find(existsSync);
  } catch {
    return undefined;
  }
}

/** @param {string} node */
function handOver(node) {
  // The channel carries nothing. It closes when this process dies, which tells the other to stop too.
  const child = spawn(node, [fileURLToPath(program), ...process.argv.slice(2)], {
    stdio: ["inherit", "inherit", "inherit", "ipc"],
  });
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"]))
    process.on(signal, () => child.kill(signal));
  child.on("error", (error) => fail(`Node could not be started: ${error.message}`));
  child.on("exit", (code) => process.exit(code ?? 1));
}

if (!existsSync(program)) {
  spawnSync(process.execPath, [fileURLToPath(new URL("../scripts/ready.js", import.meta.url))], {
    stdio: ["ignore", 2, 2],
  });
  if (!existsSync(program)) fail("Tamarack has not been built. Run `npm ci` in its folder.");
}
if (Number.parseInt(process.versions.node, 10) >= LEAST_NODE) await import(program.href);
else
  handOver(
    packagedNode() ??
      fail(`Tamarack needs Node ${LEAST_NODE}. Install it, or run \`npm rebuild node\` in Tamarack's folder.`),
  );
