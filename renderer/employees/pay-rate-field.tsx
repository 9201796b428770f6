import { Group, NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import type { EarningCode } from "../../core/calculation/gross-to-net/codes.ts";
import { cellFigure, cellKey } from "../../core/calculation/gross-to-net/rates.ts";
import type { PayRate } from "../../core/calculation/gross-to-net/terms.ts";
import { today } from "../../core/values/dates.ts";
import { formatRate, withDecimalMark } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { useEditorContext } from "../forms/editor.tsx";
import { AmountField, type FieldProps, RateField, useField } from "../forms/fields.tsx";

interface Props {
  code: EarningCode;
  payRate: PayRate;
  at(key: string, label?: string): FieldProps;
  description?: string;
}

/** A figure of the employee's own, or a cell of the earnings table where the company has one. */
export function PayRateField({ code, payRate: { cell }, at, description }: Props): ReactNode {
  const { form } = useEditorContext();
  const { rows = [], columns = [], scales = [] } = useRead("company.earningsTable", {}).data ?? {};
  const link = useField<PayRate["cell"]>(at("cell", t("New cell")));
  const own = { ...at(code.type === "salary" ? "amount" : "rate"), description };
  const now = today();
  const cells = rows.flatMap((row) =>
    columns.flatMap((column) => {
      const place = { row: row.id, column: column.id };
      const figure = cellFigure(scales, place, now);
      return figure === undefined
        ? []
        : {
            place,
            value: cellKey(place),
            label: `${row.name}, ${column.name}: ${withDecimalMark(formatRate(figure))}`,
          };
    }),
  );
  function choose(key: string): void {
    link.set(cells.find(({ value }) => value === key)?.place ?? null);
    form.setFieldValue(own.name, null);
  }
  return (
    <Group gap={6} grow align="flex-start" wrap="nowrap">
      {cells.length > 0 && (
        <NativeSelect
          {...link.shared}
          description={cell ? description : undefined}
          value={cell ? cellKey(cell) : ""}
          onChange={(event) => choose(event.currentTarget.value)}
          data={[{ value: "", label: t("Their own") }, ...cells.map(({ value, label }) => ({ value, label }))]}
        />
      )}
      {!cell && (code.type === "salary" ? <AmountField {...own} /> : <RateField {...own} />)}
    </Group>
  );
}
