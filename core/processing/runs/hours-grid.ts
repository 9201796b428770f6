import { z } from "zod";
import type { EarningCode } from "../../calculation/gross-to-net/codes.ts";
import { keyedLineProblem } from "../../calculation/gross-to-net/earnings.ts";
import { isEmployedIn } from "../../calculation/gross-to-net/employment.ts";
import { priceSalary } from "../../calculation/gross-to-net/rates.ts";
import type { EmployeeEarning, KeyedLine } from "../../calculation/gross-to-net/terms.ts";
import { keyedHoursWarnings } from "../../calculation/plausibility/hours.ts";
import { misplacedWarnings } from "../../calculation/plausibility/misplaced.ts";
import type { Context } from "../../platform/commands/command.ts";
import { workedOut } from "../../platform/formulas/sums.ts";
import type { Store } from "../../platform/store/store.ts";
import { type Codes, readCodes } from "../../records/codes/codes.ts";
import { eachEmployee, idsByNumber, readEmployee } from "../../records/employees/records.ts";
import { amountHider, HIDDEN_AMOUNT } from "../../records/hours/hidden-amounts.ts";
import type { KeyedFor, LinesPaid } from "../../records/hours/keyed-for.ts";
import { keyedForNow, linesPaidIn, PAID_LINES } from "../../records/hours/keyed-for.ts";
import { addKeyedLine, keyedLineSchema, linesLeftWaiting, linesToPay } from "../../records/hours/keyed-lines.ts";
import { overridesOf, readOverrides } from "../../records/hours/overrides.ts";
import { yearOf } from "../../values/dates.ts";
import * as field from "../../values/fields.ts";
import { fromTicks, toTicks } from "../../values/hours.ts";
import { plainAmount, sumOf } from "../../values/money.ts";
import { parseAmount } from "../../values/numbers.ts";
import { type Problem, Refusal, refuseProblems } from "../../values/refusal.ts";
import { isRegular } from "../../values/run-types.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { readBackDated } from "../back-pay/owed.ts";
import { paysInYear } from "../payments/calendar.ts";
import type { RunPlan } from "../payments/run.ts";
import { totalsWarner } from "../timesheets/warnings.ts";
import { figuresShown } from "./hours-figures.ts";
import { nextRun } from "./set-up.ts";
import { keyTips, tipCodesOf, tipText } from "./tip-cells.ts";

/** One employee's lines for one earning: hours if it is hourly, else an amount. */
export interface Cell {
  text: string;
  /** It holds several lines, or one with more than a figure, so it is changed line by line. */
  detailed: boolean;
  /** Some of it comes from a time sheet, and is changed there. */
  isFromTimesheet?: boolean;
}

export interface GridRow {
  employeeId: number;
  number: string;
  name: string;
  cells: Record<string, Cell | undefined>;
  /** What each earning pays if nothing is keyed. */
  standing: Record<string, string>;
  hasOverrides: boolean;
  /** What is unlikely in their hours. */
  warning: string | null;
}

function cellOf(code: EarningCode, lines: KeyedLine[]): Cell | undefined {
  const [first] = lines;
  if (!first) return undefined;
  if (lines.some(({ hours, amount }) => hours === null && amount === null))
    return { text: HIDDEN_AMOUNT, detailed: true };
  const hourly = code.type === "hourly";
  const other = hourly ? first.amount : first.hours;
  const isFromTimesheet = lines.some((line) => line.isFromTimesheet);
  return {
    ...(isFromTimesheet && { isFromTimesheet }),
    text: hourly
      ? fromTicks(sumOf(lines, ({ hours }) => toTicks(hours ?? "0")))
      : plainAmount(sumOf(lines, ({ amount }) => amount ?? 0)),
    detailed:
      isFromTimesheet ||
      lines.length > 1 ||
      other !== null ||
      first.rate !== null ||
      first.workedOn !== null ||
      Boolean(first.department || first.glAccount || first.job),
  };
}

const RECENT_RUNS = 3;

