import { Fieldset, Group } from "@mantine/core";
import type { ReactNode } from "react";
import type { StoredCode } from "../../../core/records/codes/schema.ts";
import { t } from "../../../core/values/translate.ts";
import { CheckField, FieldGrid, ManyChoicesField } from "../../forms/fields.tsx";
import { AccountField } from "../../pickers/account-field.tsx";
import { codeChoices, ofKind } from "../../pickers/code-choices.ts";

export const SubjectToFields = ({ name, legend }: { name: string; legend: string }): ReactNode => (
  <Fieldset legend={legend} py="xs">
    <Group gap="lg">
      <CheckField name={`${name}.tax`} label={t("Income tax")} />
      <CheckField name={`${name}.quebecTax`} label={t("Quebec tax")} />
      <CheckField name={`${name}.cpp`} label={t("CPP or QPP")} />
      <CheckField name={`${name}.ei`} label={t("EI and QPIP")} />
      <CheckField name={`${name}.wcb`} label={t("Workers' compensation")} />
    </Group>
  </Fieldset>
);

export const SelectedEarnings = ({ codes, chosen }: { codes: StoredCode[]; chosen: string[] }): ReactNode => (
  <ManyChoicesField
    name="earnings"
    label={t("On these earnings")}
    placeholder={t("All earnings")}
    choices={codeChoices(ofKind(codes, "earning"), ...chosen)}
  />
);

export const BothAccounts = (): ReactNode => (
  <FieldGrid columns={2}>
    <AccountField name="liabilityAccount" label={t("Liability account")} />
    <AccountField name="expenseAccount" label={t("Expense account")} description={t("For what the employer pays")} />
  </FieldGrid>
);
