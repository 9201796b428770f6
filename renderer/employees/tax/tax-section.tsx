import { Checkbox, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import type { EmployeeDetails } from "../../../core/records/employees/schema.ts";
import { t } from "../../../core/values/translate.ts";
import { Panel } from "../../components/screen.tsx";
import { useEditorContext } from "../../forms/editor.tsx";
import { AmountField, CheckField, ChoiceField, CountField, choicesOf, FieldGrid } from "../../forms/fields.tsx";
import { ClaimFields, MethodFields } from "./claim-fields.tsx";
import { AuthorisationsPanel, ContributionsPanel, MovesPanel } from "./dated-facts.tsx";

interface Props {
  employee: Pick<EmployeeDetails, "tax" | "province" | "moves">;
  /** The facts are those of one pay that is being corrected, whose province is settled. */
  isForOnePay?: boolean;
}

export function TaxSection({ employee, isForOnePay }: Props): ReactNode {
  const { form } = useEditorContext();
  const { tax, province, moves } = employee;
  const worksIn = (where: string): boolean => province === where || moves.some((move) => move.province === where);
  const inQuebec = province === "QC";
  return (
    <Stack>
      <Panel title={t("Federal tax")} note={t("From forms TD1 and TD1X")}>
        <FieldGrid>
          <ClaimFields name="tax.federalClaim" label={t("Federal claim")} claim={tax.federalClaim} />
          <AmountField name="tax.additionalTax" blank={0} label={t("Additional tax each pay")} />
          <AmountField name="tax.northernDeduction" blank={0} label={t("Northern deduction for the year")} />
          <AmountField
            name="tax.labourFundShares"
            blank={0}
            label={t("Labour-fund shares each pay")}
            description={t("Other than through a deduction")}
          />
        </FieldGrid>
        <FieldGrid>
          <CheckField name="tax.nonResident" label={t("Non-resident, with no personal claims")} />
          <Checkbox
            label={t("On commission, with a TD1X")}
            checked={tax.commission !== null}
            onChange={({ currentTarget }) =>
              form.setFieldValue("tax.commission", currentTarget.checked ? { income: null, expenses: 0 } : null)
            }
          />
        </FieldGrid>
        {tax.commission && (
          <FieldGrid>
            <AmountField name="tax.commission.income" label={t("All pay expected for the year")} />
            <AmountField name="tax.commission.expenses" blank={0} label={t("Expenses expected")} />
          </FieldGrid>
        )}
      </Panel>
      <Panel
        title={inQuebec ? t("Quebec tax") : t("Provincial tax")}
        note={inQuebec ? t("From form TP-1015.3") : t("From the province's form TD1")}
      >
        <FieldGrid>
          <ClaimFields name="tax.provincialClaim" label={t("Provincial claim")} claim={tax.provincialClaim} />
          {worksIn("QC") && (
            <>
              <AmountField name="tax.additionalQuebecTax" blank={0} label={t("Additional Quebec tax each pay")} />
              <AmountField
                name="tax.quebecDeductions"
                blank={0}
                label={t("Quebec deductions for the year")}
                description={t("Line 19")}
              />
              <ChoiceField
                name="tax.quebecAveraging"
                label={t("Average Quebec tax over the year")}
                description={t("Revenu Québec requires it for pay that varies")}
                choices={choicesOf({
                  "on-commission": t("If they earn commission"),
                  always: t("Always"),
                  never: t("Never"),
                })}
              />
            </>
          )}
          {worksIn("ON") && (
            <CountField
              name="tax.ontarioDependants"
              blank={0}
              label={t("Dependants")}
              description={t("Under 19 or disabled, for Ontario's tax reduction")}
            />
          )}
        </FieldGrid>
      </Panel>
      <ContributionsPanel tax={tax} inQuebec={worksIn("QC")} />
      {!isForOnePay && <MovesPanel employee={employee} />}
      <AuthorisationsPanel tax={tax} inQuebec={worksIn("QC")} />
      <Panel
        title={t("Tax overrides")}
        note={t("Each takes the place of the formula for that tax alone, in every pay until you change it back.")}
      >
        <FieldGrid columns={2}>
          <MethodFields name="tax.federalMethod" label={t("Federal tax is")} method={tax.federalMethod} />
        </FieldGrid>
        <FieldGrid columns={2}>
          <MethodFields name="tax.provincialMethod" label={t("Provincial tax is")} method={tax.provincialMethod} />
        </FieldGrid>
      </Panel>
    </Stack>
  );
}
