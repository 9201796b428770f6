import { z } from "zod";
import { command, reading } from "../../platform/commands/command.ts";
import {
  batchBalance,
  batchTotals,
  employeeKeyedAs,
  listLines,
  removeLine,
  removeLineSchema,
  saveLine,
  saveLineSchema,
} from "../../records/hours/batch.ts";
import { keyedLinesSchema, saveThisPay, thisPayOf, thisPaySchema } from "../../records/hours/this-pay.ts";
import * as field from "../../values/fields.ts";
import { cellChangeSchema, hoursGrid, setCells } from "./hours-grid.ts";

const ofEmployee = z.strictObject({ employeeId: field.id });
const READ = { privilege: "hours.key", effect: "read" } as const;
const KEY = { privilege: "hours.key", effect: "change-pay" } as const;

const ofThatEmployee = ({ employeeId }: { employeeId: number }): number[] => [employeeId];

export const hoursCommands = {
  "hours.grid": command({ input: z.strictObject({}), ...READ, handle: hoursGrid }),
  "hours.setCells": command({
    input: z.strictObject({ cells: z.array(cellChangeSchema).max(200_000) }),
    ...KEY,
    affectedEmployees: ({ cells }) => cells.flatMap(ofThatEmployee),
    handle: (context, { cells }) => setCells(context, cells),
  }),

  "hours.lines": command({
    input: ofEmployee,
    ...READ,
    handle: ({ store }, { employeeId }) => thisPayOf(store, employeeId).lines,
  }),
  /** Replaces one employee's lines. `was` is what `hours.lines` gave. */
  "hours.setLines": command({
    input: ofEmployee.extend({ lines: keyedLinesSchema, was: keyedLinesSchema.optional() }),
    ...KEY,
    affectedEmployees: ofThatEmployee,
    handle: (context, { was, ...input }) => saveThisPay(context, { ...input, was: was ? { lines: was } : {} }).lines,
  }),
  "hours.thisPay": command({
    input: ofEmployee,
    ...READ,
    handle: ({ store }, { employeeId }) => thisPayOf(store, employeeId),
  }),
  "hours.saveThisPay": command({
    input: thisPaySchema,
    ...KEY,
    affectedEmployees: ofThatEmployee,
    handle: saveThisPay,
  }),

  "hours.allLines": reading("hours.key", listLines),
  "hours.saveLine": command({
    input: saveLineSchema,
    ...KEY,
    affectedEmployees: ({ employee, was }, store) => [
      employeeKeyedAs(store, employee),
      ...(was ? [was.employeeId] : []),
    ],
    handle: saveLine,
  }),
  "hours.removeLine": command({
    input: removeLineSchema,
    ...KEY,
    affectedEmployees: ({ was }) => [was.employeeId],
    handle: removeLine,
  }),
  "hours.batch": reading("hours.key", batchBalance),
  "hours.saveBatch": command({ input: batchTotals.schema, ...KEY, handle: batchTotals.save }),
};
