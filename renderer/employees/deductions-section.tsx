import { Group } from "@mantine/core";
import type { ReactNode } from "react";
import type { StoredCode } from "../../core/codes/schema.ts";
import type { EmployeeDetails } from "../../core/employees/schema.ts";
import { DEDUCTION_METHODS } from "../../core/pay/deduction-methods.ts";
import { t } from "../../core/values/translate.ts";
import { codeChoices, firstUnused, ofKind } from "../company/code-choices.ts";
import { unitNames } from "../company/describe-code.ts";
import { Panel } from "../components/screen.tsx";
import { useEditorContext } from "../forms/editor.tsx";
import { ChoiceField, DecimalField } from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";

export function DeductionsSection({ employee, codes }: { employee: EmployeeDetails; codes: StoredCode[] }): ReactNode {
  const { form } = useEditorContext();
  const deductions = ofKind(codes, "deduction");
  const next = firstUnused(deductions, employee.deductions);
  const units = unitNames();
  return (
    <Panel
      title={t("Deductions and benefits")}
      note={t("Leave a figure blank to use the company's. Tax, CPP and EI need no entry here.")}
    >
      <ListField
        name="deductions"
        items={employee.deductions}
        next={next === undefined ? undefined : { code: next, parameters: {} }}
        addLabel={t("Add a deduction")}
        empty={t("Only the statutory deductions are taken.")}
        columns={[
          {
            title: t("Deduction"),
            width: 260,
            field: ({ code }, at, index) => (
              <ChoiceField
                {...at("code")}
                choices={codeChoices(deductions, code)}
                onChoose={(chosen) => form.setFieldValue(`deductions.${index}`, { code: chosen, parameters: {} })}
              />
            ),
          },
          {
            title: t("Figures"),
            field(item, at) {
              const code = deductions.find((each) => each.code === item.code);
              return (
                <Group grow align="flex-start" gap="xs">
                  {DEDUCTION_METHODS.get(code?.method ?? 0)?.parameters.map(({ key, label, unit }) => (
                    <DecimalField
                      key={key}
                      {...at(`parameters.${key}`, label())}
                      blank="absent"
                      placeholder={code?.parameters[key] ?? "0"}
                      description={`${label()} · ${units[unit]}`}
                    />
                  ))}
                </Group>
              );
            },
          },
        ]}
      />
    </Panel>
  );
}
