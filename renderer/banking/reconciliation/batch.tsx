import { Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { BankItem } from "../../../core/outputs/reconciliation/items.ts";
import { formatDate } from "../../../core/values/dates.ts";
import { formatAmount, sumOf } from "../../../core/values/money.ts";
import { t } from "../../../core/values/translate.ts";
import { Hint } from "../../components/hint.tsx";
import { useEditorContext } from "../../forms/editor.tsx";

const RECENT = 5;

export const describedItem = ({ number, payee, date, amount }: BankItem): string =>
  [number, payee, formatDate(date), formatAmount(amount)].filter(Boolean).join(" · ");

/** The running total of a batch, and its last few entries. */
export const Batch = ({ items }: { items: BankItem[] }): ReactNode =>
  items.length > 0 && (
    <Stack gap={2} role="status">
      <Text size="sm" fw={600}>
        {t("Entered: {{count}}. Total: {{total}}.", {
          count: items.length,
          total: formatAmount(sumOf(items, (item) => item.returnedAmount ?? item.amount)),
        })}
      </Text>
      {items
        .slice(-RECENT)
        .reverse()
        .map((item) => (
          <Hint key={item.key}>{describedItem({ ...item, amount: item.returnedAmount ?? item.amount })}</Hint>
        ))}
    </Stack>
  );

/** Makes Enter save the form, since a batch is keyed on the number pad. */
export const EnterSaves = ({ children }: { children: ReactNode }): ReactNode => {
  const { submit } = useEditorContext();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <Stack gap="sm">{children}</Stack>
      <button type="submit" hidden />
    </form>
  );
};

export const focusNumber = (): void =>
  document.querySelector<HTMLElement>('[role=dialog] [data-field="number"]')?.focus();
