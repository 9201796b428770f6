import type { GridRow } from "../../platform/files/grid.ts";
import type { Employee } from "../../records/employees/schema.ts";
import { fold, listedName } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import { squeezed } from "./fields/field.ts";
import type { LayoutColumn } from "./layout.ts";
import type { Located } from "./locate.ts";
import { cannotRead, otherProgramOf } from "./other-programs.ts";
import { ONE, quantityReader } from "./quantities.ts";
import type { SheetTerms } from "./sheet-terms.ts";
import { isRuleOrBlank, isWeekday, totalLabelOf } from "./words.ts";

export interface Checked extends Located {
  /** Why columns were left out in spite of their headers, and other doubts about them. */
  notes: string[];
  /** Why the file cannot be read until its columns are chosen. */
  refusal?: string;
}

type Column = LayoutColumn & { place: number };

/** A file's columns as they were guessed, and what they can be checked against. */
interface Guesses {
  columns: Column[];
  rows(): GridRow[];
  employeeOf(row: GridRow): Employee | undefined;
  terms: SheetTerms;
  leaveOut(column: Column, note: string): void;
}

const BILLING = /\b(billable|billed|billing|bill|invoiced?|facturable|facturee?s?|facturation)\b/;
const CLIENT = /\b(client|customer)\b/;
const MAY_COUNT_ROWS = ["no", "id", "number", "numero"];
const IN_CURRENCY = /\bcad\b/;
const NAME = /^(name|(employee|full|last)name|surname|employee?|nom|nomcomplet|nomdefamille|nomdelemploye)$/;

const isMoney = ({ field }: LayoutColumn): boolean => field === "amount" || field === "rate";

/** “Jour” and “Date” may hold the days of the week, which are no dates. */
function checkWeekdays({ columns, rows, leaveOut }: Guesses, top: readonly GridRow[]): void {
  const column = columns.find(({ field }) => field === "workedOn");
  if (!column || !top.some(({ cells }) => isWeekday(cells[column.place] ?? ""))) return;
  if (!rows().some(({ cells: { [column.place]: cell = "" } }) => /\d/.test(cell) && !totalLabelOf(cell)))
    leaveOut(column, t("{{column}} holds days of the week, not dates, and was left out.", { column: column.header }));
}

/** “Hours” beside a column for each earning may be their sum. */
function checkTotalColumns({ columns, rows, terms, leaveOut }: Guesses): void {
  const quantityOf = quantityReader(terms.layout.decimalMark);
  if (columns.some(({ field }) => field === "earning")) return;
  for (const key of ["hours", "amount"]) {
    const { whole: [whole] = [], parts = [] } = Object.groupBy(
      columns.filter(({ field }) => field === key),
      ({ code }) => (code ? "parts" : "whole"),
    );
    // Beside overtime alone, “Hours” are the regular ones, even on a day that has as many of each.
    if (!whole || parts.length === 0 || (key === "hours" && !parts.some(({ code }) => code === "REG"))) continue;
    const isSum = ({ cells }: GridRow): boolean =>
      Math.abs(
        parts.reduce((left, { place }) => left - (quantityOf(cells[place]) ?? 0), quantityOf(cells[whole.place]) ?? 0),
      ) <=
      ONE / 50;
    const filled = rows().filter(({ cells }) => quantityOf(cells[whole.place]));
    if (filled.length > 0 && 2 * filled.filter(isSum).length >= filled.length) {
      const names = parts.map(({ header }) => header).join(", ");
      leaveOut(whole, t("{{column}} is the total of {{names}}, and was left out.", { column: whole.header, names }));
    }
  }
}

