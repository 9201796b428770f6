import { posix } from "node:path";
import { FOLDER_ORDER } from "./layers.ts";

interface Import {
  target: string;
  typeOnly: boolean;
}

const STATEMENT = /^(?:import|export)\s+(type\s+)?(?:[^"';]*?\sfrom\s+)?"([^"]+)"|\bimport\("([^"]+)"\)/gm;

function importsOf(file: string, source: string): Import[] {
  return [...source.matchAll(STATEMENT)].map(([, type, named, loaded]) => {
    const specifier = named ?? loaded ?? "";
    return {
      target: specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier) : specifier,
      typeOnly: type !== undefined,
    };
  });
}

const OURS = /^(core|host|cli|electron|renderer|scripts)\//;
const PURE = /^core\/(values|calculation)\//;

/** Parts that may use only some of what lies below them. */
const NARROWER: [part: RegExp, mayImport: RegExp][] = [
  [/^host\//, /^(host\/|core\/(api\.ts|values\/|platform\/(store\/|assets\.ts)))/],
  [/^electron\//, /^(electron|host|core\/values)\//],
  [/^cli\//, /^(cli|host|core)\//],
  [/^renderer\//, /^(renderer|core\/(values|calculation\/gross-to-net))\//],
];

const placeOf = (file: string): number => FOLDER_ORDER.findIndex((folder) => file.startsWith(folder));

function isAllowed(file: string, { target, typeOnly }: Import): boolean {
  if (OURS.test(target)) {
    if (placeOf(target) < 0 || placeOf(target) > placeOf(file)) return false;
    if (typeOnly && file.startsWith("renderer/") && /^(core|host)\//.test(target)) return true;
    return NARROWER.find(([part]) => part.test(file))?.[1].test(target) ?? true;
  }
  if (/^electron$/.test(target)) return file.startsWith("electron/");
  if (/^(react|@mantine)/.test(target)) return file.startsWith("renderer/");
  if (/^(commander|node:https?)$/.test(target)) return file.startsWith("cli/");
  if (target === "better-sqlite3") return file.startsWith("core/platform/store/");
  return !(target.startsWith("node:") && (PURE.test(file) || file.startsWith("renderer/")));
}

function cyclesIn(graph: Map<string, Import[]>): string[] {
  const cycles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, trail: string[]): void => {
    if (trail.includes(file)) cycles.push(`Cycle: ${[...trail.slice(trail.indexOf(file)), file].join(" → ")}`);
    else if (!done.has(file)) {
      for (const { target } of graph.get(file) ?? []) visit(target, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

/** Folders with no place in the order, imports that point up, and cycles, among sources keyed by their path from the root. */
export function importProblems(sources: Map<string, string>): string[] {
  const graph = new Map([...sources].map(([file, source]) => [file, importsOf(file, source)]));
  const wrongWay = [...graph].flatMap(([file, imports]) =>
    imports.filter((each) => !isAllowed(file, each)).map(({ target }) => `${file} may not import ${target}`),
  );
  const unplaced = [...sources.keys()]
    .filter((file) => placeOf(file) < 0)
    .map((file) => `${file} is in no folder of scripts/layers.ts`);
  return [...unplaced, ...wrongWay, ...cyclesIn(graph)];
}
