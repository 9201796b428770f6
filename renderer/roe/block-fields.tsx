import { Stack, Table, Text, TextInput } from "@mantine/core";
import type { ReactNode } from "react";
import type { Blocks } from "../../core/outputs/roe/blocks.ts";
import type { Source } from "../../core/outputs/roe/fill.ts";
import type { Roe } from "../../core/outputs/roe/records.ts";
import { formatDate } from "../../core/values/dates.ts";
import { shownHours } from "../../core/values/hours.ts";
import { formatAmount, sumOf } from "../../core/values/money.ts";
import { t } from "../../core/values/translate.ts";
import { Hint } from "../components/hint.tsx";
import { AmountField, ChoiceField, CountField, choicesOf, DateField, FieldGrid, TextField } from "../forms/fields.tsx";
import type { ListFieldColumn } from "../forms/list-field.tsx";
import { ListField } from "../forms/list-field.tsx";
import type { RoeCodes } from "./choices.ts";
import { coded } from "./choices.ts";

interface Props {
  roe: Roe;
  blocks: Blocks;
  codes: RoeCodes;
}

export function DetailFields({ blocks, codes }: Props): ReactNode {
  return (
    <Stack gap="sm">
      <FieldGrid>
        <ChoiceField name="blocks.reason" label={t("16 Reason")} choices={coded(codes.reasons)} />
        <ChoiceField name="blocks.recall" label={t("14 Recall")} choices={choicesOf(codes.recalls)} />
        {blocks.recall === "Y" ? <DateField name="blocks.recallDate" label={t("Date of recall")} /> : <div />}
        <DateField name="blocks.firstDay" label={t("10 First day worked")} />
        <DateField name="blocks.lastDay" label={t("11 Last day for which paid")} />
        <DateField name="blocks.finalPeriodEnd" label={t("12 End of the final pay period")} />
        <TextField name="blocks.surname" label={t("9 Surname")} />
        <TextField name="blocks.givenName" label={t("Given name")} />
        <TextField name="blocks.sin" label={t("8 SIN")} />
      </FieldGrid>
      <FieldGrid columns={4}>
        <TextField name="blocks.address.street" label={t("Street address")} />
        <TextField name="blocks.address.city" label={t("City")} />
        <TextField name="blocks.address.region" label={t("Province or state")} />
        <TextField name="blocks.address.postalCode" label={t("Postal code")} />
        <TextField name="blocks.occupation" label={t("13 Occupation")} />
        <TextField name="blocks.payrollAccount" label={t("5 Payroll account")} />
        <ChoiceField name="blocks.periodType" label={t("6 Pay period type")} choices={coded(codes.periodTypes)} />
        <TextField name="blocks.amends" label={t("2 Serial number amended")} />
      </FieldGrid>
      <TextField name="blocks.comment" label={t("18 Comment")} />
    </Stack>
  );
}

function describeSource({ run, amount, origin }: Source): string {
  const values = { run, amount: formatAmount(amount) };
  return {
    pay: t("{{amount}} in {{run}}", values),
    keyed: t("{{amount}} entered in {{run}}", values),
    "earned-earlier": t("{{amount}} paid late in {{run}}", values),
    "after-leaving": t("{{amount}} on leaving in {{run}}", values),
  }[origin];
}

