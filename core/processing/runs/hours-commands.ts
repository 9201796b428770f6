import { z } from "zod";
import { keyedHoursWarnings } from "../../calculation/plausibility/hours.ts";
import { keyedRateWarnings } from "../../calculation/plausibility/rates.ts";
import type { Context } from "../../platform/commands/command.ts";
import { command, reading } from "../../platform/commands/command.ts";
import { readCodes } from "../../records/codes/codes.ts";
import {
  batchBalance,
  batchTotals,
  employeeKeyedAs,
  listLines,
  removeLine,
  removeLineSchema,
  saveLine,
  saveLineSchema,
  takeWaiting,
} from "../../records/hours/batch.ts";
import { forThisRun, linesPaidIn } from "../../records/hours/keyed-for.ts";
import { linesToPay } from "../../records/hours/keyed-lines.ts";
import { keyedLinesSchema, saveThisPay, thisPayOf, thisPaySchema } from "../../records/hours/this-pay.ts";
import * as field from "../../values/fields.ts";
import type { Warning } from "../../values/warnings.ts";
import { newWarnings } from "../../values/warnings.ts";
import { hoursFigures, hoursFiguresSchema } from "./hours-figures.ts";
import { cellChangeSchema, hoursGrid, hoursGridSchema, setCells } from "./hours-grid.ts";
import { nextRun } from "./set-up.ts";

const ofEmployee = z.strictObject({ employeeId: field.id });
const READ = { privilege: "hours.key", effect: "read" } as const;
const KEY = { privilege: "hours.key", effect: "change-pay" } as const;
const KEY_LINES = { ...KEY, warns: true } as const;

const ofThatEmployee = ({ employeeId }: { employeeId: number }): number[] => [employeeId];

/** Makes a change to some employees' lines, and warns of whatever it makes unlikely. */
function withLinesChecked<Result>({ store, warn }: Context, employeeIds: number[], change: () => Result): Result {
  const [run, codes] = [nextRun(store), readCodes(store)];
  const warningsNow = (): Warning[] =>
    [...linesToPay(store, linesPaidIn(store, run), employeeIds).values()].flatMap((lines) => [
      ...keyedHoursWarnings(codes, run, lines),
      ...keyedRateWarnings(codes, lines),
    ]);
  const before = warningsNow();
  const result = change();
  newWarnings(before, warningsNow()).forEach(warn);
  return result;
}

export const hoursCommands = {
  "hours.grid": command({ input: hoursGridSchema, ...READ, handle: hoursGrid }),
  "hours.figures": command({ input: hoursFiguresSchema, ...READ, handle: hoursFigures }),
  "hours.setCells": command({
    input: z.strictObject({ cells: z.array(cellChangeSchema).max(200_000), forThisRun }),
    ...KEY_LINES,
    affectedEmployees: ({ cells }) => cells.flatMap(ofThatEmployee),
    handle: (context, input) =>
      withLinesChecked(context, input.cells.flatMap(ofThatEmployee), () =>
        setCells(context, input.cells, input.forThisRun),
      ),
  }),

  "hours.lines": command({
    input: ofEmployee,
    ...READ,
    handle: ({ store }, { employeeId }) => thisPayOf(store, employeeId).lines,
  }),
  /** Replaces one employee's lines. `was` is what `hours.lines` gave. */
  "hours.setLines": command({
    input: ofEmployee.extend({ lines: keyedLinesSchema, was: keyedLinesSchema.optional(), forThisRun }),
    ...KEY_LINES,
    affectedEmployees: ofThatEmployee,
    handle: (context, { was, ...input }) =>
      withLinesChecked(
        context,
        [input.employeeId],
        () => saveThisPay(context, { ...input, was: was ? { lines: was } : {} }).lines,
      ),
  }),
  "hours.thisPay": command({
    input: ofEmployee,
    ...READ,
    handle: ({ store }, { employeeId }) => thisPayOf(store, employeeId),
  }),
  "hours.saveThisPay": command({
    input: thisPaySchema,
    ...KEY_LINES,
    affectedEmployees: ofThatEmployee,
    handle: (context, input) => withLinesChecked(context, [input.employeeId], () => saveThisPay(context, input)),
  }),

  "hours.allLines": reading("hours.key", listLines),
  "hours.saveLine": command({
    input: saveLineSchema,
    ...KEY_LINES,
    affectedEmployees: ({ employee, was }, store) => [
      employeeKeyedAs(store, employee),
      ...(was ? [was.employeeId] : []),
    ],
    handle: (context, input) =>
      withLinesChecked(context, [employeeKeyedAs(context.store, input.employee)], () => saveLine(context, input)),
  }),
  "hours.removeLine": command({
    input: removeLineSchema,
    ...KEY,
    affectedEmployees: ({ was }) => [was.employeeId],
    handle: removeLine,
  }),
  /** Moves what was keyed for another run into the open one. With no employee, it moves everyone's. */
  "hours.takeWaiting": command({
    input: z.strictObject({ employeeId: field.orNull(field.id) }),
    ...KEY,
    affectedEmployees: ({ employeeId }, store) =>
      employeeId ? [employeeId] : store.column("SELECT id FROM employees"),
    handle: (context, { employeeId }) => takeWaiting(context, employeeId ? [employeeId] : null),
  }),

  "hours.batch": reading("hours.key", (store) => batchBalance(store, linesPaidIn(store, nextRun(store)))),
  "hours.saveBatch": command({ input: batchTotals.schema, ...KEY, handle: batchTotals.save }),
};
