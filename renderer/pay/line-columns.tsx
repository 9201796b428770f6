import { NativeSelect } from "@mantine/core";
import { useLocalStorage } from "@mantine/hooks";
import type { ReactNode } from "react";
import type { KeyedLine } from "../../core/calculation/gross-to-net/terms.ts";
import type { StoredCode } from "../../core/records/codes/schema.ts";
import { t } from "../../core/values/translate.ts";
import {
  AmountField,
  ChoiceField,
  choicesOf,
  DateField,
  type FieldProps,
  HoursField,
  RateField,
  TextField,
} from "../forms/fields.tsx";
import { GlCodeField, JobField } from "../pickers/account-field.tsx";
import { codeChoices, ofKind } from "../pickers/code-choices.ts";

/** What each form of hours entry asks for, beyond the earning and its figures. */
const FORMS: Record<string, (keyof KeyedLine)[]> = {
  hours: [],
  date: ["workedOn"],
  account: ["department", "glAccount"],
  both: ["workedOn", "department", "glAccount"],
  job: ["workedOn", "department", "glAccount", "job"],
};

export interface LineColumn {
  key: keyof KeyedLine;
  title: string;
  width?: number;
  field(props: FieldProps): ReactNode;
}

export const usualEarning = (codes: StoredCode[]): string => {
  const inUse = ofKind(codes, "earning").filter(({ retired }) => !retired);
  return (inUse.find(({ type }) => type === "hourly") ?? inUse[0])?.code ?? "";
};

/** The columns of the form that the clerk has chosen. One that any line uses is never hidden. */
export function useLineColumns(
  codes: StoredCode[],
  lines: readonly KeyedLine[],
): { columns: LineColumn[]; chooser: ReactNode } {
  const [form, setForm] = useLocalStorage({ key: "entry-form", defaultValue: "both", getInitialValueInEffect: false });
  const earnings = codeChoices(ofKind(codes, "earning"), ...new Set(lines.map(({ code }) => code)));
  const optional: LineColumn[] = [
    { key: "workedOn", title: t("Date"), width: 146, field: (props) => <DateField {...props} /> },
    { key: "department", title: t("Department"), width: 120, field: (props) => <TextField {...props} /> },
    { key: "glAccount", title: t("Account"), width: 120, field: (props) => <GlCodeField {...props} /> },
    { key: "job", title: t("Job"), width: 130, field: (props) => <JobField {...props} /> },
  ];
  const names = {
    hours: t("Hours only"),
    date: t("By date"),
    account: t("By account"),
    both: t("By date and account"),
    job: t("By job"),
  };
  return {
    columns: [
      { key: "code", title: t("Earning"), field: (props) => <ChoiceField {...props} choices={earnings} /> },
      { key: "hours", title: t("Hours"), width: 84, field: (props) => <HoursField {...props} /> },
      { key: "rate", title: t("Rate"), width: 84, field: (props) => <RateField {...props} /> },
      { key: "amount", title: t("Amount"), width: 104, field: (props) => <AmountField {...props} /> },
      ...optional.filter(({ key }) => FORMS[form]?.includes(key) || lines.some((line) => line[key])),
    ],
    chooser: (
      <NativeSelect
        aria-label={t("Entry form")}
        data={choicesOf(names)}
        value={form}
        onChange={(event) => setForm(event.currentTarget.value)}
      />
    ),
  };
}
