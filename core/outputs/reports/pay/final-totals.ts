import type { PayLine, Role } from "../../../calculation/gross-to-net/lines.ts";
import { amountOf, ROLES } from "../../../calculation/gross-to-net/lines.ts";
import type { Table } from "../../../platform/documents/report.ts";
import { column, textColumn, totalled } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import type { TotalsByEmployee } from "../../../processing/payments/totals.ts";
import { totalsAfter } from "../../../processing/payments/totals.ts";
import type { Cents } from "../../../values/money.ts";
import { cents, ZERO } from "../../../values/money.ts";
import { isAdjustment } from "../../../values/run-types.ts";
import { t } from "../../../values/translate.ts";
import type { Choices } from "../definition.ts";
import type { Paid, PaidLine } from "../paid.ts";
import { namesIn } from "../paid.ts";
import { isNarrowed } from "../selection.ts";
import type { Span } from "../span.ts";

/** Adds up the payments that it is shown, for the pages that close a register. */
export function finalTotals(store: Store, { runs, only }: Span, choices: Choices) {
  const sums: Partial<Record<Role, Map<string, { amount: Cents; ticks: number }>>> = {};
  const people = new Set<number>();
  const ways = {
    deposit: { people: new Set<number>(), amount: 0 },
    cheque: { people: new Set<number>(), amount: 0 },
    other: { people: new Set<number>(), amount: 0 },
  };

  function add(paid: Paid, lines: readonly PaidLine[]): void {
    people.add(paid.employeeId);
    for (const { role, code, amount, ticks } of lines) {
      sums[role] ??= new Map();
      const sum = sums[role].get(code) ?? { amount: ZERO, ticks: 0 };
      sum.amount = cents(sum.amount + amount);
      sum.ticks += ticks;
      sums[role].set(code, sum);
    }
    const isKeyed = isAdjustment(paid.run);
    const parts = isKeyed
      ? { other: amountOf(lines as PayLine[], "net") }
      : { deposit: paid.net - paid.cheque, cheque: paid.cheque };
    for (const [way, amount] of Object.entries(parts) as [keyof typeof ways, number][]) {
      if (amount !== 0) ways[way].people.add(paid.employeeId);
      ways[way].amount += amount;
    }
  }

  function tables(after: TotalsByEmployee): Table[] {
    const toDateSums: Partial<Record<Role | "heldTicks", Map<string, number>>> = {};
    for (const [id, totals] of after) {
      if (isNarrowed(choices) && !people.has(id)) continue;
      for (const part of [...ROLES, "heldTicks"] as const) {
        const sum = toDateSums[part] ?? new Map<string, number>();
        toDateSums[part] = sum;
        for (const [code, amount] of totals[part] ?? []) sum.set(code, (sum.get(code) ?? 0) + amount);
      }
    }
    const { codes, nameOf } = namesIn(store, runs);
    const tableOf = (role: Role, title: string, toDate: string): Table[] => {
      const rows = codes
        .map((code) => ({
          name: nameOf(code),
          hours: sums[role]?.get(code)?.ticks || null,
          hoursHeld: (role === "accrual" && toDateSums.heldTicks?.get(code)) || null,
          amount: sums[role]?.get(code)?.amount ?? 0,
          yearToDate: toDateSums[role]?.get(code) ?? 0,
        }))
        .filter(({ hours, hoursHeld, amount, yearToDate }) => hours || hoursHeld || amount || yearToDate);
      const holdsHours = role === "accrual" && rows.some(({ hours, hoursHeld }) => hours || hoursHeld);
      const columns = [
        textColumn("name", t("Description")),
        ...(role === "earning" || holdsHours ? [column("hours", t("Hours"), "hours")] : []),
        ...(holdsHours ? [column("hoursHeld", t("Hours held"), "hours")] : []),
        column("amount", only ? t("This run") : t("These runs")),
        column("yearToDate", toDate),
      ];
      return rows.length > 0 ? [totalled({ title, columns, rows })] : [];
    };
    const wayNames = {
      deposit: t("Direct deposit"),
      cheque: t("Cheque"),
      other: t("Adjustments and opening balances"),
    };
    const netPay = totalled({
      title: t("Net pay"),
      columns: [
        textColumn("method", t("Paid by")),
        column("employees", t("Employees"), "count"),
        column("amount", t("Amount")),
      ],
      rows: (["deposit", "cheque", "other"] as const).flatMap((way) =>
        way === "other" && ways.other.people.size === 0
          ? []
          : { method: wayNames[way], employees: ways[way].people.size, amount: ways[way].amount },
      ),
    });
    if (people.size === 0) return [];
    return [
      ...tableOf("earning", t("Earnings"), t("Year to date")),
      ...tableOf("deduction", t("Deductions"), t("Year to date")),
      ...tableOf("employer", t("Employer costs"), t("Year to date")),
      ...tableOf("accrual", t("Accumulators"), t("Balance")),
      ...tableOf("arrears", t("Arrears"), t("Balance")),
      { ...netPay, total: { ...netPay.total, employees: people.size } },
    ];
  }

  return { add, tables };
}

/** Everyone's totals just after the last of the runs. */
export function totalsAtEnd(store: Store, { runs }: Span): TotalsByEmployee {
  const last = runs.at(-1);
  return last ? totalsAfter(store, last) : new Map();
}
