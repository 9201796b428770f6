import type { Column, Report } from "../../../platform/documents/report.ts";
import { column, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { isOwnCost } from "../../../values/run-types.ts";
import { t } from "../../../values/translate.ts";
import type { Choices, ReportOption } from "../definition.ts";
import { namesIn, paidIn, withLines } from "../paid.ts";
import { departmentTest, selectionOf } from "../selection.ts";
import { spanOf } from "../span.ts";
import { breakdown, breakdownOptions, isChosenCode, personDimensions } from "./breakdown.ts";

export const distributionOptions = (): ReportOption[] =>
  breakdownOptions(personDimensions(), ["department", "employee", "none"], true);

/** Wages and the costs on top of them, where each was charged. Like the journal, it leaves out opening balances. */
export function distribution(store: Store, choices: Choices): Report {
  const span = spanOf(store, choices);
  const runs = span.runs.filter(isOwnCost);
  const { nameOf, accounts } = namesIn(store, runs);
  const dimensions = personDimensions();
  const lines = breakdown(choices, {
    dimensions,
    details: Object.values(dimensions),
    figures: [
      column("hours", t("Hours"), "hours"),
      column("wages", t("Wages")),
      column("benefits", t("Employer costs")),
      column("accrued", t("Accrued, less paid out")),
      column("cost", t("Cost")),
    ],
    companions: { employee: dimensions.name as Column, account: textColumn("accountName", t("Account name")) },
  });
  // Departments are those that were charged, not the employees' own.
  const { department, departmentFrom, departmentTo, ...ofEmployees } = choices;
  const isCharged = departmentTest({ department, departmentFrom, departmentTo });
  const selection = selectionOf(store, ofEmployees);
  for (const [paid, own] of withLines(store, paidIn(store, runs, selection), choices.progress)) {
    for (const { role, code, amount, ticks, department: charged, debit } of own) {
      if (
        (role !== "earning" && role !== "employer" && role !== "accrual") ||
        (amount === 0 && (role !== "earning" || ticks === 0))
      )
        continue;
      const place = charged || (role === "earning" ? "" : paid.department);
      if (!isCharged(place) || !isChosenCode(choices, code)) continue;
      lines.add({
        ...selection.cells(paid),
        run: paid.run.name,
        description: nameOf(code),
        department: place,
        account: debit,
        accountName: accounts.get(debit ?? "") ?? "",
        hours: (role === "earning" && ticks) || null,
        wages: role === "earning" ? amount : null,
        benefits: role === "employer" ? amount : null,
        accrued: role === "accrual" ? amount : null,
        cost: amount,
      });
    }
  }
  return {
    ...span.heading(t("Department distribution")),
    landscape: choices.options.show === "lines",
    tables: [lines.table()],
  };
}
