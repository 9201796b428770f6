import { Button, FileButton, NativeSelect, Tabs } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { CustomReport } from "../../../core/outputs/reports/custom/schema.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { base64Of, saveFile } from "../../api/files.ts";
import { reread, useAction, useRead } from "../../api/queries.ts";
import { Hint } from "../../components/hint.tsx";
import { KeyButton } from "../../components/key-button.tsx";
import { Loaded } from "../../components/loaded.tsx";
import { Panel, Screen } from "../../components/screen.tsx";
import { LinkButton } from "../../components/steps.tsx";
import type { ListedRun } from "../../documents/period-fields.tsx";
import { runChoices, startingPeriod } from "../../documents/period-fields.tsx";
import { Form, FormFailure, SaveButton, useEditor } from "../../forms/editor.tsx";
import { CheckField, ChoiceField, choicesOf, FieldGrid, TextField } from "../../forms/fields.tsx";
import { ListField } from "../../forms/list-field.tsx";
import { orderColumn } from "../../forms/order-column.tsx";
import { confirm } from "../../navigation/confirm.tsx";
import { jumpTo } from "../../navigation/router.ts";
import { Columns, newColumn } from "./columns.tsx";
import { FilterFields, NO_FILTER } from "./filter.tsx";
import { FormulaField, VocabularyContext } from "./formula-field.tsx";
import { LivePreview } from "./preview.tsx";

const NEW_REPORT: CustomReport = {
  id: 0,
  version: 0,
  name: "",
  subtitle: "",
  footer: "",
  notes: "",
  printNotes: false,
  source: "employees",
  columns: [newColumn("Number"), newColumn("Name")],
  filter: NO_FILTER,
  sorts: [],
  summaryOnly: false,
};

const COPY_OF = "copy-of-";

const SortFields = ({ sorts }: Pick<CustomReport, "sorts">): ReactNode => (
  <>
    <ListField
      name="sorts"
      items={sorts}
      next={sorts.length < 10 ? { formula: "", descending: false, grouping: "none" } : undefined}
      addLabel={t("Add a level")}
      empty={t("Rows are in order of employee number.")}
      columns={[
        { title: t("Sort by"), field: (_sort, at) => <FormulaField {...at("formula")} /> },
        {
          title: t("Grouping"),
          width: 260,
          field: (_sort, at) => (
            <ChoiceField
              {...at("grouping")}
              choices={choicesOf({
                none: t("Sort only"),
                subtotal: t("Head and total each group"),
                page: t("A page for each group"),
              })}
            />
          ),
        },
        { title: t("Largest first"), width: 110, field: (_sort, at) => <CheckField {...at("descending")} /> },
        orderColumn("sorts", sorts),
      ]}
    />
    <CheckField name="summaryOnly" label={t("Summary only: a row for each group")} />
  </>
);

const TextFields = (): ReactNode => (
  <>
    <TextField name="subtitle" label={t("Subtitle")} />
    <TextField name="footer" label={t("Footer")} />
    <TextField name="notes" label={t("Notes")} />
    <CheckField name="printNotes" label={t("Print the notes at the end")} />
  </>
);

