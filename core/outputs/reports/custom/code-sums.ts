import type { Role, Totals } from "../../../calculation/gross-to-net/lines.ts";
import { employeeEarningOf, hourlyRate, payRateOn } from "../../../calculation/gross-to-net/rates.ts";
import type { Value, ValueType } from "../../../platform/formulas/values.ts";
import type { Store } from "../../../platform/store/store.ts";
import type { Run } from "../../../processing/payments/run.ts";
import type { TotalsByEmployee } from "../../../processing/payments/totals.ts";
import { totalsAfter } from "../../../processing/payments/totals.ts";
import type { StoredCode } from "../../../records/codes/schema.ts";
import type { Cents } from "../../../values/money.ts";
import { Decimal, sumOf, toDollars } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { PaidLine } from "../paid.ts";
import type { Balance } from "../pay/balances.ts";
import type { FieldContext } from "./fields.ts";
import { inHours } from "./fields.ts";
import type { SourceRecord } from "./records.ts";

/** A function of codes in quotation marks, such as `EARNINGS("REG", "OT")`. With none, it takes all. */
export interface CodeSum {
  label: string;
  kind: StoredCode["kind"] | "any";
  type?: ValueType;
  /** It is a fact of the employee's record, and not a sum. */
  isOfRecord?: boolean;
  of(record: SourceRecord, takes: (code: string) => boolean): Value;
}

export function codeSums(
  store: Store,
  last: Run | undefined,
  { balancesOf, endDate, codes: pricing }: FieldContext,
): Record<string, CodeSum> {
  let totals: TotalsByEmployee | undefined;

  type Part = Pick<PaidLine, "role" | "code" | "ticks"> & { amount: Cents };
  const summing = (
    label: string,
    kind: CodeSum["kind"],
    role: Role,
    unit: "amount" | "ticks",
    partsOf: (record: SourceRecord) => readonly Part[] = ({ lines }) => lines,
  ): CodeSum => ({
    label,
    kind,
    of: (record, takes) =>
      (unit === "amount" ? toDollars : inHours)(
        sumOf(partsOf(record), (part) => (part.role === role && takes(part.code) ? part[unit] : 0)),
      ),
  });
  const toDate = (label: string, kind: CodeSum["kind"], role: Role): CodeSum =>
    summing(label, kind, role, "amount", ({ person }) => {
      totals ??= last ? totalsAfter(store, last) : new Map<Cents, Totals>();
      return [...(totals.get(person.employeeId)?.[role] ?? [])].map(([code, amount]) => ({
        role,
        code,
        amount,
        ticks: 0,
      }));
    });
  const held = ({ person }: SourceRecord): Balance[] => balancesOf(person.employeeId);
  return {
    EARNINGS: summing(t("Earnings"), "earning", "earning", "amount"),
    HOURS: summing(t("Hours"), "earning", "earning", "ticks"),
    DEDUCTIONS: summing(t("Deductions"), "deduction", "deduction", "amount"),
    BENEFITS: summing(t("Employer's part"), "deduction", "employer", "amount"),
    ACCRUED: summing(t("Accrued, less paid out"), "accumulator", "accrual", "amount"),
    YTD_EARNINGS: toDate(t("Earnings, year to date"), "earning", "earning"),
    YTD_DEDUCTIONS: toDate(t("Deductions, year to date"), "deduction", "deduction"),
    YTD_BENEFITS: toDate(t("Employer's part, year to date"), "deduction", "employer"),
    BALANCE: summing(t("Amount held"), "accumulator", "accrual", "amount", held),
    HOURS_HELD: summing(t("Hours held"), "accumulator", "accrual", "ticks", held),
    ARREARS: summing(t("Arrears"), "deduction", "arrears", "amount", held),
    RATE: {
      label: t("Hourly rate or salary"),
      isOfRecord: true,
      kind: "earning",
      of({ employee }, takes) {
        for (const code of pricing.earnings.values()) {
          if (!takes(code.code)) continue;
          const employeeEarning = employeeEarningOf(employee, code);
          const salary =
            code.type === "salary" && employeeEarning
              ? payRateOn(pricing.scales, employeeEarning, endDate).amount
              : null;
          const rate =
            code.type === "hourly"
              ? hourlyRate(pricing, employee, code, endDate)
              : salary !== null && toDollars(salary);
          if (rate) return new Decimal(rate);
        }
        return null;
      },
    },
  };
}
