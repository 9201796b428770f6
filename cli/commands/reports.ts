import type { Input, Session } from "../../core/api.ts";
import type { Destination } from "../destination.ts";
import { writeOutput } from "../destination.ts";
import { idsOf } from "../employee-ids.ts";
import { withPayroll, withSession } from "../session.ts";

export async function listReports(path: string | undefined): Promise<void> {
  const list = (session: Session) => session.call("reports.list", {});
  for (const { name, title, description } of await (path ? withPayroll(path, list) : withSession(list)))
    console.log(`${name.padEnd(24)} ${description || title}`);
}

type Options = Input<"reports.render"> & Destination & { employee?: string[]; set?: string[] };

export function report(
  path: string,
  name: string,
  { out, force, employee, set = [], ...choices }: Options,
): Promise<void> {
  const options = Object.fromEntries(set.map((pair) => [pair.replace(/=.*/s, ""), /=(.*)/s.exec(pair)?.[1] ?? true]));
  return writeOutput(path, { out, force }, async (session, writeChunk) => {
    const employeeIds = employee && (await idsOf(session, employee));
    return session.call("reports.render", { ...choices, name, options, employeeIds }, undefined, writeChunk);
  });
}
