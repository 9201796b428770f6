import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{core,host,cli,electron,scripts,renderer}/**/*.test.ts"],
    // The built bundles are tested as they are, and not as Vitest would transform them.
    server: { deps: { external: [/\/dist\/node\//] } },
    // Left alone, Vitest keeps a core free, which on two cores doubles the time.
    maxWorkers: "100%",
    // Generous, because tests on real files and processes share two cores; speed is not judged here.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
