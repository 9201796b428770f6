import type { ReactNode } from "react";
import type { EarningCode } from "../../../core/calculation/gross-to-net/codes.ts";
import { SUBJECT_TO_ALL, SUBJECT_TO_NOTHING } from "../../../core/calculation/gross-to-net/codes.ts";
import type { Nature } from "../../../core/calculation/gross-to-net/natures.ts";
import type { StoredCode } from "../../../core/records/codes/schema.ts";
import { provinceNames } from "../../../core/values/province.ts";
import { t } from "../../../core/values/translate.ts";
import { useEditorContext } from "../../forms/editor.tsx";
import { CheckField, ChoiceField, choicesOf, DecimalField, FieldGrid, RateField } from "../../forms/fields.tsx";
import { AccountField } from "../../pickers/account-field.tsx";
import { codeChoices, ofKind } from "../../pickers/code-choices.ts";
import { SubjectToFields } from "./shared-fields.tsx";

const BLANK_RULES: Record<string, object> = { normal: {}, fixed: { rate: "" }, multiple: { factor: "", of: "" } };
const WAGES = {
  periodic: true,
  insurableHours: true,
  subjectTo: SUBJECT_TO_ALL,
};
const ONE_OFF = { ...WAGES, periodic: false, insurableHours: false };
const FLAT_TAXED = { ...ONE_OFF, subjectTo: { ...SUBJECT_TO_NOTHING, tax: true, quebecTax: true } };
/** What usually goes with each nature. Each sets every box, so that none is left over from the nature before. */
const USUAL: Record<Nature, object> = {
  wages: WAGES,
  retroactive: ONE_OFF,
  commission: { ...WAGES, insurableHours: false },
  "lump-sum": FLAT_TAXED,
  "retiring-allowance": FLAT_TAXED,
};

export function EarningFields({ earning, codes }: { earning: EarningCode; codes: StoredCode[] }): ReactNode {
  const { form } = useEditorContext();
  const { rateRule, type } = earning;
  const bases = ofKind(codes, "earning").filter(
    (each) => each.type === type && each.rateRule.kind !== "multiple" && each.code !== earning.code,
  );
  const rules = {
    normal: t("The employee's own rate"),
    fixed: t("One rate for everyone"),
    multiple: t("A multiple of another earning"),
  };
  const natures: Record<EarningCode["nature"], string> = {
    wages: t("Wages, salary or bonus"),
    commission: t("Commission"),
    retroactive: t("Retroactive pay"),
    "lump-sum": t("Lump sum, taxed at a flat rate"),
    "retiring-allowance": t("Retiring allowance or severance"),
  };
  const { NT, NU } = provinceNames();
  return (
    <>
      <FieldGrid columns={2}>
        <ChoiceField
          name="type"
          label={t("Paid")}
          choices={choicesOf({ hourly: t("By the hour"), salary: t("As an amount") })}
          onChoose={(chosen) => form.setValues({ type: chosen, rateRule: { kind: "normal" } })}
        />
        <ChoiceField
          name="rateRule.kind"
          label={t("Rate")}
          choices={choicesOf(rules)}
          onChoose={(kind) => form.setFieldValue("rateRule", { kind, ...BLANK_RULES[kind] })}
        />
        {rateRule.kind === "fixed" && (
          <>
            <div />
            <RateField name="rateRule.rate" label={type === "hourly" ? t("Hourly rate") : t("Amount each pay")} />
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
        <ChoiceField
          name="nature"
          label={t("Kind of pay")}
          choices={choicesOf(natures)}
          onChoose={(nature) => form.setValues({ nature, ...USUAL[nature as Nature] })}
        />
        <ChoiceField
          name="territory"
          label={t("For work done in")}
          none={t("The province of employment")}
          choices={choicesOf({ NT, NU })}
        />
        <AccountField name="expenseAccount" label={t("Expense account")} />
        <ChoiceField
          name="paidFrom"
          label={t("Paid out of")}
          none={t("No balance")}
          choices={codeChoices(ofKind(codes, "accumulator"), earning.paidFrom)}
        />
      </FieldGrid>
      <SubjectToFields name="subjectTo" legend={t("Subject to")} />
      <CheckField
        name="periodic"
        label={t("Part of regular pay")}
        description={t("Clear this for a bonus or the like, which is taxed by the bonus method")}
      />
      <CheckField
        name="insurableHours"
        label={t("Its hours are insurable")}
        description={type === "salary" ? t("An amount counts the normal hours of a pay") : undefined}
      />
      <CheckField name="countsAsEarnings" label={t("Counts in a percent of all earnings")} />
      {rateRule.kind === "multiple" && (
        <CheckField
          name="splitPremium"
          label={t("Charge only the premium to this account, and the rest to its base's")}
        />
      )}
    </>
  );
}
