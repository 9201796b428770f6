import { expect, test } from "vitest";
import { ACCOUNT, BANK_PROFILE, newPayroll, salaried } from "../../testing/payroll.ts";

test("home says what is due: the next run, a bank file, and rates that are about to end", async () => {
  const payroll = await newPayroll({ firstPayDate: "2026-12-11", province: "QC" });
  await payroll.hire(salaried(200_000, { bankAccounts: [ACCOUNT] }));
  await payroll.pay();
  expect(await payroll.call("home.overview", {})).toMatchObject({
    next: { name: "2026-2", daysAway: 4 },
    awaitingBankFile: "2026-1",
    ratesNotice: expect.stringMatching(/Quebec.*Jan 1, 2027/),
    recentRuns: [{ gross: 200_000 }],
  });
  await payroll.call("bank.saveProfile", BANK_PROFILE);
  await payroll.call("bank.export", {});
  await payroll.change({ id: 1 }, { province: "ON" });
  expect(await payroll.call("home.overview", {})).toMatchObject({ awaitingBankFile: null, ratesNotice: null });
});

test("home tells what is due next from all that is owing", async () => {
  const payroll = await newPayroll();
  await payroll.hire(salaried(200_000));
  await payroll.payMany(3);
  // Two of the three equal pays are January's.
  const [{ balance, dueThen, dueDate }] = (await payroll.call("home.overview", {})).remittances;
  expect([dueDate, dueThen * 3]).toEqual(["2026-02-16", balance * 2]);
});
