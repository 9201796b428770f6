import { rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import react from "@vitejs/plugin-react";
import { build, type InlineConfig } from "vite";

const at = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const shared: InlineConfig = { configFile: false, logLevel: "warn", publicDir: false };

/** These hold a native binary, read their own data files, or are given by the host. The rest start faster bundled. */
const EXTERNAL = ["better-sqlite3", "pdfkit", "iconv-lite", "electron"];

const forNode = (input: Record<string, string>, format: "es" | "cjs"): InlineConfig => {
  const fileNames = format === "es" ? "js" : "cjs";
  return {
    ...shared,
    root: at(""),
    ssr: { noExternal: true, external: EXTERNAL },
    build: {
      ssr: true,
      target: "node24",
      outDir: at("dist/node"),
      emptyOutDir: false,
      // All in one folder: the bundles find the worker, the assets and the window's files relative to themselves.
      rolldownOptions: {
        input,
        output: { format, entryFileNames: `[name].${fileNames}`, chunkFileNames: `[name]-[hash].${fileNames}` },
      },
    },
  };
};

rmSync(at("dist"), { recursive: true, force: true });
await build(
  forNode(
    {
      cli: at("cli/main.ts"),
      worker: at("host/worker.ts"),
      "check-copy": at("core/platform/store/check-copy.ts"),
      "electron-main": at("electron/main.ts"),
    },
    "es",
  ),
);
// A sandboxed preload script must be one CommonJS file.
await build(forNode({ "electron-preload": at("electron/preload.ts") }, "cjs"));
await build({
  ...shared,
  root: at("renderer"),
  base: "./",
  plugins: [react()],
  build: { outDir: at("dist/renderer"), emptyOutDir: false, chunkSizeWarningLimit: 2000 },
});
writeFileSync(at("dist/built"), "");
