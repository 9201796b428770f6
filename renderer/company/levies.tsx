import type { ReactNode } from "react";
import type { PostingPurpose } from "../../core/calculation/gross-to-net/posting.ts";
import type { LevyAccounts } from "../../core/calculation/gross-to-net/terms.ts";
import { ZERO } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { ForQuebec } from "../components/for-quebec.tsx";
import { Hint } from "../components/hint.tsx";
import { Panel } from "../components/screen.tsx";
import { callChecked } from "../forms/call-checked.tsx";
import { SaveButton } from "../forms/editor.tsx";
import {
  AmountField,
  CheckField,
  ChoiceField,
  choicesOf,
  DecimalField,
  RateField,
  TextField,
} from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";
import { SettingForm } from "../forms/setting-form.tsx";
import { ProvinceField } from "../forms/shared-fields.tsx";
import { OwnAccountsField } from "../pickers/account-field.tsx";

const posting = (label: string, purposes: PostingPurpose[]) => ({
  label,
  isUsed: ({ journalize, accounts }: LevyAccounts) => !journalize || accounts.length > 0,
  fields: ({ accounts }: LevyAccounts, path: string) => (
    <>
      <CheckField name={`${path}.journalize`} label={t("Put it in the journal entry")} />
      <OwnAccountsField name={`${path}.accounts`} accounts={accounts} purposes={purposes} />
    </>
  ),
});

export function Levies(): ReactNode {
  const home = useRead("company.get", {}).data?.province ?? "ON";
  const usual = { province: home === "ZZ" ? "ON" : home, journalize: true, accounts: [] };
  const sectors = {
    general: t("Private"),
    charity: t("Charity or non-profit"),
    primary: t("Primary or manufacturing"),
    public: t("Public"),
  };
  return (
    <SettingForm query={useRead("company.levies", {})} save={(values) => callChecked("company.saveLevies", values)}>
      {({ classes, healthTaxes }) => (
        <>
          <Panel
            title={t("Workers' compensation")}
            note={t(
              "Your board sets your rates. A province's first class is for everyone there who has no other, up to the year's maximum.",
            )}
            actions={<SaveButton />}
          >
            <ListField
              name="classes"
              items={classes}
              next={{
                ...usual,
                ...(classes.length === 0 ? { code: "ALL", name: t("All staff") } : { code: "", name: "" }),
                rate: "",
              }}
              addLabel={t("Add a class")}
              empty={t("No premium is accrued.")}
              more={posting(t("Accounts of class"), ["wcbExpense", "wcbPayable"])}
              columns={[
                { title: t("Province of class"), field: (_item, at) => <ProvinceField {...at("province")} /> },
                { title: t("Class"), width: 160, field: (_item, at) => <TextField {...at("code")} /> },
                { title: t("Description"), field: (_item, at) => <TextField {...at("name")} /> },
                { title: t("Rate per 100"), width: 130, field: (_item, at) => <RateField {...at("rate")} /> },
              ]}
            />
          </Panel>
          <Panel
            title={t("Health taxes")}
            note={t(
              "For ON, BC, MB, NL and QC. The year's payroll, with associated employers', chooses the rate; Quebec goes by last year's, worldwide.",
            )}
          >
            <ListField
              name="healthTaxes"
              items={healthTaxes}
              next={{ ...usual, sector: "general", payroll: ZERO, exemption: null, percent: null }}
              addLabel={t("Add a province")}
              empty={t("No health tax is accrued.")}
              more={posting(t("Accounts of tax"), ["healthTaxExpense", "healthTaxPayable"])}
              columns={[
                { title: t("Province"), field: (_item, at) => <ProvinceField {...at("province")} /> },
                {
                  title: t("Sector"),
                  width: 220,
                  field: (_item, at) => <ChoiceField {...at("sector")} choices={choicesOf(sectors)} />,
                },
                {
                  title: t("Year's payroll"),
                  width: 150,
                  field: (_item, at) => <AmountField {...at("payroll")} blank={0} />,
                },
                {
                  title: t("Your exemption"),
                  width: 140,
                  field: (_item, at) => <AmountField {...at("exemption")} placeholder={t("The law's")} />,
                },
                {
                  title: t("Percent"),
                  width: 110,
                  field: (_item, at) => <DecimalField {...at("percent")} placeholder={t("The law's")} />,
                },
              ]}
            />
          </Panel>
          <ForQuebec>
            <Panel title={t("Other payroll taxes")}>
              <CheckField name="labourStandards" label={t("Accrue Quebec's labour standards contribution")} />
              <Hint>
                {t(
                  "The payroll tax of the Northwest Territories and Nunavut is withheld from employees there with no set-up.",
                )}
              </Hint>
            </Panel>
          </ForQuebec>
        </>
      )}
    </SettingForm>
  );
}
