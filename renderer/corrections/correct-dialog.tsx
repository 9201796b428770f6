import { Checkbox, Group, Stack, Tabs } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { type ReactNode, useState } from "react";
import type { Output } from "../../core/api.ts";
import type { CorrectionRequest } from "../../core/processing/corrections/request.ts";
import type { StoredCode } from "../../core/records/codes/schema.ts";
import { formatDate } from "../../core/values/dates.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { reread, useRead } from "../api/queries.ts";
import { Hint } from "../components/hint.tsx";
import { Loaded } from "../components/loaded.tsx";
import { Notice } from "../components/notice.tsx";
import { LinkButton } from "../components/steps.tsx";
import { TaxSection } from "../employees/tax/tax-section.tsx";
import { useEditor } from "../forms/editor.tsx";
import { CheckField, ChoiceField, choicesOf, DateField, FieldGrid, TextField } from "../forms/fields.tsx";
import { FormDialog } from "../forms/form-dialog.tsx";
import { jumpTo } from "../navigation/router.ts";
import { DeductionOverrides, GrossUpAndMessage, StatutoryOverrides } from "../pay/override-fields.tsx";
import { Lines } from "../pay/this-pay-dialog.tsx";
import { Comparison, Outcome } from "./comparison.tsx";
import { UsualLines } from "./usual-lines.tsx";

interface Props {
  /** The pay, with anything that was already asked for if a correction is being changed. */
  request: Pick<CorrectionRequest, "run" | "employeeId"> & Partial<CorrectionRequest>;
  onClose(): void;
}

const TAB_OF_FIELD: [RegExp, string][] = [
  [/^lines/, "lines"],
  [/^overrides\.deductions/, "deductions"],
  [/^overrides/, "overrides"],
  [/^tax/, "tax"],
];

function CorrectForm({
  request,
  onClose,
  pay,
  codes,
}: Props & { pay: Output<"corrections.start">; codes: StoredCode[] }): ReactNode {
  const [tab, setTab] = useState("lines");
  const asKeyed = { lines: pay.lines, overrides: pay.overrides, tax: request.usesRecord ? pay.taxOnRecord : pay.tax };
  const editor = useEditor({
    initial: { ...asKeyed, usesRecord: false, neverPaid: false, payBy: "usual" as const, reason: "", ...request },
    async save(values) {
      await call("corrections.calculate", values);
      await reread("runs.next");
    },
    onSaved() {
      onClose();
      jumpTo("run/post");
    },
    onRefused: ([first = ""]) => setTab(TAB_OF_FIELD.find(([field]) => field.test(first))?.[1] ?? tab),
  });
  const { form, values } = editor;
  const [asked] = useDebouncedValue(values, 300);
  const preview = useRead("corrections.preview", { ...asked, reason: "" }, { keepLast: true });
  const tabs: [value: string, title: string, content: ReactNode][] = [
    [
      "lines",
      t("Hours and earnings"),
      <Stack key="lines" gap="sm">
        {pay.lines.some(({ isFromTimesheet }) => isFromTimesheet) && (
          <Group gap="sm" justify="space-between">
            <Hint>
              {t(
                "To correct hours from a time sheet, change the days. The next run pays the difference, with its overtime.",
              )}
            </Hint>
            <LinkButton to="run/hours/days">{t("Change the days")}</LinkButton>
          </Group>
        )}
        {!values.usesRecord && (
          <UsualLines
            usual={pay.usual}
            keyed={values.lines}
            codes={codes}
            onChange={(lines) => form.setFieldValue("lines", lines)}
          />
        )}
        <Lines lines={values.lines} codes={codes} />
      </Stack>,
    ],
    ["deductions", t("Deductions"), <DeductionOverrides key="deductions" overrides={values.overrides} codes={codes} />],
    [
      "tax",
      t("Tax facts"),
      <TaxSection key="tax" employee={{ tax: values.tax, province: pay.province, moves: [] }} isForOnePay />,
    ],
    [
      "overrides",
      t("Overrides"),
      <Stack key="overrides" gap="sm">
        <StatutoryOverrides />
        <GrossUpAndMessage overrides={values.overrides} codes={codes} withMessage={false} />
      </Stack>,
    ],
  ];
  return (
    <FormDialog
      title={t("Correct the pay of {{name}}, {{date}}", { name: pay.name, date: formatDate(pay.payDate) })}
      editor={editor}
      size={1060}
      saveLabel={t("Go on to posting")}
      aside={preview.data && !preview.error && <Outcome {...preview.data} />}
      onClose={onClose}
    >
      <Tabs value={tab} onChange={(chosen) => setTab(chosen ?? tab)}>
        <Tabs.List mb="sm">
          {tabs.map(([value, title]) => (
            <Tabs.Tab key={value} value={value}>
              {title}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {tabs.map(([value, , content]) => (
          <Tabs.Panel key={value} value={value}>
            <Stack gap="sm">{value === tab && content}</Stack>
          </Tabs.Panel>
        ))}
      </Tabs>
      <FieldGrid columns={2}>
        <Checkbox
          label={t("Use their record as it is today")}
          description={t(
            "For a rate, a deduction or a tax form that was wrong, and that you have since put right there",
          )}
          checked={values.usesRecord}
          onChange={({ currentTarget: { checked } }) =>
            form.setValues({ usesRecord: checked, tax: checked ? pay.taxOnRecord : pay.tax })
          }
        />
        <CheckField
          name="neverPaid"
          label={t("The money never went out")}
          description={t("The whole right amount is paid, in place of the first")}
        />
      </FieldGrid>
      <FieldGrid>
        <ChoiceField
          name="payBy"
          label={t("Pay what is owed")}
          choices={choicesOf({
            usual: t("Now, in the usual way"),
            cheque: t("Now, by cheque"),
            "next-pay": t("With the next pay"),
          })}
        />
        {(values.payBy as string) !== "next-pay" && (
          <DateField name="payDate" blank="absent" label={t("Pay date")} placeholder={preview.data?.payDate} />
        )}
        <TextField name="reason" label={t("Reason, for the stub")} />
      </FieldGrid>
      {preview.error ? (
        <Hint>{preview.error.message}</Hint>
      ) : (
        <Loaded query={preview}>
          {({ rows, warnings }) => (
            <>
              {warnings.map(({ message }) => (
                <Notice key={message} kind="warning">
                  {message}
                </Notice>
              ))}
              <Comparison rows={rows} />
            </>
          )}
        </Loaded>
      )}
    </FormDialog>
  );
}

/** Opens a posted pay as it was keyed, and shows what each change makes of it. */
export function CorrectDialog(props: Props): ReactNode {
  const { run, employeeId } = props.request;
  const codes = useRead("codes.list", {}).data;
  return (
    <Loaded query={useRead("corrections.start", { run, employeeId }, { once: true })}>
      {(pay) => codes && <CorrectForm {...props} pay={pay} codes={codes} />}
    </Loaded>
  );
}
