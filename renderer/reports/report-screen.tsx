import { Accordion, Button, Stack } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { type ReactNode, useEffect, useRef } from "react";
import type { OptionValue } from "../../core/outputs/reports/definition.ts";
import type { ReportPreferences } from "../../core/outputs/reports/preferences.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notifyFailure, useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Screen } from "../components/screen.tsx";
import type { ListedReport } from "../documents/choice-fields.tsx";
import {
  CodesField,
  EmployeeFilterFields,
  LayoutFields,
  NO_FILTERS,
  OptionFields,
  SortField,
} from "../documents/choice-fields.tsx";
import type { ListedRun } from "../documents/period-fields.tsx";
import { PeriodFields, periodChoice, startingPeriod } from "../documents/period-fields.tsx";
import type { ReportChoice } from "../documents/report-view.tsx";
import { ReportView } from "../documents/report-view.tsx";
import { Form, useEditor } from "../forms/editor.tsx";
import { CheckField } from "../forms/fields.tsx";
import { linkTo } from "../navigation/router.ts";
import { SeparateStubsButton } from "./separate-stubs.tsx";

const TYPING_PAUSE_MS = 350;

interface Props {
  report: ListedReport;
  runs: ListedRun[];
  run?: string;
}

function startingValues(
  { report, runs, run }: Props,
  { options, layout, sort = "number", subtotals = false, newPage = false }: ReportPreferences,
) {
  const starts = report.options?.map((option): [string, OptionValue] => [
    option.key,
    options[option.key] ?? (option.kind === "choice" ? (option.choices[0]?.value ?? "") : option.kind === "text" && ""),
  ]);
  return {
    ...startingPeriod(report.period, runs, run),
    filters: NO_FILTERS,
    codes: [] as string[],
    sort,
    subtotals,
    newPage,
    layout,
    options: Object.fromEntries(starts ?? []),
  };
}

const preferencesIn = ({
  layout,
  sort,
  subtotals,
  newPage,
  options,
}: ReturnType<typeof startingValues>): ReportPreferences => ({ layout, sort, subtotals, newPage, options });

function Viewer({ preferences, ...props }: Props & { preferences: ReportPreferences }): ReactNode {
  const { report, runs } = props;
  const editor = useEditor({ initial: startingValues(props, preferences), save: async () => {}, transient: true });
  const { values } = editor;
  const [settled] = useDebouncedValue(values, TYPING_PAUSE_MS);
  const { groupId, department, account, ...filters } = settled.filters;
  const choice: ReportChoice = {
    name: report.name,
    ...periodChoice(report.period, settled),
    ...preferencesIn(settled),
    ...filters,
    groupId: groupId ? Number(groupId) : undefined,
    department: department ?? undefined,
    account: account ?? undefined,
    codes: settled.codes,
  };

  const wanted = JSON.stringify(preferencesIn(settled));
  const remembered = useRef(wanted);
  useEffect(() => {
    if (wanted === remembered.current) return;
    remembered.current = wanted;
    call("reports.remember", { name: report.name, ...JSON.parse(wanted) }).catch(notifyFailure);
  }, [wanted, report.name]);

  const folds: [title: string, fields: ReactNode][] = [
    [t("Which employees"), report.byEmployee && <EmployeeFilterFields key="filters" />],
    [t("Page layout"), !report.isForm && <LayoutFields key="layout" />],
  ];
  const hasGroups = !report.isForm && values.sort !== "number" && values.sort !== "name";
  return (
    <div className="beside fills">
      <Form editor={editor}>
        <Stack component="section" aria-label={t("Choices")} gap="xs" className="choices">
          <PeriodFields period={report.period} by={values.by} runs={runs} />
          {report.byEmployee === true && <SortField />}
          {report.byEmployee === true && hasGroups && (
            <>
              <CheckField name="subtotals" label={t("Head and total each group")} />
              <CheckField name="newPage" label={t("A page for each group")} />
            </>
          )}
          <OptionFields report={report} values={values.options} />
          {report.byCode && <CodesField kind={report.byCode} />}
          <Accordion multiple styles={{ control: { paddingInline: 0 }, content: { paddingInline: 0 } }}>
            {folds.map(([title, fields]) =>
              fields ? (
                <Accordion.Item key={title} value={title}>
                  <Accordion.Control>{title}</Accordion.Control>
                  <Accordion.Panel>
                    <Stack gap="xs">{fields}</Stack>
                  </Accordion.Panel>
                </Accordion.Item>
              ) : null,
            )}
          </Accordion>
          {report.name === "stubs" && <SeparateStubsButton choice={choice} />}
        </Stack>
      </Form>
      <Stack>
        <ReportView choice={choice} />
      </Stack>
    </div>
  );
}

export function ReportScreen(props: Props): ReactNode {
  const { name, title, description, family } = props.report;
  const link = (path: string, label: string): ReactNode => (
    <Button variant="default" component="a" href={linkTo(path)}>
      {label}
    </Button>
  );
  const actions = (
    <>
      {family === "custom" && link(`reports/design/${name}`, t("Change the design"))}
      {name === "stubs" && link("company/stationery", t("What stubs show"))}
      {link("reports", t("All reports"))}
    </>
  );
  return (
    <Screen title={title} note={description} actions={actions}>
      <Loaded query={useRead("reports.preferences", { name }, { once: true })}>
        {(preferences) => <Viewer {...props} preferences={preferences} />}
      </Loaded>
    </Screen>
  );
}
