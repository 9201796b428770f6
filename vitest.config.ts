import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{core,host,cli,electron,scripts,renderer}/**/*.test.ts"],
    // Generous, because tests on real files and processes share two cores; speed is not judged here.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
