import type { Session } from "../core/api.ts";
import { inWorker } from "./commands.ts";
import { copyOf, removePayroll } from "./copy.ts";
import type { Figure } from "./figure.ts";
import { counted, ratioFigure, timeFigure } from "./figure.ts";
import type { FullPayroll } from "./full-payroll.ts";
import type { PayRunTimes } from "./pay-run.ts";
import { timeAsClerk, timePayRun } from "./pay-run.ts";
import { openWithoutSnapshots } from "./payrolls.ts";
import { median, medianRatio, timed } from "./timing.ts";

const PASSPHRASE = "the benchmark's passphrase";

async function timeOnCopy(path: string, work: (session: Session) => Promise<unknown>): Promise<number> {
  const session = await openWithoutSnapshots(copyOf(path));
  const ms = await timed(() => work(session));
  session.close();
  removePayroll(`${path}.copy`);
  return ms;
}

async function listHolidayPay(session: Session): Promise<void> {
  const { proposals } = await session.call("proposals.list", {});
  if (!proposals.some(({ kind, amount }) => kind === "holiday-pay" && amount))
    throw new Error("No holiday pay was proposed, so this timed nothing.");
}

/** The work of a pay with daily time sheets, a holiday and typed benefits. */
export async function everythingOnFigures(payroll: FullPayroll, employees: number, rounds: number): Promise<Figure[]> {
  const { beforeImport, timesheet, imported, ready } = payroll;
  const all: (PayRunTimes & { importing: number; proposing: number })[] = [];
  while (all.length < rounds)
    all.push({
      importing: await timeOnCopy(beforeImport, (session) => session.call("imports.timesheet", timesheet)),
      ...(await timePayRun(ready, employees)),
      proposing: await timeOnCopy(imported, listHolidayPay),
    });
  const of = (figure: (times: (typeof all)[number]) => number): number => median(all.map(figure));
  const first = inWorker({ path: copyOf(ready), name: "runs.calculate", input: {} });
  const loaded = inWorker({ path: copyOf(beforeImport), name: "imports.timesheet", input: timesheet });
  return [
    timeFigure(
      "Calculate a run",
      "",
      of(({ calculate }) => calculate),
    ),
    timeFigure("The first time after starting", "", first.first, first.megabytes),
    ratioFigure(
      "Again after one change, against the whole",
      "0.1",
      of(({ again, calculate }) => again / calculate),
    ),
    timeFigure(
      "Post it, snapshot aside",
      "",
      of(({ post }) => post),
    ),
    ["Calculate and post, in floors", "", of(({ calculate, post, floor }) => (calculate + post) / floor).toFixed(1)],
    timeFigure("Import 10 days each and split overtime, with its snapshot", "", loaded.first, loaded.megabytes),
    ratioFigure(
      "Importing, snapshot aside, against calculating",
      "1",
      of(({ importing, calculate }) => importing / calculate),
    ),
    ratioFigure(
      "Proposing the holiday's pay, against calculating",
      "1",
      of(({ proposing, calculate }) => proposing / calculate),
    ),
  ];
}

export async function encryptionFigure(plain: string, employees: number): Promise<Figure> {
  const encrypted = copyOf(plain, `${plain}.encrypted`);
  const session = await openWithoutSnapshots(encrypted);
  await session.call("payroll.encrypt", { filePassphrase: PASSPHRASE });
  session.close();
  const costOf = (path: string, filePassphrase: string) => async (): Promise<number> => {
    const { calculate, post } = await timeAsClerk(path, { atOnce: true, filePassphrase });
    return calculate + post;
  };
  const ratio = await medianRatio(5, costOf(encrypted, PASSPHRASE), costOf(plain, ""));
  return ratioFigure(`Encrypted against plain: calculate, snapshot and post, ${counted(employees)}`, "1.3", ratio);
}
