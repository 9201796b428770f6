import { Button, Stepper } from "@mantine/core";
import { IconCheck } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import { isAdjustment } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Empty, Screen } from "../components/screen.tsx";
import { linkTo, navigate } from "../navigation/router.ts";
import { useMayVisit } from "../session/access.ts";
import { CalculateButton } from "./calculate-button.tsx";
import { HistoryButton } from "./history-button.tsx";
import { Hours } from "./hours.tsx";
import { describePeriod } from "./period.ts";
import { PostStep } from "./post.tsx";
import { Proposals } from "./proposals.tsx";
import { Review } from "./review.tsx";
import { SendOut } from "./send-out.tsx";
import { SetUp } from "./set-up.tsx";

type Next = Output<"runs.next">;

const STEPS = ["set-up", "hours", "proposals", "review", "post", "send"];

const stepFor = ({ status, isSetUp }: Next): string =>
  status === "calculated" ? "review" : isSetUp ? "hours" : "set-up";

function NotCalculated({ status }: Next): ReactNode {
  return status === "stale" ? (
    <Empty
      title={t("Something has changed")}
      note={t("The figures are out of date. Calculate again to see them.")}
      actions={<CalculateButton />}
    />
  ) : (
    <Empty
      title={t("Not calculated yet")}
      note={t("Calculate as often as you like. Nothing is final until you post.")}
      actions={<CalculateButton />}
    />
  );
}

function Steps({
  next,
  last,
  step,
}: {
  next: Next;
  last: Output<"runs.list">[number] | undefined;
  step: string;
}): ReactNode {
  const sending = step === "send" && last !== undefined;
  const calculated = next.status === "calculated";
  const mayVisit = useMayVisit();
  const titles = [t("Set up"), t("Hours"), t("Proposals"), t("Calculate and review"), t("Post"), t("Send out")];
  const done = sending
    ? [true, true, true, true, true]
    : [next.isSetUp, calculated, calculated && !next.hasUnanswered, calculated && step === "post"];
  const nothingPosted = (
    <Empty
      title={t("Nothing to send yet")}
      note={t("Post a run, and its stubs, bank file and journal entry will be here.")}
    />
  );
  return (
    <Screen
      title={t("Pay run")}
      note={describePeriod(sending ? last : next)}
      actions={
        <>
          <HistoryButton />
          {sending && (
            <Button component="a" href={linkTo("run/set-up")} variant="default">
              {t("Start the next run")}
            </Button>
          )}
        </>
      }
    >
      <Stepper
        active={STEPS.indexOf(step)}
        onStepClick={(index) => navigate(`run/${STEPS[index]}`)}
        size="xs"
        iconSize={28}
      >
        {titles.map((title, index) => {
          const mark = done[index] ? <IconCheck size={16} /> : <span>{index + 1}</span>;
          return (
            <Stepper.Step
              key={title}
              label={title}
              icon={mark}
              completedIcon={mark}
              // The step that is shown leads nowhere, so Tab passes it by.
              allowStepSelect={STEPS[index] !== step}
              disabled={!mayVisit(`run/${STEPS[index]}`)}
            />
          );
        })}
      </Stepper>
      {step === "set-up" && <SetUp key={next.name} next={next} />}
      {step === "hours" && <Hours />}
      {step === "proposals" && <Proposals />}
      {step === "review" && (calculated ? <Review run={next.name} /> : <NotCalculated {...next} />)}
      {step === "post" && (calculated ? <PostStep run={next.name} /> : <NotCalculated {...next} />)}
      {step === "send" && (last ? <SendOut run={last.name} /> : nothingPosted)}
    </Screen>
  );
}

export function PayRun({ route: [step = ""] }: { route: string[] }): ReactNode {
  const next = useRead("runs.next", {});
  const runs = useRead("runs.list", {});
  return (
    <Loaded query={next}>
      {(run) => (
        <Loaded query={runs}>
          {(all) => (
            <Started next={run} last={all.find((run) => run.status === "posted" && !isAdjustment(run))} step={step} />
          )}
        </Loaded>
      )}
    </Loaded>
  );
}

/** The steps of a run. With no step in the address, it stays on the one that was due on arriving. */
function Started({ step, ...props }: Parameters<typeof Steps>[0]): ReactNode {
  const mayVisit = useMayVisit();
  const [due] = useState(() => [stepFor(props.next), ...STEPS].find((each) => mayVisit(`run/${each}`)) ?? "review");
  return <Steps {...props} step={STEPS.includes(step) ? step : due} />;
}
