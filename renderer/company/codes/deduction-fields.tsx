import { Divider } from "@mantine/core";
import type { ReactNode } from "react";
import type { DeductionCode } from "../../../core/calculation/gross-to-net/codes.ts";
import { isOnHours, methodOf } from "../../../core/calculation/gross-to-net/methods/table.ts";
import type { StoredCode } from "../../../core/records/codes/schema.ts";
import { t } from "../../../core/values/translate.ts";
import {
  CheckField,
  ChoiceField,
  CountField,
  choicesOf,
  FieldGrid,
  ManyChoicesField,
  TextField,
} from "../../forms/fields.tsx";
import { ListField } from "../../forms/list-field.tsx";
import { PayeeFields } from "../../pay-types/payee-fields.tsx";
import { codeChoices, ofKind } from "../../pickers/code-choices.ts";
import { LimitFields, ParameterFields } from "./figure-fields.tsx";
import { MethodPicker } from "./method-picker.tsx";
import { BothAccounts, SalaryAsHours, SelectedEarnings, SubjectToFields } from "./shared-fields.tsx";

const Part = ({ title }: { title: string }): ReactNode => <Divider label={title} labelPosition="left" mt="xs" />;

export function DeductionFields({
  deduction,
  codes,
}: {
  deduction: DeductionCode & { version: number };
  codes: StoredCode[];
}): ReactNode {
  const { selects } = methodOf(deduction);
  const treatments = {
    none: t("After tax"),
    rpp: t("Before tax: registered pension plan"),
    rrsp: t("Before tax: RRSP"),
    union: t("Before tax: union dues"),
    support: t("Before tax: authorised support payments"),
  };
  const others = ofKind(codes, "deduction").filter(({ code }) => code !== deduction.code);
  return (
    <>
      <MethodPicker deduction={deduction} codes={codes} />
      <ParameterFields code={deduction} name="parameters" />
      {selects === "earnings" && (
        <SelectedEarnings codes={codes} chosen={deduction.earnings} counts={(code) => code.countsAsEarnings} />
      )}
      {isOnHours(deduction) && <SalaryAsHours />}
      {selects === "deductions" && (
        <ManyChoicesField
          name="deductions"
          label={t("On these deductions")}
          placeholder={t("All of higher priority")}
          choices={codeChoices(others, ...deduction.deductions)}
        />
      )}
      <ListField
        name="groups"
        items={deduction.groups}
        next={{ name: "", parameters: {} }}
        addLabel={t("Add a group with other figures")}
        columns={[{ title: t("Group"), field: (_group, at) => <TextField {...at("name")} /> }]}
        more={{
          label: t("Its figures"),
          isUsed: () => true,
          fields: (_group, path) => (
            <ParameterFields code={deduction} name={`${path}.parameters`} usual={deduction.parameters} />
          ),
        }}
      />

      <Part title={t("What the employee pays")} />
      <FieldGrid>
        <LimitFields />
        <CountField name="priority" label={t("Priority: lowest is taken first")} />
      </FieldGrid>
      <ChoiceField name="taxTreatment" label={t("Taken")} choices={choicesOf(treatments)} />
      <FieldGrid columns={2}>
        <CheckField name="carriesArrears" label={t("Take what is missed from later pay")} />
        <CheckField name="labourFund" label={t("It buys labour-sponsored fund shares")} />
        {(deduction.method === 1 || deduction.advance) && (
          <CheckField
            name="advance"
            label={t("It is an advance")}
            description={t("An advance run pays its amount, and the next pay takes that back")}
          />
        )}
      </FieldGrid>

      <Part title={t("What the employer pays")} />
      <SubjectToFields name="benefitSubjectTo" legend={t("A taxable benefit, subject to")} />
      <FieldGrid columns={2}>
        <CheckField name="benefitInCash" label={t("Pay it to the employee, in cash")} />
        <CheckField name="benefitWithoutPay" label={t("Go on during leave and unpaid periods")} />
        <CheckField name="journalizeBenefit" label={t("Put it in the journal entry")} />
        <CheckField name="printBenefit" label={t("Show it on stubs")} />
      </FieldGrid>
      <Part title={t("Who it is held for")} />
      <PayeeFields payee={deduction.payee} />
      <BothAccounts />
    </>
  );
}
