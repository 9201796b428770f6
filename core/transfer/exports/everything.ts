import { stringify } from "csv-stringify/sync";
import { Zip, ZipDeflate } from "fflate";
import type { Context, OutputFile } from "../../platform/commands/command.ts";
import { outputFile } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { RUN_LINES, yearsWithPostedRuns } from "../../processing/payments/posted-pay.ts";
import { readCompany } from "../../records/company/company.ts";
import { TICKS_PER_HOUR } from "../../values/hours.ts";
import { Decimal, plainAmount } from "../../values/money.ts";
import { safeFileName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { spreadsheetSafe } from "../imports/rejected.ts";
import { exportByProfile } from "./export.ts";

const BATCH = 5000;

const PAY_LINES = `SELECT runs.name, type, payDate, periodStart, periodEnd, payments.number, surname, givenName, province,
    payrollAccount, role, code, lines.department, job, workedOn, debit, credit, rate, ticks, amount
  FROM ${RUN_LINES}
  WHERE status = 'posted' AND year = ? ORDER BY postedOrder, payments.id, position`;

const LINE_HEADER =
  "Run,Type,Pay date,Period start,Period end,Employee,Surname,Given name,Province,Payroll account,Role,Code,Department,Job,Date worked,Debit,Credit,Rate,Hours,Amount";

const readMe = (): string =>
  [
    t("This is everything in the payroll, with SINs and bank accounts. Keep it safe."),
    t("employees.csv lists the employees. pay-lines/ has every posted line of each year, in dollars and hours."),
    t("tables/ has every row of every table, as one JSON object a line, and schema.sql describes them."),
    t("In the tables, amounts are cents, 3,000,000 ticks are an hour, and binary values are in base 64."),
  ].join("\r\n");

function* inBatches<Item>(items: Iterable<Item>, textOf: (batch: Item[]) => string): Generator<string> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < BATCH) continue;
    yield textOf(batch);
    batch = [];
  }
  yield textOf(batch);
}

function* payLines(store: Store, year: number): Generator<string> {
  yield `\ufeff${LINE_HEADER}\r\n`;
  const cellsOf = (row: (string | number | null)[]): string[] => [
    ...row.slice(0, -2).map((cell) => spreadsheetSafe(String(cell ?? ""))),
    row.at(-2) ? new Decimal(Number(row.at(-2))).div(TICKS_PER_HOUR).toDecimalPlaces(6).toFixed() : "",
    plainAmount(Number(row.at(-1))),
  ];
  const rows = store.statement(PAY_LINES).raw().iterate(year) as Iterable<(string | number | null)[]>;
  yield* inBatches(rows, (batch) => stringify(batch.map(cellsOf), { record_delimiter: "windows" }));
}

function* tableRows(store: Store, table: string): Generator<string> {
  const rows = store.statement(`SELECT * FROM "${table.replaceAll('"', '""')}"`).iterate() as Iterable<
    Record<string, unknown>
  >;
  const lineOf = (row: Record<string, unknown>): string => {
    // These are nobody's data, and could be attacked at leisure.
    delete row.passwordHash;
    delete row.recoveryHash;
    for (const key in row) if (Buffer.isBuffer(row[key])) row[key] = row[key].toString("base64");
    return `${JSON.stringify(row)}\n`;
  };
  yield* inBatches(rows, (batch) => batch.map(lineOf).join(""));
}

/** The whole payroll as a zip of CSV and JSON Lines, which other programs can read without this one. */
export function exportEverything(context: Context): { file: OutputFile } {
  const { store, record, progress, today } = context;
  const schema = store.all<{ name: string; type: string; sql: string }>(
    "SELECT name, type, sql FROM sqlite_schema WHERE sql IS NOT NULL AND name NOT LIKE 'sqlite%'",
  );
  const years = yearsWithPostedRuns(store);
  const employees = exportByProfile({ ...context, record: () => {}, progress: () => {} }, { profile: "employees" });
  type Entry = [name: string, pieces: Iterable<string>];
  const entries: Entry[] = [
    ["README.txt", [readMe()]],
    ["employees.csv", [Buffer.from(employees.file.base64, "base64").toString()]],
    ...years.map((year): Entry => [`pay-lines/${year}.csv`, payLines(store, year)]),
    ["schema.sql", schema.map(({ sql }) => `${sql};\n`)],
    ...schema
      .filter(({ type }) => type === "table")
      .map(({ name }): Entry => [`tables/${name}.jsonl`, tableRows(store, name)]),
  ];
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [index, [name, pieces]] of entries.entries()) {
    const entry = new ZipDeflate(name, { level: 3 });
    zip.add(entry);
    for (const piece of pieces) {
      progress(index, entries.length);
      if (piece) entry.push(Buffer.from(piece));
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  record({ subject: "export all", after: { employees: employees.rows, files: entries.length } });
  return {
    file: outputFile(
      `${safeFileName(`${readCompany(store).name} ${today}`)}.zip`,
      "application/zip",
      Buffer.concat(chunks),
    ),
  };
}
