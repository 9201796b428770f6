import { Fieldset, Group } from "@mantine/core";
import type { ReactNode } from "react";
import type { StoredCode } from "../../core/codes/schema.ts";
import type { AccumulatorCode, DeductionCode, EarningCode } from "../../core/pay/codes.ts";
import { DEDUCTION_METHODS } from "../../core/pay/deduction-methods.ts";
import { t } from "../../core/values/translate.ts";
import { useEditorContext } from "../forms/editor.tsx";
import {
  AmountField,
  CheckField,
  ChoiceField,
  CountField,
  choicesOf,
  DecimalField,
  FieldGrid,
  ManyChoicesField,
  RateField,
} from "../forms/fields.tsx";
import { AccountField } from "./account-field.tsx";
import { codeChoices, ofKind } from "./code-choices.ts";
import { unitNames } from "./describe-code.ts";

const BLANK_RULES: Record<string, object> = { normal: {}, fixed: { rate: "" }, multiple: { factor: "", of: "" } };

const SubjectToFields = ({ name, legend }: { name: string; legend: string }): ReactNode => (
  <Fieldset legend={legend} py="xs">
    <Group gap="xl">
      <CheckField name={`${name}.tax`} label={t("Income tax")} />
      <CheckField name={`${name}.quebecTax`} label={t("Quebec tax")} />
      <CheckField name={`${name}.cpp`} label={t("CPP or QPP")} />
      <CheckField name={`${name}.ei`} label={t("EI and QPIP")} />
    </Group>
  </Fieldset>
);

const SelectedEarnings = ({ codes, chosen }: { codes: StoredCode[]; chosen: string[] }): ReactNode => (
  <ManyChoicesField
    name="earnings"
    label={t("On these earnings")}
    placeholder={t("All earnings")}
    choices={codeChoices(ofKind(codes, "earning"), ...chosen)}
  />
);

const BothAccounts = (): ReactNode => (
  <FieldGrid columns={2}>
    <AccountField name="liabilityAccount" label={t("Liability account")} />
    <AccountField name="expenseAccount" label={t("Expense account")} description={t("For what the employer pays")} />
  </FieldGrid>
);

export function EarningFields({ earning, codes }: { earning: EarningCode; codes: StoredCode[] }): ReactNode {
  const { form } = useEditorContext();
  const { rateRule } = earning;
  const bases = ofKind(codes, "earning").filter(
    (each) => each.type === "hourly" && each.rateRule.kind !== "multiple" && each.code !== earning.code,
  );
  const rules = {
    normal: t("The employee's own rate"),
    fixed: t("One rate for everyone"),
    multiple: t("A multiple of another earning"),
  };
  return (
    <>
      <FieldGrid columns={2}>
        <ChoiceField
          name="type"
          label={t("Paid")}
          choices={choicesOf({ hourly: t("By the hour"), salary: t("As an amount") })}
          onChoose={(type) => form.setValues({ type, rateRule: { kind: "normal" } })}
        />
        {earning.type === "hourly" ? (
          <ChoiceField
            name="rateRule.kind"
            label={t("Rate")}
            choices={choicesOf(rules)}
            onChoose={(kind) => form.setFieldValue("rateRule", { kind, ...BLANK_RULES[kind] })}
          />
        ) : (
          <div />
        )}
        {rateRule.kind === "fixed" && (
          <>
            <div />
            <RateField name="rateRule.rate" label={t("Hourly rate")} />
          </>
        )}
        {rateRule.kind === "multiple" && (
          <>
            <DecimalField name="rateRule.factor" label={t("Multiple")} />
            <ChoiceField
              name="rateRule.of"
              label={t("Of the rate for")}
              none={t("Choose…")}
              choices={codeChoices(bases, rateRule.of)}
            />
          </>
        )}
        <AccountField name="expenseAccount" label={t("Expense account")} />
        <ChoiceField
          name="paidFrom"
          label={t("Paid out of")}
          none={t("No accumulator")}
          choices={codeChoices(ofKind(codes, "accumulator"), earning.paidFrom)}
        />
      </FieldGrid>
      <SubjectToFields name="subjectTo" legend={t("Subject to")} />
      <CheckField
        name="periodic"
        label={t("Part of regular pay")}
        description={t("Clear this for a bonus or the like, which is taxed by the bonus method")}
      />
      <CheckField name="insurableHours" label={t("Its hours are insurable")} />
    </>
  );
}

export function DeductionFields({ deduction, codes }: { deduction: DeductionCode; codes: StoredCode[] }): ReactNode {
  const { form } = useEditorContext();
  const method = DEDUCTION_METHODS.get(deduction.method);
  const methods = [...DEDUCTION_METHODS].map(([number, { name }]) => ({
    value: String(number),
    label: `${number}. ${name()}`,
  }));
  const treatments = {
    none: t("After tax"),
    rpp: t("Before tax: registered pension plan"),
    rrsp: t("Before tax: RRSP"),
    union: t("Before tax: union dues"),
    support: t("Before tax: authorised support payments"),
  };
  return (
    <>
      <FieldGrid columns={2}>
        <ChoiceField
          name="method"
          label={t("Method")}
          choices={methods}
          onChoose={(number) => form.setValues({ method: Number(number), parameters: {} })}
        />
        <ChoiceField name="taxTreatment" label={t("Taken")} choices={choicesOf(treatments)} />
        {method?.parameters.map(({ key, label, unit }) => (
          <DecimalField
            key={key}
            name={`parameters.${key}`}
            blank="absent"
            label={label()}
            description={unitNames()[unit]}
          />
        ))}
      </FieldGrid>
      {method?.worksOn !== "nothing" && <SelectedEarnings codes={codes} chosen={deduction.earnings} />}
      <FieldGrid columns={2}>
        <AmountField name="yearlyMaximum" label={t("Most to take in a year")} placeholder={t("No limit")} />
        <CountField
          name="priority"
          label={t("Priority")}
          description={t("When pay runs short, lower numbers are taken first")}
        />
      </FieldGrid>
      <CheckField name="carriesArrears" label={t("Take what is missed from later pay")} />
      <SubjectToFields name="benefitSubjectTo" legend={t("What the employer pays is subject to")} />
      <BothAccounts />
    </>
  );
}

export const AccumulatorFields = ({
  accumulator,
  codes,
}: {
  accumulator: AccumulatorCode;
  codes: StoredCode[];
}): ReactNode => (
  <>
    <FieldGrid columns={2}>
      <DecimalField name="percent" label={t("Percent of earnings")} />
    </FieldGrid>
    <SelectedEarnings codes={codes} chosen={accumulator.earnings} />
    <BothAccounts />
    <CheckField name="forNewEmployees" label={t("Give it to every new employee")} />
  </>
);
