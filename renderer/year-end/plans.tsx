import type { ReactNode } from "react";
import type { RegisteredPlan } from "../../core/outputs/year-end/set-up.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Panel } from "../components/screen.tsx";
import { useEditorContext } from "../forms/editor.tsx";
import type { Choices, FieldProps } from "../forms/fields.tsx";
import { AmountField, ChoiceField, choicesOf, DecimalField, FieldGrid, TextField } from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";
import { SaveYear, SetUpForm } from "./box-mapping.tsx";

export const dentalChoices = (): Choices =>
  choicesOf({
    "1": t("1 No access"),
    "2": t("2 Employee only"),
    "3": t("3 Employee, spouse and children"),
    "4": t("4 Employee and spouse"),
    "5": t("5 Employee and children"),
  });

const isDefinedBenefit = ({ type }: RegisteredPlan): boolean => type !== "money-purchase" && type !== "profit-sharing";

function BenefitFields({ plan: { type, method }, path }: { plan: RegisteredPlan; path: string }): ReactNode {
  const methods = {
    monthly: t("Monthly: by months employed"),
    factor: t("Factor: hours over a full year's"),
    hourly: t("Hourly: pay an hour, for a full year"),
    none: t("Not annualised"),
  };
  const isByService = type !== "percent-of-contributions";
  return (
    <FieldGrid>
      {type.startsWith("fixed") ? (
        <AmountField
          name={`${path}.amount`}
          label={type === "fixed-annual" ? t("Benefit for a year of service") : t("Benefit for a month of service")}
        />
      ) : (
        <DecimalField
          name={`${path}.percent`}
          label={isByService ? t("Percent up to the YMPE") : t("Percent of contributions")}
        />
      )}
      {type === "integrated" && (
        <DecimalField name={`${path}.percentAbove`} label={t("Percent above the YMPE")} placeholder={t("The same")} />
      )}
      {isByService && <ChoiceField name={`${path}.method`} label={t("Part years")} choices={choicesOf(methods)} />}
      {isByService && (method === "factor" || method === "hourly") && (
        <DecimalField name={`${path}.factor`} label={t("Hours in a full year")} />
      )}
    </FieldGrid>
  );
}

export function Plans(): ReactNode {
  const deductions = (useRead("codes.list", {}).data ?? []).filter((code) => code.kind === "deduction");
  const groups = useRead("groups.list", {}).data ?? [];
  const types = choicesOf({
    "money-purchase": t("Money purchase"),
    "profit-sharing": t("Deferred profit sharing"),
    integrated: t("Defined benefit: percent of earnings"),
    "fixed-annual": t("Defined benefit: fixed annual"),
    "fixed-monthly": t("Defined benefit: fixed monthly"),
    "percent-of-contributions": t("Defined benefit: percent of contributions"),
  });
  return (
    <SetUpForm>
      {({ plans, dentalGroups }) => {
        const unlisted = deductions.filter(({ code }) => !plans.some((plan) => plan.code === code));
        const next = unlisted.find(({ taxTreatment }) => taxTreatment === "rpp") ?? unlisted[0];
        return (
          <>
            <Panel
              title={t("Pension adjustments")}
              note={t(
                "Box 52. Ask each plan's administrator for its formula. A pension deduction that is not listed is taken to be money purchase.",
              )}
              actions={<SaveYear />}
            >
              <ListField
                name="plans"
                items={plans}
                next={
                  next && {
                    code: next.code,
                    registration: "",
                    type: "money-purchase",
                    method: "monthly",
                    factor: null,
                    amount: null,
                    percent: null,
                    percentAbove: null,
                  }
                }
                addLabel={t("Add a plan")}
                columns={[
                  {
                    title: t("Deduction"),
                    field: (_plan, at) => (
                      <ChoiceField
                        {...at("code")}
                        choices={deductions.map(({ code, name }) => ({ value: code, label: name }))}
                      />
                    ),
                  },
                  {
                    title: t("Type"),
                    width: 350,
                    field: (_plan, at) => <ChoiceField {...at("type")} choices={types} />,
                  },
                  {
                    title: t("Registration number"),
                    width: 190,
                    field: (_plan, at) => <TextField {...at("registration")} />,
                  },
                ]}
                more={{
                  label: t("Formula"),
                  isUsed: isDefinedBenefit,
                  fields: (plan, path) =>
                    isDefinedBenefit(plan) ? (
                      <BenefitFields plan={plan} path={path} />
                    ) : (
                      <Hint>{t("The adjustment is what the employee and the employer put in.")}</Hint>
                    ),
                }}
              />
            </Panel>
            <Panel
              title={t("Dental coverage")}
              note={t(
                "Box 45: what was open to them on December 31, whether or not they took it. Those who had left get 1, unless a group says otherwise.",
              )}
            >
              <FieldGrid>
                <ChoiceField
                  name="dentalCode"
                  label={t("For everyone else")}
                  none={t("Not chosen")}
                  choices={dentalChoices()}
                />
              </FieldGrid>
              <ListField
                name="dentalGroups"
                items={dentalGroups}
                next={groups[0] && { groupId: groups[0].id, dentalCode: "1" }}
                addLabel={t("Add a group")}
                empty={t("A saved group of employees can have a code of its own.")}
                columns={[
                  {
                    title: t("Group"),
                    field: (_rule, at) => (
                      <NumberedChoice
                        {...at("groupId")}
                        choices={groups.map(({ id, name }) => ({ value: String(id), label: name }))}
                      />
                    ),
                  },
                  {
                    title: t("Coverage"),
                    field: (_rule, at) => <ChoiceField {...at("dentalCode")} choices={dentalChoices()} />,
                  },
                ]}
              />
            </Panel>
          </>
        );
      }}
    </SetUpForm>
  );
}

function NumberedChoice(props: FieldProps & { choices: Choices }): ReactNode {
  const { form } = useEditorContext();
  return <ChoiceField {...props} onChoose={(value) => form.setFieldValue(props.name, Number(value))} />;
}
