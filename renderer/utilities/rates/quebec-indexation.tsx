import { Group, Table } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import type { ReactNode } from "react";
import type { Output } from "../../../core/api.ts";
import { formatAmount } from "../../../core/values/money.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { notify, useRead } from "../../api/queries.ts";
import { Hint } from "../../components/hint.tsx";
import { Panel } from "../../components/screen.tsx";
import { Form, FormFailure, SaveButton, useEditor } from "../../forms/editor.tsx";
import { FieldGrid, TextField } from "../../forms/fields.tsx";
import { useCan } from "../../session/access.ts";

function IndexationForm({ year, isEntered }: NonNullable<Output<"rates.quebecYear">>): ReactNode {
  const editor = useEditor({
    initial: { year, indexation: "" },
    transient: true,
    save: (values) => call("rates.indexQuebec", values),
    onSaved: () => notify(t("Quebec pays for {{year}} can now be calculated.", { year })),
  });
  const [typed] = useDebouncedValue(editor.values, 250);
  const amounts = useRead("rates.previewQuebec", typed, { enabled: typed.indexation !== "" }).data;
  return (
    <Form editor={editor}>
      <Panel
        title={t("Quebec income tax for {{year}}", { year })}
        note={t(
          "It all follows from one number. Revenu Québec gives it at the start of guide TP-1015.F for {{year}}, at revenuquebec.ca, and Finances Québec in its parameters of the personal income tax system.",
          { year },
        )}
      >
        {isEntered && <Hint>{t("It has been entered. To change it, enter the rate again.")}</Hint>}
        <FieldGrid>
          <TextField
            name="indexation"
            label={t("Indexation rate, in percent")}
            description={t("For 2026 it was 2.05")}
            autoFocus={!isEntered}
          />
        </FieldGrid>
        <FormFailure />
        {amounts && (
          <Table aria-label={t("Amounts to confirm")} maw={620}>
            <Table.Thead>
              <Table.Tr>
                <Table.Th>{t("Check these against the guide")}</Table.Th>
                <Table.Th className="figure">{year - 1}</Table.Th>
                <Table.Th className="figure">{year}</Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {amounts.map(({ name, before, amount }) => (
                <Table.Tr key={name}>
                  <Table.Td>{name}</Table.Td>
                  <Table.Td className="figure">{formatAmount(before)}</Table.Td>
                  <Table.Td className="figure" fw={600}>
                    {formatAmount(amount)}
                  </Table.Td>
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Table>
        )}
        {editor.values.indexation !== "" && (
          <Group>
            <SaveButton label={t("They match the guide")} />
            <Hint>{t("If they do not, a budget has changed them: type the figures in below.")}</Hint>
          </Group>
        )}
      </Panel>
    </Form>
  );
}

/** The one field that completes a year's Quebec income tax, for a payroll that needs it. */
export function QuebecIndexation(): ReactNode {
  const wanted = useRead("rates.quebecYear", {}, { enabled: useCan()("rates.change") }).data;
  return wanted && <IndexationForm key={String(wanted.isEntered)} {...wanted} />;
}
