import { Anchor, Box, Button, Checkbox, Group, SegmentedControl, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { isReady } from "../../core/values/proposals.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useAction, useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Empty } from "../components/screen.tsx";
import { confirm } from "../navigation/confirm.tsx";
import { linkTo, navigate, useRoute } from "../navigation/router.ts";
import { ProposalList } from "../pay/proposal-list.tsx";
import { useCan } from "../session/access.ts";
import { CalculateButton } from "./calculate-button.tsx";
import { TimeOff } from "./time-off.tsx";

type Listed = Output<"proposals.list">;

function Holidays({ holidays, periodStart, periodEnd }: Listed): ReactNode {
  const period = { start: formatDate(periodStart), end: formatDate(periodEnd) };
  const names = holidays.map(({ name, date, places }) => `${name} (${[formatDate(date), ...places].join(" · ")})`);
  return (
    <Text size="sm" flex="1 1 300px">
      {names.length > 0
        ? t("Holidays from {{start}} to {{end}}: {{names}}.", { ...period, names: names.join(", ") })
        : t("There is no holiday from {{start}} to {{end}}.", period)}{" "}
      {useCan()("company.change") && (
        <Anchor href={linkTo("company/holidays")} size="sm" underline="always">
          {t("Add your own")}
        </Anchor>
      )}
    </Text>
  );
}

function Proposed(listed: Listed): ReactNode {
  const { proposals, unknownIn } = listed;
  const [showsAll, setShowsAll] = useState(false);
  const acceptAll = useAction(async () => {
    const toAgree = proposals.filter((each) => isReady(each) && each.needsAgreement).map(({ name }) => name);
    const message = t(
      "Some of these need the employee's written agreement: {{names}}. Without it, give a substitute day instead.",
      { names: [...new Set(toAgree)].join("; ") },
    );
    if (
      toAgree.length > 0 &&
      !(await confirm({ title: t("Have they agreed in writing?"), message, yes: t("They have agreed") }))
    )
      return;
    const answered = await call("proposals.acceptAll", {});
    notify(t("Accepted: {{count}}.", { count: answered.filter(({ state }) => state === "accepted").length }));
  });
  const owed = proposals.filter(({ state }) => state !== "nothing-owed");
  const shown = showsAll ? proposals : owed;
  return (
    <>
      {unknownIn.length > 0 && (
        <Notice kind="warning">
          {t(
            "The employment standards on file do not cover all of this period, so some proposals may be missing: {{places}}.",
            {
              places: unknownIn.join(", "),
            },
          )}
        </Notice>
      )}
      <Group gap="sm">
        <Holidays {...listed} />
        {owed.length < proposals.length && (
          <Checkbox
            label={t("Show those with nothing to add: {{count}}", { count: proposals.length - owed.length })}
            checked={showsAll}
            onChange={(event) => setShowsAll(event.currentTarget.checked)}
          />
        )}
        {proposals.some(isReady) && (
          <Button loading={acceptAll.running} onClick={() => acceptAll.run()}>
            {t("Accept all {{count}}", { count: proposals.filter(isReady).length })}
          </Button>
        )}
      </Group>
      {shown.length > 0 ? (
        <ProposalList proposals={shown} />
      ) : (
        <Empty
          title={t("The law adds nothing to this pay")}
          note={t(
            "Holiday pay, sick pay, prorated salaries, higher vacation rates and pay on leaving are proposed here when they arise.",
          )}
        />
      )}
    </>
  );
}

const AllProposals = (): ReactNode => (
  <Loaded query={useRead("proposals.list", {})}>{(listed) => <Proposed {...listed} />}</Loaded>
);

/** The step of a run in which what the law adds is accepted or declined. */
export function Proposals(): ReactNode {
  const view = useRoute()[2] === "time-off" ? "time-off" : "";
  return (
    <>
      <Group gap="xs">
        <SegmentedControl
          aria-label={t("Proposals or time off")}
          value={view}
          data={[
            { value: "", label: t("What the law adds") },
            { value: "time-off", label: t("Time off") },
          ]}
          onChange={(next) => navigate(next ? `run/proposals/${next}` : "run/proposals")}
        />
        <Box flex={1} />
        <CalculateButton />
      </Group>
      {view === "time-off" ? <TimeOff /> : <AllProposals />}
    </>
  );
}
