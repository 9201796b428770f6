import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import { addDays, today } from "../../core/values/dates.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Panel } from "../components/screen.tsx";
import { PreviewButton } from "../documents/preview-button.tsx";
import { Form, FormFailure, useEditor } from "../forms/editor.tsx";
import { ChoiceField, choicesOf, DateField, FieldGrid } from "../forms/fields.tsx";
import { AccountField } from "../pickers/account-field.tsx";
import type { FormatChoice } from "./formats.tsx";
import { formatChoices, saveJournal, useFormat } from "./formats.tsx";

function AccrualForm({
  terms,
  format,
  formats,
}: {
  terms: Output<"journal.accrual">;
  format: FormatChoice;
  formats: FormatChoice[];
}): ReactNode {
  const editor = useEditor({
    initial: { ...terms, format: format.name, accrualOn: addDays(`${today().slice(0, 8)}01`, -1) },
    transient: true,
    async save({ account, days, ...request }) {
      if (account !== terms.account || days !== terms.days || !account)
        await call("journal.saveAccrual", { account, days, version: terms.version });
      await saveJournal({ format: request.format, accrualOn: request.accrualOn });
    },
  });
  const { accrualOn } = editor.values;
  return (
    <Form editor={editor}>
      <Panel
        title={t("Month-end accrual")}
        note={t("Wages earned by a day and paid after it, with the reversing entry.")}
        actions={
          <>
            <PreviewButton name="wage-accrual" date={accrualOn} label={t("Open the report")} />
            <KeyButton shortcut="F7" onPress={editor.submit} loading={editor.saving}>
              {t("Save the journal")}
            </KeyButton>
          </>
        }
      >
        <FieldGrid columns={2}>
          <DateField name="accrualOn" label={t("Last day of the month")} />
          <ChoiceField name="format" label={t("Format")} choices={formatChoices(formats)} />
          <AccountField name="account" label={t("Account for accrued wages")} />
          <ChoiceField
            name="days"
            label={t("Share a period by")}
            choices={choicesOf({ weekdays: t("Weekdays"), all: t("Every day") })}
          />
        </FieldGrid>
        <FormFailure />
      </Panel>
    </Form>
  );
}

export function Accrual(): ReactNode {
  const { format, formats } = useFormat(undefined);
  return (
    <Loaded query={useRead("journal.accrual", {})}>
      {(terms) => format && <AccrualForm {...{ terms, format, formats }} />}
    </Loaded>
  );
}
