import type { Input } from "../../core/api.ts";
import type { Destination } from "../destination.ts";
import { writeOutput } from "../destination.ts";
import { withSession } from "../session.ts";

export async function listReports(): Promise<void> {
  const reports = await withSession((session) => session.call("reports.list", {}));
  for (const { name, description } of reports) console.log(`${name.padEnd(18)}  ${description}`);
}

export const report = (
  path: string,
  name: string,
  { run, year, format, ...destination }: Input<"reports.render"> & Destination,
): Promise<void> =>
  writeOutput(path, destination, (session) => session.call("reports.render", { name, run, year, format }));
