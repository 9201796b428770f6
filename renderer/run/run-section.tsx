import type { ReactNode } from "react";
import { isCorrection } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Screen } from "../components/screen.tsx";
import { History } from "../corrections/history.tsx";
import { useCan } from "../session/access.ts";
import { HistoryButton } from "./history-button.tsx";
import { OpenCorrection } from "./open-correction.tsx";
import { PayRun } from "./pay-run.tsx";
import { describePeriod } from "./period.ts";
import { SendOut } from "./send-out.tsx";

function SendOutOf({ run }: { run: string }): ReactNode {
  const summary = useRead("runs.summary", { run }).data;
  return (
    <Screen title={t("Send out")} note={summary && describePeriod(summary)} actions={<HistoryButton />}>
      <SendOut key={run} run={run} />
    </Screen>
  );
}

function Current({ route }: { route: string[] }): ReactNode {
  const mayView = useCan()("pay.view");
  const isOwnStep = route[0] === "send" || route[0] === "hours";
  return (
    <Loaded query={useRead("runs.next", {})}>
      {(next) =>
        isCorrection(next) && mayView && !isOwnStep ? <OpenCorrection next={next} /> : <PayRun route={route} />
      }
    </Loaded>
  );
}

/** Pay run in the side bar: the open run, the history, and the sending out of any posted run. */
export function RunSection({ route }: { route: string[] }): ReactNode {
  const [step, run] = route;
  if (step === "history") return <History route={route.slice(1)} />;
  return step === "send" && run ? <SendOutOf run={run} /> : <Current route={route} />;
}
