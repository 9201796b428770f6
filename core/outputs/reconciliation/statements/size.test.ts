import { expect, test } from "vitest";
import { newPayroll, refusalOf } from "../../../testing/payroll.ts";

test("a statement past the 20 MB that the manual states is refused", async () => {
  const { call } = await newPayroll();
  const base64 = Buffer.alloc(22 * 2 ** 20, "x").toString("base64");
  expect((await refusalOf(call("reconciliation.importStatement", { base64 }))).message).toMatch(/larger than 20 MB/);
});
