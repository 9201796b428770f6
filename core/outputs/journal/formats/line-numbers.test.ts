import { expect, test } from "vitest";
import { bytesOf, newPayroll, salaried } from "../../../testing/payroll.ts";

test("Sage 300's line numbers have five digits, or ten", async () => {
  const { call, hire, pay } = await newPayroll();
  await hire(salaried(200_000));
  await pay();
  const format = "sage300";
  const exported = async () => bytesOf(await call("journal.export", { format })).toString();
  expect(await exported()).toContain('"00001","00020",');
  await call("journal.saveTarget", { format, longLineNumbers: true });
  expect(await exported()).toContain('"00001","0000000020",');
});
