import { existsSync } from "node:fs";
import { basename } from "node:path";
import type { Input, Session } from "../../core/api.ts";
import type { Target } from "../../core/transfer/imports/fields/catalogue.ts";
import type { Layout } from "../../core/transfer/imports/layout.ts";
import { KINDS } from "../../core/transfer/imports/layout.ts";
import type { ImportSummary } from "../../core/transfer/imports/load.ts";
import { importProfiles } from "../../core/transfer/imports/profiles.ts";
import { problemText } from "../../core/transfer/imports/rejected.ts";
import { validated } from "../../core/values/fields.ts";
import { parseAmount, parseNumber } from "../../core/values/numbers.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { fold } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import { checkOutputPath, writeWholeFile } from "../../host/write-file.ts";
import { withPayroll } from "../session.ts";
import { readData, sidesOf } from "./data-file.ts";
import { refuseOptions, runTimesheetImport, timesheetAnswers } from "./import-timesheet.ts";

type Import = Input<"imports.run">;

interface Mapping {
  column?: string[];
  constant?: string[];
  alias?: string[];
}

interface Options
  extends Mapping,
    Pick<
      Import,
      "dateOrder" | "decimalMark" | "encoding" | "replace" | "sheet" | "subtotals" | "pivot" | "date" | "again"
    > {
  dryRun?: boolean;
  json?: boolean;
  rejects?: string;
  force?: boolean;
  saveProfile?: string;
  expectRows?: number;
  expectHours?: string;
  expectAmount?: string;
  pastDays?: "pay" | "record";
  shortDays?: "owed" | "waived";
}

/** The options that answer what the window would ask, beside those that every command names. */
const REMEDIES: Record<string, string> = {
  encoding: "--encoding NAME",
  sheet: "--sheet NAME",
  date: "--date YYYY-MM-DD",
  again: "--again",
  subtotals: "--subtotals skip | --subtotals keep",
};

/** The layout that the file is guessed to have, with the user's corrections. */
async function mapped(
  session: Session,
  file: Input<"imports.inspect">,
  { column = [], constant = [], alias = [] }: Mapping,
): Promise<Layout> {
  const { layout, missing } = await session.call("imports.inspect", file);
  if (missing.length > 0)
    throw new Refusal(
      "invalid",
      t("The file lacks these columns of the profile: {{names}}.", { names: missing.join(", ") }),
    );
  const targetOf = (name: string): Promise<Target> => session.call("imports.field", { kind: layout.kind, name });
  for (const [header, name] of column.map(sidesOf)) {
    const found =
      layout.columns.find((each) => fold(each.header) === fold(header)) ?? layout.columns[Number(header) - 1];
    if (!found) throw new Refusal("invalid", t("The file has no column {{header}}.", { header }));
    Object.assign(found, name ? await targetOf(name) : { field: "", code: "" });
  }
  for (const [name, value] of constant.map(sidesOf))
    layout.constants.push({ field: (await targetOf(name)).field, value });
  for (const [left, to] of alias.map(sidesOf)) {
    const [name = "", ...from] = left.split(":");
    layout.aliases.push({ field: (await targetOf(name)).field, from: from.join(":"), to });
  }
  return layout;
}

/** The profile to save. Its name is checked first, so that a refusal leaves the payroll as it was. */
async function profileFor(session: Session, name: string, force: boolean) {
  const old = (await session.call("imports.profiles", {})).find((each) => fold(each.name) === fold(name));
  const identity = validated(importProfiles.schema.pick({ name: true, id: true, version: true }), {
    name,
    id: old?.id,
    version: old?.version,
  });
  if ((old && !force) || (KINDS as readonly string[]).includes(fold(name)))
    throw new Refusal("conflict", t("The name {{name}} is taken. Use another.", { name }));
  return identity;
}

