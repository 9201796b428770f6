import { Checkbox, Group, SegmentedControl, Text, TextInput } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Output } from "../../core/api.ts";
import type { SlipForm } from "../../core/outputs/year-end/boxes.ts";
import { formatAmount, sumOf } from "../../core/values/money.ts";
import { fold, matcherFor } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import type { ListColumn } from "../components/long-list.tsx";
import { LongList } from "../components/long-list.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { PreviewButton } from "../documents/preview-button.tsx";
import { MailingButton } from "../mail/mailing-dialog.tsx";
import { useQuebec } from "../session/quebec.ts";
import { TroubleNotice } from "./checks.tsx";
import { PrintSlips } from "./print-slips.tsx";
import { NewSlipDialog, SlipDialog } from "./slip-dialog.tsx";
import { useYear, YearSelect } from "./year.tsx";

type Listed = Output<"slips.list">["slips"][number];

function statusOf({ status, byHand, isEdited }: Listed): string {
  const names = {
    original: t("To file"),
    filed: t("Filed"),
    amended: t("Amended"),
    cancelled: t("Cancelled"),
    deleted: t("Deleted"),
  };
  return [names[status], byHand ? t("added") : isEdited && t("edited")].filter(Boolean).join(", ");
}

function SlipList({ creation, slips }: Output<"slips.list">): ReactNode {
  const year = useYear();
  const usesQuebec = useQuebec();
  const [form, setForm] = useState<SlipForm>("T4");
  const [search, setSearch] = useState("");
  const [onlyProblems, setOnlyProblems] = useState(false);
  const [opened, setOpened] = useState<number | "new">();
  const create = useAction(async () =>
    notify(t("Slips added: {{added}}. Changed: {{changed}}.", await call("slips.create", { year }))),
  );
  const matches = matcherFor(search);
  const rows = slips.filter(
    (slip) =>
      slip.form === form &&
      (!onlyProblems || slip.findings.length > 0) &&
      (!search || matches(fold(`${slip.number} ${slip.name}`))),
  );
  const amounts = (title: string, key: "income" | "tax"): ListColumn<Listed> => ({
    title,
    width: 124,
    figure: true,
    cell: (row) => formatAmount(row[key]),
    total: formatAmount(sumOf(rows, (row) => (row.status === "deleted" || row.status === "cancelled" ? 0 : row[key]))),
  });
  const close = (): void => setOpened(undefined);
  return (
    <Panel
      title={t("Slips")}
      actions={
        <>
          <YearSelect />
          {form === "RL-1" ? (
            <PreviewButton name="rl-1" year={year} label={t("RL-1 worksheet")} />
          ) : (
            <PrintSlips form={form} />
          )}
          {form === "T4" && <MailingButton subject={{ document: "t4", year }} label={t("E-mail T4s")} />}
          <KeyButton variant="default" shortcut="F8" onPress={() => setOpened("new")}>
            {t("Add a slip")}
          </KeyButton>
          <KeyButton
            variant={creation === "current" ? "default" : "filled"}
            shortcut="F7"
            loading={create.running}
            onPress={create.run}
          >
            {creation === "none" ? t("Create the slips") : t("Create them again")}
          </KeyButton>
        </>
      }
    >
      <TroubleNotice />
      {creation === "stale" && (
        <Notice kind="warning">
          {t("Pay or set-up has changed since these were created. Create them again: your edits stay.")}
        </Notice>
      )}
      <Group>
        <SegmentedControl
          aria-label={t("Form")}
          data={usesQuebec ? ["T4", "T4A", "RL-1"] : ["T4", "T4A"]}
          value={form}
          onChange={(value) => setForm(value as SlipForm)}
        />
        <TextInput
          aria-label={t("Search")}
          placeholder={t("Search")}
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
        />
        <Checkbox
          label={t("Only those with problems")}
          checked={onlyProblems}
          onChange={(event) => setOnlyProblems(event.currentTarget.checked)}
        />
      </Group>
      {rows.length === 0 ? (
        <Hint>{creation === "none" ? t("Create the slips to see them here.") : t("There are no such slips.")}</Hint>
      ) : (
        <LongList
          label={t("Slips")}
          maxHeight={400}
          rows={rows}
          keyOf={({ id }) => id}
          onOpen={({ id }) => setOpened(id)}
          columns={[
            { title: t("Number"), width: 84, cell: ({ number }) => number, total: t("Total") },
            { title: t("Name"), opens: true, cell: ({ name }) => name },
            {
              title: t("Place"),
              width: 108,
              cell: ({ province, payrollAccount }) => `${province} ${payrollAccount.slice(-6)}`,
            },
            amounts(t("Income"), "income"),
            amounts(t("Tax"), "tax"),
            { title: t("Status"), width: 134, cell: statusOf },
            {
              title: t("Problems"),
              cell({ findings }) {
                const first = findings.find(({ severity }) => severity === "error") ?? findings[0];
                return (
                  first && (
                    <Text
                      span
                      inherit
                      title={first.message}
                      c={first.severity === "error" ? "var(--mantine-color-error)" : "var(--caution)"}
                    >
                      {first.message}
                    </Text>
                  )
                );
              },
            },
          ]}
        />
      )}
      {opened === "new" && <NewSlipDialog form={form} onClose={close} />}
      {typeof opened === "number" && (
        <SlipDialog
          id={opened}
          onClose={close}
          onStep={(by) => setOpened(rows.at((rows.findIndex(({ id }) => id === opened) + by) % rows.length)?.id)}
        />
      )}
    </Panel>
  );
}

export const Slips = (): ReactNode => (
  <Loaded query={useRead("slips.list", { year: useYear() })}>{(list) => <SlipList {...list} />}</Loaded>
);
