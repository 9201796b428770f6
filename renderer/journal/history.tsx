import type { ReactNode } from "react";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Panel } from "../components/screen.tsx";

/** A format's title, even if its layout has since been deleted. */
const FormatTitle = ({ name }: { name: string }): ReactNode =>
  useRead("journal.formats", {}, { once: true }).data?.find((format) => format.name === name)?.title ?? name;

export const JournalHistory = (): ReactNode => (
  <Panel title={t("Journal exports")} note={t("You are warned before any of these runs goes out again.")}>
    <Loaded query={useRead("journal.exports", {})}>
      {(rows) =>
        rows.length === 0 ? (
          <Hint>{t("Nothing has been exported yet.")}</Hint>
        ) : (
          <LongList
            label={t("Exports made")}
            maxHeight={400}
            rows={rows}
            keyOf={({ id }) => id}
            columns={[
              { title: t("Exported on"), width: 125, cell: ({ exportedOn }) => formatDate(exportedOn) },
              {
                title: t("Runs"),
                width: 170,
                cell: ({ runs }) =>
                  runs.length > 1
                    ? t("{{start}} to {{end}}", { start: runs[0] ?? "", end: runs.at(-1) ?? "" })
                    : runs[0],
              },
              { title: t("Format"), width: 170, cell: ({ format }) => <FormatTitle name={format} /> },
              { title: t("File"), cell: ({ fileName }) => fileName },
              { title: t("Lines"), width: 80, figure: true, cell: ({ lines }) => lines },
              { title: t("Debits"), width: 130, figure: true, cell: ({ debits }) => formatAmount(debits) },
            ]}
          />
        )
      }
    </Loaded>
  </Panel>
);
