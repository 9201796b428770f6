import type { ReactNode } from "react";
import { useState } from "react";
import type { Output } from "../../core/api.ts";
import { formatDate, today } from "../../core/values/dates.ts";
import { formatAmount, sumOf } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Figures } from "../components/figures.tsx";
import { LongList } from "../components/long-list.tsx";
import { Panel } from "../components/screen.tsx";
import { PreviewButton } from "../documents/preview-button.tsx";
import { callChecked } from "../forms/call-checked.tsx";
import { useEditor } from "../forms/editor.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { DueDate, PaymentFields } from "./payment-fields.tsx";

type Held = Output<"payees.list">;
type Period = Held["periods"][number];

const MOST_PAYMENTS_SHOWN = 4;
const keyOf = ({ code, periodEnd }: Period): string => `${code} ${periodEnd}`;
const paysOf = ({ periodStart, periodEnd }: Period): string =>
  periodStart === periodEnd
    ? formatDate(periodEnd)
    : t("{{start}} to {{end}}", { start: formatDate(periodStart), end: formatDate(periodEnd) });

function PayeeDialog({ period, held, onClose }: { period: Period; held: Held; onClose(): void }): ReactNode {
  const { code, payee, periodEnd, dueDate, owed } = period;
  const owing = sumOf(held.periods, (each) => (each.code === code && each.periodEnd <= periodEnd ? each.balance : 0));
  const editor = useEditor({
    initial: { code, paidOn: today(), amount: owing, reference: "" },
    save: (values) => callChecked("payees.record", values),
    onSaved: onClose,
  });
  return (
    <FormDialog
      title={`${payee} · ${paysOf(period)}`}
      editor={editor}
      saveLabel={t("Record the payment")}
      onClose={onClose}
      aside={<PreviewButton name="payee-statement" date={periodEnd} codes={[code]} label={t("Statement to send")} />}
    >
      <Figures
        figures={[
          [t("Due date"), formatDate(dueDate)],
          [t("Held in this period"), formatAmount(owed)],
          [t("Owing, with earlier periods"), formatAmount(owing)],
        ]}
      />
      <PaymentFields payments={held.payments.filter(({ account }) => account === code).slice(-MOST_PAYMENTS_SHOWN)} />
    </FormDialog>
  );
}

/** Money that is held for courts, unions, insurers and plans. What is unpaid comes first. */
export function Payees(): ReactNode {
  const held = useRead("payees.list", {}).data;
  const [openedKey, setOpenedKey] = useState<string>();
  if (!held?.periods.length) return null;
  const { owing = [], settled = [] } = Object.groupBy(held.periods, ({ balance }) =>
    balance === 0 ? "settled" : "owing",
  );
  const opened = held.periods.find((period) => keyOf(period) === openedKey);
  return (
    <Panel
      title={t("Held for others")}
      note={t(
        "Choose a row for its statement, or to record what you paid. Payees and due dates are set on each deduction, under Company.",
      )}
    >
      <LongList
        label={t("Held for others")}
        maxHeight={260}
        rows={[...owing, ...settled.toReversed()]}
        keyOf={keyOf}
        onOpen={(period) => setOpenedKey(keyOf(period))}
        columns={[
          {
            title: t("To"),
            leastWidth: 110,
            opens: true,
            cell: ({ payee, name }) => (payee === name ? name : `${payee} · ${name}`),
          },
          { title: t("Pays"), width: 222, cell: paysOf },
          { title: t("Due date"), width: 170, cell: (row) => <DueDate {...row} /> },
          { title: t("To remit"), width: 108, figure: true, cell: ({ owed }) => formatAmount(owed) },
          { title: t("Balance"), width: 108, figure: true, cell: ({ balance }) => formatAmount(balance) },
        ]}
      />
      {opened && <PayeeDialog period={opened} held={held} onClose={() => setOpenedKey(undefined)} />}
    </Panel>
  );
}
