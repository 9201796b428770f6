import { Accordion, Group, Stack } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Input, Output } from "../../core/api.ts";
import { formatAmount, sumOf, toCents } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Figures } from "../components/figures.tsx";
import { KeyButton } from "../components/key-button.tsx";
import { Notice } from "../components/notice.tsx";
import { Panel } from "../components/screen.tsx";
import { Form, FormFailure, useEditor } from "../forms/editor.tsx";
import { CheckField, ChoiceField, CountField, choicesOf, DateField, FieldGrid, RateField } from "../forms/fields.tsx";
import { ProvinceField } from "../forms/shared-fields.tsx";
import { Steps } from "../pay/explanation.tsx";

type Question = Input<"calculator.pay">;
type Answer = Output<"calculator.pay">;

const amounts = (labels: Record<string, string>, placeholder?: string): ReactNode =>
  Object.entries(labels).map(([name, label]) => (
    <RateField key={name} name={name} label={label} placeholder={placeholder} blank="absent" />
  ));

function Result({ answer }: { answer: Answer }): ReactNode {
  const total = (...keys: Exclude<keyof Answer, "steps" | "doubt">[]): string =>
    formatAmount(sumOf(keys, (key) => toCents(answer[key])));
  return (
    <>
      {answer.doubt && <Notice kind="warning">{answer.doubt}</Notice>}
      <Figures
        figures={[
          [t("Gross"), total("gross", "bonus", "lumpSum")],
          [t("Federal tax"), total("federalTax", "additionalTax")],
          [t("Provincial tax"), total("provincialTax")],
          [t("CPP/QPP"), total("cpp", "cpp2")],
          [t("EI and QPIP"), total("ei", "qpip")],
          [t("Net"), total("net")],
          [t("Employer's shares"), total("employerCpp", "employerCpp2", "employerEi", "employerQpip")],
        ]}
      />
      <Panel title={t("Step by step")} note={t("Rates: {{source}}.", { source: answer.source })}>
        <Steps steps={answer.steps ?? []} />
      </Panel>
    </>
  );
}

function CalculatorForm({ initial }: { initial: Question }): ReactNode {
  const [last, setLast] = useState<{ question: Question; answer: Answer }>();
  const editor = useEditor({
    initial,
    save: async (question) => ({ question, answer: await call("calculator.pay", question) }),
    onSaved: setLast,
    transient: true,
  });
  const parts = { gross: t("Regular pay"), bonus: t("Bonus or retroactive pay"), lumpSum: t("Retiring allowance") };
  return (
    <Form editor={editor}>
      <Stack
        onKeyDown={({ key, target }) => key === "Enter" && (target as HTMLElement).dataset.field && editor.submit()}
      >
        <Panel
          title={t("What would this pay be?")}
          note={t("No employee is needed, and nothing is saved.")}
          actions={
            <KeyButton shortcut="F7" onPress={editor.submit} loading={editor.saving}>
              {t("Calculate")}
            </KeyButton>
          }
        >
          <FieldGrid columns={4}>
            <DateField name="payDate" label={t("Pay date")} />
            <ProvinceField name="province" label={t("Province of employment")} />
            <CountField name="periodsPerYear" label={t("Pays in the year")} />
            <div />
            {amounts({
              ...parts,
              taxableBenefits: t("Non-cash benefits"),
              rrsp: t("Pension or RRSP"),
              unionDues: t("Union dues"),
              wantedNet: t("Net wanted, to gross up"),
            })}
            {editor.values.wantedNet !== undefined && (
              <ChoiceField name="solveFor" label={t("Find the")} choices={choicesOf(parts)} />
            )}
          </FieldGrid>
          <Accordion variant="filled" chevronPosition="left" order={3}>
            <Accordion.Item value="more">
              <Accordion.Control>{t("Claims, exemptions and the year so far")}</Accordion.Control>
              <Accordion.Panel>
                <FieldGrid columns={4}>
                  {amounts(
                    { federalClaim: t("Federal claim"), provincialClaim: t("Provincial claim") },
                    t("The basic amount"),
                  )}
                  {amounts({
                    additionalTax: t("Additional tax"),
                    northernDeduction: t("Northern deduction for the year"),
                    commissionIncome: t("TD1X: pay for the year"),
                    commissionExpenses: t("TD1X: expenses"),
                    "ytd.pensionable": t("Pensionable so far"),
                    "ytd.insurable": t("Insurable so far"),
                    "ytd.cpp": t("CPP or QPP so far"),
                    "ytd.cpp2": t("CPP2 or QPP2 so far"),
                    "ytd.ei": t("EI so far"),
                    "ytd.qpip": t("QPIP so far"),
                    "ytd.bonus": t("Bonuses so far"),
                  })}
                </FieldGrid>
                <Group mt="sm">
                  <CheckField name="cppExempt" label={t("Exempt from CPP")} />
                  <CheckField name="eiExempt" label={t("Exempt from EI")} />
                </Group>
              </Accordion.Panel>
            </Accordion.Item>
          </Accordion>
          <FormFailure />
        </Panel>
        {last && JSON.stringify(last.question) === JSON.stringify(editor.values) && <Result answer={last.answer} />}
      </Stack>
    </Form>
  );
}

export function Calculator(): ReactNode {
  const company = useRead("company.get", {}).data;
  const next = useRead("runs.next", {}).data;
  return (
    company &&
    next && (
      <CalculatorForm
        initial={
          {
            payDate: next.payDate,
            province: company.province,
            periodsPerYear: next.periodsPerYear,
            solveFor: "gross",
            cppExempt: false,
            eiExempt: false,
            ytd: {},
          } as Question
        }
      />
    )
  );
}
