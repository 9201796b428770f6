import type { KeyedLine } from "../../../calculation/gross-to-net/terms.ts";
import { keyedHoursWarnings } from "../../../calculation/plausibility/hours.ts";
import { keyedRateWarnings } from "../../../calculation/plausibility/rates.ts";
import { nextRun, usualPlan } from "../../../processing/runs/set-up.ts";
import { readCodes } from "../../../records/codes/codes.ts";
import { glLayout } from "../../../records/company/gl-layout.ts";
import { aboutEmployee } from "../../../records/employees/naming.ts";
import type { Employee } from "../../../records/employees/schema.ts";
import { linesPaidIn } from "../../../records/hours/keyed-for.ts";
import {
  addKeyedLine,
  KEYED_COLUMNS,
  keyedLineSchema,
  linesToPay,
  readLineChecker,
} from "../../../records/hours/keyed-lines.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import { addDays, yearOf } from "../../../values/dates.ts";
import { validated } from "../../../values/fields.ts";
import { payForTicks, toTicks } from "../../../values/hours.ts";
import { formatAmount } from "../../../values/money.ts";
import { formatRate, withDecimalMark } from "../../../values/numbers.ts";
import { readDate } from "../../../values/read-date.ts";
import { refuseProblems } from "../../../values/refusal.ts";
import { t } from "../../../values/translate.ts";
import { joinedGlCode } from "../gl-parts.ts";
import type { Row } from "../rows.ts";
import { hasAny, placing, refuseCell } from "../rows.ts";
import { readRateOnFile } from "../sheet-terms.ts";
import type { Part, Pass, Saved } from "./part.ts";
import { digestOf, recordForUndo } from "./part.ts";

interface Taken {
  at: number;
  employee: Employee;
  code: string;
  /** The line to key. There is none where a zero only clears what is keyed. */
  line: KeyedLine | undefined;
  replaces: boolean;
}

export type WaitingLine = KeyedLine & { id: number; employeeId: number; importId: number | null };

const KEYS: Record<string, string> = { code: "earning", department: "lineDepartment" };

function workedOnOf(row: Row, latestYear: number): CalendarDate | undefined {
  const parts = ["workedDay", "workedMonth", "workedYear"].map((key) => row.text(key) ?? "0");
  if (parts.every((part) => part === "0")) return row.text("workedOn");
  const date = readDate(parts.map((part) => part.padStart(2, "0")).join("/"), "dmy", latestYear);
  return date ?? refuseCell(row, "workedDay", t("The day, month and year make no date."));
}

const lineKey = (
  employeeId: number,
  { code, hours, rate, amount, workedOn, department, glAccount, job }: KeyedLine,
): string => JSON.stringify([employeeId, code, hours, rate, amount, workedOn, department, glAccount, job]);

/**
 * The earlier imports that this one repeats: the same lines, or the whole of a file whose good rows were loaded before.
 */
function earlierCopies(
  { context: { store }, rowCount }: Pass,
  digest: string,
  keys: readonly string[],
  waiting: readonly WaitingLine[],
): Set<number | null> {
  const sql = "SELECT id, digest FROM imports WHERE undoAuditId IS NULL AND (digest = ? OR rejected BETWEEN 1 AND ?)";
  const [present, byImport] = [new Set(keys), Map.groupBy(waiting, ({ importId }) => importId)];
  const copies = store
    .all<{ id: number; digest: string }>(sql, digest, rowCount - 1)
    .filter(
      (each) =>
        each.digest === digest || byImport.get(each.id)?.every((line) => present.has(lineKey(line.employeeId, line))),
    );
  return new Set(copies.map(({ id }) => id));
}

