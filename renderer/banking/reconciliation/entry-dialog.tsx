import type { ReactNode } from "react";
import { useState } from "react";
import type { Input } from "../../../core/api.ts";
import type { BankItem } from "../../../core/outputs/reconciliation/items.ts";
import { today } from "../../../core/values/dates.ts";
import type { Cents } from "../../../core/values/money.ts";
import { cents } from "../../../core/values/money.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { useEditor } from "../../forms/editor.tsx";
import {
  AmountField,
  CheckField,
  ChoiceField,
  choicesOf,
  DateField,
  FieldGrid,
  TextField,
} from "../../forms/fields.tsx";
import { FormDialog } from "../../forms/form-dialog.tsx";
import { Batch, describedItem, EnterSaves, focusNumber } from "./batch.tsx";

type Entry = Omit<Input<"reconciliation.saveEntry">, "amount"> & { amount: Cents | null };

const blankEntry = (date: string): Entry => ({ kind: "cheque", number: "", date, payee: "", amount: null });

const entryOf = ({ id, version, number, date, payee, amount, cancelled }: BankItem): Entry => ({
  id: id ?? 0,
  version,
  kind: amount < 0 ? "deposit" : "cheque",
  number,
  date,
  payee,
  amount: cents(Math.abs(amount)),
  void: cancelled === "void",
});

/** Adds or changes a cheque or deposit. Without an item it stays open, for a batch of new ones. */
export function EntryDialog({ item, onClose }: { item?: BankItem; onClose(): void }): ReactNode {
  const [done, setDone] = useState<BankItem[]>([]);
  const editor = useEditor({
    initial: item ? entryOf(item) : blankEntry(today()),
    save: (values) => call("reconciliation.saveEntry", values as Input<"reconciliation.saveEntry">),
    valuesAfter: (saved) => (item ? entryOf(saved) : blankEntry(saved.date)),
    onSaved(saved) {
      if (item) return onClose();
      setDone((earlier) => [...earlier, saved]);
      focusNumber();
    },
  });
  const isDeposit = editor.values.kind === "deposit";
  return (
    <FormDialog
      title={item ? describedItem(item) : t("Add cheques and deposits")}
      editor={editor}
      saveLabel={item ? t("Save") : t("Add")}
      onClose={onClose}
      remove={item && (() => call("reconciliation.deleteEntry", { id: item.id ?? 0 }))}
    >
      <EnterSaves>
        <FieldGrid>
          <ChoiceField
            name="kind"
            label={t("Kind")}
            choices={choicesOf({ cheque: t("Cheque"), deposit: t("Deposit") })}
          />
          <TextField name="number" label={t("Number")} placeholder={isDeposit ? t("Optional") : undefined} autoFocus />
          <TextField name="payee" label={isDeposit ? t("Description") : t("Payee")} />
          <DateField name="date" label={t("Date")} />
          <AmountField name="amount" label={t("Amount")} />
        </FieldGrid>
        {item && <CheckField name="void" label={t("Void: kept on file, and no longer outstanding")} />}
      </EnterSaves>
      <Batch items={done} />
    </FormDialog>
  );
}
