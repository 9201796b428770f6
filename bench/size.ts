import { inWorker } from "./commands.ts";
import { copyOf, removePayroll } from "./copy.ts";
import type { Figure } from "./figure.ts";
import { ratioFigure, timeFigure } from "./figure.ts";
import { medianPayRun } from "./pay-run.ts";
import { YEAR } from "./payrolls.ts";
import { timeStatutory } from "./statutory.ts";
import { shownTime } from "./timing.ts";
import { type Frames, measureWindow } from "./window.ts";

export interface Size {
  employees: number;
  runs: number;
}

function outputFigures(path: string): Figure[] {
  const outputs: [work: string, target: string, name: string, input: object][] = [
    ["Register PDF", "3 s", "reports.render", { name: "register", format: "pdf" }],
    ["Register xlsx", "", "reports.render", { name: "register", format: "xlsx" }],
    ["Register JSON", "", "reports.render", { name: "register", format: "json" }],
    ["Detailed register xlsx", "", "reports.render", { name: "register-detail", format: "xlsx" }],
    ["Detailed register JSON", "", "reports.render", { name: "register-detail", format: "json" }],
    ["Stubs PDF", "4 s", "reports.render", { name: "stubs", format: "pdf" }],
    ["Bank file", "0.3 s", "bank.export", {}],
    ["Journal", "0.3 s", "journal.export", {}],
    ["T4 XML, slips created too", "2 s", "slips.export", { year: YEAR }],
    ["T4 copies PDF", "", "reports.render", { name: "t4", format: "pdf", year: YEAR }],
  ];
  return outputs.map(([work, target, name, input]) => {
    const measured = inWorker({ path, name, input });
    return timeFigure(work, target, measured.first, measured.megabytes);
  });
}

export async function windowFigures(path: string): Promise<Figure[]> {
  const seen = await measureWindow(path);
  if (!seen) return [["Window", "", "no browser found"]];
  const frames = (work: string, { usual, longest }: Frames): Figure => [
    `Frames: ${work}`,
    "20 ms",
    `${usual.toFixed(0)} ms, longest ${shownTime(longest)}`,
  ];
  return [
    timeFigure("Window: draw the employee list", "", seen.listShown),
    timeFigure("Window: draw the hours grid", "0.5 s; 3 times", seen.gridShown),
    timeFigure("Window: all its rows and totals", "", seen.gridWhole),
    frames("scroll the list", seen.listScroll),
    frames("type a search", seen.listKeys),
    frames("scroll the grid", seen.gridScroll),
    frames("key hours", seen.gridKeys),
    frames("while calculating", seen.calculating),
  ];
}

/** The figures of the sample company as it comes. */
export async function sampleFigures(
  keyed: string,
  employees: number,
  rounds: number,
  withWindow: boolean,
): Promise<Figure[]> {
  const run = await medianPayRun(keyed, employees, rounds);
  const posted = `${keyed}.copy`;
  const path = copyOf(keyed, `${keyed}.open`);
  const list = inWorker({ path, name: "employees.list", input: {} });
  const one = inWorker({ path, name: "runs.preview", input: { employeeId: Math.ceil(employees / 2) }, repeats: 21 });
  const calculating = inWorker({ path, name: "runs.calculate", input: {} });
  const posting = inWorker({ path, name: "runs.post", input: {} });
  removePayroll(path);
  return [
    timeFigure("Calculate a run", "0.5 s", run.calculate),
    timeFigure("The first time after starting", "", calculating.first, calculating.megabytes),
    timeFigure("Again after one employee's change", "", run.again),
    ratioFigure("The same, against the whole", "0.1", run.againShare),
    timeFigure("Post it, snapshot aside", "0.2 s", run.post),
    timeFigure("Post with no review, so with the snapshot", "", posting.first, posting.megabytes),
    timeFigure("The floor", "", run.floor),
    ["Calculate and post, in floors", "9; 10", run.floors.toFixed(1)],
    ["Preview one employee's pay", "20 ms", shownTime(one.again)],
    ["Statutory calculation, an employee", "23 µs", `${(await timeStatutory(posted)).toFixed(1)} µs`],
    timeFigure("Open the file and list the employees", "0.3 s; 0.5 s", list.opening + list.first, list.megabytes),
    ...outputFigures(posted),
    ...(withWindow ? await windowFigures(copyOf(keyed)) : []),
  ];
}
