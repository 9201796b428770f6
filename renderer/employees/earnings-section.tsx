import { Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { StoredCode } from "../../core/codes/schema.ts";
import type { EmployeeDetails } from "../../core/employees/schema.ts";
import type { StandingEarning } from "../../core/pay/terms.ts";
import { t } from "../../core/values/translate.ts";
import { codeChoices, firstUnused, ofKind } from "../company/code-choices.ts";
import { describeRate } from "../company/describe-code.ts";
import { Panel } from "../components/screen.tsx";
import { useEditorContext } from "../forms/editor.tsx";
import {
  AmountField,
  ChoiceField,
  choicesOf,
  DecimalField,
  FieldGrid,
  HoursField,
  RateField,
} from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";

const blankEarning = (code: string): StandingEarning => ({ code, amount: null, per: "pay", rate: null, hours: null });

export function EarningsSection({ employee, codes }: { employee: EmployeeDetails; codes: StoredCode[] }): ReactNode {
  const { form } = useEditorContext();
  const [earnings, accumulators] = [ofKind(codes, "earning"), ofKind(codes, "accumulator")];
  const codeOf = (item: { code: string }) => earnings.find(({ code }) => code === item.code);
  const [nextEarning, nextAccumulator] = [
    firstUnused(earnings, employee.earnings),
    firstUnused(accumulators, employee.accumulators),
  ];
  return (
    <Stack>
      <Panel
        title={t("Earnings")}
        note={t("A salary, and any usual hours, are paid every run unless you key something else.")}
      >
        <ListField
          name="earnings"
          items={employee.earnings}
          next={nextEarning === undefined ? undefined : blankEarning(nextEarning)}
          addLabel={t("Add an earning")}
          empty={t("Add a salary, or regular hours with their rate. Overtime and holidays follow from that rate.")}
          columns={[
            {
              title: t("Earning"),
              field: ({ code }, at, index) => (
                <ChoiceField
                  {...at("code")}
                  choices={codeChoices(earnings, code)}
                  onChoose={(chosen) => form.setFieldValue(`earnings.${index}`, blankEarning(chosen))}
                />
              ),
            },
            {
              title: t("Amount or rate"),
              field(item, at) {
                const code = codeOf(item);
                if (code?.type === "salary") return <AmountField {...at("amount", t("Amount"))} />;
                return code?.rateRule.kind === "normal" ? (
                  <RateField {...at("rate", t("Hourly rate"))} />
                ) : (
                  <Text size="sm" p={8} ta="right">
                    {code && describeRate(code)}
                  </Text>
                );
              },
            },
            {
              title: t("Per"),
              field: (item, at) =>
                codeOf(item)?.type === "salary" ? (
                  <ChoiceField {...at("per")} choices={choicesOf({ pay: t("Pay"), year: t("Year") })} />
                ) : (
                  <Text size="sm" p={8}>
                    {t("Hour")}
                  </Text>
                ),
            },
            {
              title: t("Usual hours each pay"),
              field: (item, at) => codeOf(item)?.type === "hourly" && <HoursField {...at("hours")} />,
            },
          ]}
        />
        {employee.earnings.some((item) => codeOf(item)?.type === "salary") && (
          <FieldGrid>
            <HoursField
              name="hoursPerPay"
              label={t("Insurable hours each pay")}
              description={t("The company's normal week, if left blank")}
            />
          </FieldGrid>
        )}
      </Panel>
      <Panel title={t("Accumulators")} note={t("Money that builds up with each pay and is held until it is paid out.")}>
        <ListField
          name="accumulators"
          items={employee.accumulators}
          next={nextAccumulator === undefined ? undefined : { code: nextAccumulator, percent: null }}
          addLabel={t("Add an accumulator")}
          empty={t("Nothing accrues for this employee.")}
          columns={[
            {
              title: t("Accumulator"),
              field: ({ code }, at) => <ChoiceField {...at("code")} choices={codeChoices(accumulators, code)} />,
            },
            {
              title: t("Percent"),
              width: 200,
              field: (item, at) => (
                <DecimalField
                  {...at("percent")}
                  placeholder={accumulators.find(({ code }) => code === item.code)?.percent}
                />
              ),
            },
          ]}
        />
      </Panel>
    </Stack>
  );
}
