import type { ReactNode } from "react";
import type { Output } from "../../core/api.ts";
import type { OptionValue } from "../../core/outputs/reports/definition.ts";
import type { Employee } from "../../core/records/employees/schema.ts";
import type { Province } from "../../core/values/province.ts";
import { provinceNames } from "../../core/values/province.ts";
import { statusNames } from "../../core/values/statuses.ts";
import { compareNaturally } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { CheckField, ChoiceField, choicesOf, FieldGrid, ManyChoicesField, TextField } from "../forms/fields.tsx";
import { ofKind } from "../pickers/code-choices.ts";
import { EmployeesField } from "../pickers/employees-field.tsx";

export type ListedReport = Output<"reports.list">[number];

export const NO_FILTERS = {
  employeeIds: [] as number[],
  groupId: null as string | null,
  department: null as string | null,
  account: null as string | null,
  provinces: [] as Province[],
  statuses: [] as Employee["status"][],
  numberFrom: "",
  numberTo: "",
  surnameFrom: "",
  surnameTo: "",
  departmentFrom: "",
  departmentTo: "",
};

export function SortField({ label = t("Sort by") }: { label?: string }): ReactNode {
  const fields = useRead("company.customFields", {}).data?.fields ?? [];
  const orders = {
    number: t("Employee number"),
    name: t("Name"),
    department: t("Department"),
    "department-name": t("Department, then name"),
    province: t("Province of employment"),
    city: t("Home province and city"),
    ...Object.fromEntries(
      fields.flatMap(({ key, name }) => [
        [key, name],
        [`${key}-name`, t("{{field}}, then name", { field: name })],
      ]),
    ),
  };
  return <ChoiceField name="sort" label={label} choices={choicesOf(orders)} />;
}

export const OptionFields = ({
  report,
  values,
}: {
  report: ListedReport;
  values: Record<string, OptionValue>;
}): ReactNode =>
  report.options?.map((option) => {
    const props = { name: `options.${option.key}`, label: option.label };
    if (option.when && values[option.when[0]] !== option.when[1]) return null;
    if (option.kind === "choice") return <ChoiceField key={option.key} {...props} choices={option.choices} />;
    return option.kind === "switch" ? (
      <CheckField key={option.key} {...props} />
    ) : (
      <TextField key={option.key} {...props} />
    );
  });

export function CodesField({ kind }: { kind: NonNullable<ListedReport["byCode"]> }): ReactNode {
  const codes = ofKind(useRead("codes.list", {}).data ?? [], kind);
  const labels = { earning: t("Earnings"), deduction: t("Deductions"), accumulator: t("Balances") };
  return (
    <ManyChoicesField
      name="codes"
      label={labels[kind]}
      placeholder={t("All")}
      choices={codes.map(({ code, name }) => ({ value: code, label: name }))}
    />
  );
}

export function EmployeeFilterFields(): ReactNode {
  const departments = [...new Set(useRead("employees.list", {}).data?.map(({ department }) => department))]
    .filter(Boolean)
    .sort(compareNaturally);
  const groups = useRead("groups.list", {}).data ?? [];
  const company = useRead("company.get", {}).data;
  const accounts = company?.otherAccounts.length
    ? [company.payrollAccount, ...company.otherAccounts.map(({ number }) => number)]
    : [];
  const plain = (values: string[]) => values.map((value) => ({ value, label: value }));
  const ranges = {
    number: [t("Numbers from"), t("Numbers to")],
    surname: [t("Surnames from"), t("Surnames to")],
    department: [t("Departments from"), t("Departments to")],
  };
  return (
    <>
      <EmployeesField name="filters.employeeIds" label={t("Only these employees")} placeholder={t("Everyone")} />
      {groups.length > 0 && (
        <ChoiceField
          name="filters.groupId"
          label={t("Group")}
          none={t("All")}
          choices={groups.map(({ id, name }) => ({ value: String(id), label: name }))}
        />
      )}
      <ChoiceField name="filters.department" label={t("Department")} none={t("All")} choices={plain(departments)} />
      <ManyChoicesField
        name="filters.statuses"
        label={t("Status")}
        placeholder={t("All")}
        choices={choicesOf(statusNames())}
      />
      <ManyChoicesField
        name="filters.provinces"
        label={t("Provinces")}
        placeholder={t("All")}
        choices={choicesOf(provinceNames())}
      />
      {accounts.length > 0 && (
        <ChoiceField name="filters.account" label={t("Payroll account")} none={t("All")} choices={plain(accounts)} />
      )}
      {Object.entries(ranges).map(([key, [from = "", to = ""]]) => (
        <FieldGrid key={key} columns={2}>
          <TextField name={`filters.${key}From`} label={from} />
          <TextField name={`filters.${key}To`} label={to} />
        </FieldGrid>
      ))}
    </>
  );
}

export const LayoutFields = (): ReactNode => (
  <>
    <ChoiceField
      name="layout.paper"
      label={t("Paper")}
      choices={choicesOf({ letter: t("Letter"), legal: t("Legal"), a4: "A4" })}
    />
    <ChoiceField
      name="layout.orientation"
      label={t("Orientation")}
      choices={choicesOf({ usual: t("As suits the report"), portrait: t("Portrait"), landscape: t("Landscape") })}
    />
    <ChoiceField
      name="layout.type"
      label={t("Type size")}
      choices={choicesOf({ normal: t("Normal"), condensed: t("Condensed"), large: t("Large") })}
    />
  </>
);
