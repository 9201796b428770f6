import type { CellFormat, Column, ColumnKind } from "../../../platform/documents/report.ts";
import { column, USUAL_FORMAT } from "../../../platform/documents/report.ts";
import { readingFormula, termOf } from "../../../platform/formulas/compile.ts";
import type { Node } from "../../../platform/formulas/syntax.ts";
import type { Term, ValueType } from "../../../platform/formulas/values.ts";
import { applying } from "../../../platform/formulas/values.ts";
import type { Store } from "../../../platform/store/store.ts";
import { codeNamer } from "../../../processing/payments/run.ts";
import { listCodes, readCodes } from "../../../records/codes/codes.ts";
import { readCompany } from "../../../records/company/company.ts";
import { customFields } from "../../../records/company/custom-fields.ts";
import { lookupTables } from "../../../records/lookups/tables.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import type { Decimal } from "../../../values/money.ts";
import type { Problem } from "../../../values/refusal.ts";
import { problemIf, Refusal, refuseProblems } from "../../../values/refusal.ts";
import { t } from "../../../values/translate.ts";
import { namesIn } from "../paid.ts";
import type { Balance } from "../pay/balances.ts";
import { balancesAfter, balancesOn } from "../pay/balances.ts";
import type { Span } from "../span.ts";
import { codeSums } from "./code-sums.ts";
import type { FieldContext } from "./fields.ts";
import { fieldsOf } from "./fields.ts";
import { filterTerm } from "./filter.ts";
import { recordFields, standingTerms } from "./record-fields.ts";
import type { SourceRecord } from "./records.ts";
import { runningSums } from "./running.ts";
import type { CustomReport, SourceName } from "./schema.ts";
import type { AddTerm, TermValues, TotalName } from "./scopes.ts";
import { groupScope, lastTerm, recordScope, totalTerm } from "./scopes.ts";

/** A column, ready to be filled. */
export interface PlannedColumn {
  column: Column;
  place: number;
  decimals: number;
  total?: Omit<Term<TermValues[]>, "at"> & { decimals: number };
}

/** The names that a report on this source can use, over these runs. */
export function vocabularyOf(
  store: Store,
  source: SourceName,
  { runs, byDate }: Pick<Span, "runs" | "byDate">,
  today: CalendarDate,
  endDate: CalendarDate,
) {
  const codes = listCodes(store);
  let balances: Map<number, Balance[]> | undefined;
  const context: FieldContext = {
    nameOf: codeNamer(Object.fromEntries(codes.map(({ code, name }) => [code, name]))),
    accounts: namesIn(store, runs).accounts,
    balancesOf(employeeId) {
      const last = runs.at(-1);
      balances ??= last && !byDate ? balancesAfter(store, last) : balancesOn(store, endDate);
      return balances.get(employeeId) ?? [];
    },
    customFields: customFields.read(store).fields,
    company: readCompany(store).name,
    store,
    codes: readCodes(store),
    today,
    endDate,
  };
  const [fields, sums] = [
    [...fieldsOf(source, context), ...recordFields(source, runs, context)],
    { ...codeSums(store, runs.at(-1), context), ...standingTerms(context) },
  ];
  const tables = lookupTables.list(store);
  return { context, fields, sums, tables, scope: recordScope(fields, sums, codes, tables) };
}

/** Reads every formula of a report, and refuses it with all its mistakes at once. */
export function planOf(report: CustomReport, { scope, fields, context, tables }: ReturnType<typeof vocabularyOf>) {
  const problems: Problem[] = [];
  const trying = <T>(work: () => T): T[] => {
    try {
      return [work()];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      problems.push(...error.problems);
      return [];
    }
  };
  const terms: Term<SourceRecord>[] = [];
  const running = runningSums();
  const addTerm: AddTerm = (term) => (terms.includes(term) ? terms.indexOf(term) : terms.push(term) - 1);
  const titleOf = (formula: string): string =>
    fields.find(({ name }) => name.toUpperCase() === formula.trim().toUpperCase())?.label ?? formula;
  const kindOf = (type: ValueType, decimals: number): ColumnKind =>
    type === "date" ? "date" : type !== "number" ? "text" : decimals === 0 ? "whole" : "decimal";

  const columns = report.columns.flatMap(({ title, formula, decimals, total, totalFormula, format }, index) =>
    trying(() =>
      readingFormula(formula, `columns.${index}.formula`, (node): PlannedColumn => {
        const sumsBefore = running.count();
        const isOnlyRunning = String((node.callee as Node | undefined)?.name).toUpperCase() === "RUNNING";
        const exact = termOf(node, running.within(scope, isOnlyRunning ? decimals : undefined));
        const isRunning = running.count() > sumsBefore;
        // Totals are of the figures as they are shown, so that the column adds up on paper.
        const term =
          exact.type === "number"
            ? { ...exact, of: applying([exact], (value: Decimal) => value.toDecimalPlaces(decimals)) }
            : exact;
        const ofGroup =
          total === "formula"
            ? readingFormula(totalFormula, `columns.${index}.totalFormula`, (whole) =>
                termOf(whole, groupScope(running.within(scope), addTerm, tables)),
              )
            : isRunning && (total === "none" || total === "sum")
              ? lastTerm(term, addTerm)
              : total === "none"
                ? undefined
                : totalTerm(total.toUpperCase() as TotalName, term, addTerm);
        return {
          column: {
            ...column(`column${index + 1}`, title || titleOf(formula), kindOf(term.type, decimals)),
            ...(Object.entries(format).some(([key, value]) => value !== USUAL_FORMAT[key as keyof CellFormat]) && {
              format,
            }),
          },
          place: addTerm(term),
          decimals,
          total: ofGroup && { ...ofGroup, decimals: total === "count" ? 0 : decimals },
        };
      }),
    ),
  );
  const sorts = report.sorts.flatMap((sort, index) =>
    trying(() =>
      readingFormula(sort.formula, `sorts.${index}.formula`, (node) => ({
        ...sort,
        title: titleOf(sort.formula),
        place: addTerm(termOf(node, scope)),
      })),
    ),
  );
  const [filter] = trying(() => filterTerm(report.filter, "filter", scope, context.today));
  const hasTotals = report.columns.some(({ total }) => total !== "none") || running.count() > 0;
  refuseProblems([
    ...problems,
    ...problemIf(report.summaryOnly && !hasTotals, "summaryOnly", t("A summary shows totals. Give a column one.")),
  ]);
  return { columns, sorts, filter, terms, running };
}
export type Plan = ReturnType<typeof planOf>;
