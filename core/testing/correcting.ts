import { expect } from "vitest";
import { ACCOUNT, BANK_PROFILE, hourly, newPayroll } from "./payroll.ts";

export const hours = (count, code = "REG") => [{ code, hours: String(count) }];

/** A payroll with direct deposit and one employee, at 25.00 an hour unless told, who has been paid for each of these hours. */
export async function paidFor(worked, details = {}, company = {}) {
  const payroll = await newPayroll(company);
  await payroll.call("bank.saveProfile", BANK_PROFILE);
  const employee = await payroll.hire({
    ...hourly("25"),
    birthDate: "1990-01-01",
    bankAccounts: [ACCOUNT],
    ...details,
  });
  async function work(count) {
    await payroll.key(employee, ...hours(count));
    return (await payroll.pay()).payments[0];
  }
  const pays = [];
  for (const count of worked) pays.push(await work(count));
  const request = (changes) => ({ run: "2026-1", employeeId: employee.id, ...changes });
  return {
    ...payroll,
    employee,
    pays,
    work,
    preview: (changes) => payroll.call("corrections.preview", request(changes)),
    /** Calculates a correction of the first run, unless told, and posts it. */
    async correct(changes, command = "corrections.calculate") {
      const correction = await payroll.call(command, request(changes));
      await payroll.call("runs.post", {});
      return correction;
    },
    deposited: async (run) => (await payroll.call("bank.export", { run })).total,
    owed: async () => (await payroll.call("overpayments.list", {}))[0]?.owed ?? 0,
    async expectSound() {
      expect((await payroll.call("payroll.verify", {})).checks.flatMap(({ problems }) => problems)).toEqual([]);
    },
  };
}
