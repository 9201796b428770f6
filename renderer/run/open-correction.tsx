import { Button } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { reread, useAction, useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Empty, Panel, Screen } from "../components/screen.tsx";
import { Comparison, Outcome } from "../corrections/comparison.tsx";
import { CorrectDialog } from "../corrections/correct-dialog.tsx";
import { jumpAfter } from "../navigation/router.ts";
import { useCan } from "../session/access.ts";
import { CalculateButton } from "./calculate-button.tsx";
import { describePeriod } from "./period.ts";
import { PostStep } from "./post.tsx";

function Worked({ correction }: { correction: NonNullable<Output<"corrections.open">> }): ReactNode {
  const [isChanging, setChanging] = useState(false);
  const { name, corrects, request, rows, warnings } = correction;
  const can = useCan();
  const isReturn = "returned" in request;
  return (
    <Panel
      title={
        isReturn
          ? t("{{name}}: a deposit of run {{run}} is paid again", { name, run: corrects })
          : t("{{name}}: correction of run {{run}}", { name, run: corrects })
      }
      actions={
        !isReturn &&
        can("runs.calculate") && (
          <Button variant="default" onClick={() => setChanging(true)}>
            {t("Change the correction")}
          </Button>
        )
      }
    >
      {warnings.map(
        ({ message, isSerious }) =>
          !(isSerious && can("runs.post")) && (
            <Notice key={message} kind="warning">
              {message}
            </Notice>
          ),
      )}
      {rows.length > 0 && <Comparison rows={rows} />}
      <Outcome {...correction} />
      {isChanging && !isReturn && <CorrectDialog request={request} onClose={() => setChanging(false)} />}
    </Panel>
  );
}

/** A correction has no set-up or hours, so it takes the place of the run's steps until it is posted or discarded. */
export function OpenCorrection({ next }: { next: Output<"runs.next"> }): ReactNode {
  const can = useCan();
  const isCurrent = next.status === "calculated";
  const correction = useRead("corrections.open", {}, { enabled: isCurrent });
  const discard = useAction(() =>
    jumpAfter(async () => {
      await call("runs.discard", {});
      await reread("runs.next");
      return "run/history";
    }),
  );
  return (
    <Screen
      title={t("Correction")}
      note={describePeriod(next)}
      actions={
        can("runs.calculate") && (
          <Button variant="default" onClick={() => discard.run()} loading={discard.running}>
            {t("Discard the correction")}
          </Button>
        )
      }
    >
      {isCurrent ? (
        <>
          <Loaded query={correction}>{(worked) => worked && <Worked correction={worked} />}</Loaded>
          {can("runs.post") && <PostStep run={next.name} />}
        </>
      ) : (
        <Empty
          title={t("Something has changed")}
          note={t("The figures are out of date. Calculate again to see them.")}
          actions={<CalculateButton />}
        />
      )}
    </Screen>
  );
}
