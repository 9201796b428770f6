import { Checkbox, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { reread, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { useEditor } from "../forms/editor.tsx";
import { ChoiceField, choicesOf, DateField, FieldGrid } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { jumpTo } from "../navigation/router.ts";

interface Props {
  run: string;
  employeeId: number;
  name: string;
  onClose(): void;
}

function ReturnedForm({
  run,
  employeeId,
  name,
  onClose,
  deposits,
}: Props & { deposits: Output<"corrections.deposits"> }): ReactNode {
  const editor = useEditor({
    initial: {
      run,
      employeeId,
      returned: deposits.length === 1 ? deposits.map(({ position }) => position) : [],
      payBy: "usual" as const,
    },
    async save(values) {
      await call("corrections.payAgain", values);
      await reread("runs.next");
    },
    onSaved: () => jumpTo("run/post"),
  });
  return (
    <FormDialog
      title={t("A deposit came back for {{name}}", { name })}
      editor={editor}
      size={560}
      saveLabel={t("Go on to posting")}
      onClose={onClose}
    >
      <Hint>
        {t("It is paid again, to the account that is on their record now. Their pay, tax and totals stay as they are.")}
      </Hint>
      <Checkbox.Group
        label={t("Deposits that came back")}
        value={editor.values.returned.map(String)}
        onChange={(chosen) => editor.form.setFieldValue("returned", chosen.map(Number))}
      >
        <Stack gap="xs" mt="xs">
          {deposits.map(({ position, account, amount }) => (
            <Checkbox
              key={position}
              value={String(position)}
              label={t("{{amount}} to {{account}}", { amount: formatAmount(amount), account })}
            />
          ))}
          {deposits.length === 0 && <Hint>{t("Every deposit of this pay has already been paid again.")}</Hint>}
        </Stack>
      </Checkbox.Group>
      <FieldGrid columns={2}>
        <ChoiceField
          name="payBy"
          label={t("Pay what is owed")}
          choices={choicesOf({ usual: t("Now, in the usual way"), cheque: t("Now, by cheque") })}
        />
        <DateField name="payDate" blank="absent" label={t("Pay date")} placeholder={t("Today")} />
      </FieldGrid>
    </FormDialog>
  );
}

export const ReturnedDialog = (props: Props): ReactNode => (
  <Loaded query={useRead("corrections.deposits", { run: props.run, employeeId: props.employeeId })}>
    {(deposits) => <ReturnedForm {...props} deposits={deposits} />}
  </Loaded>
);
