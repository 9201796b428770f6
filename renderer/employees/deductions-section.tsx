import type { ReactNode } from "react";
import type { DeductionCode } from "../../core/calculation/gross-to-net/codes.ts";
import { figuresOf } from "../../core/calculation/gross-to-net/deductions.ts";
import { describeCode } from "../../core/calculation/gross-to-net/describe-code.ts";
import { methodOf } from "../../core/calculation/gross-to-net/methods/table.ts";
import type { EmployeeDeduction } from "../../core/calculation/gross-to-net/terms.ts";
import type { StoredCode } from "../../core/records/codes/schema.ts";
import type { Employee, EmployeeDetails } from "../../core/records/employees/schema.ts";
import { formatAmount } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { NO_LIMITS } from "../company/codes/blanks.ts";
import { LimitFields, ParameterFields } from "../company/codes/figure-fields.tsx";
import { Panel } from "../components/screen.tsx";
import { useEditorContext } from "../forms/editor.tsx";
import { ChoiceField, DecimalField, FieldGrid, TextField } from "../forms/fields.tsx";
import { ListField, type ListFieldColumn } from "../forms/list-field.tsx";
import { ExemptFields } from "../pay-types/calculator-fields.tsx";
import { GlCodeField } from "../pickers/account-field.tsx";
import { codeChoices, firstUnused, ofKind } from "../pickers/code-choices.ts";
import { useCan } from "../session/access.ts";
import type { Side } from "./deduction-side.tsx";
import { foldedParameters, SideField } from "./deduction-side.tsx";

const blankDeduction = (code: string): EmployeeDeduction => ({
  code,
  group: null,
  parameters: {},
  deduction: null,
  benefit: null,
  deductionPercent: null,
  benefitPercent: null,
  match: null,
  interest: null,
  car: null,
  exempt: null,
  reference: "",
  ...NO_LIMITS,
  glAccount: "",
});

export function DeductionsSection({ employee, codes }: { employee: EmployeeDetails; codes: StoredCode[] }): ReactNode {
  const { form } = useEditorContext();
  const deductions = ofKind(codes, "deduction");
  const next = firstUnused(deductions, employee.deductions);
  const codeOf = (item: EmployeeDeduction) =>
    deductions.find(({ code }) => code === item.code) as DeductionCode & StoredCode;
  const employeeId = (employee as Partial<Employee>).id;
  const balances = useRead(
    "payTypes.balances",
    { employeeId: employeeId ?? 0 },
    { enabled: useCan()("pay.view") && employeeId !== undefined },
  ).data;
  const noteOn = (item: EmployeeDeduction): string => {
    const left = balances?.find(({ code }) => code === item.code)?.balance;
    return left === undefined
      ? codeOf(item).method === 1 && !codeOf(item).advance
        ? ""
        : codeOf(item).advance
          ? describeCode(codeOf(item))
          : methodOf(codeOf(item)).name()
      : t("{{amount}} left to take", { amount: formatAmount(left) });
  };
  const groupColumn: ListFieldColumn<EmployeeDeduction> = {
    title: t("Group"),
    width: 140,
    field: (item, at) =>
      codeOf(item).groups.length > 0 && (
        <ChoiceField
          {...at("group")}
          none={t("The usual figures")}
          choices={codeOf(item).groups.map(({ name }) => ({ value: name, label: name }))}
        />
      ),
  };
  const fixed = (side: Side, title: string): ListFieldColumn<EmployeeDeduction> => ({
    title,
    width: 166,
    field: (item, at) => <SideField key={item.code} {...{ item, side, at }} code={codeOf(item)} />,
  });
  return (
    <Panel
      title={t("Deductions and benefits")}
      note={t(
        "For something new, use Add pay or a deduction, above. Unfold a row for limits, a loan's total, or the least to leave them.",
      )}
    >
      <ListField
        name="deductions"
        items={employee.deductions}
        next={next === undefined ? undefined : blankDeduction(next)}
        addLabel={t("Add a deduction")}
        empty={t("Only the statutory deductions are taken.")}
        more={{
          label: t("Figures and limits"),
          isUsed: (item) =>
            foldedParameters(codeOf(item)).some(({ key }) => item.parameters[key]) ||
            item.glAccount !== "" ||
            Object.keys(NO_LIMITS).some((key) => item[key as keyof typeof NO_LIMITS] !== null),
          fields: (item, path) => (
            <>
              {foldedParameters(codeOf(item)).length > 0 && (
                <ParameterFields
                  parameters={foldedParameters(codeOf(item))}
                  code={codeOf(item)}
                  name={`${path}.parameters`}
                  usual={figuresOf(codeOf(item), { ...item, parameters: {} })}
                />
              )}
              <FieldGrid>
                <LimitFields at={`${path}.`} usual={codeOf(item)} />
                {codeOf(item).payee && <TextField name={`${path}.reference`} label={t("File number")} />}
                {item.match && (
                  <>
                    <DecimalField name={`${path}.match.percent`} label={t("We match this percent of it")} />
                    <DecimalField
                      name={`${path}.match.upTo`}
                      label={t("Counting up to this percent of pay")}
                      placeholder={t("No limit")}
                    />
                  </>
                )}
                {item.interest && (
                  <DecimalField name={`${path}.interest.percent`} label={t("Prescribed rate, less what they pay")} />
                )}
                <GlCodeField name={`${path}.glAccount`} label={t("Account for the employer's part")} />
              </FieldGrid>
              {item.exempt && <ExemptFields at={`${path}.exempt`} />}
            </>
          ),
        }}
        columns={[
          {
            title: t("Deduction"),
            field: (item, at, index) => (
              <ChoiceField
                {...at("code")}
                description={noteOn(item)}
                choices={codeChoices(deductions, item.code)}
                onChoose={(chosen) => form.setFieldValue(`deductions.${index}`, blankDeduction(chosen))}
              />
            ),
          },
          ...(employee.deductions.some((item) => codeOf(item).groups.length > 0) ? [groupColumn] : []),
          fixed("deduction", t("Employee pays")),
          fixed("benefit", t("Employer pays")),
        ]}
      />
    </Panel>
  );
}
