import { rmSync } from "node:fs";
import Database from "better-sqlite3";
import { createSession } from "../core/api.ts";
import { copyOf, removePayroll } from "./copy.ts";
import { openWithoutSnapshots } from "./payrolls.ts";
import { median, timed } from "./timing.ts";

const ROWS_AN_EMPLOYEE = 20;

/** A bare prepared INSERT of four integers, in one transaction. */
async function timeFloor(path: string, employees: number): Promise<number> {
  const database = new Database(path);
  database.pragma("synchronous = FULL");
  database.exec("CREATE TABLE floor (a INTEGER, b INTEGER, c INTEGER, d INTEGER)");
  const insert = database.prepare("INSERT INTO floor VALUES (?, ?, ?, ?)");
  const ms = await timed(
    database.transaction(() => {
      for (let row = 0; row < employees * ROWS_AN_EMPLOYEE; row += 1) insert.run(row, row % 20, row * 7, row * 101);
    }),
  );
  database.close();
  rmSync(path);
  return ms;
}

export interface PayRunTimes {
  calculate: number;
  /** After a bonus is keyed for the second employee, which moves the health tax of many after them. */
  again: number;
  post: number;
  floor: number;
}

/** Calculates and posts a copy of a payroll, which is left as `PATH.copy`. */
export async function timePayRun(path: string, employees: number): Promise<PayRunTimes> {
  const session = await openWithoutSnapshots(copyOf(path));
  const calculate = await timed(() => session.call("runs.calculate", {}));
  await session.call("hours.setLines", {
    employeeId: Math.min(2, employees),
    lines: [{ code: "BONUS", amount: 12_345 }],
  });
  const again = await timed(() => session.call("runs.calculate", {}));
  const post = await timed(() => session.call("runs.post", {}));
  session.close();
  return { calculate, again, post, floor: await timeFloor(`${path}.floor`, employees) };
}

export async function medianPayRun(
  path: string,
  employees: number,
  rounds: number,
): Promise<PayRunTimes & { floors: number; againShare: number }> {
  const times: PayRunTimes[] = [];
  while (times.length < rounds) times.push(await timePayRun(path, employees));
  return {
    calculate: median(times.map(({ calculate }) => calculate)),
    again: median(times.map(({ again }) => again)),
    post: median(times.map(({ post }) => post)),
    floor: median(times.map(({ floor }) => floor)),
    floors: median(times.map(({ calculate, post, floor }) => (calculate + post) / floor)),
    againShare: median(times.map(({ calculate, again }) => again / calculate)),
  };
}

/** Calculates and posts a copy with its snapshot, which is begun during the review unless `atOnce`. */
export async function timeAsClerk(
  path: string,
  { atOnce = false, filePassphrase = "" } = {},
): Promise<{ calculate: number; post: number }> {
  const copy = copyOf(path, `${path}.clerk`);
  const session = createSession();
  await session.call("payroll.open", { path: copy, filePassphrase });
  const calculate = await timed(() => session.call("runs.calculate", {}));
  if (!atOnce && !(await session.call("runs.prepareToPost", { wait: true })).isReady)
    throw new Error("The snapshot could not be made during the review.");
  const post = await timed(() => session.call("runs.post", {}));
  session.close();
  removePayroll(copy);
  return { calculate, post };
}