function Design({ initial, runs }: { initial: CustomReport; runs: ListedRun[] }): ReactNode {
  const [tab, setTab] = useState("columns");
  const [run, setRun] = useState(startingPeriod("run", runs).run ?? undefined);
  const editor = useEditor({
    initial,
    save: (values) => call("customReports.save", values),
    valuesAfter: (saved) => saved,
    onSaved: ({ id }) => void reread("reports.list").then(() => jumpTo(`reports/custom-${id}`)),
    onRefused: ([first = ""]) =>
      setTab(
        /^(columns|filter|sorts)/.exec(first)?.[0] ??
          (first === "summaryOnly" ? "sorts" : /^(subtitle|footer|notes)/.test(first) ? "text" : tab),
      ),
  });
  const { values } = editor;
  const vocabulary = useRead("customReports.fields", { source: values.source }, { keepLast: true }).data ?? {
    fields: [],
    sums: [],
  };
  const load = useAction(async (file: File) =>
    editor.form.setValues(await call("customReports.read", { base64: await base64Of(file) })),
  );
  const exportIt = useAction(async () => saveFile(await call("customReports.export", { id: initial.id })));
  const remove = useAction(async () => {
    if (
      !(await confirm({
        title: t("Delete {{name}}?", { name: initial.name }),
        message: t("This cannot be undone."),
        yes: t("Delete"),
        danger: true,
      }))
    )
      return;
    await call("customReports.delete", { id: initial.id });
    jumpTo("reports");
  });
  const sources = {
    employees: t("Employee"),
    payments: t("Payment"),
    lines: t("Line of a payment"),
    accumulators: t("Balance of an employee"),
    journal: t("Journal line"),
  };
  const tabs: [string, string, ReactNode][] = [
    ["columns", t("Columns"), <Columns key="columns" columns={values.columns} />],
    ["filter", t("Filter"), <FilterFields key="filter" filter={values.filter} path="filter" />],
    ["sorts", t("Sort and group"), <SortFields key="sorts" sorts={values.sorts} />],
    ["text", t("Titles and notes"), <TextFields key="text" />],
  ];
  const actions = (
    <>
      {initial.id === 0 ? (
        <FileButton
          accept=".json"
          onChange={(file) => file && load.run(file)}
          inputProps={{ "aria-label": t("Report file") }}
        >
          {(props) => (
            <Button variant="default" {...props}>
              {t("Open an exported report")}
            </Button>
          )}
        </FileButton>
      ) : (
        <>
          <KeyButton variant="default" shortcut="F9" onPress={remove.run}>
            {t("Delete")}
          </KeyButton>
          <LinkButton to={`reports/design/${COPY_OF}custom-${initial.id}`}>{t("Duplicate")}</LinkButton>
          <Button variant="default" disabled={editor.isChanged()} onClick={() => exportIt.run()}>
            {t("Export")}
          </Button>
        </>
      )}
      <SaveButton label={t("Save and run")} />
    </>
  );
  return (
    <Form editor={editor}>
      <VocabularyContext value={vocabulary}>
        <Screen title={t("Report generator")} actions={actions}>
          <FormFailure />
          <Panel title={t("Design")}>
            <FieldGrid columns={2}>
              <TextField name="name" label={t("Title")} autoFocus />
              <ChoiceField name="source" label={t("A row for each")} choices={choicesOf(sources)} />
            </FieldGrid>
            <Tabs value={tab} onChange={(next) => setTab(next ?? "columns")} keepMounted={false}>
              <Tabs.List mb="sm">
                {tabs.map(([value, title]) => (
                  <Tabs.Tab key={value} value={value}>
                    {title}
                  </Tabs.Tab>
                ))}
              </Tabs.List>
              {tabs.map(([value, , fields]) => (
                <Tabs.Panel key={value} value={value} className="stacked">
                  {fields}
                </Tabs.Panel>
              ))}
            </Tabs>
            <Hint>
              {t(
                "Formulas work as in a spreadsheet: IF(Hours > 0, ROUND(Gross / Hours, 2), 0). The manual lists the functions.",
              )}
            </Hint>
          </Panel>
          <Panel
            title={t("Preview")}
            actions={
              run && (
                <NativeSelect
                  aria-label={t("Run")}
                  value={run}
                  data={runChoices(runs)}
                  onChange={(event) => setRun(event.currentTarget.value)}
                />
              )
            }
          >
            <LivePreview report={values} choices={{ run }} />
          </Panel>
        </Screen>
      </VocabularyContext>
    </Form>
  );
}

/** The report designer. `name` is a saved report's, an example's, or neither for a new one. */
export function Designer({ name, runs }: { name?: string; runs: ListedRun[] }): ReactNode {
  return (
    <Loaded query={useRead("customReports.list", {})}>
      {({ saved, examples }) => {
        const original = saved.find(({ id }) => `${COPY_OF}custom-${id}` === name);
        if (original)
          return (
            <Design
              initial={{ ...original, id: 0, version: 0, name: t("{{name}} (copy)", { name: original.name }) }}
              runs={runs}
            />
          );
        const { key: _key, ...initial } = {
          key: "",
          ...(saved.find(({ id }) => `custom-${id}` === name) ??
            examples.find(({ key }) => key === name) ??
            NEW_REPORT),
        };
        return <Design initial={initial} runs={runs} />;
      }}
    </Loaded>
  );
}
