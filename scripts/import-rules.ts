import { posix } from "node:path";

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
const VALUES = /^core\/values\//;
const PURE = /^core\/(values|statutory|pay)\//;

/** What each part may import of the project's own. The first that matches the file decides. */
const LAYERS: [part: RegExp, mayImport: RegExp][] = [
  [VALUES, VALUES],
  [/^core\/statutory\//, /^core\/(values|statutory)\//],
  [/^core\/pay\//, PURE],
  [/^core\/store\//, /^core\/(values|store)\//],
  [/^core\/commands\//, /^core\/(values|store|commands)\//],
  [/^core\//, /^core\/(?!api\.ts)/],
  [/^host\//, /^(host\/|core\/(api\.ts|values|store))/],
  [/^electron\//, /^(electron|host|core\/values)\//],
  [/^cli\//, /^(cli|host|core)\//],
  [/^renderer\//, /^(renderer|core\/(values|pay))\//],
];

function isAllowed(file: string, { target, typeOnly }: Import): boolean {
  if (OURS.test(target)) {
    if (typeOnly && file.startsWith("renderer/") && /^(core|host)\//.test(target)) return true;
    return LAYERS.find(([part]) => part.test(file))?.[1].test(target) ?? true;
  }
  if (/^electron$/.test(target)) return file.startsWith("electron/");
  if (/^(react|@mantine)/.test(target)) return file.startsWith("renderer/");
  if (/^(commander|node:https?)$/.test(target)) return file.startsWith("cli/");
  if (target === "better-sqlite3") return file.startsWith("core/store/");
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

/** Imports that point the wrong way, and cycles, among sources keyed by their path from the root. */
export function importProblems(sources: Map<string, string>): string[] {
  const graph = new Map([...sources].map(([file, source]) => [file, importsOf(file, source)]));
  const wrongWay = [...graph].flatMap(([file, imports]) =>
    imports.filter((each) => !isAllowed(file, each)).map(({ target }) => `${file} may not import ${target}`),
  );
  return [...wrongWay, ...cyclesIn(graph)];
}
