import type { Role, Totals } from "../../../calculation/gross-to-net/lines.ts";
import { totalOf } from "../../../calculation/gross-to-net/lines.ts";
import type { CellValue, Column, ReportRow } from "../../../platform/documents/report.ts";
import { column, textColumn } from "../../../platform/documents/report.ts";
import { formatTicks } from "../../../values/hours.ts";
import { sumOf } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { Paid, PaidLine } from "../paid.ts";
import type { Naming } from "../stubs/sections.ts";

// The detailed register on paper: a payment's earnings, deductions and employer costs in three blocks across the page.

interface Entry {
  description: string;
  hours?: number | null;
  rate?: string | null;
  amount: CellValue;
  toDate: CellValue;
}

export interface Shown {
  naming: Naming;
  /** The employee's totals, where they are shown. */
  totals: Totals | undefined;
  /** Codes that are not on this payment are listed too, if they have a total. */
  showsEveryCode: boolean;
}

/** What was added to an accumulator and what was paid out of it, each by itself, and then the balance. */
function accrualEntries(code: string, name: string, own: readonly PaidLine[], totals: Totals | undefined): Entry[] {
  const heldTicks = totals?.heldTicks?.get(code) ?? 0;
  const isInHours = heldTicks !== 0 || own.some(({ ticks }) => ticks !== 0);
  const balance = totals && (isInHours ? heldTicks : totalOf(totals, "accrual", code));
  const quantities = own.map(({ ticks, amount }) => (isInHours ? ticks : amount));
  const changes = [Math.max, Math.min].map((side) => sumOf(quantities, (each) => side(each, 0))).filter(Boolean);
  const cell = (quantity: number | undefined): CellValue =>
    quantity === undefined ? null : isInHours ? formatTicks(quantity) : quantity;
  const listed = changes.length === 0 && balance ? [undefined] : changes;
  return listed.map((change, index) => ({
    description: isInHours ? t("{{name}} (h)", { name }) : name,
    amount: cell(change),
    toDate: index === listed.length - 1 ? cell(balance) : null,
  }));
}

function entriesOf(
  role: Role,
  paid: Paid,
  lines: readonly PaidLine[],
  { naming, totals, showsEveryCode }: Shown,
): Entry[] {
  const byCode = Map.groupBy(
    lines.filter((line) => line.role === role),
    ({ code }) => code,
  );
  const codes = new Set([...(showsEveryCode ? naming.order : []), ...byCode.keys()]);
  return [...codes].flatMap((code): Entry[] => {
    const own = byCode.get(code) ?? [];
    const name = role === "arrears" ? t("{{name}}, arrears", { name: naming.nameOf(code) }) : naming.nameOf(code);
    if (role === "accrual") return accrualEntries(code, name, own, totals);
    const toDate = totals ? totalOf(totals, role, code) : null;
    if (own.length === 0) return toDate ? [{ description: name, amount: null, toDate }] : [];
    if (role !== "earning") return [{ description: name, amount: sumOf(own, (line) => line.amount), toDate }];
    return own.map(({ department, workedOn, ticks, rate, amount }, index) => ({
      description: [name, department !== paid.department && department, workedOn].filter(Boolean).join(" · "),
      hours: ticks || null,
      rate,
      amount,
      toDate: index === own.length - 1 ? toDate : null,
    }));
  });
}

export function sideBySideRows(paid: Paid, lines: readonly PaidLine[], shown: Shown): ReportRow[] {
  const of = (...roles: Role[]): Entry[] => roles.flatMap((role) => entriesOf(role, paid, lines, shown));
  const { totals } = shown;
  const summed = (role: Role, description: string): Entry => ({
    description,
    amount: sumOf(lines, (line) => (line.role === role ? line.amount : 0)),
    toDate: totals ? sumOf(totals[role]?.values() ?? [], Number) : null,
  });
  const blocks = {
    earning: [...of("earning"), summed("earning", t("Gross pay")), summed("net", t("Net pay"))],
    deduction: of("deduction", "arrears"),
    employer: of("employer", "accrual"),
  };
  const rows: ReportRow[] = [];
  for (const [block, entries] of Object.entries(blocks))
    for (const [index, entry] of entries.entries()) {
      const cells = Object.entries(entry).map(([key, value]) => [`${block} ${key}`, value]);
      rows[index] = { ...rows[index], ...Object.fromEntries(cells) };
    }
  return rows;
}

export function sideBySideColumns(showsToDate: boolean): Column[] {
  const figures = (block: string): Column[] => [
    column(`${block} amount`, t("Amount")),
    ...(showsToDate ? [column(`${block} toDate`, t("To date"))] : []),
  ];
  return [
    textColumn("earning description", t("Earnings")),
    column("earning hours", t("Hours"), "hours"),
    column("earning rate", t("Rate"), "rate"),
    ...figures("earning"),
    textColumn("deduction description", t("Deductions")),
    ...figures("deduction"),
    textColumn("employer description", t("Costs and balances")),
    ...figures("employer"),
  ];
}
