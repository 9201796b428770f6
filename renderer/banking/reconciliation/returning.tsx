import { Button, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Input } from "../../../core/api.ts";
import type { BankItem } from "../../../core/outputs/reconciliation/items.ts";
import { formatDate, today } from "../../../core/values/dates.ts";
import { formatAmount } from "../../../core/values/money.ts";
import { Refusal } from "../../../core/values/refusal.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { useRead } from "../../api/queries.ts";
import { Hint } from "../../components/hint.tsx";
import type { Editor } from "../../forms/editor.tsx";
import { useEditor } from "../../forms/editor.tsx";
import { AmountField, DateField, FieldGrid, TextField } from "../../forms/fields.tsx";
import { FormDialog } from "../../forms/form-dialog.tsx";
import { confirm } from "../../navigation/confirm.tsx";
import { Batch, describedItem, EnterSaves, focusNumber } from "./batch.tsx";

type Marking = Input<"reconciliation.markReturned">;

/** Marks an item as returned, first putting any question of the core's to the user. Gives nothing if they say no. */
export async function returnAfterAsking(input: Marking): Promise<BankItem | undefined> {
  try {
    return await call("reconciliation.markReturned", input);
  } catch (error) {
    if (!(error instanceof Refusal && error.field === "accept")) throw error;
    const accepted = await confirm({
      title: t("Is this right?"),
      message: error.message,
      yes: t("Yes, mark it"),
      no: t("No"),
    });
    return accepted ? call("reconciliation.markReturned", { ...input, accept: true }) : undefined;
  }
}

export function ReturnBatchDialog({ onClose }: { onClose(): void }): ReactNode {
  const outstanding = useRead("reconciliation.list", {}).data?.items ?? [];
  const [done, setDone] = useState<BankItem[]>([]);
  const editor: Editor<Marking> = useEditor<Marking, BankItem | undefined>({
    initial: { number: "", returnedOn: today(), amount: null },
    save: returnAfterAsking,
    valuesAfter: (item) =>
      item ? { number: "", returnedOn: item.returnedOn ?? "", amount: null } : editor.form.getValues(),
    onSaved(item) {
      if (item) setDone((earlier) => [...earlier, item]);
      focusNumber();
    },
  });
  const typed = editor.values.number?.trim().replace(/^0+/, "");
  const found = typed ? outstanding.find(({ number }) => number === typed) : undefined;
  return (
    <FormDialog title={t("Return cheques")} editor={editor} saveLabel={t("Mark as cleared")} onClose={onClose}>
      <EnterSaves>
        <FieldGrid>
          <TextField name="number" label={t("Cheque number")} autoFocus />
          <AmountField
            name="amount"
            label={t("Amount paid")}
            placeholder={found && formatAmount(Math.abs(found.amount))}
          />
          <DateField name="returnedOn" label={t("Cleared on")} />
        </FieldGrid>
        <Hint>
          {found
            ? describedItem(found)
            : t("Type a number and press Enter. A blank amount is the one that it was issued for.")}
        </Hint>
      </EnterSaves>
      <Batch items={done} />
    </FormDialog>
  );
}

/** One cheque or deposit from the list. */
export function ItemDialog({ item, onEdit, onClose }: { item: BankItem; onEdit(): void; onClose(): void }): ReactNode {
  const { key, returnedOn, returnedAmount } = item;
  const editor = useEditor({
    initial: { key, returnedOn: today(), amount: Math.abs(item.amount) },
    save: async (values) =>
      returnedOn
        ? (await call("reconciliation.markOutstanding", { key })) === null
        : (await returnAfterAsking(values)) !== undefined,
    onSaved: (isDone) => isDone && onClose(),
  });
  return (
    <FormDialog
      title={describedItem(item)}
      editor={editor}
      size={620}
      saveLabel={returnedOn ? t("Mark as outstanding") : t("Mark as cleared")}
      onClose={onClose}
      aside={
        item.id !== null &&
        !returnedOn && (
          <Button variant="default" onClick={onEdit}>
            {t("Change or delete")}
          </Button>
        )
      }
    >
      {returnedOn ? (
        <Text size="sm">
          {t("It went through the bank on {{date}}, for {{amount}}.", {
            date: formatDate(returnedOn),
            amount: formatAmount(Math.abs(returnedAmount ?? 0)),
          })}
        </Text>
      ) : (
        <EnterSaves>
          <FieldGrid columns={2}>
            <DateField name="returnedOn" label={t("Cleared on")} autoFocus />
            <AmountField name="amount" label={t("Amount paid")} />
          </FieldGrid>
        </EnterSaves>
      )}
    </FormDialog>
  );
}
