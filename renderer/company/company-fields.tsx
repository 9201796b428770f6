import type { ReactNode } from "react";
import { frequencyNames } from "../../core/values/pay-calendar.ts";
import { t } from "../../core/values/translate.ts";
import { ChoiceField, choicesOf, DateField, DecimalField, FieldGrid, TextField } from "../forms/fields.tsx";
import { AddressFields, ProvinceField } from "../forms/shared-fields.tsx";

export const EmployerFields = (): ReactNode => (
  <>
    <TextField name="name" label={t("Company name")} />
    <AddressFields />
    <FieldGrid>
      <TextField name="payrollAccount" label={t("CRA payroll account")} description={t("Such as 123456782RP0001")} />
      <ProvinceField
        name="province"
        label={t("Province of employment")}
        none={t("Choose…")}
        description={t("New employees start with it")}
      />
      <DecimalField
        name="eiMultiple"
        label={t("Employer's EI multiple")}
        description={t("1.4, unless you have a reduced rate")}
      />
    </FieldGrid>
  </>
);

export const ScheduleFields = (): ReactNode => (
  <FieldGrid columns={2}>
    <ChoiceField name="frequency" label={t("How often you pay")} choices={choicesOf(frequencyNames())} />
    <DecimalField
      name="weeklyHours"
      label={t("Hours in a normal week")}
      description={t("The insurable hours of a salary")}
    />
    <DateField
      name="firstPayDate"
      label={t("First pay date")}
      description={t("The first that you pay from Tamarack")}
    />
    <DateField
      name="firstPeriodEnd"
      label={t("End of the first period")}
      description={t("The pay date, if left blank")}
    />
  </FieldGrid>
);
