import { Box, Stack, Text, TextInput } from "@mantine/core";
import type { ReactNode } from "react";
import type { EarningCode } from "../../core/calculation/gross-to-net/codes.ts";
import { describeRate } from "../../core/calculation/gross-to-net/describe-code.ts";
import { USUAL_CHARGE } from "../../core/calculation/gross-to-net/earnings.ts";
import type { EmployeeEarning } from "../../core/calculation/gross-to-net/terms.ts";
import type { StoredCode } from "../../core/records/codes/schema.ts";
import type { Employee, EmployeeDetails } from "../../core/records/employees/schema.ts";
import { formatDate, inForceOn } from "../../core/values/dates.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Panel } from "../components/screen.tsx";
import { useEditorContext } from "../forms/editor.tsx";
import {
  AmountField,
  ChoiceField,
  choicesOf,
  DateField,
  DecimalField,
  FieldGrid,
  HoursField,
  TextField,
} from "../forms/fields.tsx";
import { ListField } from "../forms/list-field.tsx";
import { GlCodeField, JobField } from "../pickers/account-field.tsx";
import { codeChoices, firstUnused, ofKind } from "../pickers/code-choices.ts";
import { AccumulatorsPanel } from "./accumulators-panel.tsx";
import { useRates } from "./current-rate.ts";
import { PastRates } from "./past-terms.tsx";
import { PayRateField } from "./pay-rate-field.tsx";

const NO_RATE = { amount: null, rate: null, cell: null };

/** A new earning. A salary starts by the year, which is how people say it. */
const blankEarning = ({ code, type, rateRule, insurableHours }: EarningCode): EmployeeEarning => ({
  code,
  ...NO_RATE,
  per: type === "salary" && rateRule.kind === "normal" && insurableHours ? "year" : "pay",
  hours: null,
  changes: [],
  distribution: [],
});

function RaisesAndDistribution({
  earning,
  code,
  path,
  hasFirstRate,
}: {
  earning: EmployeeEarning;
  code: EarningCode | undefined;
  path: string;
  /** The row shows a dated rate, so the figure before them all is shown here. */
  hasFirstRate: boolean;
}): ReactNode {
  const { changes, distribution } = earning;
  return (
    <>
      {code && hasFirstRate && (
        <Box maw={420}>
          <PayRateField
            code={code}
            payRate={earning}
            at={(key) => ({
              name: `${path}.${key}`,
              label: key === "cell" ? t("Cell") : t("Before the first dated rate"),
            })}
          />
        </Box>
      )}
      {code?.rateRule.kind === "normal" && (
        <ListField
          name={`${path}.changes`}
          items={changes}
          next={{ from: "", ...NO_RATE }}
          addLabel={t("Add a dated rate")}
          columns={[
            { title: t("From"), width: 200, field: (_change, at) => <DateField {...at("from")} /> },
            {
              title: t("New rate"),
              field: (change, at) => (
                <Box maw={420}>
                  <PayRateField code={code} payRate={change} at={at} />
                </Box>
              ),
            },
          ]}
        />
      )}
      <ListField
        name={`${path}.distribution`}
        items={distribution}
        next={{ percent: null, amount: null, hours: null, ...USUAL_CHARGE }}
        addLabel={t("Charge a share elsewhere")}
        columns={[
          { title: t("Share, in percent"), width: 140, field: (_share, at) => <DecimalField {...at("percent")} /> },
          code?.type === "hourly"
            ? { title: t("Or hours each pay"), width: 140, field: (_share, at) => <HoursField {...at("hours")} /> }
            : { title: t("Or amount each pay"), width: 140, field: (_share, at) => <AmountField {...at("amount")} /> },
          { title: t("To department"), field: (_share, at) => <TextField {...at("department")} /> },
          { title: t("To account"), field: (_share, at) => <GlCodeField {...at("glAccount")} /> },
          { title: t("To job"), field: (_share, at) => <JobField {...at("job")} /> },
        ]}
      />
    </>
  );
}