export function EarningsFields({ roe: { calculated, sources, totalEarnings }, blocks }: Props): ReactNode {
  return (
    <Stack gap="sm">
      <FieldGrid>
        <CountField
          name="blocks.hours"
          label={t("15A Insurable hours")}
          description={t("Calculated {{amount}}", { amount: calculated.hours })}
        />
        <TextInput
          label={t("15B Insurable earnings")}
          description={t("ROE Web adds this up itself")}
          readOnly
          value={formatAmount(totalEarnings)}
          classNames={{ input: "figure" }}
        />
      </FieldGrid>
      <Table
        horizontalSpacing={6}
        verticalSpacing={2}
        layout="fixed"
        aria-label={t("15C Insurable earnings by period")}
      >
        <Table.Thead>
          <Table.Tr>
            <Table.Th w={60}>{t("Period")}</Table.Th>
            <Table.Th w={120}>{t("Period end")}</Table.Th>
            <Table.Th w={150} className="figure">
              {t("15C Earnings")}
            </Table.Th>
            <Table.Th w={90} className="figure">
              {t("Hours")}
            </Table.Th>
            <Table.Th pl="lg">{t("From")}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {blocks.periods.map(({ periodEnd, amount }, index) => {
            const own = sources.filter(({ period }) => period === index + 1);
            const was = calculated.periods[index]?.amount ?? 0;
            return (
              <Table.Tr key={periodEnd}>
                <Table.Td>{index + 1}</Table.Td>
                <Table.Td>{formatDate(periodEnd)}</Table.Td>
                <Table.Td>
                  <AmountField
                    name={`blocks.periods.${index}.amount`}
                    label={t("Period {{number}}", { number: index + 1 })}
                    hideLabel
                  />
                </Table.Td>
                <Table.Td className="figure">{shownHours(sumOf(own, ({ ticks }) => ticks))}</Table.Td>
                <Table.Td pl="lg">
                  {own.map(describeSource).join(" · ") || t("No pay")}{" "}
                  {was !== amount && (
                    <Text span inherit c="var(--caution)">
                      {t("Calculated {{amount}}", { amount: formatAmount(was) })}
                    </Text>
                  )}
                </Table.Td>
              </Table.Tr>
            );
          })}
        </Table.Tbody>
      </Table>
    </Stack>
  );
}

export function MoneyFields({ roe: { separation }, blocks, codes }: Props): ReactNode {
  const blank = { amount: 0, from: null, to: null };
  const amount: ListFieldColumn<unknown> = {
    title: t("Amount"),
    width: 140,
    field: (_item, at) => <AmountField {...at("amount")} blank={0} />,
  };
  const dates: ListFieldColumn<unknown>[] = [
    { title: t("From"), width: 150, field: (_item, at) => <DateField {...at("from")} /> },
    { title: t("To"), width: 150, field: (_item, at) => <DateField {...at("to")} /> },
  ];
  const { code } = blocks.vacation;
  return (
    <Stack gap="sm">
      <Hint>
        {separation.length === 0
          ? t("No posted pay belongs in block 17.")
          : t("From posted pay: {{list}}.", {
              list: separation
                .map(({ name, amount, run }) =>
                  t("{{name}} {{amount}} in {{run}}", { name, run, amount: formatAmount(amount) }),
                )
                .join(" · "),
            })}{" "}
        {t("If you add insurable money here by hand, add it to period 1 as well.")}
      </Hint>
      <FieldGrid columns={4}>
        <ChoiceField
          name="blocks.vacation.code"
          label={t("17A Vacation pay")}
          none={t("None")}
          choices={choicesOf(codes.vacation)}
        />
        {code !== "1" && <AmountField name="blocks.vacation.amount" label={t("Vacation pay amount")} blank={0} />}
        {(code === "3" || code === "4") && <DateField name="blocks.vacation.from" label={t("From")} />}
        {code === "3" && <DateField name="blocks.vacation.to" label={t("To")} />}
      </FieldGrid>
      <ListField
        name="blocks.holidays"
        items={blocks.holidays}
        next={blocks.holidays.length < 10 ? { date: "", amount: 0 } : undefined}
        addLabel={t("Add a holiday (17B)")}
        columns={[{ title: t("17B Statutory holiday"), field: (_item, at) => <DateField {...at("date")} /> }, amount]}
      />
      <ListField
        name="blocks.otherMonies"
        items={blocks.otherMonies}
        next={blocks.otherMonies.length < 3 ? { code: "E00", ...blank } : undefined}
        addLabel={t("Add other money (17C)")}
        columns={[
          {
            title: t("17C Other money"),
            field: (_item, at) => <ChoiceField {...at("code")} choices={coded(codes.otherMonies)} />,
          },
          ...dates,
          amount,
        ]}
      />
      <ListField
        name="blocks.specialPayments"
        items={blocks.specialPayments}
        next={blocks.specialPayments.length < 4 ? { code: "PSL01", per: "W", ...blank } : undefined}
        addLabel={t("Add paid leave (19)")}
        columns={[
          {
            title: t("19 Paid leave"),
            field: (_item, at) => <ChoiceField {...at("code")} choices={choicesOf(codes.specialPayments)} />,
          },
          {
            title: t("For each"),
            width: 110,
            field: (_item, at) => <ChoiceField {...at("per")} choices={choicesOf({ W: t("Week"), D: t("Day") })} />,
          },
          ...dates,
          amount,
        ]}
      />
    </Stack>
  );
}
