import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";

const config = JSON.parse(readFileSync(new URL("../electron-builder.json", import.meta.url), "utf8"));
const { validateConfiguration } = createRequire(import.meta.url)("app-builder-lib/out/util/config/config.js");
const quiet = { isEnabled: false };

test("electron-builder accepts its configuration, and would refuse a misspelt fuse", async () => {
  await expect(validateConfiguration(config, quiet)).resolves.toBeUndefined();
  await expect(validateConfiguration({ ...config, electronFuses: { runAsNod: false } }, quiet)).rejects.toThrow();
});
