import { z } from "zod";
import * as field from "../../values/fields.ts";
import { formatTicks, toTicks } from "../../values/hours.ts";
import { MOST_IMPORT_ROWS } from "../../values/limits.ts";
import { Decimal, plainAmount } from "../../values/money.ts";
import { Refusal, refuseProblems } from "../../values/refusal.ts";
import { t } from "../../values/translate.ts";
import type { Value } from "./cells.ts";
import type { FieldType } from "./fields/field.ts";
import { isSummed } from "./fields/field.ts";
import type { ReadRow } from "./rows.ts";
import type { Source } from "./source.ts";

/** What the sender says that the whole file holds. */
export const expectedSchema = z.strictObject({
  rows: field.orNull(field.wholeNumber(0, MOST_IMPORT_ROWS)),
  hours: field.orNull(field.matching(/^-?\d{1,9}(\.\d{1,6}|:[0-5]\d)?$/, () => t("Enter hours such as 7.5 or 7:30."))),
  amount: field.orNull(z.int({ error: () => t("Enter an amount in dollars and cents, such as 1,234.50.") })),
});

export interface ColumnTotal {
  column: string;
  total: string;
}

/** A cell's amount in cents, or its hours in ticks. */
const quantityIn = (value: Value | undefined): number =>
  typeof value === "string" ? toTicks(value) : Number(value ?? 0);

/** A total as it is compared and shown. Hours go to the hundredth, as time clocks print them. */
const shown = (type: FieldType, quantity: number): string =>
  type === "hours" ? formatTicks(quantity) : plainAmount(quantity);

/** Adds up each column of the whole file. What the user expects must agree; a row of totals that does not is a warning. */
export function controlTotals(
  sources: readonly Source[],
  rows: readonly ReadRow[],
  totalRow: ReadRow | undefined,
  expected: z.output<typeof expectedSchema>,
) {
  const sums = sources.flatMap(({ field, label }, index) => {
    if (!isSummed(field)) return [];
    const counts = new Map<Value | undefined, number>();
    for (const { values } of rows) counts.set(values[index], (counts.get(values[index]) ?? 0) + 1);
    const sum = [...counts].reduce((total, [value, count]) => total + quantityIn(value) * count, 0);
    if (!Number.isSafeInteger(sum))
      throw new Refusal(
        "invalid",
        t("The column {{column}} adds up to far too much. Check what it holds.", { column: label }),
      );
    return { label, type: field.type, sum, stated: totalRow?.values[index] };
  });
  const sumFor = (type: FieldType): string =>
    shown(
      type,
      sums.reduce((total, each) => total + (each.type === type ? each.sum : 0), 0),
    );
  const [hours, minutes = 0] = (expected.hours ?? "0").split(":");
  const checks: [key: string, wanted: string | false, found: string][] = [
    ["rows", expected.rows !== null && String(expected.rows), String(rows.length)],
    [
      "hours",
      expected.hours !== null &&
        new Decimal(minutes)
          .div(hours?.startsWith("-") ? -60 : 60)
          .plus(hours ?? 0)
          .toFixed(2),
      sumFor("hours"),
    ],
    ["amount", expected.amount !== null && plainAmount(expected.amount), sumFor("amount")],
  ];
  refuseProblems(
    checks.flatMap(([key, wanted, found]) =>
      wanted && wanted !== found
        ? {
            field: `expected.${key}`,
            message: t("The control total is {{wanted}}, but the file has {{found}}.", { wanted, found }),
          }
        : [],
    ),
  );
  const warnings = sums.flatMap(({ label, type, sum, stated }) => {
    const values = { column: label, stated: shown(type, quantityIn(stated)), sum: shown(type, sum) };
    return stated !== undefined && values.stated !== values.sum
      ? t("The file gives {{stated}} as the total of {{column}}, but its rows add up to {{sum}}.", values)
      : [];
  });
  return {
    totals: sums.map(({ label, type, sum }): ColumnTotal => ({ column: label, total: shown(type, sum) })),
    warnings,
  };
}
