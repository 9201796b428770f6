import { rmSync } from "node:fs";
import Database from "better-sqlite3";
import { dropSnapshot, takeFileSnapshot } from "../core/platform/store/snapshots.ts";
import { copyOf } from "./copy.ts";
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
  post: number;
  floor: number;
}

/** Calculates and posts a copy of a payroll, which is left as `PATH.copy`. */
export async function timePayRun(path: string, employees: number): Promise<PayRunTimes> {
  const session = await openWithoutSnapshots(copyOf(path));
  const calculate = await timed(() => session.dispatch("runs.calculate", {}));
  const post = await timed(() => session.dispatch("runs.post", {}));
  session.close();
  return { calculate, post, floor: await timeFloor(`${path}.floor`, employees) };
}

export async function medianPayRun(
  path: string,
  employees: number,
  rounds: number,
): Promise<PayRunTimes & { floors: number }> {
  const times: PayRunTimes[] = [];
  while (times.length < rounds) times.push(await timePayRun(path, employees));
  return {
    calculate: median(times.map(({ calculate }) => calculate)),
    post: median(times.map(({ post }) => post)),
    floor: median(times.map(({ floor }) => floor)),
    floors: median(times.map(({ calculate, post, floor }) => (calculate + post) / floor)),
  };
}

export async function timeSnapshot(path: string): Promise<number> {
  let snapshot = "";
  const ms = await timed(() => {
    snapshot = takeFileSnapshot(path, "posting");
  });
  dropSnapshot(snapshot);
  return ms;
}
