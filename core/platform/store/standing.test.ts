import { expect, onTestFinished, test } from "vitest";
import { newPayroll } from "../../testing/payroll.ts";
import { writeAuditNote } from "../commands/audit.ts";
import { openPayroll } from "./payroll-file.ts";
import { keptUntilChanged } from "./standing.ts";

test("an answer is kept until the question differs, or anyone changes the payroll", async () => {
  const payroll = await newPayroll();
  const store = openPayroll(payroll.path);
  onTestFinished(store.close);
  const kept = keptUntilChanged();
  let worked = 0;
  const ask = (year) => kept(store, [year], () => ++worked);
  expect([ask(2026), ask(2026), ask(2027)]).toEqual([1, 1, 2]);
  writeAuditNote(store, "supervisor", "reports.render", []);
  expect(ask(2027)).toBe(2);
  await payroll.hire();
  expect([ask(2027), ask(2027)]).toEqual([3, 3]);
  store.run("UPDATE employees SET surname = 'Other'");
  expect(ask(2027)).toBe(4);
});