/** The codes that the rows have figures or rates for, and those that the last few runs of this type paid. */
function codesInUse(store: Store, run: RunPlan, rows: GridRow[]): Set<string> {
  const recent = store.column<number>(
    "SELECT id FROM runs WHERE status = 'posted' AND type = ? ORDER BY postedOrder DESC LIMIT ?",
    run.type,
    RECENT_RUNS,
  );
  const used = new Set(recent.flatMap((id) => store.column<string>("SELECT code FROM runTotals WHERE runId = ?", id)));
  for (const { cells, standing } of rows) {
    for (const code in cells) used.add(code);
    for (const code in standing) used.add(code);
  }
  return used;
}

export const hoursGridSchema = z.strictObject({
  /** Only the rows of these employees, as after their cells are saved. */
  employeeIds: z.array(field.id).max(20_000).optional(),
  /** Looks no further than this many employees, so that a large company's first rows can be drawn at once. */
  first: field.wholeNumber(1, 20_000).optional(),
});

export function hoursGrid({ store, user }: Context, { employeeIds: only, first }: z.output<typeof hoursGridSchema>) {
  const run = nextRun(store);
  const codes = readCodes(store);
  const pricing = { ...codes, ...run, ...paysInYear(store, yearOf(run.payDate)) };
  const paid = linesPaidIn(store, run);
  const { employeeIds, leftOut } = run.options;
  const chosen = only?.filter((id) => employeeIds?.includes(id) ?? true) ?? employeeIds;
  const ordered = first === undefined ? undefined : idsByNumber(store, chosen);
  const wanted = ordered?.slice(0, first) ?? chosen;
  const isPartial = ordered !== undefined && ordered.length !== wanted?.length;
  const [waiting, overrides] = [linesToPay(store, paid, wanted), readOverrides(store)];
  const earnings = [...codes.earnings.values()].filter((code) => !code.retired);
  const usualFigureText = (earning: EmployeeEarning): string => {
    const code = codes.earnings.get(earning.code);
    if (!code || leftOut.includes(code.code)) return "";
    if (code.type === "hourly") return earning.hours ?? "";
    if (!user.privileges.has("rates.view")) return "";
    if (code.rateRule.kind === "normal") return plainAmount(priceSalary(pricing, earning).amount);
    return code.rateRule.kind === "fixed" ? code.rateRule.rate : "";
  };
  const tips = tipCodesOf(codes);
  const totalsWarnings = totalsWarner(store, run, codes);
  const backDated = readBackDated(store);
  const rows: GridRow[] = [];
  for (const employee of eachEmployee(store, wanted)) {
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
      warning:
        [
          ...keyedHoursWarnings(codes, run, lines),
          ...misplacedWarnings(codes, run, employee, lines, Boolean(backDated.get(employee.id)?.approved)),
          ...totalsWarnings(employee, lines),
        ][0]?.message ?? null,
    };
    for (const code of earnings) {
      const cell = cellOf(
        code,
        lines.filter((line) => line.code === code.code),
      );
      if (cell) row.cells[code.code] = cell;
    }
    for (const { code } of tips) {
      const text = tipText(overrides.get(employee.id), code);
      if (text) row.cells[code] = { text, detailed: false };
    }
    if (isRegular(run) && isEmployed)
      for (const earning of employee.earnings) row.standing[earning.code] = usualFigureText(earning);
    rows.push(row);
  }
  const left = [...linesLeftWaiting(store, paid).values()].flat();
  const forLater = left.filter(({ keyedFor }) => keyedFor === paid[0]).length;
  const columns = [
    ...earnings.map(({ code, name, type }) => ({ code, name, type })),
    ...tips.map(({ code, name }) => ({ code, name, type: "salary" as const })),
  ];
  const used = codesInUse(store, run, rows);
  if (isPartial)
    for (const code of store.column<string>(`SELECT DISTINCT code FROM keyedLines WHERE ${PAID_LINES}`, ...paid))
      used.add(code);
  return {
    columns,
    /** The columns that the window puts first. */
    inUse: columns.flatMap(({ code }) => (used.has(code) ? code : [])),
    /** Which of `hours.figures` this user is shown. */
    figures: figuresShown(user, run, codes),
    rows,
    /** There are employees beyond the `first` that were asked for. */
    isPartial,
    /** How many lines this run leaves: those keyed for another run, and those dated after its period. */
    waiting: { forOtherRun: left.length - forLater, forLater },
  };
}

