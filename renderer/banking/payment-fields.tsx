import { ActionIcon, Group, Text } from "@mantine/core";
import { IconTrash } from "@tabler/icons-react";
import type { ReactNode } from "react";
import type { Remittance } from "../../core/outputs/remittances/statements.ts";
import type { CalendarDate } from "../../core/values/dates.ts";
import { formatDate, today } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction } from "../api/queries.ts";
import { AmountField, DateField, FieldGrid, TextField } from "../forms/fields.tsx";
import { confirm } from "../navigation/confirm.tsx";
/** The remittances that have been recorded, and the fields for one more. */
export function PaymentFields({
  payments,
}: {
  payments: Pick<Remittance, "id" | "paidOn" | "amount" | "reference">[];
}): ReactNode {
  const remove = useAction(async (id: number) => {
    if (
      await confirm({
        title: t("Delete the record of this payment?"),
        message: t("The period will show it as owing again."),
        yes: t("Delete"),
        danger: true,
      })
    )
      await call("remittances.delete", { id });
  });
  return (
    <>
      {payments.map(({ id, paidOn, amount, reference }) => (
        <Group key={id} justify="space-between">
          <Text size="sm">
            {[t("{{amount}} paid on {{date}}", { amount: formatAmount(amount), date: formatDate(paidOn) }), reference]
              .filter(Boolean)
              .join(" · ")}
          </Text>
          <ActionIcon
            variant="subtle"
            color="gray"
            aria-label={t("Delete the record of this payment")}
            onClick={() => remove.run(id)}
          >
            <IconTrash size={16} />
          </ActionIcon>
        </Group>
      ))}
      <FieldGrid>
        <DateField name="paidOn" label={t("Paid on")} />
        <AmountField
          name="amount"
          blank={0}
          label={t("Amount")}
          description={t("Negative for a refund or a credit moved")}
          autoFocus
        />
        <TextField name="reference" label={t("Reference")} />
      </FieldGrid>
    </>
  );
}

export const DueDate = ({ dueDate, balance }: { dueDate: CalendarDate; balance: number }): ReactNode =>
  balance > 0 && dueDate < today() ? (
    <Text span inherit c="var(--caution)">
      {t("{{date}}: late", { date: formatDate(dueDate) })}
    </Text>
  ) : (
    formatDate(dueDate)
  );
