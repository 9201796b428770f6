import { expect, test } from "vitest";
import { importProblems } from "./import-rules.ts";

const problems = (files) => importProblems(new Map(Object.entries(files)));

test.each([
  ["core/values/a.ts", 'import { x } from "../pay/b.ts";'],
  ["core/pay/a.ts", 'import {\n  x,\n} from "../store/store.ts";'],
  ["core/statutory/a.ts", 'import { readFileSync } from "node:fs";'],
  ["core/runs/a.ts", 'const api = await import("../api.ts");'],
  ["core/runs/a.ts", 'import { app } from "electron";'],
  ["renderer/a.tsx", 'import { storeOn } from "../core/store/store.ts";'],
  ["electron/a.ts", 'import { createSession } from "../core/api.ts";'],
])("%s may not have %s", (file, source) => {
  expect(problems({ [file]: source })).toEqual([expect.stringContaining(`${file} may not import`)]);
});

test("the window may take types from anywhere in the core", () => {
  expect(problems({ "renderer/a.tsx": 'import type { Output } from "../core/api.ts";' })).toEqual([]);
});

test("a cycle is named", () => {
  expect(problems({ "core/runs/a.ts": 'import "./b.ts";', "core/runs/b.ts": 'export { x } from "./a.ts";' })).toEqual([
    "Cycle: core/runs/a.ts → core/runs/b.ts → core/runs/a.ts",
  ]);
});
