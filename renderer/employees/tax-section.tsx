import { Stack } from "@mantine/core";
import type { ReactNode } from "react";
import type { EmployeeDetails } from "../../core/employees/schema.ts";
import type { Claim } from "../../core/statutory/input.ts";
import { t } from "../../core/values/translate.ts";
import { Panel } from "../components/screen.tsx";
import { useEditorContext } from "../forms/editor.tsx";
import { AmountField, CheckField, ChoiceField, CountField, choicesOf, DateField, FieldGrid } from "../forms/fields.tsx";

const BLANK_CLAIMS: Record<string, object> = {
  basic: { extra: 0 },
  amount: { amount: null },
  code: { code: 1 },
  exempt: {},
};

function ClaimFields({ name, label, claim }: { name: string; label: string; claim: Claim }): ReactNode {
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

export function TaxSection({ employee: { tax, province } }: { employee: EmployeeDetails }): ReactNode {
  const inQuebec = province === "QC";
  return (
    <Stack>
      <Panel title={t("Federal tax")} note={t("From form TD1")}>
        <FieldGrid>
          <ClaimFields name="tax.federalClaim" label={t("Federal claim")} claim={tax.federalClaim} />
          <AmountField name="tax.additionalTax" blank={0} label={t("Additional tax each pay")} />
          <AmountField name="tax.northernDeduction" blank={0} label={t("Northern deduction for the year")} />
        </FieldGrid>
      </Panel>
      <Panel
        title={inQuebec ? t("Quebec tax") : t("Provincial tax")}
        note={inQuebec ? t("From form TP-1015.3") : t("From the province's form TD1")}
      >
        <FieldGrid>
          <ClaimFields name="tax.provincialClaim" label={t("Provincial claim")} claim={tax.provincialClaim} />
          {inQuebec && (
            <AmountField name="tax.additionalQuebecTax" blank={0} label={t("Additional Quebec tax each pay")} />
          )}
          {province === "ON" && (
            <CountField
              name="tax.ontarioDependants"
              blank={0}
              label={t("Dependants")}
              description={t("Under 19 or disabled, for Ontario's tax reduction")}
            />
          )}
        </FieldGrid>
      </Panel>
      <Panel
        title={t("Contributions")}
        note={t("Age limits are applied from the birth date. Mark an exemption only for another reason.")}
      >
        <FieldGrid>
          <Stack gap="xs">
            <CheckField name="tax.cppExempt" label={inQuebec ? t("Exempt from QPP") : t("Exempt from CPP")} />
            <CheckField name="tax.eiExempt" label={t("Exempt from EI")} />
            {inQuebec && <CheckField name="tax.qpipExempt" label={t("Exempt from QPIP")} />}
          </Stack>
          <DateField
            name="tax.cpt30Date"
            label={inQuebec ? t("RR-50 handed in on") : t("CPT30 handed in on")}
            description={t("Contributions stop from the next month")}
          />
        </FieldGrid>
      </Panel>
    </Stack>
  );
}
