import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, totalmem, type } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { timeCommandLine } from "./commands.ts";
import { measureGrowth } from "./growth.ts";
import { makeSample } from "./payrolls.ts";
import { type Figure, measureSize, type Size } from "./size.ts";
import { shownTime } from "./timing.ts";

function refuse(): never {
  console.error("Usage: npm run bench -- [EMPLOYEESxRUNS ...] [--growth EMPLOYEES] [--no-window], with up to 25 runs");
  process.exit(2);
}

function readOptions(): { sizes: Size[]; growth: number; window: boolean } {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      allowNegative: true,
      options: { growth: { type: "string", default: "500" }, window: { type: "boolean", default: true } },
    });
    const sizes = (positionals.length > 0 ? positionals : ["2000x25", "20000x3"]).map((text) => {
      const [, employees, runs = "25"] = /^([1-9]\d*)(?:x(\d+))?$/.exec(text) ?? refuse();
      return Number(runs) > 25 ? refuse() : { employees: Number(employees), runs: Number(runs) };
    });
    return { sizes, growth: /^\d+$/.test(values.growth) ? Number(values.growth) : refuse(), window: values.window };
  } catch {
    return refuse();
  }
}

function printTable(headings: string[], rows: string[][]): void {
  for (const cells of [headings, headings.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}

const counted = (employees: number): string => `${employees.toLocaleString("en-CA")} employees`;
const titleOf = ({ employees, runs }: Size): string => `${counted(employees)}, ${runs} runs posted`;

async function otherFigures(folder: string, growth: number): Promise<Figure[]> {
  const small = await makeSample(join(folder, "small.payroll"), 25, 3);
  const figures: Figure[] = [
    ["`tamarack --help`", "0.2 s", shownTime(await timeCommandLine("--help"))],
    ["`tamarack call FILE runs.next`", "", shownTime(await timeCommandLine("call", small, "runs.next"))],
  ];
  if (growth === 0) return figures;
  console.error(`Five years of ${counted(growth)}…`);
  const { run26, fifthYear } = await measureGrowth(folder, growth);
  return [
    ...figures,
    [`Run 26 against run 1, ${counted(growth)}`, "1.2", run26.toFixed(2)],
    ["Run 26 of the fifth year against that of the first", "1", fifthYear.toFixed(2)],
  ];
}

const { sizes, growth, window } = readOptions();
const folder = mkdtempSync(join(tmpdir(), "tamarack-bench-"));
try {
  const columns: Figure[][] = [];
  for (const size of sizes) {
    console.error(`${titleOf(size)}…`);
    columns.push(await measureSize(folder, size, window));
  }
  const others = await otherFigures(folder, growth);
  printTable(
    ["Work", "Target", ...sizes.map(titleOf)],
    (columns[0] ?? []).map(([work, target], row) => [work, target, ...columns.map((column) => column[row]?.[2] ?? "")]),
  );
  printTable(["Work", "Target", "Figure"], others);
  console.log(
    `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}, Node ${process.versions.node}.`,
  );
  console.error(`The benchmark took ${Math.round(process.uptime())} s.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
