import { NativeSelect, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { Input, Output } from "../../../core/api.ts";
import { ADJUSTABLE } from "../../../core/calculation/gross-to-net/adjustable.ts";
import { builtInNames } from "../../../core/calculation/gross-to-net/built-in-codes.ts";
import type { StoredCode } from "../../../core/records/codes/schema.ts";
import { t } from "../../../core/values/translate.ts";
import { notify } from "../../api/queries.ts";
import { Hint } from "../../components/hint.tsx";
import { callChecked } from "../../forms/call-checked.tsx";
import { useEditor } from "../../forms/editor.tsx";
import { AmountField, CheckField, DateField, FieldGrid, HoursField, TextField } from "../../forms/fields.tsx";
import { FormDialog } from "../../forms/form-dialog.tsx";
import { ListField } from "../../forms/list-field.tsx";
import { useHasQuebec } from "../../pay/quebec.ts";
import { ofKind } from "../../pickers/code-choices.ts";
import { shownTotal } from "./shown-total.ts";

type Request = Required<Input<"totals.adjust">>;
type Change = NonNullable<Request["entries"][number]["changes"]>[number];

const LISTS = {
  earning: "earnings",
  deduction: "deductions",
  employer: "employer",
  accrual: "accumulators",
  arrears: "arrears",
  base: "bases",
} as const;

const isOfQuebec = (code: string): boolean => /quebec|qpp|qpip|labourStandards/i.test(code);

function totalChoices(codes: StoredCode[], withQuebec: boolean) {
  const names = builtInNames();
  const deductions = ofKind(codes, "deduction");
  const group = (role: Change["role"], title: string, own: { code: string; name: string }[]) => ({
    group: title,
    items: [
      ...(ADJUSTABLE[role] ?? [])
        .filter((code) => withQuebec || !isOfQuebec(code))
        .map((code) => ({ code, name: names[code] })),
      ...own,
    ].map(({ code, name }) => ({
      value: `${role} ${code}`,
      label: role === "employer" || role === "arrears" ? `${name} (${title.toLowerCase()})` : name,
    })),
  });
  return [
    group("earning", t("Earnings"), [
      ...ofKind(codes, "earning"),
      ...deductions.filter(({ benefitInCash }) => benefitInCash),
    ]),
    group("deduction", t("Deductions"), deductions),
    group(
      "employer",
      t("Employer"),
      deductions.filter(({ benefitInCash }) => !benefitInCash),
    ),
    group("accrual", t("Balances"), ofKind(codes, "accumulator")),
    group("arrears", t("Arrears"), deductions),
    group("base", t("Bases"), []),
  ];
}

interface Props {
  type: Request["type"];
  employeeId: number;
  history: Output<"runs.history">;
  codes: StoredCode[];
  onClose(): void;
}

export function AdjustDialog({ type, employeeId, history, codes, onClose }: Props): ReactNode {
  const isOpening = type === "opening";
  const row = (role: Change["role"], code: string): Change => ({ role, code, amount: null, hours: null });
  const first = row("earning", codes[0]?.code ?? "");
  const usual = ["federalTax", "provincialTax", "cpp", "ei"].map((code) => row("deduction", code));
  const editor = useEditor({
    initial: {
      type,
      date: isOpening
        ? ""
        : (history.pays.find(({ payDate }) => payDate.startsWith(String(history.year)))?.payDate ?? ""),
      reason: isOpening ? t("From the earlier payroll system") : "",
      journalize: true,
      entries: [{ employeeId, changes: isOpening ? [first, ...usual] : [first] }],
    },
    save: (values) => callChecked("totals.adjust", values),
    onSaved({ name }) {
      notify(t("Posted as {{name}}.", { name }));
      onClose();
    },
  });
  const hasQuebecTotals = [...history.deductions, ...history.bases].some(({ code }) => isOfQuebec(code));
  const choices = totalChoices(codes, useHasQuebec(employeeId) || hasQuebecTotals);
  const isInHours = ({ role, code }: Change): boolean =>
    role === "accrual" && ofKind(codes, "accumulator").some((each) => each.code === code && each.unit === "hours");
  return (
    <FormDialog
      title={isOpening ? t("Opening balances") : t("Adjust totals")}
      editor={editor}
      size={860}
      saveLabel={t("Post")}
      onClose={onClose}
    >
      <Hint>
        {isOpening
          ? t("Enter what was paid and withheld this year before Tamarack, and the balances held.")
          : t("Enter how much each total goes up by, or down by with a minus. Nobody is paid.")}{" "}
        {t(
          "Taxable, pensionable and insurable earnings and the employer's shares follow by themselves, unless you list them.",
        )}
      </Hint>
      <FieldGrid columns={2}>
        <DateField
          name="date"
          label={isOpening ? t("Last pay date in the earlier system") : t("Date")}
          description={t("Decides the tax year")}
          autoFocus={isOpening}
        />
        <TextField name="reason" label={t("Reason")} autoFocus={!isOpening} />
      </FieldGrid>
      <ListField
        name="entries.0.changes"
        items={editor.values.entries[0]?.changes ?? []}
        next={first}
        addLabel={t("Add a total")}
        columns={[
          {
            title: t("Total"),
            field(change, at, index) {
              const { name, label } = at("code");
              const choose = (value: string): void =>
                editor.form.setFieldValue(
                  `entries.0.changes.${index}`,
                  row(...(value.split(" ") as [Change["role"], string])),
                );
              return (
                <NativeSelect
                  aria-label={label}
                  data-field={name}
                  error={editor.form.errors[name]}
                  data={choices}
                  value={`${change.role} ${change.code}`}
                  onChange={(event) => choose(event.currentTarget.value)}
                />
              );
            },
          },
          {
            title: t("Now, in {{year}}", { year: history.year }),
            width: 130,
            field: ({ role, code }) => (
              <Text size="sm" p={8} className="figure">
                {shownTotal(history[LISTS[role]].find((total) => total.code === code))}
              </Text>
            ),
          },
          {
            title: t("Amount"),
            width: 150,
            field: (change, at) => !isInHours(change) && <AmountField {...at("amount")} />,
          },
          {
            title: t("Hours"),
            width: 110,
            field: (change, at) =>
              (isInHours(change) || change.role === "earning" || change.code === "insurable") && (
                <HoursField {...at("hours")} />
              ),
          },
        ]}
      />
      {!isOpening && (
        <CheckField
          name="journalize"
          label={t("Make a journal entry for it")}
          description={t("What it leaves of the net goes to the net pay account")}
        />
      )}
    </FormDialog>
  );
}
