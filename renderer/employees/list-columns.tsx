import { Text } from "@mantine/core";
import type { Output } from "../../core/api.ts";
import type { ListedPay } from "../../core/records/employees/listed-pay.ts";
import { formatAmount, formatDecimal } from "../../core/values/money.ts";
import { formatRate } from "../../core/values/numbers.ts";
import { statusNames } from "../../core/values/statuses.ts";
import { compareNaturally } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import type { ListColumn, ListOrder } from "../components/long-list.tsx";

export type ListedEmployee = Output<"employees.list">[number];

export interface EmployeeColumn extends ListColumn<ListedEmployee> {
  sortBy(employee: ListedEmployee): string | number;
}

function payText({ amount, rate, per }: ListedPay): string {
  if (rate !== null) return t("{{rate}} an hour", { rate: formatDecimal(formatRate(rate)) });
  const values = { amount: formatAmount(amount ?? 0) };
  return per === "year" ? t("{{amount}} a year", values) : t("{{amount}} a pay", values);
}

/** The columns of the list of employees. Without `pays`, which needs a privilege, there is no column of pay. */
export function employeeColumns(pays: ReadonlyMap<number, ListedPay> | undefined): EmployeeColumn[] {
  const statuses = statusNames();
  const text = (title: string, key: "number" | "name" | "department" | "position" | "province"): EmployeeColumn => ({
    title,
    cell: (employee) => employee[key],
    sortBy: (employee) => employee[key],
  });
  const pay: EmployeeColumn = {
    title: t("Pay rate"),
    width: 190,
    figure: true,
    cell({ id }) {
      const own = pays?.get(id);
      return own && payText(own);
    },
    sortBy: ({ id }) => pays?.get(id)?.yearly ?? 0,
  };
  return [
    { ...text(t("Number"), "number"), width: 100 },
    { ...text(t("Name"), "name"), opens: true },
    { ...text(t("Department"), "department"), width: 140 },
    { ...text(t("Position"), "position"), width: 150 },
    { ...text(t("Province"), "province"), width: 95 },
    {
      title: t("Status"),
      width: 110,
      cell: ({ status }) => (
        <Text size="sm" c={status === "active" ? undefined : "var(--caution)"}>
          {statuses[status]}
        </Text>
      ),
      sortBy: ({ status }) => statuses[status],
    },
    ...(pays ? [pay] : []),
  ];
}

/** The employees in this order. They come by number, and those that tie stay so. */
export function sortedEmployees(
  employees: readonly ListedEmployee[],
  columns: readonly EmployeeColumn[],
  order: ListOrder,
): readonly ListedEmployee[] {
  const sortBy = columns[order.column]?.sortBy;
  if (!sortBy || order.column === 0) return order.isDescending ? employees.toReversed() : employees;
  const compare = (a: string | number, b: string | number): number =>
    typeof a === "number" ? a - Number(b) : compareNaturally(a, String(b));
  return employees.toSorted((a, b) => compare(sortBy(a), sortBy(b)) * (order.isDescending ? -1 : 1));
}
