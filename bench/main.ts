import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, totalmem, type } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { againstFigure, launcherIn } from "./against.ts";
import { timeCommandLine } from "./commands.ts";
import { encryptionFigure, everythingOnFigures } from "./everything-on.ts";
import type { Figure } from "./figure.ts";
import { counted, timeFigure } from "./figure.ts";
import { makeFullPayroll } from "./full-payroll.ts";
import { growthFigures } from "./growth.ts";
import { makeSample } from "./payrolls.ts";
import type { Size } from "./size.ts";
import { sampleFigures } from "./size.ts";

function refuse(): never {
  console.error(
    "Usage: npm run bench -- [EMPLOYEESxRUNS ...] [--growth EMPLOYEES] [--against FOLDER] [--no-window], with up to 25 runs.\nFOLDER is another version of Tamarack, built.",
  );
  process.exit(2);
}

function readOptions(): { sizes: Size[]; growth: number; window: boolean; against: string | undefined } {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      allowNegative: true,
      options: {
        growth: { type: "string", default: "500" },
        window: { type: "boolean", default: true },
        against: { type: "string" },
      },
    });
    const sizes = (positionals.length > 0 ? positionals : ["2000x3", "20000x3"]).map((text) => {
      const [, employees, runs = "25"] = /^([1-9]\d*)(?:x(\d+))?$/.exec(text) ?? refuse();
      return Number(runs) > 25 ? refuse() : { employees: Number(employees), runs: Number(runs) };
    });
    const { window, against } = values;
    if (against !== undefined && !existsSync(launcherIn(against))) refuse();
    return { sizes, growth: /^\d+$/.test(values.growth) ? Number(values.growth) : refuse(), window, against };
  } catch {
    return refuse();
  }
}

const { sizes, growth, window, against } = readOptions();

function printTable(title: string, headings: string[], rows: string[][]): void {
  console.log(`### ${title}\n`);
  for (const cells of [headings, headings.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}

const titleOf = ({ employees, runs }: Size): string => `${counted(employees)}, ${runs} runs posted`;

/** A column for each size and, with several, how many times as long the last takes as the first. */
function printSizes(title: string, columns: Figure[][]): void {
  const hasSeveral = columns.length > 1;
  const rows = (columns[0] ?? []).map(([work, target, , first], row) => {
    const last = columns.at(-1)?.[row]?.[3];
    const times = first && last ? (last / first).toFixed(1) : "";
    return [work, target, ...columns.map((column) => column[row]?.[2] ?? ""), ...(hasSeveral ? [times] : [])];
  });
  printTable(title, ["Work", "Target", ...sizes.map(titleOf), ...(hasSeveral ? ["Times as long"] : [])], rows);
}

const say = (work: string): void => console.error(`${Math.round(process.uptime())} s: ${work}…`);

async function commandLineFigures(folder: string): Promise<Figure[]> {
  const small = await makeSample(join(folder, "small.payroll"), 25, 3);
  return [
    timeFigure("`tamarack --help`", "0.2 s", await timeCommandLine("--help")),
    timeFigure("`tamarack call FILE runs.next`", "", await timeCommandLine("call", small, "runs.next")),
  ];
}

const folder = mkdtempSync(join(tmpdir(), "tamarack-bench-"));
try {
  const [plain, full]: [Figure[][], Figure[][]] = [[], []];
  const others = await commandLineFigures(folder);
  for (const size of sizes) {
    const { employees, runs } = size;
    const isLarge = employees > 5000;
    const own = mkdtempSync(join(folder, "size-"));
    say(titleOf(size));
    const sample = await makeSample(join(own, "sample.payroll"), employees, runs);
    plain.push(await sampleFigures(sample, employees, isLarge ? 3 : 7, window));
    say("with everything switched on");
    const payroll = await makeFullPayroll(sample);
    full.push(await everythingOnFigures(payroll, employees, isLarge ? 1 : 5));
    if (size === sizes[0]) others.push(await encryptionFigure(payroll.ready, employees));
    if (against !== undefined && size === sizes.at(-1)) {
      say("against the other version");
      others.push(await againstFigure(against, sample, size));
    }
    rmSync(own, { recursive: true });
  }
  if (growth > 0) {
    say(`five years of ${counted(growth)}`);
    others.push(...(await growthFigures(folder, growth)));
  }
  printSizes("The sample company", plain);
  printSizes("With everything switched on", full);
  printTable(
    "Other figures",
    ["Work", "Target", "Figure"],
    others.map(([work, target, figure]) => [work, target, figure]),
  );
  console.log(
    `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()}, Node ${process.versions.node}.`,
  );
  console.error(`The benchmark took ${Math.round(process.uptime())} s.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
