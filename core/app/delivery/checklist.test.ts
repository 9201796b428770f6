import { expect, test } from "vitest";
import { paidFor } from "../../testing/correcting.ts";
import { salaried, scratchFolder } from "../../testing/payroll.ts";

async function twoWays() {
  const payroll = await paidFor([], salaried(200_000), { firstPayDate: "2026-04-07" });
  await payroll.hire(salaried(100_000));
  await payroll.pay();
  const states = async (run) =>
    Object.fromEntries(
      (await payroll.call("sendOut.checklist", { run })).steps.map(({ step, state }) => [step, state]),
    );
  const onHome = async () => (await payroll.call("sendOut.unfinished", {})).map(({ name, steps }) => [name, ...steps]);
  return { ...payroll, states, onHome };
}

test("each step is ticked as it is done, by whom and when, and what is left stays on Home", async () => {
  const { call, pay, states, onHome } = await twoWays();
  // Two banking days before Tuesday, April 7, with Good Friday between.
  expect((await call("sendOut.checklist", {})).uploadBy).toBe("2026-04-02");
  expect(await onHome()).toEqual([["2026-1", "bank", "cheques", "stubs", "journal"]]);
  await call("bank.export", { test: true });
  expect((await states()).bank).toBe("to-do");
  await call("bank.export", {});
  await call("journal.export", { format: "csv" });
  await call("email.markPrinted", { document: "stubs", employeeIds: [1] });
  expect((await states()).stubs).toBe("to-do");
  await call("email.markPrinted", { document: "stubs", employeeIds: [2] });
  await call("backups.setSecondPlace", { folder: scratchFolder() });
  expect(await states()).toEqual({ bank: "done", cheques: "to-do", stubs: "done", journal: "done", backup: "done" });
  expect((await call("sendOut.checklist", {})).steps[0]).toMatchObject({
    user: "supervisor",
    at: expect.stringMatching(/^\d{4}-.*Z$/),
  });

  await pay();
  for (const step of ["bank", "cheques", "stubs", "journal"]) await call("sendOut.mark", { step, state: "not-needed" });
  expect(await onHome()).toEqual([["2026-1", "cheques"]]);
  expect((await states()).backup).toBe("done");
  await call("cheques.print", { run: "2026-1", firstNumber: 101 });
  await call("sendOut.mark", { step: "stubs", state: "to-do" });
  expect(await onHome()).toEqual([["2026-2", "stubs"]]);
});

test("reversed pay has nothing to send but its journal entry", async () => {
  const { reverse, onHome } = await twoWays();
  await reverse("2026-1", { id: 1 }, { id: 2 });
  expect(await onHome()).toEqual([
    ["2026-1", "journal"],
    ["2026-2", "journal"],
  ]);
});
