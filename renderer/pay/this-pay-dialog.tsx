import { Group, Stack, Tabs } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { BLANK_LINE } from "../../core/calculation/gross-to-net/earnings.ts";
import type { KeyedLine } from "../../core/calculation/gross-to-net/terms.ts";
import type { StoredCode } from "../../core/records/codes/schema.ts";
import type { ThisPay } from "../../core/records/hours/this-pay.ts";
import { t } from "../../core/values/translate.ts";
import { refresh, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { callChecked } from "../forms/call-checked.tsx";
import { useEditor } from "../forms/editor.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { ListField } from "../forms/list-field.tsx";
import { useKeys } from "../navigation/keys.ts";
import { useCan } from "../session/access.ts";
import { useLineColumns, usualEarning } from "./line-columns.tsx";
import { NextPay } from "./next-pay.tsx";
import { DeductionOverrides, GrossUpAndMessage, StatutoryOverrides } from "./override-fields.tsx";
import { useHasQuebec } from "./quebec.ts";

interface Props {
  employee: { employeeId: number; name: string };
  /** Opens the next or the previous employee's, once this one is saved. */
  onStep?(by: number): void;
  onClose(): void;
}

export function Lines({ lines, codes }: { lines: KeyedLine[]; codes: StoredCode[] }): ReactNode {
  const { columns, chooser } = useLineColumns(codes, lines);
  const { code = usualEarning(codes), ...last } = lines.at(-1) ?? (BLANK_LINE as Partial<KeyedLine>);
  return (
    <>
      <Group justify="space-between" wrap="nowrap">
        <Hint>
          {t(
            "Lines take the place of the salary or usual hours of the same earning. Leave the rate blank to use the employee's.",
          )}
        </Hint>
        {chooser}
      </Group>
      <ListField
        name="lines"
        items={lines}
        next={{ ...BLANK_LINE, ...last, code, hours: null, rate: null, amount: null }}
        addLabel={t("Add a line")}
        empty={t("Nothing is entered for this pay.")}
        columns={columns.map(({ key, title, width, field }) => ({
          title,
          width,
          field: (_line, at) => field(at(key)),
        }))}
      />
    </>
  );
}

const tabOf = (field: string): string =>
  /^overrides\.deductions/.test(field)
    ? "deductions"
    : /^overrides\.(statutory|insurable)/.test(field)
      ? "statutory"
      : /^overrides/.test(field)
        ? "other"
        : "lines";

function ThisPayForm({
  employee: { employeeId, name },
  onStep,
  onClose,
  was,
  codes,
}: Props & { was: ThisPay; codes: StoredCode[] }): ReactNode {
  const [tab, setTab] = useState("lines");
  const withQuebec = useHasQuebec(employeeId) || was.overrides.statutory.qpip !== null;
  const can = useCan();
  const editor = useEditor({
    initial: { ...was, was },
    save: (values) => callChecked("hours.saveThisPay", { employeeId, forThisRun: true, ...values }),
    onSaved: onClose,
    onRefused: ([first]) => first && setTab(tabOf(first)),
  });
  async function step(by: number): Promise<void> {
    if (!onStep) return;
    if (
      editor.isChanged() &&
      !(await editor.attempt(() =>
        callChecked("hours.saveThisPay", { employeeId, forThisRun: true, ...editor.form.getValues() }),
      ))
    )
      return;
    onStep(by);
    void refresh();
  }
  useKeys({ F4: () => void step(1), F5: () => void step(-1) }, true);
  const { lines, overrides } = editor.values;
  const { deductions, statutory, insurableHours, insurableEarnings, grossUp, message } = overrides;
  const filled = (...values: unknown[]): number => values.filter((value) => value !== null && value !== "").length;
  const tabs: [value: string, title: string, count: number, content: ReactNode][] = [
    ["lines", t("Earnings"), lines.length, <Lines key="lines" lines={lines} codes={codes} />],
    [
      "deductions",
      t("Deductions"),
      deductions.length,
      <DeductionOverrides key="deductions" overrides={overrides} codes={codes} />,
    ],
    [
      "statutory",
      t("Tax, CPP and EI"),
      filled(...Object.values(statutory), insurableHours, insurableEarnings),
      <StatutoryOverrides key="statutory" withQuebec={withQuebec} />,
    ],
    [
      "other",
      t("Gross-up and message"),
      filled(grossUp, message),
      <GrossUpAndMessage key="other" overrides={overrides} codes={codes} />,
    ],
  ];
  return (
    <FormDialog
      title={t("This pay only, for {{name}}", { name })}
      editor={editor}
      size={1060}
      aside={can("pay.view") && can("rates.view") && <NextPay draft={{ employeeId, lines, overrides }} />}
      onClose={onClose}
    >
      <Tabs value={tab} onChange={(chosen) => setTab(chosen ?? tab)}>
        <Tabs.List mb="sm">
          {tabs.slice(0, can("pay.view") ? undefined : 1).map(([value, title, count]) => (
            <Tabs.Tab key={value} value={value}>
              {count > 0 ? `${title} (${count})` : title}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {tabs.map(([value, , , content]) => (
          <Tabs.Panel key={value} value={value} mih={180}>
            <Stack gap="sm">{value === tab && content}</Stack>
          </Tabs.Panel>
        ))}
      </Tabs>
    </FormDialog>
  );
}

export function ThisPayDialog(props: Props): ReactNode {
  const codes = useRead("codes.list", {}).data;
  return (
    <Loaded query={useRead("hours.thisPay", { employeeId: props.employee.employeeId })}>
      {(was) => codes && <ThisPayForm {...props} was={was} codes={codes} />}
    </Loaded>
  );
}
