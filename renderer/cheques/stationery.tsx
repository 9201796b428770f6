import { Box, Button, Stack, Table } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { ChequeSetUp } from "../../core/outputs/cheques/set-up.ts";
import type { StubSetUp } from "../../core/outputs/reports/stubs/set-up.ts";
import type { OutputFile } from "../../core/platform/commands/command.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { notify, useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { Panel, Screen } from "../components/screen.tsx";
import { SortField } from "../documents/choice-fields.tsx";
import { PdfDialog } from "../documents/pdf-view.tsx";
import { Form, FormFailure, SaveButton, useEditor } from "../forms/editor.tsx";
import { CheckField, ChoiceField, choicesOf, DecimalField, FieldGrid, ManyChoicesField } from "../forms/fields.tsx";
import { codeChoices, ofKind } from "../pickers/code-choices.ts";

function StubFields(): ReactNode {
  const fields = useRead("company.customFields", {}).data?.fields ?? [];
  const accumulators = ofKind(useRead("codes.list", {}).data ?? [], "accumulator");
  const switches = {
    companyName: t("Company name"),
    titles: t("Titles and captions"),
    columnHeaders: t("Column headings"),
    period: t("The word “Period”"),
    employeeNumber: t("Employee number"),
    sin: t("SIN"),
    glAccount: t("GL account"),
    birthDate: t("Birth date"),
  };
  return (
    <Panel title={t("What stubs show")} note={t("Leave off what your paper has pre-printed.")}>
      <FieldGrid columns={4}>
        {Object.entries(switches).map(([key, label]) => (
          <CheckField key={key} name={`stubs.${key}`} label={label} />
        ))}
      </FieldGrid>
      <FieldGrid columns={2}>
        <ManyChoicesField
          name="stubs.customFields"
          label={t("Custom fields to show")}
          choices={fields.map(({ key, name }) => ({ value: key, label: name }))}
        />
        <ManyChoicesField
          name="stubs.hiddenAccumulators"
          label={t("Balances to leave off")}
          choices={codeChoices(accumulators)}
        />
      </FieldGrid>
    </Panel>
  );
}

function ChequeFields({ onAlign }: { onAlign(): void }): ReactNode {
  const stocks = {
    top: t("Cheque on top, two stubs"),
    middle: t("Cheque in the middle, two stubs"),
    bottom: t("Cheque at the bottom, two stubs"),
    three: t("Three cheques a page, no stubs"),
  };
  const switches = {
    captions: t("DATE, PAY and the dollar sign"),
    dateIndicators: t("Letters under the date"),
    companyName: t("Company name and address"),
    number: t("Cheque number"),
    creditToBank: t("Make it out to the employee's bank"),
  };
  const positions = {
    date: t("Date"),
    words: t("Amount in words"),
    figures: t("End of the figures"),
    payee: t("Payee"),
    company: t("Company"),
    number: t("Number"),
  };
  return (
    <Panel
      title={t("Cheques")}
      note={t("Give your bank a sample before the first live cheque.")}
      actions={
        <Button variant="default" onClick={onAlign}>
          {t("Alignment page")}
        </Button>
      }
    >
      <FieldGrid>
        <ChoiceField name="stock" label={t("Stock")} choices={choicesOf(stocks)} />
        <ChoiceField
          name="language"
          label={t("Language")}
          choices={choicesOf({ employee: t("The employee's"), en: t("English"), fr: t("French") })}
        />
        <ChoiceField
          name="dateOrder"
          label={t("Date order")}
          choices={choicesOf({
            YYYYMMDD: t("Year, month, day"),
            MMDDYYYY: t("Month, day, year"),
            DDMMYYYY: t("Day, month, year"),
          })}
        />
        <SortField label={t("Print in order of")} />
        <DecimalField name="shiftRight" label={t("Move everything right (mm)")} />
        <DecimalField name="shiftDown" label={t("Move everything down (mm)")} />
      </FieldGrid>
      <FieldGrid>
        {Object.entries(switches).map(([key, label]) => (
          <CheckField key={key} name={key} label={label} />
        ))}
      </FieldGrid>
      <Table withRowBorders={false} maw={560} verticalSpacing={4} layout="fixed">
        <Table.Thead>
          <Table.Tr>
            {[t("Position on the cheque"), t("From the left (mm)"), t("From the top (mm)")].map((title) => (
              <Table.Th key={title} fw={500}>
                {title}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {Object.entries(positions).map(([key, name]) => (
            <Table.Tr key={key}>
              <Table.Td>{name}</Table.Td>
              <Table.Td>
                <DecimalField name={`positions.${key}.x`} label={t("{{name}}, from the left", { name })} hideLabel />
              </Table.Td>
              <Table.Td>
                <DecimalField name={`positions.${key}.y`} label={t("{{name}}, from the top", { name })} hideLabel />
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Panel>
  );
}

function StationeryForm({ cheques, stubs }: { cheques: ChequeSetUp; stubs: StubSetUp }): ReactNode {
  const [alignment, setAlignment] = useState<OutputFile>();
  const editor = useEditor({
    initial: { ...cheques, stubs },
    async save({ stubs: shown, ...layout }) {
      const saved = await call("cheques.saveSetUp", layout);
      editor.form.setFieldValue("version", saved.version);
      return { ...saved, stubs: await call("stubs.saveSetUp", shown) };
    },
    valuesAfter: (after) => after,
    onSaved: () => notify(t("Saved.")),
  });
  const { stubs: _stubs, ...layout } = editor.values;
  return (
    <Form editor={editor}>
      <Screen title={t("Cheques and stubs")} actions={<SaveButton />}>
        <Box maw={1000}>
          <Stack>
            <FormFailure />
            <StubFields />
            <ChequeFields
              onAlign={() => void editor.attempt(async () => setAlignment(await call("cheques.alignment", layout)))}
            />
          </Stack>
        </Box>
        {alignment && (
          <PdfDialog title={t("Alignment page")} file={alignment} onClose={() => setAlignment(undefined)} />
        )}
      </Screen>
    </Form>
  );
}

export function Stationery(): ReactNode {
  const stubs = useRead("stubs.setUp", {});
  return (
    <Loaded query={useRead("cheques.setUp", {})}>
      {(cheques) => <Loaded query={stubs}>{(shown) => <StationeryForm cheques={cheques} stubs={shown} />}</Loaded>}
    </Loaded>
  );
}
