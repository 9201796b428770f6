import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Database from "better-sqlite3";
import { onTestFinished } from "vitest";
import { createSession } from "../api.ts";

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

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "tamarack-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function newSession(options = {}) {
  const session = createSession({ today: () => TODAY, ...options });
  onTestFinished(session.close);
  return session;
}

/** A new payroll in a real file, with short ways to do what most tests need. */
export async function newPayroll(company = {}) {
  const path = join(scratchFolder(), "test.payroll");
  const { call, close } = newSession();
  await call("payroll.create", { ...COMPANY, ...company, path });
  let hired = 0;

  const calculate = async (dates = {}) => call("runs.review", { run: (await call("runs.calculate", dates)).name });
  return {
    path,
    call,
    close,
    calculate,
    hire(details = {}) {
      hired += 1;
      return call("employees.add", { number: String(hired), surname: `Surname${hired}`, sin: "046454286", ...details });
    },
    key: (employee, ...lines) => call("hours.setLines", { employeeId: employee.id, lines }),
    change: async (employee, details) =>
      call("employees.change", { ...(await call("employees.get", { id: employee.id })), ...details }),
    async changeCode(code, changes) {
      return call("codes.save", { ...(await call("codes.list", {})).find((each) => each.code === code), ...changes });
    },
    /** Calculates and posts, and gives the review. */
    async pay(dates = {}) {
      const review = await calculate(dates);
      await call("runs.post", {});
      return review;
    },
    async report(name, input = {}) {
      return JSON.parse(bytesOf(await call("reports.render", { name, format: "json", ...input })).toString());
    },
    /** Goes behind the product's back, as damage or another program would. */
    tamper(sql) {
      const database = new Database(path);
      database.exec(sql);
      database.close();
    },
  };
}

export const salaried = (amount, details = {}) => ({ earnings: [{ code: "SALARY", amount }], ...details });
export const hourly = (rate, details = {}) => ({ earnings: [{ code: "REG", rate }], ...details });
export const bytesOf = (file) => Buffer.from(file.base64, "base64");
export const centsOf = (text) => Math.round(Number(text ?? 0) * 100);
export const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);

/** The refusal that the work ends in. Fails if it succeeds. */
export const refusalOf = (work) =>
  work.then(
    () => Promise.reject(new Error("This should have been refused")),
    (error) => error,
  );
