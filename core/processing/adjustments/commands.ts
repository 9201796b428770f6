import { z } from "zod";
import { command } from "../../platform/commands/command.ts";
import * as field from "../../values/fields.ts";
import { adjustmentSchema, adjustTotals } from "./adjust.ts";
import { correctEiHistory, eiHistoryOf, eiHistorySchema } from "./ei-history.ts";

export const adjustmentCommands = {
  "totals.adjust": command({
    input: adjustmentSchema,
    privilege: "totals.adjust",
    effect: "change-pay",
    warns: true,
    handle: adjustTotals,
  }),
  "eiHistory.list": command({
    input: z.strictObject({ employeeId: field.id }),
    privilege: "pay.view",
    effect: "read",
    handle: ({ store }, { employeeId }) => eiHistoryOf(store, employeeId),
  }),
  "eiHistory.correct": command({
    input: eiHistorySchema,
    privilege: "totals.adjust",
    effect: "change-pay",
    handle: correctEiHistory,
  }),
};