function report({ warnings, problems, totals, run, date, ...summary }: ImportSummary, dryRun: boolean): void {
  const { rows, added, changed, unchanged, rejected } = summary;
  for (const message of warnings) console.error(t("Warning: {{message}}", { message }));
  for (const problem of problems.slice(0, 20)) console.error(problemText(problem));
  const result = [
    t("Rows: {{rows}}. Added: {{added}}. Changed: {{changed}}. Unchanged: {{unchanged}}.", {
      rows,
      added,
      changed,
      unchanged,
    }),
    rejected > 0 && t("Rejected: {{rejected}}.", { rejected }),
    run && date && t("Run {{run}}, dated {{date}}.", { run, date }),
  ]
    .filter(Boolean)
    .join(" ");
  console.log(dryRun ? t("Dry run; nothing was saved. {{result}}", { result }) : result);
  for (const { column, total } of totals) console.error(t("Total of {{column}}: {{total}}", { column, total }));
}

export async function importData(path: string, kind: string, dataPath: string, options: Options): Promise<void> {
  const {
    dryRun = false,
    json,
    rejects,
    force = false,
    saveProfile,
    column,
    constant,
    alias,
    expectRows,
    expectHours,
    expectAmount,
    date,
    again,
    pastDays,
    shortDays,
    ...choices
  } = options;
  const known = KINDS.find((each) => each === kind);
  const file = {
    ...(known ? { kind: known } : { profile: kind }),
    fileName: basename(dataPath),
    base64: readData(dataPath),
    ...choices,
  };
  const amount = expectAmount === undefined ? null : (parseAmount(expectAmount) ?? Number.NaN);
  const expected = { rows: expectRows, hours: expectHours && (parseNumber(expectHours) ?? expectHours), amount };
  if (rejects !== undefined) {
    checkOutputPath(rejects);
    if (!force && existsSync(rejects))
      throw new Refusal("file", t("{{path}} already exists. Add --force to replace it.", { path: rejects }));
  }

  const { rejectedFile, ...summary } = await withPayroll(path, async (session) => {
    // A profile of this name, saved before time sheets existed, keeps working.
    if (kind === "timesheet" && !(await session.call("imports.profiles", {})).some(({ name }) => name === kind)) {
      const { subtotals, ...written } = choices;
      refuseOptions({
        "--constant": constant,
        "--save-profile": saveProfile,
        "--date": date,
        "--subtotals": subtotals,
      });
      const input = {
        ...{ fileName: file.fileName, base64: file.base64, ...written, ...timesheetAnswers({ column, alias }) },
        ...{ again, expected, pastDays, shortDays, skipRejected: rejects !== undefined },
      };
      return runTimesheetImport(session, input, dryRun);
    }
    refuseOptions({ "--past-days": pastDays, "--short-days": shortDays });
    const identity = saveProfile === undefined ? undefined : await profileFor(session, saveProfile, force);
    const layout =
      (column ?? constant ?? alias ?? identity) && (await mapped(session, file, { column, constant, alias }));
    const input = { ...file, layout, date, again, expected, skipRejected: rejects !== undefined };
    const result = await session.call(dryRun ? "imports.preview" : "imports.run", input);
    const left =
      layout?.columns.flatMap(({ header, field }) =>
        field || column?.some((each) => fold(sidesOf(each)[0]) === fold(header)) || !known ? [] : header || [],
      ) ?? [];
    if (left.length > 0)
      result.warnings.unshift(
        t("These columns are not known and were left out: {{names}}.", { names: left.join(", ") }),
      );
    if (identity && layout && !dryRun) await session.call("imports.saveProfile", { ...layout, ...identity });
    return result;
  }).catch((error: unknown) => {
    const remedy = error instanceof Refusal && error.code === "ambiguous" && REMEDIES[error.field ?? ""];
    throw remedy ? new Refusal("ambiguous", `${error.message} ${t("Use {{options}}", { options: remedy })}`) : error;
  });

  if (rejects !== undefined && rejectedFile) writeWholeFile(rejects, Buffer.from(rejectedFile.base64, "base64"));
  if (json) console.log(JSON.stringify({ kind, dryRun, ...summary }));
  else report({ ...summary, rejectedFile }, dryRun);
}
