import { statSync } from "node:fs";
import { parse } from "node:path";
import { plainAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import type { Destination } from "../destination.ts";
import { writeOutput } from "../destination.ts";
import { idsOf } from "../employee-ids.ts";
import { withPayroll } from "../session.ts";
import { readData } from "./data-file.ts";

export async function table(path: string, name: string, data: string): Promise<void> {
  const saved = await withPayroll(path, (session) => session.call("lookups.load", { name, base64: readData(data) }));
  console.error(t("Saved {{name}}. Rows: {{count}}.", { name: saved.name, count: saved.rows.length }));
}

export function letter(
  path: string,
  template: string,
  { employee, ...destination }: Destination & { employee?: string[] },
): Promise<void> {
  const isFile = statSync(template, { throwIfNoEntry: false })?.isFile();
  const source = isFile
    ? { letter: parse(template).name.slice(0, 60), base64: readData(template) }
    : { letter: template };
  return writeOutput(path, destination, async (session) => {
    const { file, warnings } = await session.call("letters.render", {
      ...source,
      employeeIds: employee && (await idsOf(session, employee)),
    });
    for (const message of warnings) console.error(t("Warning: {{message}}", { message }));
    return file;
  });
}

export async function compare(
  path: string,
  data: string,
  { json, run }: { json?: boolean; run?: string },
): Promise<void> {
  const { differences, notes } = await withPayroll(path, (session) =>
    session.call("runs.compare", { run, base64: readData(data) }),
  );
  const rows = differences.map((each) => ({
    ...each,
    ours: plainAmount(each.ours),
    theirs: plainAmount(each.theirs),
    difference: plainAmount(each.difference),
  }));
  if (json) console.log(JSON.stringify(rows));
  else
    for (const { employee, figure, ours, theirs, difference, cause } of rows)
      console.log(`${employee} ${figure}: ${ours} − ${theirs} = ${difference}. ${cause}`);
  for (const note of notes) console.error(note);
}
