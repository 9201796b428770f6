import { expect, test } from "vitest";
import { importProblems } from "./import-rules.ts";

const problems = (files) => importProblems(new Map(Object.entries(files)));

test.each([
  ["core/values/a.ts", 'import { x } from "../calculation/statutory/b.ts";'],
  ["core/calculation/gross-to-net/a.ts", 'import {\n  x,\n} from "../../platform/store/store.ts";'],
  ["core/calculation/statutory/a.ts", 'import { readFileSync } from "node:fs";'],
  ["core/records/company/a.ts", 'import { x } from "../employees/b.ts";'],
  ["core/records/company/a.ts", 'import type { X } from "../../processing/runs/b.ts";'],
  ["core/processing/runs/a.ts", 'const api = await import("../../api.ts");'],
  ["core/processing/runs/a.ts", 'import { app } from "electron";'],
  ["renderer/forms/a.tsx", 'import { x } from "../shell/b.tsx";'],
  ["renderer/home/a.tsx", 'import { storeOn } from "../../core/platform/store/store.ts";'],
  ["electron/a.ts", 'import { createSession } from "../core/api.ts";'],
])("%s may not have %s", (file, source) => {
  expect(problems({ [file]: source })).toEqual([expect.stringContaining(`${file} may not import`)]);
});

test.each([
  ["core/records/employees/a.ts", 'import { x } from "../company/b.ts";'],
  ["renderer/home/a.tsx", 'import type { Output } from "../../core/api.ts";'],
])("%s may have %s", (file, source) => {
  expect(problems({ [file]: source })).toEqual([]);
});

test("a new folder must be given its place", () => {
  expect(problems({ "core/outputs/new/a.ts": "" })).toEqual([expect.stringContaining("is in no folder")]);
});

test("a cycle is named", () => {
  expect(
    problems({ "core/values/a.ts": 'import "./b.ts";', "core/values/b.ts": 'export { x } from "./a.ts";' }),
  ).toEqual(["Cycle: core/values/a.ts → core/values/b.ts → core/values/a.ts"]);
});
