import { Anchor, Button, Group } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Figures } from "../components/figures.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel, Screen } from "../components/screen.tsx";
import { NoEmployees } from "../employees/no-employees.tsx";
import { describePeriod } from "../run/period.ts";
import { linkTo } from "../shell/router.ts";
import { CostChart } from "./cost-chart.tsx";

type Overview = Output<"home.overview">;

function whenDue({ daysAway, payDate }: Overview["next"]): string {
  if (daysAway === 0) return t("Pay day is today");
  if (daysAway === 1) return t("Pay day is tomorrow");
  return daysAway > 1 && daysAway < 15
    ? t("Pay day is in {{days}} days", { days: daysAway })
    : t("Next pay: {{date}}", { date: formatDate(payDate) });
}

function Due({ next, activeEmployees, awaitingBankFile, ratesNotice, recentRuns }: Overview): ReactNode {
  const last = recentRuns.at(-1);
  if (activeEmployees === 0 && !last) return <NoEmployees />;
  const action = {
    open: t("Start the pay run"),
    stale: t("Carry on with the pay run"),
    calculated: t("Review and post"),
    posted: "",
  }[next.status];
  return (
    <>
      {ratesNotice && <Notice kind="warning">{ratesNotice}</Notice>}
      {awaitingBankFile && (
        <Notice kind="warning">
          <Group justify="space-between">
            {t("Run {{name}} is posted, but its bank file has not been made.", { name: awaitingBankFile })}
            <Anchor href={linkTo("run/send")} size="sm" c="inherit" underline="always">
              {t("Send it out")}
            </Anchor>
          </Group>
        </Notice>
      )}
      <Panel
        title={whenDue(next)}
        note={describePeriod(next)}
        actions={
          <Button component="a" href={linkTo("run")}>
            {action}
          </Button>
        }
      />
      {last && (
        <>
          <Figures
            figures={[
              [t("Active employees"), activeEmployees],
              [t("Gross, last run"), formatAmount(last.gross)],
              [t("Net, last run"), formatAmount(last.net)],
              [t("Total cost, last run"), formatAmount(last.gross + last.employerCost)],
            ]}
          />
          <Panel title={t("Payroll cost")} note={t("By pay date")}>
            <CostChart runs={recentRuns} />
          </Panel>
        </>
      )}
    </>
  );
}

export function Home(): ReactNode {
  const overview = useRead("home.overview", {});
  return (
    <Screen title={t("Home")}>
      <Loaded query={overview}>{(data) => <Due {...data} />}</Loaded>
    </Screen>
  );
}
