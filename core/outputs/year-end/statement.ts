import { isBuiltIn } from "../../calculation/gross-to-net/built-in-codes.ts";
import type { Report } from "../../platform/documents/report.ts";
import { column, textColumn } from "../../platform/documents/report.ts";
import { inLanguage } from "../../platform/store/language.ts";
import type { Store } from "../../platform/store/store.ts";
import { selectRuns, snapshotOf } from "../../processing/payments/run.ts";
import { LANGUAGES, t } from "../../values/translate.ts";
import type { Choices } from "../reports/definition.ts";
import { chosenStaff, personColumns } from "../reports/selection.ts";
import { namingIn } from "../reports/stubs/read.ts";
import { yearHeading } from "./heading.ts";
import type { YearStatement } from "./statement-parts.ts";
import { STATEMENT_PARTS, statementPartNames } from "./statement-parts.ts";

/** Each chosen employee's totals for a year, opening balances and adjustments included. */
export function yearStatements(store: Store, year: number, choices: Choices): Report {
  const snapshots = selectRuns(store, "status = 'posted' AND year = ? ORDER BY postedOrder", year).map((run) =>
    snapshotOf(store, run),
  );
  const names = {
    codeNames: Object.assign({}, ...snapshots.map(({ codeNames }) => codeNames)),
    frenchNames: Object.assign({}, ...snapshots.map(({ frenchNames }) => frenchNames)),
  };
  const namings = new Map(
    LANGUAGES.map((language) => [language, inLanguage(language, () => namingIn(language, names))]),
  );
  const { staff, selection } = chosenStaff(store, choices, `${year}-12-31`);
  const statements = staff.flatMap((person): YearStatement[] => {
    const { order, nameOf } = namings.get(person.language) as ReturnType<typeof namingIn>;
    const totals = store.all<YearStatement["lines"][number]>(
      "SELECT role, code, sum(amount) AS amount, sum(ticks) AS ticks FROM totals WHERE year = ? AND employeeId = ? GROUP BY role, code HAVING sum(amount) <> 0",
      year,
      person.id,
    );
    const lines = STATEMENT_PARTS.flatMap((part) =>
      totals
        // The employer's own taxes and contributions are no benefit to the employee.
        .filter(({ role, code }) => role === part && !(role === "employer" && isBuiltIn(code)))
        .sort((a, b) => order.indexOf(a.code) - order.indexOf(b.code))
        .map((total) => ({ ...total, name: nameOf(total.code) })),
    );
    return lines.length > 0 ? [{ person, lines }] : [];
  });
  const parts = statementPartNames();
  const table = {
    columns: [
      ...personColumns(),
      textColumn("part", t("Kind")),
      textColumn("code", t("Code")),
      textColumn("description", t("Description")),
      column("hours", t("Hours"), "hours"),
      column("amount", t("Amount")),
    ],
    rows: statements.flatMap(({ person, lines }) =>
      lines.map(({ role, code, name, amount, ticks }) => ({
        ...selection.cells(person),
        part: parts[role],
        code,
        description: name,
        hours: ticks || null,
        amount,
      })),
    ),
  };
  const heading = { ...yearHeading(store, t("Statement of the year"), year), landscape: false };
  if (statements.length === 0) return { ...heading, tables: [table], notes: [t("No pay")] };
  return {
    ...heading,
    tables: [table],
    drawPdf: async (progress) =>
      (await import("./forms/statement.ts")).drawYearStatements(heading, year, statements, progress),
  };
}
