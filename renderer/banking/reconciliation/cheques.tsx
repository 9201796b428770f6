import { Group, NativeSelect, TextInput } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Output } from "../../../core/api.ts";
import type { BankItem } from "../../../core/outputs/reconciliation/items.ts";
import type { ItemView } from "../../../core/outputs/reconciliation/overview.ts";
import { formatDate } from "../../../core/values/dates.ts";
import type { Cents } from "../../../core/values/money.ts";
import { formatAmount, plainAmount, sumOf } from "../../../core/values/money.ts";
import { fold, matcherFor } from "../../../core/values/text.ts";
import { t } from "../../../core/values/translate.ts";
import { useRead } from "../../api/queries.ts";
import { Figures } from "../../components/figures.tsx";
import { Hint } from "../../components/hint.tsx";
import { KeyButton } from "../../components/key-button.tsx";
import { Loaded } from "../../components/loaded.tsx";
import { LongList } from "../../components/long-list.tsx";
import { Empty } from "../../components/screen.tsx";
import { choicesOf } from "../../forms/fields.tsx";
import { EntryDialog } from "./entry-dialog.tsx";
import { ItemDialog, ReturnBatchDialog } from "./returning.tsx";

type Listed = Output<"reconciliation.list">["items"][number];
type Opened = { dialog: "return" } | { dialog: "entry"; item?: BankItem } | { dialog: "item"; item: BankItem };

function noteOf({ amount, returnedOn, returnedAmount, cancelled, stale, duplicate }: Listed): string {
  return [
    returnedOn &&
      (returnedAmount === amount
        ? formatDate(returnedOn)
        : t("{{date}}, for {{amount}}", { date: formatDate(returnedOn), amount: formatAmount(returnedAmount ?? 0) })),
    cancelled && (cancelled === "void" ? t("Void") : t("Pay reversed")),
    stale && t("Stale-dated"),
    duplicate && t("Number used twice"),
  ]
    .filter(Boolean)
    .join(" · ");
}

export function Cheques(): ReactNode {
  const [view, setView] = useState<ItemView>("outstanding");
  const [search, setSearch] = useState("");
  const [opened, setOpened] = useState<Opened>();
  const close = (): void => setOpened(undefined);
  const list = useRead("reconciliation.list", { view }, { keepLast: true });
  const views: Record<ItemView, string> = {
    outstanding: t("Outstanding"),
    stale: t("Stale-dated"),
    returned: t("Cleared"),
    cancelled: t("Void or reversed"),
    archived: t("Archived"),
  };
  const matches = matcherFor(search);
  const counted = ({ count, total }: { count: number; total: Cents }): string => `${formatAmount(total)} (${count})`;
  return (
    <Loaded query={list}>
      {({ items, cheques, deposits, stale, unnumbered }) => {
        const rows = search
          ? items.filter(({ number, payee, amount }) => matches(fold(`${number} ${payee} ${plainAmount(amount)}`)))
          : items;
        return (
          <>
            <Figures
              figures={[
                [t("Outstanding cheques"), counted(cheques)],
                [t("Of those, stale-dated"), counted(stale)],
                [t("Deposits not yet through"), counted(deposits)],
              ]}
            />
            <Group gap="xs">
              <NativeSelect
                aria-label={t("Show")}
                value={view}
                data={choicesOf(views)}
                onChange={({ currentTarget }) => setView(currentTarget.value as ItemView)}
              />
              <TextInput
                aria-label={t("Find a cheque")}
                placeholder={t("Number, payee or amount")}
                value={search}
                onChange={({ currentTarget }) => setSearch(currentTarget.value)}
              />
              <KeyButton variant="default" ml="auto" shortcut="F8" onPress={() => setOpened({ dialog: "entry" })}>
                {t("Add a cheque or deposit")}
              </KeyButton>
              <KeyButton shortcut="F7" onPress={() => setOpened({ dialog: "return" })}>
                {t("Return cheques")}
              </KeyButton>
            </Group>
            {rows.length === 0 ? (
              <Empty
                title={t("Nothing in this list")}
                note={t("A pay cheque arrives here once it is printed. Add any other cheque by hand.")}
              />
            ) : (
              <LongList
                label={views[view]}
                maxHeight={340}
                rows={rows}
                keyOf={({ key }) => key}
                onOpen={(item) => setOpened({ dialog: "item", item })}
                columns={[
                  {
                    title: t("Number"),
                    width: 105,
                    opens: true,
                    cell: ({ number }) => number || t("Deposit"),
                    total: t("Total"),
                  },
                  { title: t("Date"), width: 120, cell: ({ date }) => formatDate(date) },
                  { title: t("Payee"), cell: ({ payee }) => payee },
                  {
                    title: t("From"),
                    cell: ({ payroll, run }) => (run ? `${run} · ${payroll}` : t("Entered by hand")),
                  },
                  {
                    title: view === "returned" || view === "archived" ? t("Cleared") : t("Note"),
                    width: 205,
                    cell: noteOf,
                  },
                  {
                    title: t("Amount"),
                    width: 125,
                    figure: true,
                    cell: ({ amount }) => formatAmount(amount),
                    total: formatAmount(sumOf(rows, ({ amount }) => amount)),
                  },
                ]}
              />
            )}
            {unnumbered > 0 && (
              <Hint>
                {t("Pays by cheque that are not listed because they have no number yet: {{count}}.", {
                  count: unnumbered,
                })}
              </Hint>
            )}
            {opened?.dialog === "return" && <ReturnBatchDialog onClose={close} />}
            {opened?.dialog === "entry" && <EntryDialog item={opened.item} onClose={close} />}
            {opened?.dialog === "item" && (
              <ItemDialog
                item={opened.item}
                onEdit={() => setOpened({ dialog: "entry", item: opened.item })}
                onClose={close}
              />
            )}
          </>
        );
      }}
    </Loaded>
  );
}
