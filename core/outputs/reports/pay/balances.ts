import type { Totals } from "../../../calculation/gross-to-net/lines.ts";
import { EVENTUALLY } from "../../../calculation/gross-to-net/rates.ts";
import { grouped } from "../../../platform/documents/grouping.ts";
import type { Report } from "../../../platform/documents/report.ts";
import { column, onlyInData, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { RUN_LINES } from "../../../processing/payments/posted-pay.ts";
import type { Run } from "../../../processing/payments/run.ts";
import { codeNamer, codeOrder } from "../../../processing/payments/run.ts";
import { totalsAfter } from "../../../processing/payments/totals.ts";
import { listCodes } from "../../../records/codes/codes.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import { formatDate } from "../../../values/dates.ts";
import type { Cents } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { Choices } from "../definition.ts";
import { dayHeading } from "../headings.ts";
import { chosenStaff, personColumns } from "../selection.ts";

export interface Balance {
  employeeId: number;
  role: "accrual" | "arrears";
  code: string;
  amount: Cents;
  ticks: number;
}

/** What was held and owed after the pays dated up to a day, or after all that are posted. */
export function balancesOn(store: Store, date: CalendarDate = EVENTUALLY): Map<number, Balance[]> {
  const sql = `SELECT employeeId, role, code, sum(amount) AS amount, sum(ticks) AS ticks FROM (
      SELECT employeeId, role, code, amount, ticks FROM totals WHERE year = 0
      UNION ALL
      SELECT employeeId, role, code, -amount, -ticks FROM ${RUN_LINES}
      WHERE status = 'posted' AND payDate > ? AND role IN ('accrual', 'arrears'))
    GROUP BY 1, 2, 3 HAVING sum(amount) <> 0 OR sum(ticks) <> 0`;
  return Map.groupBy(store.all<Balance>(sql, date), ({ employeeId }) => employeeId);
}

/** Each code's balances, employee by employee. */
export function balanceReport(store: Store, choices: Choices, role: Balance["role"]): Report {
  const { staff, selection } = chosenStaff(store, choices, choices.date);
  const balances = balancesOn(store, choices.date);
  const names = Object.fromEntries(listCodes(store).map(({ code, name }) => [code, name]));
  const nameOf = codeNamer(names);
  const rows = codeOrder(names)
    .filter((code) => !choices.codes?.length || choices.codes.includes(code))
    .flatMap((code) =>
      staff.flatMap((person) => {
        const balance = balances.get(person.id)?.find((each) => each.role === role && each.code === code);
        if (!balance) return [];
        return {
          ...selection.cells(person),
          code,
          description: nameOf(code),
          department: person.department,
          hours: balance.ticks || null,
          amount: balance.amount || null,
        };
      }),
    );
  const isHeld = role === "accrual";
  const columns = [
    ...personColumns(),
    textColumn("department", t("Department")),
    onlyInData(textColumn("description", isHeld ? t("Accumulator") : t("Deduction"))),
    ...(isHeld ? [column("hours", t("Hours held"), "hours")] : []),
    column("amount", isHeld ? t("Amount held") : t("Owing")),
  ];
  const heading = dayHeading(store, isHeld ? t("Accumulator balances") : t("Arrears"), choices.date ?? choices.today);
  return {
    ...heading,
    subtitle: choices.date
      ? t("After the pays dated up to {{date}}", { date: formatDate(choices.date) })
      : t("After every posted run"),
    landscape: false,
    paperWords: { [t("Accumulator balances")]: t("Vacation and other balances") },
    tables: [
      grouped({ columns, rows }, [
        { labelOf: ({ description }) => String(description), keyOf: ({ code }) => code },
        ...selection.levels,
      ]),
    ],
  };
}

/** What was held and owed just after a run, posted or not. */
export function balancesAfter(store: Store, run: Run): Map<number, Balance[]> {
  const balancesOf = (employeeId: number, totals: Totals): Balance[] =>
    (["accrual", "arrears"] as const).flatMap((role) =>
      [...(totals[role] ?? [])].map(([code, amount]) => ({
        employeeId,
        role,
        code,
        amount,
        ticks: (role === "accrual" && totals.heldTicks?.get(code)) || 0,
      })),
    );
  return new Map(
    [...totalsAfter(store, run)].map(([id, totals]) => [
      id,
      balancesOf(id, totals).filter(({ amount, ticks }) => amount || ticks),
    ]),
  );
}
