import type { ReactNode } from "react";
import type { DeductionCode } from "../../core/calculation/gross-to-net/codes.ts";
import { figuresOf } from "../../core/calculation/gross-to-net/deductions.ts";
import { describeCode } from "../../core/calculation/gross-to-net/describe-code.ts";
import type { EmployeeDeduction } from "../../core/calculation/gross-to-net/terms.ts";
import type { StoredCode } from "../../core/records/codes/schema.ts";
import type { EmployeeDetails } from "../../core/records/employees/schema.ts";
import { formatRate, withDecimalMark } from "../../core/values/numbers.ts";
import { t } from "../../core/values/translate.ts";
import { NO_LIMITS } from "../company/codes/blanks.ts";
import { LimitFields, ParameterFields } from "../company/codes/figure-fields.tsx";
import { Panel } from "../components/screen.tsx";
import { useEditorContext } from "../forms/editor.tsx";
import { AmountField, ChoiceField, FieldGrid } from "../forms/fields.tsx";
import { ListField, type ListFieldColumn } from "../forms/list-field.tsx";
import { GlCodeField } from "../pickers/account-field.tsx";
import { codeChoices, firstUnused, ofKind } from "../pickers/code-choices.ts";

const blankDeduction = (code: string): EmployeeDeduction => ({
  code,
  group: null,
  parameters: {},
  deduction: null,
  benefit: null,
  ...NO_LIMITS,
  glAccount: "",
});

const hasOwnFigures = ({ parameters }: EmployeeDeduction): boolean => Object.values(parameters).some(Boolean);

export function DeductionsSection({ employee, codes }: { employee: EmployeeDetails; codes: StoredCode[] }): ReactNode {
  const { form } = useEditorContext();
  const deductions = ofKind(codes, "deduction");
  const next = firstUnused(deductions, employee.deductions);
  const codeOf = (item: EmployeeDeduction) =>
    deductions.find(({ code }) => code === item.code) as DeductionCode & StoredCode;
  const fixed = (side: "deduction" | "benefit", title: string): ListFieldColumn<EmployeeDeduction> => ({
    title,
    width: 160,
    field: (item, at) => (
      <AmountField
        {...at(side)}
        placeholder={
          codeOf(item).method === 1
            ? withDecimalMark(formatRate(figuresOf(codeOf(item), item)[side] ?? "0"))
            : t("By the method")
        }
      />
    ),
  });
  return (
    <Panel
      title={t("Deductions and benefits")}
      note={t(
        "An amount here takes the place of the method. Unfold a row for their own figures, a loan's total or a protected net.",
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
            hasOwnFigures(item) ||
            item.glAccount !== "" ||
            Object.keys(NO_LIMITS).some((key) => item[key as keyof typeof NO_LIMITS] !== null),
          fields: (item, path) => (
            <>
              {(codeOf(item).method !== 1 || hasOwnFigures(item)) && (
                <ParameterFields
                  code={codeOf(item)}
                  name={`${path}.parameters`}
                  usual={figuresOf(codeOf(item), { ...item, parameters: {} })}
                />
              )}
              <FieldGrid>
                <LimitFields at={`${path}.`} usual={codeOf(item)} />
                <GlCodeField name={`${path}.glAccount`} label={t("Account for the employer's part")} />
              </FieldGrid>
            </>
          ),
        }}
        columns={[
          {
            title: t("Deduction"),
            field: (item, at, index) => (
              <ChoiceField
                {...at("code")}
                description={describeCode(codeOf(item))}
                choices={codeChoices(deductions, item.code)}
                onChoose={(chosen) => form.setFieldValue(`deductions.${index}`, blankDeduction(chosen))}
              />
            ),
          },
          {
            title: t("Group"),
            width: 180,
            field: (item, at) =>
              codeOf(item).groups.length > 0 && (
                <ChoiceField
                  {...at("group")}
                  none={t("The usual figures")}
                  choices={codeOf(item).groups.map(({ name }) => ({ value: name, label: name }))}
                />
              ),
          },
          fixed("deduction", t("Employee pays")),
          fixed("benefit", t("Employer pays")),
        ]}
      />
    </Panel>
  );
}
