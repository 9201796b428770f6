import type { ReactNode } from "react";
import type { TaxMethod } from "../../../core/calculation/gross-to-net/terms.ts";
import type { Claim } from "../../../core/calculation/statutory/input.ts";
import { t } from "../../../core/values/translate.ts";
import { useEditorContext } from "../../forms/editor.tsx";
import { AmountField, ChoiceField, CountField, choicesOf, DecimalField } from "../../forms/fields.tsx";

const BLANK_CLAIMS: Record<string, object> = {
  basic: { extra: 0 },
  amount: { amount: null },
  code: { code: 1 },
  exempt: {},
};
const BLANK_METHODS: Record<string, object> = {
  fixed: { amount: null },
  "net-cheque": { amount: null },
  percent: { percent: null },
  salesperson: { percent: null },
};

export function ClaimFields({ name, label, claim }: { name: string; label: string; claim: Claim }): ReactNode {
  const { form } = useEditorContext();
  const kinds = {
    basic: t("Basic amount, plus any extras"),
    amount: t("A total, as written"),
    code: t("A claim code"),
    exempt: t("Exempt from this tax"),
  };
  return (
    <>
      <ChoiceField
        name={`${name}.kind`}
        label={label}
        choices={choicesOf(kinds)}
        onChoose={(kind) => form.setFieldValue(name, { kind, ...BLANK_CLAIMS[kind] })}
      />
      {claim.kind === "basic" && (
        <AmountField
          name={`${name}.extra`}
          blank={0}
          label={t("Claimed beyond the basic amount")}
          description={t("The basic amount follows each year's rates")}
        />
      )}
      {claim.kind === "amount" && (
        <AmountField
          name={`${name}.amount`}
          label={t("Total claim")}
          description={t("Stays as typed from year to year")}
        />
      )}
      {claim.kind === "code" && <CountField name={`${name}.code`} label={t("Claim code")} description={t("0 to 10")} />}
      {claim.kind === "exempt" && <div />}
    </>
  );
}

export function MethodFields({ name, label, method }: { name: string; label: string; method: TaxMethod }): ReactNode {
  const { form } = useEditorContext();
  const kinds: Record<TaxMethod["kind"], string> = {
    formula: t("By the formula"),
    fixed: t("A fixed amount"),
    percent: t("A percent of taxable pay"),
    exempt: t("None at all"),
    "net-cheque": t("What leaves a set net cheque"),
    salesperson: t("Salesperson: a percent, with CPP by days"),
  };
  return (
    <>
      <ChoiceField
        name={`${name}.kind`}
        label={label}
        choices={choicesOf(kinds)}
        onChoose={(kind) => form.setFieldValue(name, { kind, ...BLANK_METHODS[kind] })}
      />
      {"amount" in method && (
        <AmountField name={`${name}.amount`} label={method.kind === "fixed" ? t("Tax each pay") : t("Net cheque")} />
      )}
      {"percent" in method && <DecimalField name={`${name}.percent`} label={t("Percent of tax")} />}
    </>
  );
}
