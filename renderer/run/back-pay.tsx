import { Button, Group, Modal, Table } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Input, Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount, sumOf } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { LongList } from "../components/long-list.tsx";
import { Empty } from "../components/screen.tsx";
import { confirm } from "../navigation/confirm.tsx";

type Owed = Output<"backPay.list">[number];
type Decision = Input<"backPay.decide">["decision"];

export function BackPay({ all }: { all: Owed[] }): ReactNode {
  const [openedId, setOpenedId] = useState<number>();
  const opened = all.find(({ employeeId }) => employeeId === openedId);
  const decide = useAction(async ([decision, whom]: [Decision, Owed[]]) => {
    const question = {
      title: t("Waive this retroactive pay?"),
      message: t("It will not be paid, and will no longer be shown."),
      yes: t("Waive it"),
      danger: true,
    };
    if (decision === "waive" && !(await confirm(question))) return;
    await call("backPay.decide", { decision, employeeIds: whom.map(({ employeeId }) => employeeId) });
    setOpenedId(undefined);
  });
  if (all.length === 0)
    return (
      <Empty
        title={t("No retroactive pay is owed")}
        note={t(
          "Date a raise, or a scale of the earnings table, in a period that is already paid. What it leaves owing appears here.",
        )}
      />
    );
  const waiting = all.filter(({ approved, owed }) => !approved && owed > 0);
  return (
    <>
      <Group justify="space-between" wrap="nowrap">
        <Hint>
          {t(
            "Past pays at the rates now on file, less what was paid. Amounts and rates that were entered by hand are left alone.",
          )}
        </Hint>
        <Button
          variant="default"
          flex="none"
          disabled={waiting.length === 0}
          onClick={() => decide.run(["pay", waiting])}
        >
          {t("Pay all of it")}
        </Button>
      </Group>
      <LongList
        label={t("Retroactive pay")}
        rows={all}
        keyOf={({ employeeId }) => employeeId}
        onOpen={({ employeeId }) => setOpenedId(employeeId)}
        columns={[
          { title: t("Number"), width: 76, cell: ({ number }) => number },
          { title: t("Name"), opens: true, cell: ({ name }) => name, total: t("Total") },
          { title: t("Since"), cell: ({ since }) => formatDate(since) },
          {
            title: t("Status"),
            cell: ({ approved, owed }) => (owed < 0 ? t("Overpaid") : approved ? t("In their next pay") : t("Waiting")),
          },
          {
            title: t("Owed"),
            width: 140,
            figure: true,
            cell: ({ owed }) => formatAmount(owed),
            total: formatAmount(sumOf(all, ({ owed }) => owed)),
          },
        ]}
      />
      {opened && (
        <Modal opened title={opened.name} size={640} onClose={() => setOpenedId(undefined)}>
          <Table
            ta="right"
            styles={{ th: { textAlign: "right" } }}
            tabularNums
            data={{
              head: [t("Run"), t("Period end"), t("Due"), t("Paid"), t("Owed")],
              body: opened.pays.map(({ run, periodEnd, due, paid, owed }) => [
                run,
                formatDate(periodEnd),
                ...[due, paid, owed].map(formatAmount),
              ]),
            }}
          />
          <Group justify="flex-end" gap="xs" mt="md">
            <Button variant="default" onClick={() => decide.run(["waive", [opened]])}>
              {t("Waive")}
            </Button>
            {opened.owed > 0 && (
              <Button onClick={() => decide.run([opened.approved ? "hold" : "pay", [opened]])}>
                {opened.approved ? t("Hold it back") : t("Pay it")}
              </Button>
            )}
          </Group>
        </Modal>
      )}
    </>
  );
}
