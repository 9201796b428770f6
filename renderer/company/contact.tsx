import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Panel } from "../components/screen.tsx";
import { SaveButton } from "../forms/editor.tsx";
import { ChoiceField, choicesOf, FieldGrid, TextField } from "../forms/fields.tsx";
import { SettingForm } from "../forms/setting-form.tsx";

/** The form for whom the agencies may call. `forSlips` adds what only the CRA's files need. */
export function ContactForm({ forSlips }: { forSlips?: boolean }): ReactNode {
  return (
    <SettingForm query={useRead("yearEnd.contact", {})} save={(values) => call("yearEnd.saveContact", values)}>
      {() => (
        <Panel title={t("Contact")} note={t("Whom the CRA and Service Canada may call.")} actions={<SaveButton />}>
          <FieldGrid>
            <TextField name="name" label={t("Name")} />
            <TextField name="phone" label={t("Telephone")} />
            <ChoiceField
              name="language"
              label={t("Language")}
              choices={choicesOf({ en: t("English"), fr: t("French") })}
            />
            {forSlips && (
              <>
                <TextField name="email" label={t("Email")} />
                <TextField
                  name="transmitterAccount"
                  label={t("Account that signs in to send the file")}
                  placeholder={t("The main payroll account")}
                />
                <TextField name="representativeId" label={t("RepID, for Represent a Client")} />
                <TextField
                  name="firstOwnerSin"
                  label={t("SIN of the first owner")}
                  placeholder={t("For a private business")}
                />
                <TextField name="secondOwnerSin" label={t("SIN of the second owner")} />
              </>
            )}
          </FieldGrid>
        </Panel>
      )}
    </SettingForm>
  );
}
