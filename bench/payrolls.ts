import { GUARD } from "../core/administration/access/guard.ts";
import { COMMANDS, createSession, type Session } from "../core/api.ts";
import { seededRandom } from "../core/app/sample/random.ts";
import { keySampleHours } from "../core/app/sample/sample.ts";
import { editionFor } from "../core/calculation/statutory/edition.ts";
import { createDispatcher } from "../core/platform/commands/dispatcher.ts";
import { openPayroll } from "../core/platform/store/payroll-file.ts";
import type { Store } from "../core/platform/store/store.ts";
import type { NextRun } from "../core/processing/runs/set-up.ts";
import { readEmployees } from "../core/records/employees/records.ts";
import { knownEditions } from "../core/records/rates/editions.ts";

export const YEAR = 2026;

const WITHOUT_SNAPSHOTS = Object.fromEntries(
  Object.entries(COMMANDS).map(([name, command]) => [name, { ...command, snapshot: undefined }]),
);

/** A session that posts and imports without first taking a snapshot. */
export async function openWithoutSnapshots(path: string): Promise<Session> {
  const session = createDispatcher(WITHOUT_SNAPSHOTS, GUARD);
  await session.dispatch("payroll.open", { path });
  return { ...session, call: session.dispatch as Session["call"] };
}

/** The sample company, with so many runs posted and the next one keyed. */
export async function makeSample(path: string, employees: number, runs: number): Promise<string> {
  const session = createSession();
  await session.call("payroll.createSample", { path, employees, runs, year: YEAR });
  session.close();
  return path;
}

export function changing(path: string, work: (store: Store) => void): void {
  const store = openPayroll(path);
  store.write(() => work(store));
  store.close();
}

/** Nobody has the rates of years to come, so the sample's year lends its own. They never leave the scratch folder. */
export function lendRates(path: string, years: number): void {
  changing(path, (store) => {
    const { file } = editionFor(knownEditions(store), `${YEAR}-12-31`);
    for (let year = YEAR + 1; year <= YEAR + years; year += 1) {
      const lent = { ...file, id: `${year}-01`, firstDay: `${year}-01-01`, lastDay: `${year}-12-31` };
      store.insert("installedEditions", { id: lent.id, file: JSON.stringify(lent) });
    }
  });
}

/** Posts runs, keying the next after each, until the one with this name is next. */
export async function payUntil(path: string, name: string): Promise<string> {
  const session = await openWithoutSnapshots(path);
  const random = seededRandom(2);
  for (let posted = 1; ((await session.dispatch("runs.next", {})) as NextRun).name !== name; posted += 1) {
    await session.dispatch("runs.calculate", {});
    await session.dispatch("runs.post", {});
    changing(path, (store) => keySampleHours(store, random, readEmployees(store), posted));
  }
  session.close();
  return path;
}
