import { Checkbox } from "@mantine/core";
import type { ReactNode } from "react";
import type { DeductionPayee } from "../../core/calculation/gross-to-net/codes.ts";
import { today } from "../../core/values/dates.ts";
import { t } from "../../core/values/translate.ts";
import { useEditorContext } from "../forms/editor.tsx";
import { ChoiceField, CountField, choicesOf, DateField, FieldGrid, TextField } from "../forms/fields.tsx";
/** Who a deduction's money is held for. Its path in the form is `payee`. */
export function PayeeFields({ payee }: { payee: DeductionPayee | null }): ReactNode {
  const { form } = useEditorContext();
  const blank: DeductionPayee = { name: "", address: "", reference: "", after: "month", days: 15, since: today() };
  return (
    <>
      <Checkbox
        label={t("It is paid over to someone else, and shows under Remittances")}
        checked={payee !== null}
        onChange={({ currentTarget }) => form.setFieldValue("payee", currentTarget.checked ? blank : null)}
      />
      {payee && (
        <FieldGrid>
          <TextField name="payee.name" label={t("Paid over to")} />
          <TextField name="payee.address" label={t("Their address")} />
          <TextField name="payee.reference" label={t("Our account with them")} />
          <CountField name="payee.days" label={t("Due this many days")} />
          <ChoiceField
            name="payee.after"
            label={t("After")}
            choices={choicesOf({ month: t("The end of each month"), pay: t("Each pay day") })}
          />
          <DateField name="payee.since" label={t("Count pays from")} placeholder={t("The first")} />
        </FieldGrid>
      )}
    </>
  );
}
