import { z } from "zod";
import type { KeyedLine, Overrides } from "../../calculation/gross-to-net/terms.ts";
import { NO_OVERRIDES } from "../../calculation/gross-to-net/terms.ts";
import type { Context, User } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import * as field from "../../values/fields.ts";
import { Refusal, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import { readEmployee } from "../employees/records.ts";
import { amountHider } from "./hidden-amounts.ts";
import type { KeyedFor } from "./keyed-for.ts";
import { forThisRun, keyedForNow, OWN_LINES, openRunTakes } from "./keyed-for.ts";
import { addKeyedLine, keyedLineSchema, readLineChecker, waitingLinesOf } from "./keyed-lines.ts";
import { overrideProblems, overridesOf, overridesSchema, writeOverrides } from "./overrides.ts";

/** All that is keyed for one employee's next pay. */
export interface ThisPay {
  lines: KeyedLine[];
  overrides: Overrides;
}

export const keyedLinesSchema = z.array(keyedLineSchema).max(5000);

const parts = z.strictObject({ lines: keyedLinesSchema, overrides: overridesSchema }).partial();

/**
 * What to save for one employee's next pay. A part that is left out stays as it is. `was` is what was read, so that
 * nobody's newer work is overwritten.
 */
export const thisPaySchema = parts.extend({ employeeId: field.id, was: parts.default({}), forThisRun });

export const thisPayOf = (store: Store, employeeId: number): ThisPay => ({
  lines: waitingLinesOf(store, readEmployee(store, employeeId).id),
  overrides: overridesOf(store, employeeId),
});

/**
 * The ways to tell that a line is an old one, surest first: it is unchanged, or only its figures or its code have
 * changed.
 */
const LIKENESSES: ((line: KeyedLine) => unknown)[] = [
  (line) => line,
  ({ code, workedOn }) => [code, workedOn],
  ({ code }) => code,
  ({ code: _code, ...rest }) => rest,
];

interface Origin {
  importId: number | null;
  keyedFor: KeyedFor;
}

/**
 * Replaces an employee's waiting lines. An edited line still belongs to its run and its import, so that undoing or
 * repeating the import takes it too.
 */
function replaceLines(
  store: Store,
  employeeId: number,
  before: KeyedLine[],
  lines: KeyedLine[],
  keyedFor: KeyedFor,
): void {
  const [waiting, takes] = [`FROM keyedLines WHERE ${OWN_LINES} AND employeeId = ?`, openRunTakes(store)];
  const stored = store.all<Origin>(`SELECT importId, keyedFor ${waiting} ORDER BY id`, takes, employeeId);
  let unmatched = before.map((line, index) => ({ line, origin: stored[index] }));
  const origins = new Map<number, Origin | undefined>();
  for (const likeness of LIKENESSES) {
    const alike = Map.groupBy(unmatched, ({ line }) => JSON.stringify(likeness(line)));
    for (const [index, line] of lines.entries()) {
      const old = origins.has(index) ? undefined : alike.get(JSON.stringify(likeness(line)))?.shift();
      if (old) origins.set(index, old.origin);
    }
    unmatched = [...alike.values()].flat();
  }
  store.run(`DELETE ${waiting}`, takes, employeeId);
  for (const [index, line] of lines.entries()) {
    const origin = origins.get(index) ?? { importId: null, keyedFor };
    addKeyedLine(store, employeeId, line, origin.importId, origin.keyedFor);
  }
}

const shownTo = (
  { privileges }: User,
  { lines, overrides }: ThisPay,
  isHidden: (line: KeyedLine) => boolean,
): ThisPay => ({
  lines: privileges.has("rates.view")
    ? lines
    : lines.map((line) => ({ ...line, rate: null, amount: isHidden(line) ? null : line.amount })),
  overrides: privileges.has("pay.view") ? overrides : NO_OVERRIDES,
});

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export function saveThisPay(
  { store, record, user, require }: Context,
  { employeeId, was, forThisRun: isForThisRun, ...given }: z.output<typeof thisPaySchema>,
): ThisPay {
  const employee = readEmployee(store, employeeId);
  const before = thisPayOf(store, employeeId);
  const hider = amountHider(store, user);
  const isHidden = (line: KeyedLine): boolean => hider(employee.number, line);
  const shown = shownTo(user, before, isHidden);
  // What comes back as it was shown is left alone, so that what was hidden in it is not lost.
  const lines = isSame(given.lines, shown.lines) ? undefined : given.lines;
  const overrides = isSame(given.overrides, shown.overrides) ? undefined : given.overrides;
  if (lines && [...lines, ...before.lines].some(({ rate }) => rate !== null)) require("rates.view");
  if (lines && before.lines.some(isHidden)) require("rates.view");
  if (overrides) require("pay.view");
  if (!isSame({ ...shown, ...was }, shown)) {
    throw new Refusal(
      "conflict",
      t("Someone else has changed these lines since you opened them. Open them again, then repeat your change."),
    );
  }
  const lineProblems = readLineChecker(store);
  refuseProblems([
    ...(lines ?? []).flatMap((line, index) => lineProblems(employee, line, `lines.${index}.`)),
    ...(overrides ? overrideProblems(store, overrides) : []),
  ]);
  const keyedFor = keyedForNow(store, isForThisRun);
  if (lines) replaceLines(store, employeeId, before.lines, lines, keyedFor);
  if (overrides) writeOverrides(store, employeeId, overrides, keyedFor);
  const after = thisPayOf(store, employeeId);
  record({ subject: `hours ${employee.number}`, before, after });
  return shownTo(user, after, (line) => !lines && isHidden(line));
}
