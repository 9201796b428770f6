import { Checkbox, NativeSelect, SimpleGrid } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../../core/api.ts";
import type { StatementColumns } from "../../../core/outputs/reconciliation/statements/columns.ts";
import { t } from "../../../core/values/translate.ts";

export type StatementShape = NonNullable<Output<"reconciliation.describeStatement">>;

export function ColumnMapper({
  shape,
  columns,
  onChange,
}: {
  shape: StatementShape;
  columns: StatementColumns;
  onChange(columns: StatementColumns): void;
}): ReactNode {
  const data = [
    { value: "", label: t("None") },
    ...shape.examples.map(({ title, example }, index) => ({
      value: String(index + 1),
      label: `${index + 1} · ${title || example}`,
    })),
  ];
  const labels = {
    date: t("Date"),
    number: t("Cheque number"),
    description: t("Description"),
    moreDescription: t("More description"),
    amount: t("Amount"),
    withdrawal: t("Or withdrawal"),
    deposit: t("And deposit"),
  };
  function choose(key: string, place: number | null): void {
    const rivals =
      key === "amount"
        ? { withdrawal: null, deposit: null }
        : key === "withdrawal" || key === "deposit"
          ? { amount: null }
          : {};
    onChange({ ...columns, ...(place !== null && rivals), [key]: place });
  }
  return (
    <>
      <SimpleGrid cols={4} verticalSpacing="xs">
        <NativeSelect
          label={t("Start from")}
          value=""
          data={[
            { value: "", label: t("Choose a bank…") },
            ...shape.presets.map(({ name }) => ({
              value: name,
              label: name === "desjardins" ? "Desjardins" : name.toUpperCase(),
            })),
          ]}
          onChange={({ currentTarget }) =>
            onChange(shape.presets.find(({ name }) => name === currentTarget.value)?.columns ?? columns)
          }
        />
        {Object.entries(labels).map(([key, label]) => (
          <NativeSelect
            key={key}
            label={label}
            data={data}
            value={String(columns[key as keyof typeof labels] ?? "")}
            onChange={({ currentTarget }) => choose(key, Number(currentTarget.value) || null)}
          />
        ))}
      </SimpleGrid>
      {columns.amount !== null && (
        <Checkbox
          label={t("Withdrawals are positive in this file")}
          checked={columns.withdrawalsPositive}
          onChange={({ currentTarget }) => onChange({ ...columns, withdrawalsPositive: currentTarget.checked })}
        />
      )}
    </>
  );
}
