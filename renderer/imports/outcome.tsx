import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { Kind } from "../../core/transfer/imports/layout.ts";
import type { ImportSummary } from "../../core/transfer/imports/load.ts";
import { t } from "../../core/values/translate.ts";
import { Figures } from "../components/figures.tsx";
import { Hint } from "../components/hint.tsx";
import { LongList } from "../components/long-list.tsx";
import { Notice } from "../components/notice.tsx";

const LIST_HEIGHT = 220;
const whole = (text: string): ReactNode => <span title={text}>{text}</span>;

/** What an import would do, and the rows that it would reject. */
export function Outcome({ summary, kind }: { summary: ImportSummary; kind: Kind }): ReactNode {
  const { rows, added, changed, unchanged, rejected, warnings, totals } = summary;
  const problems = summary.problems.map((problem, key) => ({ ...problem, key }));
  const changes = summary.changes.map((change, key) => ({ ...change, key }));
  return (
    <>
      <Figures
        figures={[
          [t("Rows"), rows + rejected],
          [t("To add"), added],
          [kind === "hours" ? t("To replace") : t("To change"), changed],
          [t("Unchanged"), unchanged],
          [t("Rejected"), rejected],
        ]}
      />
      {warnings.map((warning) => (
        <Notice key={warning} kind="warning">
          {warning}
        </Notice>
      ))}
      {problems.length > 0 && (
        <LongList
          label={t("Problems")}
          maxHeight={LIST_HEIGHT}
          rows={problems}
          keyOf={({ key }) => key}
          columns={[
            { title: t("Line"), width: 70, cell: ({ line }) => line },
            { title: t("Column"), width: 130, cell: ({ column }) => whole(column) },
            { title: t("Value"), width: 130, cell: ({ value }) => whole(value) },
            {
              title: t("Why it is rejected"),
              cell: ({ reason }) => (
                <Text fz={12.5} lh={1.2} lineClamp={2} title={reason} style={{ whiteSpace: "normal" }}>
                  {reason}
                </Text>
              ),
            },
          ]}
        />
      )}
      {changes.length > 0 && (
        <LongList
          label={t("Changes")}
          maxHeight={LIST_HEIGHT}
          rows={changes}
          keyOf={({ key }) => key}
          columns={[
            { title: t("Line"), width: 70, cell: ({ line }) => line },
            { title: t("Employee"), width: 200, cell: ({ employee, name }) => whole(`${employee} ${name}`) },
            { title: t("What"), width: 160, cell: ({ what }) => whole(what) },
            { title: t("Now"), width: 160, cell: ({ before }) => whole(before) },
            { title: t("After the import"), cell: ({ after }) => whole(after) },
          ]}
        />
      )}
      {Math.max(changes.length, problems.length) >= 1000 && <Hint>{t("Only the first thousand are listed.")}</Hint>}
      {totals.length > 0 && (
        <Hint>
          {t("Totals of the file: {{totals}}", {
            totals: totals
              .map(({ column, total }) => `${column} ${total.replace(/\B(?=(\d{3})+\.)/g, ",")}`)
              .join(" · "),
          })}
        </Hint>
      )}
    </>
  );
}
