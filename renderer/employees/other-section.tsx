import { Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { EXPENSE_PURPOSES } from "../../core/calculation/gross-to-net/posting.ts";
import type { EmployeeDetails } from "../../core/records/employees/schema.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Panel } from "../components/screen.tsx";
import {
  CheckField,
  ChoiceField,
  CountField,
  choicesOf,
  DateField,
  DecimalField,
  FieldGrid,
  type FieldProps,
  TextField,
} from "../forms/fields.tsx";
import { GlCodeField, OwnAccountsField } from "../pickers/account-field.tsx";
import { StandardsPanel } from "./standards-panel.tsx";

export function PayrollAccountField(props: FieldProps): ReactNode {
  const { payrollAccount = "", otherAccounts = [] } = useRead("company.get", {}).data ?? {};
  return (
    <ChoiceField
      {...props}
      none={payrollAccount}
      choices={otherAccounts.map(({ number, name }) => ({ value: number, label: `${number} ${name}` }))}
    />
  );
}

export function CompensationClassField(props: FieldProps): ReactNode {
  const classes = useRead("company.levies", {}).data?.classes ?? [];
  return (
    <ChoiceField
      {...props}
      none={t("Their province's first")}
      choices={classes.map(({ code, name, province }) => ({ value: code, label: `${province}: ${name}` }))}
    />
  );
}

export const languageNames = (): Record<EmployeeDetails["language"], string> => ({ en: t("English"), fr: t("French") });

export function CustomFields(): ReactNode {
  const custom = useRead("company.customFields", {}).data?.fields ?? [];
  return custom.map(({ key, name }) => {
    const props = { name: `custom.${key}`, label: name };
    if (key.startsWith("text")) return <TextField key={key} {...props} />;
    return key.startsWith("date") ? (
      <DateField key={key} {...props} blank="absent" />
    ) : (
      <DecimalField key={key} {...props} blank="absent" />
    );
  });
}

export function OtherSection({ employee }: { employee: EmployeeDetails }): ReactNode {
  const custom = useRead("company.customFields", {}).data?.fields ?? [];
  return (
    <Stack>
      <Panel title={t("Messages")}>
        <TextField name="message" label={t("Message on every stub")} />
        <TextField name="notes" label={t("Notes")} description={t("Never printed")} />
      </Panel>
      {custom.length > 0 && (
        <Panel title={t("Custom fields")}>
          <FieldGrid>
            <CustomFields />
          </FieldGrid>
        </Panel>
      )}
      <StandardsPanel />
      <Panel title={t("Accounts")}>
        <FieldGrid>
          <PayrollAccountField name="payrollAccount" label={t("CRA payroll account")} />
          <GlCodeField
            name="glAccount"
            label={t("GL account for wages")}
            description={t("Each earning's own, if blank")}
          />
        </FieldGrid>
        <OwnAccountsField
          name="accounts"
          accounts={employee.accounts}
          purposes={EXPENSE_PURPOSES}
          Field={GlCodeField}
        />
      </Panel>
      <Panel title={t("Workers' compensation and surveys")}>
        <FieldGrid columns={4}>
          <CompensationClassField name="compensationClass" label={t("Workers' compensation class")} />
          <ChoiceField
            name="surveyType"
            label={t("Statistics Canada type")}
            none={t("As they are paid")}
            choices={choicesOf({ salary: t("Salaried"), hourly: t("Hourly"), other: t("Other") })}
          />
          <CountField name="surveyRegion" label={t("Statistics Canada region")} />
          <ChoiceField
            name="sex"
            label={t("Sex")}
            none={t("Not given")}
            choices={choicesOf({ F: t("Female"), M: t("Male"), X: t("Another") })}
          />
        </FieldGrid>
        <CheckField name="compensationExempt" label={t("Not covered by workers' compensation")} />
      </Panel>
    </Stack>
  );
}
