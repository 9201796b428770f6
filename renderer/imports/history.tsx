import { Anchor } from "@mantine/core";
import type { ReactNode } from "react";
import type { PastImport } from "../../core/transfer/imports/history.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useAction, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { LongList } from "../components/long-list.tsx";
import { Panel } from "../components/screen.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { kindName } from "./kinds.ts";

const WHEN = new Intl.DateTimeFormat("en-CA", { dateStyle: "short", timeStyle: "short", hourCycle: "h23" });

export function ImportHistory(): ReactNode {
  const history = useRead("imports.history", {});
  const undo = useAction(async ({ id, fileName }: PastImport) => {
    const isSure = await confirm({
      title: t("Undo the import of {{name}}?", { name: fileName || t("a file with no name") }),
      message: t("What it added is removed, with any later edits to those lines, and what it replaced is put back."),
      yes: t("Undo the import"),
      danger: true,
    });
    if (!isSure) return;
    await call("imports.undo", { id });
    notify(t("The import was undone."));
  });
  const status = (past: PastImport): ReactNode =>
    past.status === "waiting" ? (
      <Anchor
        component="button"
        type="button"
        size="sm"
        aria-label={t("Undo {{name}}", { name: past.fileName || t("a file with no name") })}
        onClick={() => undo.run(past)}
      >
        {t("Undo")}
      </Anchor>
    ) : past.status === "posted" ? (
      t("Posted")
    ) : (
      t("Undone")
    );
  return (
    <Panel title={t("Past imports")}>
      <Loaded query={history}>
        {(rows) =>
          rows.length === 0 ? (
            <Hint>
              {t("Nothing has been imported yet. An import can be undone here until a pay is posted with it.")}
            </Hint>
          ) : (
            <LongList
              label={t("Past imports")}
              maxHeight={290}
              rows={rows}
              keyOf={({ id }) => id}
              columns={[
                { title: t("When"), width: 150, cell: ({ at }) => WHEN.format(new Date(at)) },
                { title: t("Who"), width: 100, cell: ({ user }) => user },
                { title: t("File"), cell: ({ fileName }) => fileName },
                { title: t("What"), width: 145, cell: ({ kind, profile }) => profile || kindName(kind) },
                { title: t("Rows"), width: 70, figure: true, cell: ({ rows: count }) => count },
                { title: t("Added"), width: 70, figure: true, cell: ({ added }) => added },
                { title: t("Changed"), width: 82, figure: true, cell: ({ changed }) => changed },
                { title: t("Rejected"), width: 82, figure: true, cell: ({ rejected }) => rejected },
                { title: t("Status"), width: 80, cell: status },
              ]}
            />
          )
        }
      </Loaded>
    </Panel>
  );
}
