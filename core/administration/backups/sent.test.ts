import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ACCOUNT, BANK_PROFILE, newPayroll, refusalOf, salaried, scratchFolder } from "../../testing/payroll.ts";

/** One employee paid by deposit and one by cheque. A backup is made, then a pay whose file and cheque 101 go out. */
async function sentAfterBackup() {
  const backup = join(scratchFolder(), "out.backup");
  const payroll = await newPayroll();
  const people = [
    await payroll.hire(salaried(200_000, { bankAccounts: [ACCOUNT] })),
    await payroll.hire(salaried(150_000)),
  ];
  await payroll.call("bank.saveProfile", BANK_PROFILE);
  await payroll.call("backups.make", { path: backup });
  await payroll.pay();
  await payroll.call("bank.export", {});
  await payroll.call("cheques.print", { firstNumber: 101 });
  return { ...payroll, people, backup, restore: () => payroll.call("backups.restore", { backup, path: payroll.path }) };
}

test("after a restore, numbers stay used, and the same pay warns under any run number while others do not", async () => {
  const { call, pay, key, people, restore } = await sentAfterBackup();
  expect((await restore()).warning).toMatch(/bank files, 1; cheques, 1\./);
  for (const person of people) await key(person, { code: "BONUS", amount: 50_000 });
  await pay({ type: "additional", periodStart: "2025-12-27", periodEnd: "2026-01-09", payDate: "2026-01-09" });
  expect(await call("bank.export", {})).toMatchObject({
    fileNumber: 2,
    warning: null,
    cautions: expect.arrayContaining([expect.stringMatching(/number 1 was used before a backup was restored/)]),
  });
  expect(await call("cheques.list", {})).toMatchObject({ nextNumber: 102, warning: null });
  expect((await refusalOf(call("cheques.print", { firstNumber: 101 }))).message).toMatch(/101 was used before/);

  await pay({ type: "normal" });
  expect(await call("bank.export", {})).toMatchObject({
    run: "2026-2",
    fileNumber: 3,
    warning: expect.stringMatching(/^File 1 was made[^.]*\.[^.]*\.$/),
  });
  expect((await call("cheques.list", {})).warning).toMatch(/^Cheque 101 was made for this pay/);
  expect((await call("cheques.print", { firstNumber: 102 })).warning).toMatch(/^Cheque 101/);

  await pay({ type: "normal" });
  expect([(await call("bank.export", {})).warning, (await call("cheques.list", {})).warning]).toEqual([null, null]);
});

test("a deposit that went out warns against a cheque for the same pay, even after a second restore", async () => {
  const { call, pay, restore } = await sentAfterBackup();
  await restore();
  await restore();
  await pay({ allByCheque: true, payDate: "2026-01-08" });
  expect((await call("cheques.list", {})).warning).toMatch(/File 1 was made.*Cheque 101 was made/);
});

test("a damaged payroll's latest snapshot tells what had been sent", async () => {
  const { call, pay, close, path, restore } = await sentAfterBackup();
  await pay();
  close();
  truncateSync(path, 0);
  expect((await restore()).warning).toMatch(/bank files, 1; cheques, 1\..*could not be read/);
  await pay();
  expect((await call("bank.export", {})).fileNumber).toBe(2);
});

test("remittances stay as they were last recorded", async () => {
  const { call, backup, restore } = await sentAfterBackup();
  const [{ agency, account, periodEnd }] = await call("remittances.list", {});
  const remit = (amount) => call("remittances.record", { agency, account, periodEnd, paidOn: "2026-02-13", amount });
  const [mistake] = [await remit(99_900), await remit(10_000)];
  await call("backups.make", { path: backup, replace: true });
  await call("remittances.delete", { id: mistake.id });
  for (const amount of [9_900, 10_000]) await remit(amount);
  expect((await restore()).warning).toBe("Remittances recorded since this backup are kept: 2.");
  expect((await call("remittances.list", {}))[0].payments.map(({ amount }) => amount).sort((a, b) => a - b)).toEqual([
    9_900, 10_000, 10_000,
  ]);
});

test("another company's backup draws a warning that names both", async () => {
  const { backup } = await sentAfterBackup();
  const other = await newPayroll({ name: "Birch Bakery" });
  for (const name of ["backups.inspect", "backups.restore"])
    expect((await other.call(name, { backup })).warning).toMatch(/is of Érable & Fils, .* is of Birch Bakery/);
});
