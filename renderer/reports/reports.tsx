import { Button, NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import { formatDate } from "../../core/values/dates.ts";
import { runTitle } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Empty, Screen } from "../components/screen.tsx";
import { jumpTo, linkTo } from "../shell/router.ts";
import { ReportView } from "./report-view.tsx";

export function Reports({ route: [chosenName, chosenRun] }: { route: string[] }): ReactNode {
  const reports = useRead("reports.list", {}).data ?? [];
  const runs = useRead("runs.list", {});
  const report = reports.find(({ name }) => name === chosenName) ?? reports[0];
  const run = runs.data?.find(({ name }) => name === chosenRun) ?? runs.data?.[0];
  const runChoices = runs.data?.map(({ name, type, payDate, status }) => ({
    value: name,
    label: [runTitle({ name, type }), formatDate(payDate), ...(status === "posted" ? [] : [t("not posted")])].join(
      " · ",
    ),
  }));
  const choosers = report && run && (
    <>
      <NativeSelect
        aria-label={t("Report")}
        value={report.name}
        data={reports.map(({ name, title }) => ({ value: name, label: title }))}
        onChange={(event) => jumpTo(`reports/${event.currentTarget.value}/${run.name}`)}
      />
      <NativeSelect
        aria-label={t("Run")}
        value={run.name}
        data={runChoices}
        onChange={(event) => jumpTo(`reports/${report.name}/${event.currentTarget.value}`)}
      />
    </>
  );
  return (
    <Screen title={t("Reports")} note={run && report?.description} actions={choosers}>
      <Loaded query={runs}>
        {() =>
          run ? (
            report && <ReportView choice={{ name: report.name, run: run.name }} />
          ) : (
            <Empty
              title={t("Nothing to report yet")}
              note={t("Reports are ready as soon as a run is calculated.")}
              actions={
                <Button component="a" href={linkTo("run")}>
                  {t("Go to the pay run")}
                </Button>
              }
            />
          )
        }
      </Loaded>
    </Screen>
  );
}
