import { join } from "node:path";
import { inWorker } from "./commands.ts";
import { copyOf } from "./copy.ts";
import { medianPayRun, timeSnapshot } from "./pay-run.ts";
import { makeSample, YEAR } from "./payrolls.ts";
import { timeStatutory } from "./statutory.ts";
import { shownTime } from "./timing.ts";
import { type Frames, measureWindow } from "./window.ts";

export interface Size {
  employees: number;
  runs: number;
}

/** A row of the table: the work, its target, and this size's figure. */
export type Figure = [work: string, target: string, figure: string];

const withMemory = (ms: number, { megabytes }: { megabytes: number }): string =>
  `${shownTime(ms)}, ${megabytes.toFixed(0)} MB`;

function outputFigures(path: string): Figure[] {
  const outputs: [work: string, target: string, name: string, input: object][] = [
    ["Register PDF", "3 s", "reports.render", { name: "register", format: "pdf" }],
    ["Stubs PDF", "4 s", "reports.render", { name: "stubs", format: "pdf" }],
    ["Bank file", "0.3 s", "bank.export", {}],
    ["Journal", "0.3 s", "journal.export", {}],
    ["T4 XML, slips created too", "2 s", "slips.export", { year: YEAR }],
    ["T4 copies PDF", "", "reports.render", { name: "t4", format: "pdf", year: YEAR }],
  ];
  return outputs.map(([work, target, name, input]) => {
    const measured = inWorker({ path, name, input });
    return [work, target, withMemory(measured.first, measured)];
  });
}

export async function windowFigures(path: string): Promise<Figure[]> {
  const seen = await measureWindow(path);
  if (!seen) return [["Window", "", "no browser found"]];
  const frames = (work: string, { usual, longest }: Frames): Figure => [
    `Frames: ${work}`,
    "no lag",
    `${usual.toFixed(0)} ms, longest ${shownTime(longest)}`,
  ];
  return [
    ["Window: draw the employee list", "", shownTime(seen.listShown)],
    ["Window: draw the hours grid", "", shownTime(seen.gridShown)],
    frames("scroll the list", seen.listScroll),
    frames("type a search", seen.listKeys),
    frames("scroll the grid", seen.gridScroll),
    frames("key hours", seen.gridKeys),
    frames("while calculating", seen.calculating),
  ];
}

export async function measureSize(folder: string, { employees, runs }: Size, withWindow: boolean): Promise<Figure[]> {
  const rounds = employees > 5000 ? 3 : 7;
  const keyed = await makeSample(join(folder, `${employees}x${runs}.payroll`), employees, runs);
  const run = await medianPayRun(keyed, employees, rounds);
  const posted = `${keyed}.copy`;
  const path = copyOf(keyed, `${keyed}.open`);
  const list = inWorker({ path, name: "employees.list", input: {} });
  const one = inWorker({ path, name: "runs.preview", input: { employeeId: Math.ceil(employees / 2) }, repeats: 21 });
  const calculating = inWorker({ path, name: "runs.calculate", input: {}, repeats: rounds - 2 });
  const posting = inWorker({ path, name: "runs.post", input: {} });
  return [
    ["Calculate a run", "0.5 s", shownTime(run.calculate)],
    ["The first time after starting", "", withMemory(calculating.first, calculating)],
    ["Again, replacing its figures", "", shownTime(calculating.again)],
    ["Post it, snapshot aside", "0.2 s", shownTime(run.post)],
    ["The snapshot", "", shownTime(await timeSnapshot(keyed))],
    ["Post with the snapshot", "", withMemory(posting.first, posting)],
    ["The floor", "", shownTime(run.floor)],
    ["Calculate and post, in floors", "16", run.floors.toFixed(1)],
    ["Recalculate one employee", "20 ms", shownTime(one.again)],
    ["Statutory calculation, an employee", "23 µs", `${(await timeStatutory(posted)).toFixed(1)} µs`],
    ["Open the file and list the employees", "0.3 s; 0.5 s", withMemory(list.opening + list.first, list)],
    ...outputFigures(posted),
    ...(withWindow ? await windowFigures(copyOf(keyed)) : []),
  ];
}