function saveLines(pass: Pass, taken: readonly Taken[]): Saved {
  const { context, counts } = pass;
  const { store } = context;
  const keys = taken.flatMap(({ employee, line }) => (line ? lineKey(employee.id, line) : []));
  // Of the lines and not the bytes, so that the same hours saved another way are still known.
  const digest = digestOf(keys);
  const waiting = store.all<WaitingLine>(
    `SELECT id, employeeId, importId, ${KEYED_COLUMNS} FROM keyedLines WHERE runId IS NULL AND NOT isFromTimesheet ORDER BY id`,
  );
  const copies = pass.again ? new Set() : earlierCopies(pass, digest, keys, waiting);
  const earningOf = (employeeId: number, code: string): string => `${employeeId} ${code}`;
  const others = new Set(
    waiting.flatMap(({ employeeId, code, importId }) => (copies.has(importId) ? [] : earningOf(employeeId, code))),
  );
  const overlaps = taken.filter(({ employee, code }) => others.has(earningOf(employee.id, code)));
  const replaced = new Set(
    overlaps.flatMap(({ employee, code, replaces }) => (replaces ? earningOf(employee.id, code) : [])),
  );
  const dropped = waiting.filter(
    ({ employeeId, code, importId }) => copies.has(importId) || replaced.has(earningOf(employeeId, code)),
  );
  const besides = overlaps.filter(
    ({ employee, code, line }) => line && !replaced.has(earningOf(employee.id, code)),
  ).length;
  const repeated = [...new Set(dropped.map(({ importId }) => importId))].filter((id) => copies.has(id));
  if (repeated.length > 0) {
    const isPartlyPaid = repeated.some((id) =>
      store.get("SELECT 1 FROM keyedLines WHERE importId = ? AND runId IS NOT NULL", id),
    );
    if (isPartlyPaid)
      pass.warn(t("Some of these hours have been paid since they were first imported, and would be paid again."));
    pass.repeatIsExplained();
    pass.warn(t("These hours had already been imported for this pay. They were replaced, not added twice."));
  }
  if (besides > 0)
    pass.warn(t("Lines added to others of the same earning that were already entered: {{count}}.", { count: besides }));

  for (const [employeeId, lines] of Map.groupBy(dropped, (line) => line.employeeId))
    recordForUndo(pass, employeeId, "lines", lines);
  for (const { id } of dropped) store.run("DELETE FROM keyedLines WHERE id = ?", id);
  const droppedOf = Map.groupBy(dropped, ({ employeeId, code }) => earningOf(employeeId, code));
  for (const [index, { at, employee, code, line }] of taken.entries()) {
    context.progress(taken.length + index, 2 * taken.length);
    const before = droppedOf.get(earningOf(employee.id, code))?.splice(0) ?? [];
    if (line) addKeyedLine(store, employee.id, line, pass.importId);
    else if (before.length === 0) continue;
    pass.count(at);
    pass.show(at, employee, () => [[code, before.slice(0, 10).map(lineText).join("; "), line ? lineText(line) : ""]]);
  }
  counts.added += keys.length;
  counts.changed += dropped.length;
  counts.overlapping += overlaps.filter(({ line }) => line).length;
  context.record({
    subject: "hours",
    after: { fileName: pass.fileName, added: keys.length, replaced: dropped.length },
  });
  return keys.length > 0 ? { digest } : {};
}

/** Warns of hours and rates that are unlikely, counting whatever was keyed for these employees before. */
function warnOfUnlikelyLines({ context: { store, warn } }: Pass, taken: readonly Taken[]): void {
  const [run, codes] = [nextRun(store), readCodes(store)];
  const employees = new Map(taken.map(({ employee }) => [employee.id, employee]));
  for (const [id, lines] of linesToPay(store, linesPaidIn(store, run), [...employees.keys()]))
    for (const warning of [...keyedHoursWarnings(codes, run, lines), ...keyedRateWarnings(codes, lines)])
      warn(aboutEmployee(employees.get(id) as Employee, warning));
}

const lineText = ({ hours, rate, amount, workedOn, department, glAccount, job }: KeyedLine): string =>
  [
    hours && t("{{hours}} hours", { hours }),
    rate && `× ${withDecimalMark(formatRate(rate))}`,
    amount !== null && formatAmount(amount),
    workedOn,
    department,
    glAccount,
    job,
  ]
    .filter(Boolean)
    .join(" · ");

