import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { Folded } from "../components/folded.tsx";
import { LongList } from "../components/long-list.tsx";

/** What has been said about earlier time sheets, so that a wrong answer can be forgotten. */
export function TimesheetAnswers(): ReactNode {
  const saved = useRead("imports.timesheetAnswers", {}).data;
  const employees = useRead("employees.list", {}, { enabled: Boolean(saved?.people.length) }).data ?? [];
  const forget = useAction(async ({ list, from }: { list: "people" | "earnings" | "columns"; from: string }) => {
    if (saved)
      await call("imports.saveTimesheetAnswers", {
        ...saved,
        [list]: saved[list].filter((each) => each.from !== from),
      });
  });
  if (!saved) return null;
  const names = new Map<number | null, string>(employees.map((each) => [each.id, `${each.number} ${each.name}`]));
  const rows = [
    ...saved.people.map(({ from, employeeId }) => ({ list: "people" as const, from, to: names.get(employeeId) })),
    ...saved.earnings.map(({ from, code }) => ({ list: "earnings" as const, from, to: code })),
    ...saved.columns.map(({ from, field }) => ({ list: "columns" as const, from, to: field })),
  ];
  return (
    rows.length > 0 && (
      <Folded label={t("Remembered answers ({{count}})", { count: rows.length })}>
        <LongList
          label={t("Remembered answers ({{count}})", { count: rows.length })}
          maxHeight={220}
          rows={rows}
          keyOf={({ list, from }) => `${list} ${from}`}
          columns={[
            { title: t("In the file"), cell: ({ from }) => from },
            { title: t("Stands for"), cell: ({ to }) => to || t("Leave out") },
            {
              title: t("Forget"),
              width: 110,
              cell: (row) => (
                <Button variant="subtle" size="compact-sm" onClick={() => forget.run(row)}>
                  {t("Forget")}
                </Button>
              ),
            },
          ]}
        />
      </Folded>
    )
  );
}
