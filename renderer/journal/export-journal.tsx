import { Anchor, Code, NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { formatDate } from "../../core/values/dates.ts";
import { formatAmount } from "../../core/values/money.ts";
import { isAdjustment, isOwnCost, runTitle } from "../../core/values/run-types.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { Empty, Panel } from "../components/screen.tsx";
import { PreviewButton } from "../documents/preview-button.tsx";
import { Form, FormFailure, useEditor } from "../forms/editor.tsx";
import { CheckField, ChoiceField, choicesOf, FieldGrid, TextField } from "../forms/fields.tsx";
import { jumpTo, linkTo } from "../navigation/router.ts";
import type { FormatChoice } from "./formats.tsx";
import { formatChoices, saveJournal, translationPath, useAddressedFormat, useFormat } from "./formats.tsx";

function Outcome({ preview, format }: { preview: Output<"journal.preview">; format: FormatChoice }): ReactNode {
  if (preview.problem) {
    return (
      <Notice kind="error">
        {preview.problem}{" "}
        <Anchor inherit c="inherit" underline="always" href={linkTo(translationPath(format.name))}>
          {t("Open the translation")}
        </Anchor>
      </Notice>
    );
  }
  return (
    <>
      {preview.warning && <Notice kind="warning">{preview.warning}</Notice>}
      <Hint>
        {t("Entries: {{entries}}. Lines: {{lines}}. Debits: {{debits}}. The file begins:", {
          entries: preview.entries,
          lines: preview.lines,
          debits: formatAmount(preview.debits),
        })}
      </Hint>
      <Code block mah={190} tabIndex={0} role="region" aria-label={t("The beginning of the file")}>
        {preview.beginning}
      </Code>
    </>
  );
}

function ExportForm({
  runs,
  format,
  formats,
}: {
  runs: Output<"runs.list">;
  format: FormatChoice;
  formats: FormatChoice[];
}): ReactNode {
  const latest = (runs.find((run) => !isAdjustment(run)) ?? runs[0])?.name ?? "";
  const editor = useEditor({
    initial: {
      run: latest,
      toRun: latest,
      combined: false,
      benefits: "split" as "split" | "home",
      transactionCode: "",
      fiscalPeriod: "",
    },
    save: (values) => saveJournal({ ...values, format: format.name }),
    transient: true,
  });
  const { run, toRun, combined, benefits } = editor.values;
  const preview = useRead("journal.preview", { ...editor.values, format: format.name }, { keepLast: true });
  const choices = runs.map((each) => ({ value: each.name, label: `${runTitle(each)} · ${formatDate(each.payDate)}` }));
  const actions = (
    <>
      <PreviewButton
        name="journal"
        run={run}
        toRun={toRun}
        options={{ combined, benefits }}
        label={t("Open the report")}
      />
      <KeyButton
        shortcut="F7"
        onPress={editor.submit}
        loading={editor.saving}
        disabled={preview.data?.problem !== null}
      >
        {t("Save the journal")}
      </KeyButton>
    </>
  );
  return (
    <Form editor={editor}>
      <Panel
        title={t("Export the journal")}
        note={format.advice ?? t("Try the first file in a copy of your books.")}
        actions={actions}
      >
        <FieldGrid columns={4}>
          <NativeSelect
            label={t("Format")}
            value={format.name}
            data={formatChoices(formats)}
            onChange={({ currentTarget }) => jumpTo(`journal/export/${encodeURIComponent(currentTarget.value)}`)}
          />
          <ChoiceField
            name="run"
            label={t("From run")}
            choices={choices}
            onChoose={(name) => editor.form.setValues({ run: name, toRun: toRun === run ? name : toRun })}
          />
          <ChoiceField name="toRun" label={t("To run")} choices={choices} />
          <ChoiceField
            name="benefits"
            label={t("Benefits")}
            choices={choicesOf({ split: t("Split by department"), home: t("In own department") })}
          />
          {format.settings.includes("transactionCode") && (
            <TextField name="transactionCode" label={t("Transaction code")} />
          )}
          {format.settings.includes("fiscalPeriod") && <TextField name="fiscalPeriod" label={t("Fiscal period")} />}
        </FieldGrid>
        {run !== toRun && <CheckField name="combined" label={t("One entry for all the runs")} />}
        <FormFailure />
        {preview.error ? (
          <Notice kind="error">{preview.error.message}</Notice>
        ) : (
          preview.data && <Outcome preview={preview.data} format={format} />
        )}
      </Panel>
    </Form>
  );
}

export function ExportJournal(): ReactNode {
  const { format, formats } = useFormat(useAddressedFormat());
  return (
    <Loaded query={useRead("runs.list", {})}>
      {(all) => {
        const runs = all.filter((run) => run.status === "posted" && isOwnCost(run) && run.hasEntry);
        if (runs.length === 0)
          return <Empty title={t("Nothing to export yet")} note={t("A run has a journal entry once it is posted.")} />;
        return format && <ExportForm runs={runs} format={format} formats={formats} />;
      }}
    </Loaded>
  );
}