/** Hours and amounts for the next pay. */
export function linesPart(pass: Pass): Part {
  const { store, today } = pass.context;
  const [lineProblems, layout] = [readLineChecker(store), glLayout.read(store)];
  const { periodEnd } = usualPlan(store, "normal");
  const [earliest, latest] = [addDays(periodEnd, -366), addDays(periodEnd, 366)];
  const taken: Taken[] = [];
  const empty: number[] = [];
  const unlike: number[] = [];
  const rateOnFile = readRateOnFile(store);

  /** Whether a line pays its hours at under half or over twice the employee's rate, as a column read wrongly would. */
  function isFarFromRate(employee: Employee, { code, hours, rate, amount }: KeyedLine): boolean {
    const usual = hours && (rate || amount) ? rateOnFile(employee, code) : undefined;
    if (!hours || !usual) return false;
    const expected = Math.abs(payForTicks(toTicks(hours), usual));
    const paid = Math.abs(amount ?? payForTicks(toTicks(hours), rate ?? usual));
    return paid > 2 * expected || 2 * paid < expected;
  }

  function take(row: Row, employee: Employee): void {
    const [hours, rate, amount] = [row.text("hours"), row.text("rate"), row.amount("amount")];
    const code = row.code || (row.text("earning") ?? (amount ? "" : "REG"));
    const replaces = pass.layout.replace || ["hours", "amount"].some((key) => row.source(key)?.mode === "replace");
    // A column for each earning has zeros for those who have none. Only usual hours need a zero to stop them.
    const isNothing =
      row.code &&
      !amount &&
      (hours ?? "0") === "0" &&
      !(hours && employee.earnings.some((own) => own.code === code && own.hours));
    if (isNothing) return void taken.push({ at: row.line, employee, code, line: undefined, replaces });
    const line = validated(keyedLineSchema, {
      code,
      hours: hours === "0" && amount ? undefined : hours,
      // Beside hours, a zero is how many exports leave the rate and the amount to the payroll.
      rate: rate === "0" ? undefined : rate,
      amount: amount === 0 && hours !== undefined && hours !== "0" ? undefined : amount,
      workedOn: workedOnOf(row, pass.layout.pivot ?? yearOf(today) + 2),
      department: row.text("lineDepartment"),
      glAccount: joinedGlCode(layout, { account: row.text("glAccount"), subAccount: row.text("subAccount") }),
      job: row.text("job"),
    });
    refuseProblems(lineProblems(employee, line));
    if (line.workedOn && (line.workedOn < earliest || line.workedOn > latest))
      pass.warn(t("Some dates are more than a year from the next pay. Check how the dates were read."));
    if (pass.layout.kind === "hours" && isFarFromRate(employee, line)) unlike.push(row.line);
    taken.push({ at: row.line, employee, code, line, replaces });
  }

  return {
    take(whole, employee) {
      const [all, hasFigure] = [
        whole.each("earning"),
        (row: Row): boolean => hasAny(row, ["hours", "amount", ...(pass.layout.kind === "hours" ? ["earning"] : [])]),
      ];
      const rows = all.filter(hasFigure);
      if (rows.length === 0) empty.push(whole.line);
      else if (all.some((row) => row.text("rate") && !row.source("hours")))
        pass.warn(t("A column of rates names no earning, so the rates on file are used."));
      for (const row of rows)
        placing(
          row,
          (path) => KEYS[path] ?? path,
          () => take(row, employee),
        );
    },
    save() {
      if (empty.length > 0 && pass.layout.kind === "hours") {
        pass.warn(
          t("Rows with neither hours nor an amount were passed over: {{count}}, the first on line {{line}}.", {
            count: empty.length,
            line: empty[0] ?? 0,
          }),
        );
      }
      if (unlike.length > 0) {
        pass.warn(
          t(
            "The Rate or Amount pays under half or over twice the employee's own rate on these lines: {{lines}}. Check that it is their pay, and not a client's bill or the decimals of the hours.",
            { lines: unlike.slice(0, 20).join(", ") },
          ),
        );
      }
      const saved = saveLines(pass, taken);
      warnOfUnlikelyLines(pass, taken);
      return saved;
    },
  };
}
