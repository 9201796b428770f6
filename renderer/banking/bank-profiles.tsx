import { Autocomplete, Checkbox } from "@mantine/core";
import type { ReactNode } from "react";
import type { BankPreset } from "../../core/outputs/banking/presets.ts";
import type { BankProfile } from "../../core/outputs/banking/profile.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { useEditorContext } from "../forms/editor.tsx";
import { CheckField, ChoiceField, CountField, choicesOf, FieldGrid, TextField, useField } from "../forms/fields.tsx";
import { RecordPanel } from "../forms/record-panel.tsx";

const NO_ACCOUNT = { institution: "", transit: "", account: "" };

const NEW_PROFILE: BankProfile = {
  id: 0,
  name: "",
  version: 0,
  format: "standard-005",
  usual: false,
  originatorId: "",
  dataCentre: "",
  shortName: "",
  longName: "",
  returnAccount: NO_ACCOUNT,
  settlementAccount: null,
  nextFileNumber: 1,
  transactionCode: "200",
  leadDays: 2,
  finalLineBreak: true,
  onePaymentARecord: false,
  reservedFields: "standard",
  testFileNumber: "0000",
  routingLine: false,
  zeroReturnRouting: false,
};

function DataCentreField({ preset }: { preset: BankPreset }): ReactNode {
  const { value, set, shared } = useField<string>({
    name: "dataCentre",
    label: t("Data centre"),
    description: t("Use the one that your bank gave you"),
  });
  const places = new Map(
    preset.dataCentres.map(({ number, place, confirmed }) => [
      number,
      confirmed ? place : t("{{place}} (unconfirmed)", { place }),
    ]),
  );
  return (
    <Autocomplete
      {...shared}
      value={value}
      onChange={set}
      data={[...places.keys()]}
      renderOption={({ option }) => `${option.value} · ${places.get(option.value)}`}
    />
  );
}

function BankOptions({ profile, preset }: { profile: BankProfile; preset: BankPreset }): ReactNode {
  const { form } = useEditorContext();
  const is005 = preset.layout === "standard-005";
  return (
    <>
      <FieldGrid columns={2}>
        <CheckField name="usual" label={t("Use this profile unless another is chosen")} />
        {preset.layout !== "td-80" && <CheckField name="finalLineBreak" label={t("End the file with a line break")} />}
        {is005 && <CheckField name="onePaymentARecord" label={t("One payment in each record, not six")} />}
        {preset.institution === "003" && <CheckField name="routingLine" label={t("Start with RBC's routing line")} />}
        {preset.format === "rbc" && (
          <CheckField name="zeroReturnRouting" label={t("Zeros for the institution that takes returns")} />
        )}
        {preset.format === "cibc" && (
          <Checkbox
            label={t("Name a settlement account")}
            checked={profile.settlementAccount !== null}
            onChange={({ currentTarget }) =>
              form.setFieldValue("settlementAccount", currentTarget.checked ? profile.returnAccount : null)
            }
          />
        )}
      </FieldGrid>
      {preset.format === "rbc" && (
        <ChoiceField
          name="reservedFields"
          label={t("Reserved fields")}
          description={t("Change this only if RBC rejects your test file for them")}
          choices={choicesOf({
            standard: t("As in Standard 005"),
            spaces: t("Spaces, with zeros in unused segments"),
            zeros: t("Zeros"),
          })}
        />
      )}
      {profile.settlementAccount && (
        <FieldGrid>
          <TextField name="settlementAccount.institution" label={t("Settlement institution")} />
          <TextField name="settlementAccount.transit" label={t("Settlement transit")} />
          <TextField name="settlementAccount.account" label={t("Settlement account")} />
        </FieldGrid>
      )}
    </>
  );
}

function ProfileFields({ profile, presets }: { profile: BankProfile; presets: BankPreset[] }): ReactNode {
  const { form } = useEditorContext();
  const presetOf = (format: string) => presets.find((each) => each.format === format) as BankPreset;
  const preset = presetOf(profile.format);
  const chooseFormat = (format: string): void => {
    const { defaults, institution } = presetOf(format);
    const returnAccount = { ...profile.returnAccount, institution: institution || profile.returnAccount.institution };
    form.setValues({ format, ...defaults, returnAccount, settlementAccount: null, reservedFields: "standard" });
  };
  return (
    <>
      <FieldGrid>
        <ChoiceField
          name="format"
          label={t("Bank and layout")}
          onChoose={chooseFormat}
          autoFocus
          choices={presets.map(({ format, name, layout }) => ({
            value: format,
            label: layout === format ? name : t("{{bank}}: Standard 005", { bank: name }),
          }))}
        />
        <TextField name="name" label={t("Profile name")} placeholder={preset.name} />
        <TextField name="longName" label={t("Long name")} />
        <TextField name="originatorId" label={t("Originator ID")} description={t("Or client or customer number")} />
        {preset.layout === "td-80" || preset.layout === "rbc-152" ? <div /> : <DataCentreField preset={preset} />}
        <TextField name="shortName" label={t("Short name")} description={t("Shown on employees' statements")} />
        <TextField name="returnAccount.institution" label={t("Your institution")} />
        <TextField name="returnAccount.transit" label={t("Your transit")} />
        <TextField
          name="returnAccount.account"
          label={t("Your account")}
          description={t("Deposits that fail come back here")}
        />
        <CountField name="nextFileNumber" label={t("Next file number")} />
        <TextField
          name="testFileNumber"
          label={t("Number of a test file")}
          description={
            preset.testNumberConfirmed
              ? t("If blank, the next file number")
              : t("Ask your bank. If blank, the next number")
          }
        />
        <TextField name="transactionCode" label={t("Transaction code")} description={t("200 is payroll")} />
        <CountField
          name="leadDays"
          label={t("Banking days of notice")}
          description={t("Before the pay date. Ask your bank; 2 is a guess")}
        />
      </FieldGrid>
      <BankOptions profile={profile} preset={preset} />
    </>
  );
}

export function BankProfiles(): ReactNode {
  const profiles = useRead("bank.profiles", {});
  return (
    <Loaded query={useRead("bank.presets", {})}>
      {(presets) => (
        <Loaded query={profiles}>
          {(rows) => (
            <RecordPanel
              title={t("Bank profiles")}
              note={t(
                "Your bank gives you these details when you sign up. Have it check a test file before your first live pay.",
              )}
              empty={t("Add a profile to pay by direct deposit.")}
              rows={rows}
              keyOf={({ id }) => id}
              blank={NEW_PROFILE}
              addLabel={t("Add a bank profile")}
              dialogSize={860}
              save={(values) => call("bank.saveProfile", values)}
              remove={({ id }) => call("bank.deleteProfile", { id })}
              columns={[
                { title: t("Name"), opens: true, cell: ({ name }) => name },
                {
                  title: t("Bank and layout"),
                  cell: ({ format }) => presets.find((each) => each.format === format)?.name,
                },
                { title: t("Originator ID"), width: 150, cell: ({ originatorId }) => originatorId },
                { title: t("Next file"), width: 100, figure: true, cell: ({ nextFileNumber }) => nextFileNumber },
                { title: t("Usual"), width: 90, cell: ({ usual }) => (usual ? t("Yes") : "") },
              ]}
              fields={(profile) => <ProfileFields profile={profile} presets={presets} />}
            />
          )}
        </Loaded>
      )}
    </Loaded>
  );
}
