import { NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import { provinceNames } from "../../core/values/province.ts";
import { t } from "../../core/values/translate.ts";
import { OvertimeLimits } from "../company/overtime-limits.tsx";
import { Panel } from "../components/screen.tsx";
import { CheckField, ChoiceField, choicesOf, FieldGrid, ManyChoicesField, useField } from "../forms/fields.tsx";
import { weekdayNames } from "../pickers/weekdays.ts";

function BankingField(): ReactNode {
  const { value, set, shared } = useField<boolean | null>({
    name: "standards.banksOvertime",
    label: t("Their overtime is"),
  });
  return (
    <NativeSelect
      {...shared}
      data={choicesOf({
        null: t("As for the company"),
        false: t("Paid as it is worked"),
        true: t("Banked as time off"),
      })}
      value={String(value)}
      onChange={({ currentTarget }) => set(JSON.parse(currentTarget.value))}
    />
  );
}

/** How employment standards apply to one employee. */
export function StandardsPanel(): ReactNode {
  const { ZZ: _abroad, ...provinces } = provinceNames();
  return (
    <Panel title={t("Overtime and holidays")}>
      <FieldGrid>
        <ChoiceField
          name="standards.jurisdiction"
          label={t("The law that applies")}
          none={t("As for the company")}
          choices={choicesOf({ FED: t("Federally regulated"), ...provinces })}
        />
        <ManyChoicesField
          name="standards.workdays"
          label={t("Usual workdays")}
          placeholder={t("They vary")}
          choices={choicesOf(weekdayNames())}
        />
        <BankingField />
      </FieldGrid>
      <OvertimeLimits at="standards." placeholder={t("As for the company")} />
      <FieldGrid columns={2}>
        <CheckField name="standards.exemptFromOvertime" label={t("Exempt from overtime, as most managers are")} />
        <CheckField name="standards.limitsReplaceLaw" label={t("These limits replace the law's, as in some sectors")} />
        <CheckField name="standards.exemptFromHolidays" label={t("Exempt from statutory holidays")} />
        <CheckField name="standards.takesSubstituteDay" label={t("Takes another day off for working a holiday")} />
        <CheckField name="standards.exemptFromMinimumWage" label={t("Exempt from the minimum wage")} />
        <CheckField name="standards.exemptFromCallIn" label={t("Exempt from the call-in minimum")} />
      </FieldGrid>
    </Panel>
  );
}
