import { Button, Checkbox, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { useState } from "react";
import type { Output } from "../../core/api.ts";
import { formatAmount } from "../../core/values/money.ts";
import { isCorrection, isReversal } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { reread, useAction, useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { LinkButton } from "../components/steps.tsx";
import { jumpAfter } from "../navigation/router.ts";
import { usePrepareToPost } from "./prepare-to-post.ts";
import { RunFigures } from "./run-figures.tsx";

type Reviewed = Output<"runs.review">;

const MOST_SHOWN = 3;

/** One kind of serious warning: the first few in full, and how many more there are. */
const Described = ({ warnings }: Pick<Reviewed, "warnings">): ReactNode => (
  <>
    {warnings.slice(0, MOST_SHOWN).map(({ employeeId, name, message }) => (
      <span key={`${employeeId} ${message}`} style={{ display: "block" }}>
        {name ? t("{{name}}: {{part}}", { name, part: message }) : message}
      </span>
    ))}
    {warnings.length > MOST_SHOWN && t("and {{count}} more", { count: warnings.length - MOST_SHOWN })}
  </>
);

function Posting({ run, warnings }: Reviewed): ReactNode {
  const [acknowledged, setAcknowledged] = useState<string[]>([]);
  const serious = Map.groupBy(
    warnings.filter(({ isSerious }) => isSerious),
    ({ kind }) => kind,
  );
  const post = useAction(() =>
    jumpAfter(async () => {
      await call("runs.post", { calculation: run.calculation ?? undefined, acknowledged });
      await reread("runs.list");
      // Or the next set-up could open on the run that has just been posted. It comes last, as it replaces this step.
      await reread("runs.next");
      return "run/send";
    }),
  );
  const split = { deposits: formatAmount(run.net - run.cheques), cheques: formatAmount(run.cheques) };
  return (
    <>
      {!isCorrection(run) && <RunFigures run={run} />}
      {run.payments === 0 && (
        <Notice kind="warning">{t("Nobody is paid in this run. Post it only to skip the period.")}</Notice>
      )}
      {serious.size > 0 && (
        <Panel
          title={t("Serious warnings")}
          note={t("Put these right, or tick each to say that you have checked it. The audit trail records who did.")}
          actions={!isCorrection(run) && <LinkButton to="run/review">{t("Back to the review")}</LinkButton>}
        >
          <Checkbox.Group aria-label={t("Serious warnings")} value={acknowledged} onChange={setAcknowledged}>
            <Stack gap="sm">
              {[...serious].map(([kind, same]) => (
                <Checkbox key={kind} value={kind} label={<Described warnings={same} />} />
              ))}
            </Stack>
          </Checkbox.Group>
        </Panel>
      )}
      <Panel
        title={t("Post this run")}
        note={t(
          "Posting adds the run to everyone's totals. After that, a pay is put right with Correct, under History.",
        )}
        actions={
          <Button onClick={() => post.run()} loading={post.running}>
            {t("Post run {{name}}", { name: run.name })}
          </Button>
        }
      >
        {!isCorrection(run) && (
          <Text size="sm">
            {isReversal(run)
              ? t("No money moves. Void the cheques, or get the deposits back, yourself.")
              : t("{{deposits}} goes by direct deposit and {{cheques}} by cheque.", split)}
          </Text>
        )}
      </Panel>
    </>
  );
}

export function PostStep({ run }: { run: string }): ReactNode {
  const review = useRead("runs.review", { run });
  usePrepareToPost(review.data?.run.calculation);
  return <Loaded query={review}>{(data) => <Posting key={data.run.calculation} {...data} />}</Loaded>;
}
