import { Button, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { RunSummary } from "../../core/processing/runs/summary.ts";
import { formatAmount } from "../../core/values/money.ts";
import { isReversal } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { reread, useAction, useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { jumpAfter } from "../navigation/router.ts";
import { RunFigures } from "./run-figures.tsx";

function Posting({ run }: { run: RunSummary }): ReactNode {
  const post = useAction(() =>
    jumpAfter(async () => {
      await call("runs.post", { calculation: run.calculation ?? undefined });
      await reread("runs.list");
      // Or the next set-up could open on the run that has just been posted. It comes last, as it replaces this step.
      await reread("runs.next");
      return "run/send";
    }),
  );
  const split = { deposits: formatAmount(run.net - run.cheques), cheques: formatAmount(run.cheques) };
  return (
    <>
      <RunFigures run={run} />
      {run.payments === 0 && (
        <Notice kind="warning">{t("Nobody is paid in this run. Post it only to skip the period.")}</Notice>
      )}
      <Panel
        title={t("Post this run")}
        note={t("Posting adds the run to everyone's totals. After that, only a reversal can cancel a pay.")}
        actions={
          <Button onClick={() => post.run()} loading={post.running}>
            {t("Post run {{name}}", { name: run.name })}
          </Button>
        }
      >
        <Text size="sm">
          {isReversal(run)
            ? t("No money moves. Void the cheques, or get the deposits back, yourself.")
            : t("{{deposits}} goes by direct deposit and {{cheques}} by cheque.", split)}
        </Text>
      </Panel>
    </>
  );
}

export function PostStep({ run }: { run: string }): ReactNode {
  const summary = useRead("runs.summary", { run });
  return <Loaded query={summary}>{(data) => <Posting run={data} />}</Loaded>;
}
