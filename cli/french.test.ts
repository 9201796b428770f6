import { expect, test } from "vitest";
import { scratchFolder } from "../core/testing/payroll.ts";
import { tamarackIn } from "./testing/tamarack.ts";

test("the help is in French when asked, with the same commands and options", () => {
  const inFrench = tamarackIn(scratchFolder(), undefined, { TAMARACK_LANGUAGE: "fr" });
  expect(inFrench("--help").stdout).toMatch(
    /^Utilisation\s: tamarack.*post \[options\] <file> +finaliser la paie calculée/s,
  );
  expect(inFrench("sample", "--help").stdout).toMatch(
    /--runs <count> +le nombre de paies à finaliser \(par défaut\s: 3\)/,
  );
});
