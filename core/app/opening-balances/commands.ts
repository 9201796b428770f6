import { z } from "zod";
import { type Context, command, reading } from "../../platform/commands/command.ts";
import { workedOut } from "../../platform/formulas/sums.ts";
import { adjustTotals } from "../../processing/adjustments/adjust.ts";
import type { TotalChange } from "../../processing/adjustments/changes.ts";
import { correctEiHistory, type InsurablePeriod } from "../../processing/adjustments/ei-history.ts";
import * as field from "../../values/fields.ts";
import { fromTicks, parseHours, TICKS_PER_HOUR, toTicks } from "../../values/hours.ts";
import { cents, formatAmount, sumOf, ZERO } from "../../values/money.ts";
import { parseAmount } from "../../values/numbers.ts";
import { type Problem, Refusal, refuseProblems } from "../../values/refusal.ts";
import { listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { figureText, HOURS, isInHours, NET, readSheet, type Sheet, shownSheet } from "./sheet.ts";

const cellSchema = z.strictObject({
  employeeId: field.id,
  /** The key of its column. */
  code: field.requiredText(60),
  /** The year's total, as it was typed. Blank is none. */
  text: z.string().trim().max(100),
  /** What the cell held when it was read, so that nobody's newer figure is overwritten. */
  was: z.string().optional(),
});
type Cell = z.output<typeof cellSchema>;
type Person = Sheet["people"][number];
type Typed = { key: string; figure: number; at: string };

const MOST_AMOUNT = 9_999_999_999;
const MOST_HOURS_IN_A_YEAR = 5000;
const HUNDREDTH = TICKS_PER_HOUR / 100;

/** A cell's figure in cents or ticks, or else what is wrong with it. */
function figureIn(sheet: Sheet, person: Person | undefined, { code, text, was }: Cell): number | string {
  const before = person?.figures.get(code);
  if (!person || before === undefined) return t("There is no such total as {{code}}.", { code });
  if (was !== undefined && was !== figureText(sheet, code, before))
    return t("Someone else has just changed this to “{{text}}”. Enter it again to replace their figure.", {
      text: figureText(sheet, code, before),
    });
  if (!text) return 0;
  if (sheet.columns.find(({ key }) => key === code)?.codeIn(person.province) === null)
    return t("This is only for those who work in Quebec.");
  const plain = workedOut(text, 2);
  if (!isInHours(sheet, code)) {
    const amount = parseAmount(plain);
    return amount !== undefined && amount >= 0 && amount <= MOST_AMOUNT
      ? amount
      : t("Enter the year's total in dollars and cents, with no minus sign.");
  }
  const hours = parseHours(plain);
  if (hours === undefined || Number(hours) < 0 || Number(hours) > MOST_HOURS_IN_A_YEAR)
    return t("Enter the year's hours, up to 5,000.");
  return code === HOURS && person.worked.length === 0
    ? t("By their dates, they did not work this year before this payroll began.")
    : toTicks(hours);
}

function changesOf({ columns }: Sheet, person: Person, typed: readonly Typed[]): (TotalChange & { at: string })[] {
  return typed.flatMap(({ key, figure, at }) => {
    const column = columns.find((each) => each.key === key);
    const code = column?.codeIn(person.province);
    const change = figure - (person.figures.get(key) ?? 0);
    if (!column || !code || change === 0) return [];
    return {
      role: column.role,
      code,
      at,
      ...(column.isInHours ? { amount: ZERO, hours: fromTicks(change) } : { amount: cents(change), hours: null }),
    };
  });
}

function netProblems(person: Person, typed: readonly Typed[], changes: readonly TotalChange[]): Problem[] {
  const given = typed.find(({ key, figure }) => key === NET && figure !== 0);
  const net =
    (person.figures.get(NET) ?? 0) +
    sumOf(changes, ({ role, amount }) => (role === "earning" ? amount : role === "deduction" ? -amount : 0));
  if (!given || given.figure === net) return [];
  const values = { net: formatAmount(net), gap: formatAmount(Math.abs(net - given.figure)) };
  return [
    {
      field: given.at,
      message: t(
        "Earnings less deductions come to {{net}}, which is {{gap}} from this. Look for a figure that is mistyped or left out.",
        values,
      ),
    },
  ];
}

/** Posts the changes. A fault in one is given at its cell. */
function post(
  context: Context,
  date: string,
  entries: { employeeId: number; changes: ReturnType<typeof changesOf> }[],
): void {
  try {
    adjustTotals(context, { type: "opening", date, reason: t("Opening balances"), journalize: false, entries });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const atCell = ({ field: path, message }: Problem): Problem[] => {
      const [, entry, , change] = path.split(".").map(Number);
      const at = entries[entry ?? -1]?.changes[change ?? -1]?.at;
      return at ? [{ field: at, message }] : [];
    };
    refuseProblems(error.problems.flatMap(atCell));
    throw error;
  }
}

/** Equal shares of a total in whole units, with what is left over in the last. */
function sharesOf(total: number, count: number, unit: number): number[] {
  const each = Math.floor(total / count / unit) * unit;
  return Array.from({ length: count }, (_, place) => (place < count - 1 ? each : total - each * (count - 1)));
}

/** Whether a history is one that was spread, and not given period by period. The newest has what was left over. */
const isSpread = ({ history, worked }: Person): boolean =>
  history.length === worked.length &&
  new Set(history.slice(1).map(({ hours, amount }) => `${hours} ${amount}`)).size <= 1;

/** Makes EI history from the year's totals, by sharing them equally among the periods that were worked. */
function spreadHistory(context: Context, { employee, worked, history, insurable }: Person, ticks: number): void {
  const [amounts, hours] = [
    sharesOf(ticks === 0 ? 0 : insurable, worked.length, 1),
    sharesOf(ticks, worked.length, HUNDREDTH),
  ];
  const periods = worked.map(
    ({ periodEnd }, place): InsurablePeriod => ({
      periodEnd,
      amount: cents(amounts[place] ?? 0),
      hours: fromTicks(hours[place] ?? 0),
    }),
  );
  const isAsBefore = ({ periodEnd, amount, hours: its }: InsurablePeriod): boolean => {
    const before = history.find((each) => each.periodEnd === periodEnd);
    return amount === (before?.amount ?? 0) && its === (before?.hours ?? "0");
  };
  if (!periods.every(isAsBefore))
    correctEiHistory(context, { employeeId: employee.id, reason: t("Spread from the year's totals"), periods });
}

/** Brings opening balances to the figures in these cells: all of them, or none. */
function saveCells(context: Context, { cells }: { cells: Cell[] }): null {
  const sheet = readSheet(context.store);
  const people = new Map(sheet.people.map((person) => [person.employee.id, person]));
  const typedFor = new Map<number, Map<string, Typed>>();
  const problems: Problem[] = [];
  for (const [index, cell] of cells.entries()) {
    const [at, key] = [`cells.${index}.text`, cell.code];
    const figure = refusedAsText(() => figureIn(sheet, people.get(cell.employeeId), cell));
    if (typeof figure === "string") problems.push({ field: at, message: figure });
    else typedFor.set(cell.employeeId, (typedFor.get(cell.employeeId) ?? new Map()).set(key, { key, figure, at }));
  }
  refuseProblems(problems);
  const entries = [...typedFor].flatMap(([employeeId, byKey]) => {
    const [person, typed] = [people.get(employeeId) as Person, [...byKey.values()]];
    const changes = changesOf(sheet, person, typed);
    problems.push(...netProblems(person, typed, changes));
    return changes.length > 0 ? { employeeId, changes } : [];
  });
  refuseProblems(problems);
  if (entries.length > 0) post(context, sheet.date, entries);

  const withoutHours: string[] = [];
  for (const person of readSheet(context.store).people) {
    const typed = typedFor.get(person.employee.id);
    if (!typed || person.worked.length === 0) continue;
    const given = typed.get(HOURS)?.figure;
    if (given !== undefined && person.history.length > 0 && !isSpread(person))
      context.warn({
        kind: "unlikely-balance",
        message: t("{{name}} has EI history by the period. These hours replace it with equal shares.", {
          name: listedName(person.employee),
        }),
      });
    if (!given && person.history.length === 0 && person.insurable > 0) withoutHours.push(listedName(person.employee));
    if (given !== undefined || isSpread(person))
      spreadHistory(context, person, given ?? person.figures.get(HOURS) ?? 0);
  }
  if (withoutHours.length > 0)
    context.warn({
      kind: "unlikely-balance",
      message: t(
        "Hours worked, the last column, is blank for {{count}}, such as {{name}}. A record of employment needs them.",
        { count: withoutHours.length, name: withoutHours[0] ?? "" },
      ),
    });
  return null;
}

function refusedAsText<Result>(work: () => Result): Result | string {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

export const openingBalanceCommands = {
  "openingBalances.grid": reading("pay.view", shownSheet),
  "openingBalances.save": command({
    input: z.strictObject({ cells: z.array(cellSchema).max(200_000) }),
    privilege: "totals.adjust",
    effect: "change-pay",
    warns: true,
    handle: saveCells,
  }),
};
