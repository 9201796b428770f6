import { Button, Group } from "@mantine/core";
import type { ReactNode } from "react";
import { shownHours } from "../../core/values/hours.ts";
import { formatAmount, sumOf } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Panel } from "../components/screen.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { ofKind } from "../pickers/code-choices.ts";
import { useCan } from "../session/access.ts";

function Values(): ReactNode {
  const values = useRead("timeBanks.values", {});
  const change = sumOf(values.data ?? [], ({ held, worth }) => worth - held);
  const revalue = useAction(async () => {
    const message = t(
      "What the banks hold changes by {{amount}}. This is posted today as an adjustment, with a journal entry.",
      {
        amount: formatAmount(change),
      },
    );
    if (!(await confirm({ title: t("Revalue at today's rates"), message, yes: t("Revalue") }))) return;
    const { name } = await call("timeBanks.revalue", {});
    notify(t("Revalued in run {{name}}.", { name }));
  });
  return (
    <Loaded query={values}>
      {(rows) =>
        rows.length === 0 ? (
          <Hint>{t("Nobody has time in a bank.")}</Hint>
        ) : (
          <>
            <LongList
              label={t("Time banks")}
              maxHeight={260}
              rows={rows}
              keyOf={({ employeeId, code }) => `${employeeId} ${code}`}
              columns={[
                { title: t("Name"), cell: ({ name }) => name },
                { title: t("Time bank"), cell: ({ bank }) => bank },
                { title: t("Hours"), width: 90, figure: true, cell: ({ ticks }) => shownHours(ticks) },
                { title: t("Value held"), width: 130, figure: true, cell: ({ held }) => formatAmount(held) },
                { title: t("At today's rate"), width: 150, figure: true, cell: ({ worth }) => formatAmount(worth) },
              ]}
            />
            <Group>
              <Button
                variant="default"
                disabled={rows.every(({ held, worth }) => held === worth)}
                loading={revalue.running}
                onClick={() => revalue.run()}
              >
                {t("Revalue at today's rates")}
              </Button>
            </Group>
          </>
        )
      }
    </Loaded>
  );
}

export function TimeBanks(): ReactNode {
  const can = useCan();
  const banks = useRead("timeBanks.list", {}).data;
  const codes = useRead("codes.list", {}).data ?? [];
  const keepValue = useAction((code: string) => call("timeBanks.keepValue", { code }));
  const unvalued = ofKind(codes, "accumulator").filter(
    ({ code, unit, retired }) => unit === "hours" && !retired && banks?.every(({ hours }) => hours !== code),
  );
  if (!banks || banks.length + unvalued.length === 0) return null;
  return (
    <Panel title={t("Time banks")} note={t("A time bank holds hours, and what they are worth.")}>
      {banks.length > 0 && can("totals.adjust") && <Values />}
      {can("company.change") && unvalued.length > 0 && (
        <Group>
          {unvalued.map(({ code, name }) => (
            <Button key={code} variant="default" onClick={() => keepValue.run(code)}>
              {t("Keep the value of {{name}}", { name })}
            </Button>
          ))}
        </Group>
      )}
    </Panel>
  );
}