export function EarningsSection({
  employee,
  saved,
  codes,
}: {
  employee: EmployeeDetails;
  saved: Employee;
  codes: StoredCode[];
}): ReactNode {
  const { form } = useEditorContext();
  const earnings = ofKind(codes, "earning");
  const codeOf = (item: { code: string }) => earnings.find(({ code }) => code === item.code);
  const blankOf = (code: string): EmployeeEarning => blankEarning(codeOf({ code }) as EarningCode);
  const next = firstUnused(earnings, employee.earnings);
  const hasTable = Boolean(useRead("company.earningsTable", {}).data?.rows.length);
  const { day, figureOn } = useRates();
  /** The dated rate that has taken over from an earning's first figure. One that is still being typed has not. */
  const takenOverBy = (item: EmployeeEarning) =>
    inForceOn(saved.earnings.find(({ code }) => code === item.code)?.changes ?? [], day) &&
    inForceOn(item.changes, day);
  const word = (text: string): ReactNode => (
    <Text size="sm" p={8}>
      {text}
    </Text>
  );
  return (
    <Stack>
      <Panel
        title={t("Earnings")}
        note={t(
          "A salary, and any usual hours, are paid every run unless you enter something else. A new figure starts with the next period. Unfold a row to date a raise or to share its cost.",
        )}
      >
        <ListField
          name="earnings"
          items={employee.earnings}
          next={next === undefined ? undefined : blankOf(next)}
          addLabel={t("Add an earning")}
          empty={t("Add a salary, or regular hours with their rate. Overtime and holidays follow from that rate.")}
          more={{
            label: t("Raises and distribution"),
            isUsed: ({ changes, distribution }) => changes.length + distribution.length > 0,
            fields: (earning, path) => (
              <RaisesAndDistribution
                earning={earning}
                code={codeOf(earning)}
                path={path}
                hasFirstRate={Boolean(takenOverBy(earning))}
              />
            ),
          }}
          columns={[
            {
              title: t("Earning"),
              field: ({ code }, at, index) => (
                <ChoiceField
                  {...at("code")}
                  choices={codeChoices(earnings, code)}
                  onChoose={(chosen) => form.setFieldValue(`earnings.${index}`, blankOf(chosen))}
                />
              ),
            },
            {
              title: t("Amount or rate"),
              width: hasTable ? 270 : 190,
              field(item, at) {
                const code = codeOf(item);
                if (code?.rateRule.kind !== "normal") return code && word(describeRate(code));
                const labelled = (key: string) =>
                  at(key, key === "cell" ? t("Cell") : code.type === "salary" ? t("Amount") : t("Hourly rate"));
                const current = takenOverBy(item);
                if (current)
                  return (
                    <TextInput
                      readOnly
                      variant="filled"
                      classNames={{ input: "figure" }}
                      aria-label={labelled("rate").label}
                      value={figureOn(code, item, day)}
                      description={t("From {{date}}. To change it, give a raise", { date: formatDate(current.from) })}
                    />
                  );
                return (
                  <PayRateField
                    code={code}
                    payRate={item}
                    at={labelled}
                    description={item.changes.length > 0 ? t("Until the first dated rate") : undefined}
                  />
                );
              },
            },
            {
              title: t("Per"),
              width: 90,
              field(item, at) {
                const code = codeOf(item);
                if (code?.type === "hourly") return word(t("Hour"));
                return (
                  code?.rateRule.kind === "normal" && (
                    <ChoiceField {...at("per")} choices={choicesOf({ pay: t("Pay"), year: t("Year") })} />
                  )
                );
              },
            },
            {
              title: t("Usual hours each pay"),
              width: 100,
              field: (item, at) => codeOf(item)?.type === "hourly" && <HoursField {...at("hours")} />,
            },
          ]}
        />
        <PastRates employeeId={saved.id} codes={earnings} />
        <FieldGrid>
          <HoursField
            name="hoursPerPay"
            label={t("Normal hours each pay")}
            description={t("For a salary's EI. The company's, if blank")}
          />
          <DecimalField
            name="fullTimePercent"
            label={t("Percent of full time")}
            description={t("For deductions that go by it")}
          />
        </FieldGrid>
      </Panel>
      <AccumulatorsPanel employee={employee} codes={codes} />
    </Stack>
  );
}
