import type { ReactNode } from "react";
import { POSTING_PURPOSES } from "../../core/calculation/gross-to-net/posting.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { ForQuebec } from "../components/for-quebec.tsx";
import { Panel } from "../components/screen.tsx";
import { callChecked } from "../forms/call-checked.tsx";
import { SaveButton } from "../forms/editor.tsx";
import {
  AmountField,
  CheckField,
  ChoiceField,
  CountField,
  choicesOf,
  DecimalField,
  FieldGrid,
  TextField,
} from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";
import { SettingForm } from "../forms/setting-form.tsx";
import { OwnAccountsField } from "../pickers/account-field.tsx";
import { useQuebec } from "../session/quebec.ts";
import { EmployerFields, ScheduleFields } from "./company-fields.tsx";
import { Conversions } from "./conversions.tsx";

export function Details(): ReactNode {
  const usesQuebec = useQuebec();
  return (
    <SettingForm
      query={useRead("company.get", {})}
      save={(values) => callChecked("company.save", values)}
      saved={t("Saved the company.")}
    >
      {({ otherAccounts }) => (
        <>
          <Conversions />
          <Panel title={t("The employer")} actions={<SaveButton />}>
            <EmployerFields />
            <ForQuebec>
              <FieldGrid>
                <TextField
                  name="quebecAccount"
                  label={t("Revenu Québec account")}
                  description={t("Such as 1234567890RS0001")}
                />
              </FieldGrid>
            </ForQuebec>
          </Panel>
          <Panel title={t("Pay schedule")} note={t("Every later pay date and period is counted from these.")}>
            <ScheduleFields />
            <FieldGrid columns={2}>
              <ChoiceField
                name="longYearSalaries"
                label={t("In a year of 27 or 53 pays")}
                description={t("For salaries that are given by the year")}
                none={t("Not chosen yet: warn me")}
                choices={choicesOf({
                  spread: t("Spread the salary, so that each pay is smaller"),
                  keep: t("Keep each pay, so that the year pays more"),
                })}
              />
            </FieldGrid>
          </Panel>
          <Panel title={t("Controls")}>
            <FieldGrid columns={2}>
              <AmountField name="maximumNet" label={t("Warn of a net over")} placeholder={t("No limit")} />
              <CountField name="largeChangePercent" label={t("Warn of a change in net over this percent")} />
            </FieldGrid>
            <CheckField
              name="arrearsOnZeroGross"
              label={t("Carry deductions as arrears when an active employee earns nothing")}
            />
          </Panel>
          <Panel
            title={t("Other payroll accounts")}
            note={t(
              "For employees with another EI multiple, or who are remitted for apart. Choose the account on each employee.",
            )}
          >
            <ListField
              name="otherAccounts"
              items={otherAccounts}
              next={{ number: "", name: "", eiMultiple: "1.4", quebecAccount: "", accounts: [] }}
              addLabel={t("Add a payroll account")}
              more={{
                label: t("GL accounts"),
                isUsed: ({ accounts }) => accounts.length > 0,
                fields: ({ accounts }, path) => (
                  <OwnAccountsField name={`${path}.accounts`} accounts={accounts} purposes={POSTING_PURPOSES} />
                ),
              }}
              columns={[
                { title: t("CRA account"), field: (_item, at) => <TextField {...at("number")} /> },
                { title: t("Description"), field: (_item, at) => <TextField {...at("name")} /> },
                { title: t("EI multiple"), width: 120, field: (_item, at) => <DecimalField {...at("eiMultiple")} /> },
                {
                  title: t("Quebec account"),
                  isHidden: !usesQuebec,
                  field: (_item, at) => <TextField {...at("quebecAccount")} placeholder={t("The main one")} />,
                },
              ]}
            />
          </Panel>
        </>
      )}
    </SettingForm>
  );
}
