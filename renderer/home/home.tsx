import { Anchor, Button, Group, SimpleGrid, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { agencyNames } from "../../core/values/remitting.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { BackupStatus } from "../backups/backup-status.tsx";
import { Figures } from "../components/figures.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel, Screen } from "../components/screen.tsx";
import { LinkButton } from "../components/steps.tsx";
import { linkTo } from "../navigation/router.ts";
import { NoEmployees } from "../pickers/no-employees.tsx";
import { describePeriod } from "../run/period.ts";
import { YearEndTroubles } from "../year-end/checks.tsx";
import { CostChart } from "./cost-chart.tsx";
import { GuidedStart } from "./guided-start.tsx";
import { HeldForOthers } from "./held-for-others.tsx";
import { Reminders } from "./reminders.tsx";
import { LeaversOwed, SetUpCheck } from "./set-up-check.tsx";
import { StandardsDue } from "./standards.tsx";
import { Unfinished } from "./unfinished.tsx";

type Overview = Output<"home.overview">;

function whenDue({ daysAway, payDate }: Overview["next"]): string {
  if (daysAway === 0) return t("Pay day is today");
  if (daysAway === 1) return t("Pay day is tomorrow");
  return daysAway > 1 && daysAway < 15
    ? t("Pay day is in {{days}} days", { days: daysAway })
    : t("Next pay: {{date}}", { date: formatDate(payDate) });
}

const LinkedWarning = ({ to, link, children }: { to: string; link: string; children: ReactNode }): ReactNode => (
  <Notice kind="warning">
    <Group justify="space-between">
      {children}
      <Anchor href={linkTo(to)} size="sm" c="inherit" underline="always">
        {link}
      </Anchor>
    </Group>
  </Notice>
);

function Owing({ agency, balance, dueDate, dueThen, isOverdue }: Overview["remittances"][number]): ReactNode {
  const values = {
    agency: agencyNames()[agency],
    amount: formatAmount(Math.abs(balance)),
    date: dueDate ? formatDate(dueDate) : "",
    part: formatAmount(dueThen),
  };
  const when = isOverdue
    ? t("{{part}} was due on {{date}}, and is not recorded as paid.", values)
    : dueDate && t("{{part}} is due on {{date}}.", values);
  return (
    <Panel
      title={balance < 0 ? t("{{agency}}: {{amount}} overpaid", values) : t("{{agency}}: {{amount}} owing", values)}
      note={
        isOverdue ? (
          <Text span inherit c="var(--caution)">
            {when}
          </Text>
        ) : (
          when
        )
      }
      actions={
        <Button component="a" href={linkTo("remittances")} variant="default">
          {t("Remittances")}
        </Button>
      }
    />
  );
}

function FilingReminders({ slipsDue, yearsToAmend, roes: { due, firstDue, outOfDate } }: Overview): ReactNode {
  const roes = { to: "employees/roe", link: t("Records of employment") };
  const values = { name: firstDue?.name ?? "", date: firstDue ? formatDate(firstDue.dueDate) : "", count: due };
  return (
    <>
      {firstDue && (
        <LinkedWarning {...roes}>
          {due === 1
            ? t("The record of employment of {{name}} is due by {{date}}.", values)
            : t("{{count}} records of employment are due, the first by {{date}}.", values)}
        </LinkedWarning>
      )}
      {outOfDate > 0 && (
        <LinkedWarning {...roes}>
          {t("Records of employment put out of date by later pay: {{count}}.", { count: outOfDate })}
        </LinkedWarning>
      )}
      {yearsToAmend.map((year) => (
        <LinkedWarning key={year} to="year-end" link={t("File the changes")}>
          {t("Pay for {{year}} has changed since its slips were filed.", { year })}
        </LinkedWarning>
      ))}
      {slipsDue?.isOverdue && (
        <LinkedWarning to="year-end" link={t("Open the checklist")}>
          {t("The {{year}} slips were due on {{date}}, and are not marked as filed.", {
            year: slipsDue.year,
            date: formatDate(slipsDue.dueDate),
          })}
        </LinkedWarning>
      )}
    </>
  );
}

function Due(overview: Overview): ReactNode {
  const { next, remittances, activeEmployees, ratesNotice, slipsDue, recentRuns } = overview;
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
      {ratesNotice && (
        <LinkedWarning to="utilities/rates" link={t("Open the tax rates")}>
          {ratesNotice}
        </LinkedWarning>
      )}
      <Unfinished />

      <FilingReminders {...overview} />
      <Panel
        title={whenDue(next)}
        note={describePeriod(next)}
        actions={
          <Button component="a" href={linkTo("run")}>
            {action}
          </Button>
        }
      />
      <LeaversOwed leavers={overview.leavers} />
      <StandardsDue />
      <SetUpCheck />
      <YearEndTroubles />
      {remittances.length > 0 && (
        <SimpleGrid cols={{ base: 1, md: remittances.length }}>
          {remittances.map((owing) => (
            <Owing key={owing.agency} {...owing} />
          ))}
        </SimpleGrid>
      )}
      <HeldForOthers />
      <Reminders />
      {slipsDue?.isOverdue === false && (
        <Panel
          title={t("Year end {{year}}", { year: slipsDue.year })}
          note={t("The slips are due on {{date}}.", { date: formatDate(slipsDue.dueDate) })}
          actions={<LinkButton to="year-end">{t("Open the checklist")}</LinkButton>}
        />
      )}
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
          <Panel title={t("Payroll cost")} note={t("Normal runs, by pay date")}>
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
      <GuidedStart />
      <Loaded query={overview}>{(data) => <Due {...data} />}</Loaded>

      <BackupStatus />
    </Screen>
  );
}
