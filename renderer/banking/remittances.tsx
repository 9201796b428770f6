import { Box, Stack, Table } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Statement } from "../../core/outputs/remittances/statements.ts";
import { formatDate, today } from "../../core/values/dates.ts";
import { formatAmount, sumOf } from "../../core/values/money.ts";
import { provinceNames } from "../../core/values/province.ts";
import { agencyNames, remitterTypeNames } from "../../core/values/remitting.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useRead } from "../api/queries.ts";
import { Figures } from "../components/figures.tsx";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { type ListColumn, LongList } from "../components/long-list.tsx";
import { Panel, Screen } from "../components/screen.tsx";
import { PreviewButton } from "../documents/preview-button.tsx";
import { callChecked } from "../forms/call-checked.tsx";
import { SaveButton, useEditor } from "../forms/editor.tsx";
import { ChoiceField, CountField, choicesOf } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { ListField } from "../forms/list-field.tsx";
import { SettingForm } from "../forms/setting-form.tsx";
import { useQuebec } from "../session/quebec.ts";
import { Payees } from "./payees.tsx";
import { DueDate, PaymentFields } from "./payment-fields.tsx";

const keyOf = ({ agency, account, periodEnd }: Statement): string => `${agency} ${account} ${periodEnd}`;
const periodOf = ({ periodStart, periodEnd }: Statement): string =>
  t("{{start}} to {{end}}", { start: formatDate(periodStart), end: formatDate(periodEnd) });

function StatementDialog({ statement, onClose }: { statement: Statement; onClose(): void }): ReactNode {
  const { agency, account, periodEnd, dueDate, owed, paid, balance, payments } = statement;
  const editor = useEditor({
    initial: { agency, account, periodEnd, paidOn: today(), amount: balance, reference: "" },
    save: (values) => callChecked("remittances.record", values),
    onSaved: onClose,
  });
  return (
    <FormDialog
      title={`${agencyNames()[agency]} · ${periodOf(statement)}`}
      editor={editor}
      saveLabel={t("Record the payment")}
      onClose={onClose}
      aside={
        <PreviewButton
          name="remittance"
          date={periodEnd}
          agency={agency}
          account={account}
          label={agency === "cra" ? t("PD7A worksheet") : t("Worksheet")}
        />
      }
    >
      <Figures
        figures={[
          [t("Due date"), formatDate(dueDate)],
          [t("To remit"), formatAmount(owed)],
          [t("Paid"), formatAmount(paid)],
          [t("Balance"), formatAmount(balance)],
        ]}
      />
      <PaymentFields payments={payments} />
    </FormDialog>
  );
}

function Statements({ statements }: { statements: Statement[] }): ReactNode {
  const [openedKey, setOpenedKey] = useState<string>();
  const opened = statements.find((statement) => keyOf(statement) === openedKey);

  const amounts = (title: string, key: "owed" | "balance"): ListColumn<Statement> => ({
    title,
    width: Math.max(84, formatAmount(sumOf(statements, (row) => Math.abs(row[key]))).length * 8 + 26),
    figure: true,
    cell: (row) => formatAmount(row[key]),
    total: key === "balance" ? formatAmount(sumOf(statements, (row) => row.balance)) : undefined,
  });
  return (
    <Panel
      title={t("Tax, CPP and EI")}
      note={t("By pay date. Choose a period for its worksheet, or to record what you paid.")}
    >
      {statements.length === 0 ? (
        <Hint>{t("Nothing is owed until a run is posted.")}</Hint>
      ) : (
        <LongList
          label={t("Remitting periods")}
          maxHeight={330}
          rows={statements.toReversed()}
          keyOf={keyOf}
          onOpen={(statement) => setOpenedKey(keyOf(statement))}
          columns={[
            { title: t("Period"), width: 222, opens: true, cell: periodOf, total: t("Total") },
            {
              title: t("To"),
              leastWidth: 96,
              cell: ({ agency, accountNumber }) =>
                `${agency === "cra" ? t("CRA") : agencyNames()[agency]} ${accountNumber.slice(-6)}`,
            },
            {
              title: t("Due date"),
              width: 170,
              cell: (row) => <DueDate {...row} />,
            },
            amounts(t("To remit"), "owed"),

            amounts(t("Balance"), "balance"),
          ]}
        />
      )}
      {opened && <StatementDialog statement={opened} onClose={() => setOpenedKey(undefined)} />}
    </Panel>
  );
}

function Levies(): ReactNode {
  const levies = useRead("remittances.levies", {}).data ?? [];
  const provinces = provinceNames();
  return (
    levies.length > 0 && (
      <Panel
        title={t("Other payroll taxes accrued")}
        note={t("These are paid to each board or province on its own schedule.")}
      >
        <Table horizontalSpacing={0} verticalSpacing={4}>
          <Table.Tbody>
            {levies.map(({ year, code, name, province, amount }) => (
              <Table.Tr key={`${year} ${code} ${province}`}>
                <Table.Td w={80}>{year}</Table.Td>
                <Table.Td>{name}</Table.Td>
                <Table.Td>{provinces[province]}</Table.Td>
                <Table.Td className="figure">{formatAmount(amount)}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Panel>
    )
  );
}

function Remittances(): ReactNode {
  const usesQuebec = useQuebec();
  const all = choicesOf(remitterTypeNames());
  return (
    <Stack>
      <Loaded query={useRead("remittances.list", {})}>{(statements) => <Statements statements={statements} />}</Loaded>
      <Payees />
      <SettingForm query={useRead("remittances.types", {})} save={(values) => call("remittances.saveTypes", values)}>
        {({ types }) => (
          <Panel
            title={t("Remitter type")}
            note={t("Each agency tells you yours. It holds from its year until the next that you list.")}
            actions={<SaveButton />}
          >
            <ListField
              name="types"
              items={types}
              next={{
                year: (types.at(-1)?.year ?? new Date().getFullYear() - 1) + 1,
                cra: "regular",
                quebec: "regular",
              }}
              addLabel={t("Add a year")}
              empty={t("You are taken to be a regular remitter, who pays monthly.")}
              columns={[
                { title: t("From year"), width: 120, field: (_item, at) => <CountField {...at("year")} /> },
                {
                  title: t("CRA"),
                  field: (_item, at) => (
                    <ChoiceField {...at("cra")} choices={all.filter(({ value }) => value !== "annual")} />
                  ),
                },
                {
                  title: t("Revenu Québec"),
                  isHidden: !usesQuebec,
                  field: (_item, at) => <ChoiceField {...at("quebec")} choices={all} />,
                },
              ]}
            />
          </Panel>
        )}
      </SettingForm>
      <Levies />
    </Stack>
  );
}

export const RemittancesScreen = (): ReactNode => (
  <Screen title={t("Remittances")}>
    <Box maw={1000}>
      <Remittances />
    </Box>
  </Screen>
);
