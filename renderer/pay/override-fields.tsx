import { Box } from "@mantine/core";
import type { ReactNode } from "react";
import type { Overrides } from "../../core/calculation/gross-to-net/terms.ts";
import type { StoredCode } from "../../core/records/codes/schema.ts";
import { t } from "../../core/values/translate.ts";
import { Hint } from "../components/hint.tsx";
import { useEditorContext } from "../forms/editor.tsx";
import { AmountField, CheckField, ChoiceField, FieldGrid, HoursField, TextField } from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";
import { GlCodeField } from "../pickers/account-field.tsx";
import { codeChoices, firstUnused, ofKind } from "../pickers/code-choices.ts";
import { useQuebec } from "../session/quebec.ts";

interface Props {
  overrides: Overrides;
  codes: StoredCode[];
}

export function DeductionOverrides({ overrides, codes }: Props): ReactNode {
  const deductions = ofKind(codes, "deduction");
  const next = firstUnused(deductions, overrides.deductions);
  const asUsual = t("As usual");
  return (
    <>
      <Hint>
        {t("An amount here is taken even if the deduction is not selected for the run. A negative one is a refund.")}
      </Hint>
      <ListField
        name="overrides.deductions"
        items={overrides.deductions}
        next={
          next === undefined ? undefined : { code: next, off: false, deduction: null, benefit: null, glAccount: "" }
        }
        addLabel={t("Override a deduction")}
        columns={[
          {
            title: t("Deduction"),
            field: ({ code }, at) => <ChoiceField {...at("code")} choices={codeChoices(deductions, code)} />,
          },
          {
            title: t("Off"),
            width: 50,
            field: (_item, at) => (
              <Box pt={8}>
                <CheckField {...at("off")} />
              </Box>
            ),
          },
          {
            title: t("Employee pays"),
            width: 150,
            field: ({ off }, at) => !off && <AmountField {...at("deduction")} placeholder={asUsual} />,
          },
          {
            title: t("Employer pays"),
            width: 150,
            field: ({ off }, at) => !off && <AmountField {...at("benefit")} placeholder={asUsual} />,
          },
          {
            title: t("Expense account"),
            width: 180,
            field: ({ off }, at) => !off && <GlCodeField {...at("glAccount")} />,
          },
        ]}
      />
    </>
  );
}

export function StatutoryOverrides(props: { withQuebec?: boolean }): ReactNode {
  const companyUsesQuebec = useQuebec();
  const withQuebec = props.withQuebec ?? companyUsesQuebec;
  const names: Partial<Record<keyof Overrides["statutory"], string>> = {
    federalTax: t("Federal tax"),
    provincialTax: withQuebec ? t("Provincial or Quebec tax") : t("Provincial tax"),
    cpp: withQuebec ? t("CPP or QPP") : t("CPP"),
    cpp2: withQuebec ? t("CPP2 or QPP2") : t("CPP2"),
    ei: t("EI"),
    ...(withQuebec && { qpip: t("QPIP") }),
  };
  const placeholder = t("As usual");
  return (
    <>
      <Hint>{t("Enter 0 to take nothing. The employer's shares follow what is taken.")}</Hint>
      <FieldGrid columns={4}>
        {Object.entries(names).map(([key, label]) => (
          <AmountField key={key} name={`overrides.statutory.${key}`} label={label} placeholder={placeholder} />
        ))}
        <HoursField name="overrides.insurableHours" label={t("Insurable hours")} placeholder={placeholder} />
        <AmountField name="overrides.insurableEarnings" label={t("Insurable earnings")} placeholder={placeholder} />
      </FieldGrid>
    </>
  );
}

export function GrossUpAndMessage({
  overrides: { grossUp },
  codes,
  withMessage = true,
}: Props & { withMessage?: boolean }): ReactNode {
  const { form } = useEditorContext();
  return (
    <>
      <FieldGrid columns={2}>
        <ChoiceField
          name="overrides.grossUp.code"
          label={t("Gross up with")}
          none={t("No gross-up")}
          description={t("As much of this earning is added as gives the net")}
          choices={codeChoices(ofKind(codes, "earning").filter(({ type }) => type === "salary"))}
          onChoose={(code) =>
            form.setFieldValue("overrides.grossUp", code ? { code, net: grossUp?.net ?? null } : null)
          }
        />
        {grossUp && <AmountField name="overrides.grossUp.net" label={t("Net wanted on this cheque")} />}
      </FieldGrid>
      {withMessage && <TextField name="overrides.message" label={t("Message on this stub")} />}
    </>
  );
}
