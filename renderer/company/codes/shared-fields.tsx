import { Checkbox, Fieldset } from "@mantine/core";
import type { ReactNode } from "react";
import type { EarningCode, SubjectTo } from "../../../core/calculation/gross-to-net/codes.ts";
import { isRegularEarning } from "../../../core/calculation/gross-to-net/kind-of-pay.ts";
import type { StoredCode } from "../../../core/records/codes/schema.ts";
import { t } from "../../../core/values/translate.ts";
import { ForQuebec } from "../../components/for-quebec.tsx";
import {
  AmountField,
  CheckField,
  ChoiceField,
  choicesOf,
  DecimalField,
  FieldGrid,
  ManyChoicesField,
  useField,
} from "../../forms/fields.tsx";
import { AccountField } from "../../pickers/account-field.tsx";
import { codeChoices, ofKind } from "../../pickers/code-choices.ts";

/** A tick for Quebec that follows the one for elsewhere until it is set apart. */
function QuebecCheck({
  at,
  own,
  follows,
  label,
}: {
  at: string;
  own: "qpp" | "qpip" | "wcbQuebec";
  follows: "cpp" | "ei" | "wcb";
  label: string;
}): ReactNode {
  const { value, set } = useField<SubjectTo>({ name: at, label });
  return (
    <Checkbox
      label={label}
      checked={value[own] ?? value[follows]}
      onChange={({ currentTarget: { checked } }) =>
        set({ ...value, [own]: checked === value[follows] ? null : checked })
      }
    />
  );
}

export function SubjectToFields({ name, legend }: { name: string; legend: string }): ReactNode {
  const { value } = useField<SubjectTo>({ name, label: legend });
  return (
    <Fieldset legend={legend} py="xs">
      <FieldGrid columns={4}>
        <CheckField name={`${name}.tax`} label={t("Income tax")} />
        <CheckField name={`${name}.cpp`} label={t("CPP")} />
        <CheckField name={`${name}.ei`} label={t("EI")} />
        <CheckField name={`${name}.wcb`} label={t("Workers' compensation")} />
        <ForQuebec>
          <CheckField name={`${name}.quebecTax`} label={t("Quebec tax")} />
          <QuebecCheck at={name} own="qpp" follows="cpp" label={t("QPP")} />
          <QuebecCheck at={name} own="qpip" follows="ei" label={t("QPIP")} />
          <QuebecCheck at={name} own="wcbQuebec" follows="wcb" label={t("CNESST")} />
        </ForQuebec>
        {(value.tax || value.quebecTax) && (
          <>
            <CheckField name={`${name}.isWithheld`} label={t("Withhold the tax")} />
            <CheckField name={`${name}.healthTax`} label={t("Health tax")} />
            <ForQuebec>
              <CheckField name={`${name}.labourStandards`} label={t("Labour standards")} />
            </ForQuebec>
            {name === "benefitSubjectTo" && (
              <ChoiceField
                name={`${name}.method`}
                label={t("Tax method")}
                hideLabel
                choices={choicesOf({ usual: t("Taxed as regular pay"), bonus: t("Taxed as a bonus") })}
              />
            )}
          </>
        )}
        {value.taxFree && <AmountField name={`${name}.taxFree.amount`} label={t("Free of tax each year")} />}
        {value.optionDeduction && (
          <>
            <DecimalField name={`${name}.optionDeduction.federal`} label={t("Option deduction, percent")} />
            <ForQuebec>
              <DecimalField name={`${name}.optionDeduction.quebec`} label={t("Quebec's, percent")} />
            </ForQuebec>
          </>
        )}
      </FieldGrid>
    </Fieldset>
  );
}

/** The earnings of a new code whose method has just been chosen. A choice that was made by hand stays. */
export function startingEarnings(
  code: { version: number; earnings: string[] },
  codes: StoredCode[],
  isOnRegularPay: boolean,
): string[] {
  const regular = ofKind(codes, "earning")
    .filter(isRegularEarning)
    .map((each) => each.code);
  const isUntouched = code.version === 0 && ["", regular.join()].includes(code.earnings.join());
  if (!isUntouched) return code.earnings;
  return isOnRegularPay ? regular : [];
}

/** `counts` says whether an earning counts when none is chosen. */
export function SelectedEarnings({
  codes,
  chosen,
  counts,
}: {
  codes: StoredCode[];
  chosen: string[];
  counts(code: EarningCode): boolean;
}): ReactNode {
  const earnings = ofKind(codes, "earning");
  const names = earnings.flatMap((code) => (!code.retired && counts(code) ? code.name : [])).join(", ");
  return (
    <ManyChoicesField
      name="earnings"
      label={t("On these earnings")}
      placeholder={t("All earnings")}
      description={chosen.length === 0 ? t("With none chosen, all of these count: {{names}}", { names }) : undefined}
      choices={codeChoices(earnings, ...chosen)}
    />
  );
}

export const SalaryAsHours = (): ReactNode => (
  <CheckField
    name="salaryAsHours"
    label={t("Count a salary as its normal hours")}
    description={t("Its hourly rate is then the salary ÷ those hours")}
  />
);

export const BothAccounts = (): ReactNode => (
  <FieldGrid columns={2}>
    <AccountField name="liabilityAccount" label={t("Liability account")} />
    <AccountField name="expenseAccount" label={t("Expense account")} description={t("For what the employer pays")} />
  </FieldGrid>
);
