import { z } from "zod";
import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { keyedLineProblem } from "../../calculation/gross-to-net/earnings.ts";
import { isEmployedIn } from "../../calculation/gross-to-net/employment.ts";
import { priceSalary } from "../../calculation/gross-to-net/rates.ts";
import type { EmployeeEarning, KeyedLine } from "../../calculation/gross-to-net/terms.ts";
import type { Context } from "../../platform/commands/command.ts";
import { type Codes, readCodes } from "../../records/codes/codes.ts";
import { readCompany } from "../../records/company/company.ts";
import { eachEmployee, readEmployee } from "../../records/employees/records.ts";
import { amountHider, HIDDEN_AMOUNT } from "../../records/hours/hidden-amounts.ts";
import { addKeyedLine, keyedLineSchema, waitingLines, waitingLinesOf } from "../../records/hours/keyed-lines.ts";
import { readOverrides } from "../../records/hours/overrides.ts";
import { yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { fromTicks, toTicks } from "../../values/hours.ts";
import { plainAmount, sumOf } from "../../values/money.ts";
import { parseAmount } from "../../values/numbers.ts";
import { periodsInYear } from "../../values/pay-calendar.ts";
import { type Problem, Refusal, refuseProblems } from "../../values/refusal.ts";
import { isRegular } from "../../values/run-types.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { nextRun } from "./set-up.ts";

/** One employee's lines for one earning: hours if it is hourly, else an amount. */
export interface Cell {
  text: string;
  /** It holds several lines, or one with more than a figure, so it is changed line by line. */
  detailed: boolean;
}

export interface GridRow {
  employeeId: number;
  number: string;
  name: string;
  cells: Record<string, Cell | undefined>;
  /** What each earning pays if nothing is keyed. */
  standing: Record<string, string>;
  hasOverrides: boolean;
}

function cellOf(code: EarningCode, lines: KeyedLine[]): Cell | undefined {
  const [first] = lines;
  if (!first) return undefined;
  if (lines.some(({ hours, amount }) => hours === null && amount === null))
    return { text: HIDDEN_AMOUNT, detailed: true };
  const hourly = code.type === "hourly";
  const other = hourly ? first.amount : first.hours;
  return {
    text: hourly
      ? fromTicks(sumOf(lines, ({ hours }) => toTicks(hours ?? "0")))
      : plainAmount(sumOf(lines, ({ amount }) => amount ?? 0)),
    detailed:
      lines.length > 1 ||
      other !== null ||
      first.rate !== null ||
      first.workedOn !== null ||
      Boolean(first.department || first.glAccount || first.job),
  };
}

export function hoursGrid({ store, user }: Context) {
  const run = nextRun(store);
  const codes = readCodes(store);
  const pricing = { ...codes, ...run, periodsPerYear: periodsInYear(readCompany(store), yearOf(run.payDate)) };
  const [waiting, overrides] = [waitingLines(store), readOverrides(store)];
  const { employeeIds, leftOut } = run.options;
  const earnings = [...codes.earnings.values()].filter((code) => !code.retired);
  const usualFigureText = (earning: EmployeeEarning): string => {
    const code = codes.earnings.get(earning.code);
    if (!code || leftOut.includes(code.code)) return "";
    if (code.type === "hourly") return earning.hours ?? "";
    if (!user.privileges.has("rates.view")) return "";
    if (code.rateRule.kind === "normal") return plainAmount(priceSalary(pricing, earning).amount);
    return code.rateRule.kind === "fixed" ? code.rateRule.rate : "";
  };
  const rows: GridRow[] = [];
  for (const employee of eachEmployee(store, employeeIds)) {
    const [lines = [], hasOverrides, isEmployed] = [
      waiting.get(employee.id),
      overrides.has(employee.id),
      isEmployedIn(employee, run),
    ];
    if (employeeIds === null && !isEmployed && lines.length === 0 && !hasOverrides) continue;
    const row: GridRow = {
      employeeId: employee.id,
      number: employee.number,
      name: listedName(employee),
      cells: {},
      standing: {},
      hasOverrides,
    };
    for (const code of earnings) {
      const cell = cellOf(
        code,
        lines.filter((line) => line.code === code.code),
      );
      if (cell) row.cells[code.code] = cell;
    }
    if (isRegular(run) && isEmployed)
      for (const earning of employee.earnings) row.standing[earning.code] = usualFigureText(earning);
    rows.push(row);
  }
  return { columns: earnings.map(({ code, name, type }) => ({ code, name, type })), rows };
}

export const cellChangeSchema = z.strictObject({
  employeeId: field.id,
  code: field.payCode,
  /** The cell as it was typed. Blank clears it. */
  text: z.string().trim(),
  /** What the cell held when it was read, so that nobody's newer figure is overwritten. */
  was: z.string().optional(),
});

function setCell(
  { store, record, require }: Context,
  codes: Codes,
  isHidden: ReturnType<typeof amountHider>,
  { employeeId, code: name, text, was }: z.output<typeof cellChangeSchema>,
): string {
  const employee = readEmployee(store, employeeId);
  const code = codes.earnings.get(name);
  if (!code) throw new Refusal("invalid", t("There is no earning {{code}}.", { code: name }));
  const waiting = waitingLinesOf(store, employeeId).filter((line) => line.code === name);
  if (waiting.some((line) => isHidden(employee.number, line))) require("rates.view");
  const before = cellOf(code, waiting);
  if (was !== undefined && was !== (before?.text ?? "")) {
    throw new Refusal(
      "conflict",
      t("Someone else has just changed this to “{{text}}”. Key it again to replace their figure.", {
        text: before?.text ?? "",
      }),
    );
  }
  if (before?.detailed)
    throw new Refusal("invalid", t("This figure has lines of its own. Open the employee's lines to change it."));

  const figure = code.type === "hourly" ? { hours: text } : { amount: parseAmount(text) ?? text };
  const lines = text ? [field.validated(keyedLineSchema, { code: name, ...figure })] : [];
  refuseProblems(lines.flatMap((line) => keyedLineProblem(codes, employee, line) ?? []));
  const sql = "DELETE FROM keyedLines WHERE runId IS NULL AND employeeId = ? AND code = ? RETURNING importId";
  const [old] = store.all<{ importId: number | null }>(sql, employeeId, name);
  for (const line of lines) addKeyedLine(store, employeeId, line, old?.importId);
  const after = cellOf(code, lines)?.text ?? "";
  record({ subject: `hours ${employee.number}`, before: { [name]: before?.text ?? "" }, after: { [name]: after } });
  return after;
}

/** Saves all of the cells or none, and returns each as it now reads. */
export function setCells(context: Context, changes: z.output<typeof cellChangeSchema>[]): string[] {
  const codes = readCodes(context.store);
  const isHidden = amountHider(context.store, context.user);
  const problems: Problem[] = [];
  const texts = changes.map((change, index) => {
    try {
      return setCell(context, codes, isHidden, change);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push({ field: `cells.${index}.text`, message: error.message });
      return "";
    }
  });
  refuseProblems(problems);
  return texts;
}