export const cellChangeSchema = z.strictObject({
  employeeId: field.id,
  code: field.payCode,
  /** The cell as it was typed, which may be a sum. Blank clears it. */
  text: z.string().trim(),
  /** What the cell held when it was read, so that nobody's newer figure is overwritten. */
  was: z.string().optional(),
});

const HOURS_DECIMALS = 4;

interface CellTerms {
  codes: Codes;
  paid: LinesPaid;
  keyedFor: KeyedFor;
  isHidden: ReturnType<typeof amountHider>;
}

function refuseIfChanged(was: string | undefined, text: string): void {
  if (was !== undefined && was !== text)
    throw new Refusal(
      "conflict",
      t("Someone else has just changed this to “{{text}}”. Enter it again to replace their figure.", { text }),
    );
}

function setCell(
  { store, record, require }: Context,
  { codes, paid, keyedFor, isHidden }: CellTerms,
  { employeeId, code: name, text: typed, was }: z.output<typeof cellChangeSchema>,
): string {
  const employee = readEmployee(store, employeeId);
  const text = workedOut(typed, codes.earnings.get(name)?.type === "hourly" ? HOURS_DECIMALS : 2);
  if (tipCodesOf(codes).some(({ code }) => code === name)) {
    const before = tipText(overridesOf(store, employeeId), name);
    refuseIfChanged(was, before);
    const after = keyTips(store, employeeId, name, text, keyedFor);
    record({ subject: `hours ${employee.number}`, before: { [name]: before }, after: { [name]: after } });
    return after;
  }
  const code = codes.earnings.get(name);
  if (!code) throw new Refusal("invalid", t("There is no earning {{code}}.", { code: name }));
  const waiting = (linesToPay(store, paid, [employeeId]).get(employeeId) ?? []).filter((line) => line.code === name);
  if (waiting.some((line) => isHidden(employee.number, line))) require("rates.view");
  const before = cellOf(code, waiting);
  refuseIfChanged(was, before?.text ?? "");
  if (before?.isFromTimesheet)
    throw new Refusal("invalid", t("This figure comes from a time sheet. Change it under Days or Weeks."));
  if (before?.detailed)
    throw new Refusal("invalid", t("This figure has lines of its own. Open the employee's lines to change it."));

  const figure = code.type === "hourly" ? { hours: text } : { amount: parseAmount(text) ?? text };
  const lines = text ? [field.validated(keyedLineSchema, { code: name, ...figure })] : [];
  refuseProblems(lines.flatMap((line) => keyedLineProblem(codes, employee, line) ?? []));
  const sql = `DELETE FROM keyedLines WHERE ${PAID_LINES} AND employeeId = ? AND code = ? RETURNING importId`;
  const [old] = store.all<{ importId: number | null }>(sql, ...paid, employeeId, name);
  for (const line of lines) addKeyedLine(store, employeeId, line, old?.importId, keyedFor);
  const after = cellOf(code, lines)?.text ?? "";
  record({ subject: `hours ${employee.number}`, before: { [name]: before?.text ?? "" }, after: { [name]: after } });
  return after;
}

/** Saves all of the cells or none, and returns each as it now reads. */
export function setCells(
  context: Context,
  changes: z.output<typeof cellChangeSchema>[],
  isForThisRun: boolean,
): string[] {
  const { store } = context;
  const terms = {
    codes: readCodes(store),
    paid: linesPaidIn(store, nextRun(store)),
    keyedFor: keyedForNow(store, isForThisRun),
    isHidden: amountHider(store, context.user),
  };
  const problems: Problem[] = [];
  const texts = changes.map((change, index) => {
    try {
      return setCell(context, terms, change);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push({ field: `cells.${index}.text`, message: error.message });
      return "";
    }
  });
  refuseProblems(problems);
  return texts;
}
