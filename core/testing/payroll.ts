import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Database from "better-sqlite3";
import { onTestFinished } from "vitest";
import { createSession } from "../api.ts";
import { TICKS_PER_HOUR } from "../values/hours.ts";
import { sinOf } from "./sins.ts";

export const TODAY = "2026-12-21";

export const COMPANY = {
  name: "Érable & Fils",
  payrollAccount: "123456782RP0001",
  province: "ON",
  frequency: "biweekly",
  firstPayDate: "2026-01-09",
};

export const BANK_PROFILE = {
  originatorId: "ABC1234567",
  dataCentre: "00320",
  shortName: "Érable & Fils",
  longName: "Érable & Fils inc.",
  returnAccount: { institution: "003", transit: "12345", account: "7654321" },
};

export const ACCOUNT = { institution: "004", transit: "00012", account: "0012345" };

const openSessions = new Set();

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "tamarack-"));
  onTestFinished(() => {
    // Windows removes no file that is open, and a session may have been started before its folder was made.
    for (const session of openSessions) session.close();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });
  return folder;
}

export function newSession(options = {}) {
  const session = createSession({ today: () => TODAY, ...options });
  openSessions.add(session);
  onTestFinished(() => {
    openSessions.delete(session);
    session.close();
  });
  return session;
}

/** A new payroll in a real file, with short ways to do what most tests need. */
export async function newPayroll(company = {}) {
  const path = join(scratchFolder(), "test.payroll");
  const heard = [];
  const { call, close, dispatchWatched } = newSession({ onWarning: (warning) => heard.push(warning) });
  await call("payroll.create", { ...COMPANY, ...company, path });
  let hired = 0;

  const calculate = async (setUp = {}) => call("runs.review", { run: (await call("runs.calculate", setUp)).name });
  const pay = async (setUp = {}) => {
    const review = await calculate(setUp);
    await call("runs.post", {});
    return review;
  };
  const report = async (name, input = {}) =>
    JSON.parse(bytesOf(await call("reports.render", { name, format: "json", ...input })).toString());
  return {
    path,
    call,
    close,
    dispatchWatched,
    calculate,
    /** The warnings that some work gives as it is saved. */
    async warningsOf(work) {
      heard.length = 0;
      await work();
      return [...heard];
    },
    hire(details = {}) {
      hired += 1;
      return call("employees.add", {
        number: String(hired),
        surname: `Surname${hired}`,
        sin: sinOf(hired),
        ...details,
      });
    },
    key: (employee, ...lines) => call("hours.setLines", { employeeId: employee.id, lines }),
    change: async (employee, details) =>
      call("employees.change", { ...(await call("employees.get", { id: employee.id })), ...details }),
    async changeCode(code, changes) {
      return call("codes.save", { ...(await call("codes.list", {})).find((each) => each.code === code), ...changes });
    },
    override: (employee, overrides) => call("hours.saveThisPay", { employeeId: employee.id, overrides }),
    adjust: (employee, changes, details = {}) =>
      call("totals.adjust", {
        date: "2026-01-02",
        reason: "A test",
        entries: [{ employeeId: employee.id, changes }],
        ...details,
      }),
    /** Calculates and posts, and gives the review. */
    pay,
    /** The first payment of each of so many normal runs. */
    async payMany(count) {
      const payments = [];
      while (payments.length < count) payments.push((await pay()).payments[0]);
      return payments;
    },
    reverse: (run, ...employees) =>
      pay({ type: "reversal", reverses: run, employeeIds: employees.map(({ id }) => id) }),
    /** An employee's totals by code: cents, or hours for an accumulator of hours. */
    async totals(employee, year) {
      const {
        pays: _pays,
        year: _year,
        years: _years,
        ...lists
      } = await call("runs.history", { employeeId: employee.id, year });
      const byCode = (list) =>
        Object.fromEntries(list.map(({ code, amount, ticks }) => [code, amount || ticks / TICKS_PER_HOUR]));
      return Object.fromEntries(Object.entries(lists).map(([name, list]) => [name, byCode(list)]));
    },
    report,
    render: async (name, format, input = {}) => bytesOf(await call("reports.render", { name, format, ...input })),
    /** A run's entry in cents, debits positive, by account and any department. */
    async journal(run) {
      const entry = {};
      for (const { account, department, debit, credit } of (await report("journal", { run })).tables[0].rows) {
        const key = `${account} ${department ?? ""}`.trim();
        entry[key] = (entry[key] ?? 0) + centsOf(debit) - centsOf(credit);
      }
      return entry;
    },
    /** Saves one of the company's settings, with some of it changed. */
    setUp: async (read, save, changes) => call(save, { ...(await call(read, {})), ...changes }),
    /** Goes behind the product's back, as damage or another program would. */
    tamper(sql) {
      const database = new Database(path);
      try {
        database.exec(sql);
      } finally {
        database.close();
      }
    },
  };
}

export const salaried = (amount, details = {}) => ({ earnings: [{ code: "SALARY", amount }], ...details });
export const hourly = (rate, details = {}) => ({ earnings: [{ code: "REG", rate }], ...details });
const ACCOUNTS = { liabilityAccount: "2230", expenseAccount: "5460" };
export const earningCode = (code, details = {}) => ({
  kind: "earning",
  code,
  name: code,
  type: "salary",
  insurableHours: false,
  expenseAccount: "5410",
  ...details,
});
export const deductionCode = (code, details = {}) => ({
  kind: "deduction",
  code,
  name: code,
  method: 1,
  ...ACCOUNTS,
  ...details,
});
export const accumulatorCode = (code, details = {}) => ({
  kind: "accumulator",
  code,
  name: code,
  ...ACCOUNTS,
  ...details,
});
export const kindsOf = ({ warnings }) => warnings.map(({ kind }) => kind);
export const bytesOf = (file) => Buffer.from(file.base64, "base64");
export const centsOf = (text) => Math.round(Number(text ?? 0) * 100);
export const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);

/** The refusal that the work ends in. Fails if it succeeds. */
export const refusalOf = (work) =>
  work.then(
    () => Promise.reject(new Error("This should have been refused")),
    (error) => error,
  );
