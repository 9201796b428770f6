import Database from "better-sqlite3";
import { TICKS_PER_HOUR } from "../values/hours.ts";
import { newPayroll } from "./payroll.ts";

/** A new payroll, with short ways to list and answer proposals. */
export async function proposingPayroll(company = {}) {
  const payroll = await newPayroll(company);
  const { call } = payroll;
  const list = async () => (await call("proposals.list", { explain: true })).proposals;
  return {
    ...payroll,
    list,
    /** Each proposal that adds something, as `employee kind date amount state`. */
    proposed: async () =>
      (await list())
        .filter(({ state }) => state !== "nothing-owed")
        .map(({ employee, kind, date, amount, state }) => `${employee} ${kind} ${date} ${amount} ${state}`),
    acceptAll: () => call("proposals.acceptAll", {}),
    answer: (employee, kind, date, answer, figures = {}) =>
      call("proposals.answer", { employeeId: employee.id, kind, date, answer, ...figures }),
    /** Adds lines to those that are keyed. */
    async keyMore(employee, ...more) {
      const { lines } = await call("hours.thisPay", { employeeId: employee.id });
      await payroll.key(employee, ...lines, ...more);
    },
    /** Posts so many runs with the same regular hours for each of these employees. */
    async payHours(runs, hours, ...employees) {
      for (let run = 0; run < runs; run += 1) {
        for (const employee of employees) await payroll.key(employee, { code: "REG", hours });
        await payroll.pay();
      }
    },
    insurableHours(employee) {
      const database = new Database(payroll.path, { readonly: true });
      const sql = "SELECT sum(ticks) FROM totals WHERE employeeId = ? AND code = 'insurable'";
      const ticks = database.prepare(sql).pluck().get(employee.id);
      database.close();
      return ticks / TICKS_PER_HOUR;
    },
  };
}