/** In a file that looks like a time tracker's, dollars beside hours are pay only if the rates on file give them. */
function checkBills({ columns, rows, employeeOf, terms, leaveOut }: Guesses, isTracker: boolean): void {
  const has = (pattern: RegExp): boolean => columns.some(({ header }) => pattern.test(fold(header)));
  const quantityOf = quantityReader(terms.layout.decimalMark);
  const find = (key: string, code: string): Column | undefined =>
    columns.find((column) => column.field === key && column.code === code);
  // Rates first: an amount may follow from a rate that has passed.
  for (const column of ["rate", "amount"].flatMap((key) => columns.filter(({ field }) => field === key))) {
    const signs = [has(CLIENT), IN_CURRENCY.test(fold(column.header))].filter(Boolean).length;
    if (!isTracker && !has(BILLING) && signs < (column.field === "rate" ? 2 : 1)) continue;
    const [hoursColumn, rateColumn, earning] = [
      find("hours", column.code),
      find("rate", column.code),
      find("earning", ""),
    ];
    const isNotPay = (row: GridRow): boolean => {
      const at = (each: Column | undefined): number => quantityOf(row.cells[each?.place ?? -1]) ?? 0;
      if (!at(column)) return false;
      // The columns of hours and employees may be chosen later, and nothing would be checked then.
      if (!columns.some(({ field }) => field === "hours")) return isTracker || (!earning && !column.code);
      if (!columns.some(({ field }) => field === "number")) return at(hoursColumn) !== 0;
      const employee = employeeOf(row);
      if (!at(hoursColumn)) return isTracker;
      const code = column.code || terms.catalogue.findCode("earning", row.cells[earning?.place ?? -1] || "REG");
      if (!employee || !code)
        return !totalLabelOf(row.cells.join(" ")) && row.cells[find("number", "")?.place ?? -1] !== "";
      if (terms.catalogue.codes.some((each) => each.kind === "earning" && each.code === code && each.type !== "hourly"))
        return isTracker || has(BILLING);
      const rate = (column !== rateColumn && at(rateColumn)) || (quantityOf(terms.rateOnFile()(employee, code)) ?? 0);
      const expected = column === rateColumn ? rate : (rate * at(hoursColumn)) / ONE;
      return Math.abs(at(column) - expected) > Math.abs(expected) / 100;
    };
    if (rows().some(isNotPay)) {
      leaveOut(
        column,
        t(
          "{{column}} was left out: it is not what the employees' own rates give, so it may be a client's bill or an estimate. To pay it, choose that column yourself.",
          { column: column.header },
        ),
      );
    }
  }
}

/** Describes the first row whose name is another employee's than its number is, as where “No” only counts the rows. */
function nameConflict({ columns, rows, employeeOf, terms }: Guesses): string | undefined {
  const number = columns.find(({ field }) => field === "number");
  const name = columns.find(({ field, header }) => !field && NAME.test(squeezed(header)));
  if (!number || !name) return undefined;
  const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\d]{2,}/gu) ?? [];
  const surnames = new Set(terms.employees().flatMap(({ surname }) => wordsOf(surname)));
  for (const row of rows()) {
    const [employee, text = ""] = [employeeOf(row), row.cells[name.place]];
    if (!employee || isRuleOrBlank(text) || text === employee.surname) continue;
    const [words, own] = [wordsOf(text), wordsOf(listedName(employee))];
    if (words.some((word) => own.includes(word)) || !words.some((word) => surnames.has(word))) continue;
    return t(
      "Line {{line}}: {{column}} {{number}} is {{employee}}, but the row names “{{name}}”. Check that this column holds employee numbers.",
      {
        line: row.line,
        column: number.header,
        number: row.cells[number.place] ?? "",
        employee: listedName(employee),
        name: text.slice(0, 60),
      },
    );
  }
  return undefined;
}

/** Checks the columns that were guessed from their headers against their values. What the user chose is left alone. */
export function checkedGuesses(located: Located, terms: SheetTerms): Checked {
  const { layout } = terms;
  const program = layout.kind === "hours" ? otherProgramOf(located.grid.top) : undefined;
  const columns = located.columns.map((column, place) => ({ ...column, place }));
  const notes: string[] = [];
  const number = columns.find(({ field }) => field === "number");
  let rows: GridRow[] | undefined;
  const guesses: Guesses = {
    columns,
    terms,
    rows() {
      rows ??= located.grid.rowsAfter(located.after);
      return rows;
    },
    employeeOf({ cells }) {
      const text = cells[number?.place ?? -1] ?? "";
      return terms.finder().exactly(text) ?? terms.finder().loosely(text);
    },
    leaveOut(column, note) {
      Object.assign(column, { field: "", code: "" });
      notes.push(note);
    },
  };
  const conflict = layout.aliases.some(({ field }) => field === "number") ? undefined : nameConflict(guesses);
  if (layout.columns.length > 0) {
    for (const { header } of program?.name ? columns.filter(isMoney) : [])
      notes.push(
        t("{{column}} is paid as wages. In a time clock's file it may be a client's bill or an estimate: check it.", {
          column: header,
        }),
      );
    return { ...located, notes: conflict ? [conflict, ...notes] : notes };
  }

  if (layout.kind === "hours") {
    checkWeekdays(guesses, located.grid.top);
    checkTotalColumns(guesses);
    checkBills(guesses, program?.name !== undefined);
  }
  const has = (key: string): boolean => columns.some(({ field }) => field === key);
  const isUnread = program && (program.name ? !has("number") || !has("hours") : !has("hours") && !has("amount"));
  const isCounter = conflict && MAY_COUNT_ROWS.includes(squeezed(number?.header ?? ""));
  if (conflict && !isCounter) notes.push(conflict);
  return {
    ...located,
    columns: columns.map(({ place: _place, ...column }) => column),
    notes,
    refusal: isUnread ? cannotRead(program) : isCounter ? conflict : undefined,
  };
}
