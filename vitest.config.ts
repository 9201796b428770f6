import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{core,host,cli,electron,scripts,renderer}/**/*.test.ts"],
    // The built bundles are tested as they are, and not as Vitest would transform them.
    server: { deps: { external: [/\/dist\/node\//] } },
    // More workers than cores, since tests on real files spend much of their time waiting for the disk.
    maxWorkers: "200%",
    // Generous, because tests on real files and processes share two cores; speed is not judged here.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
