import { z } from "zod";
import { storedSetting } from "../../platform/commands/stored.ts";
import * as field from "../../values/fields.ts";

const headings = field.list(z.strictObject({ id: field.id, name: field.requiredText(40) }), 100);

export const tableCell = z.strictObject({ row: field.id, column: field.id });

export const earningsTable = storedSetting("earningsTable", {
  rows: headings,
  columns: headings,
  scales: z
    .array(
      z.strictObject({
        from: field.orNull(field.date),
        cells: z.record(z.string().regex(/^\d+:\d+$/), field.decimal("0", "99999999")).default({}),
      }),
    )
    .min(1)
    .max(200)
    .default([{ from: null, cells: {} }]),
});

export type EarningsTable = z.output<typeof earningsTable.schema>;
