import { builtInNames, isBuiltIn } from "../../../calculation/gross-to-net/built-in-codes.ts";
import type { Scope } from "../../../platform/formulas/compile.ts";
import { termOf } from "../../../platform/formulas/compile.ts";
import { checkCount } from "../../../platform/formulas/functions.ts";
import type { Node } from "../../../platform/formulas/syntax.ts";
import type { Term, Value } from "../../../platform/formulas/values.ts";
import { compareValues, FAULT, FormulaError, ofType } from "../../../platform/formulas/values.ts";
import type { StoredCode } from "../../../records/codes/schema.ts";
import type { LookupTable } from "../../../records/lookups/tables.ts";
import { Decimal } from "../../../values/money.ts";
import { t } from "../../../values/translate.ts";
import type { CodeSum } from "./code-sums.ts";
import type { Field } from "./fields.ts";
import { lookupTerm } from "./lookup.ts";
import type { SourceRecord } from "./records.ts";

/** What a formula can name about one record. */
export function recordScope(
  fields: Field[],
  sums: Record<string, CodeSum>,
  codes: readonly StoredCode[],
  tables: readonly LookupTable[],
): Scope<SourceRecord> {
  const builtIn = Object.keys(builtInNames());
  function codeOf(node: Node, { kind }: CodeSum): string {
    const known = [
      ...codes.filter((code) => code.kind === kind || kind === "any").map(({ code }) => code),
      ...(kind === "deduction" ? builtIn : []),
    ];
    if (typeof node.value !== "string")
      throw new FormulaError(t('A code goes in quotation marks, such as "REG".'), node.at ?? 0);
    const written = node.value.trim();
    const code =
      known.find((each) => each === written) ?? known.find((each) => each.toUpperCase() === written.toUpperCase());
    if (code) return code;
    throw new FormulaError(
      t("There is no {{code}} of this kind. Choose from: {{choices}}.", {
        code: written,
        choices: known.filter((each) => !isBuiltIn(each)).join(", "),
      }),
      node.at ?? 0,
    );
  }
  return {
    names: [...fields.map(({ name }) => name), ...Object.keys(sums), "LOOKUP", "RUNNING"],
    apply: (name, at, terms) => (name === "LOOKUP" ? lookupTerm(tables, at, terms) : undefined),
    field: (name) => fields.find((each) => each.name.toUpperCase() === name),
    call(name, at, values) {
      if (Object.hasOwn(TOTALS, name))
        throw new FormulaError(t("{{name}} works on a group, so it belongs in a column's total.", { name }), at);
      if (name === "RUNNING")
        throw new FormulaError(
          t("RUNNING adds up rows once they are sorted, so it belongs in a column, and not within itself."),
          at,
        );
      const sum = Object.hasOwn(sums, name) ? sums[name] : undefined;
      if (!sum) return undefined;
      const chosen = new Set(values.map((value) => codeOf(value, sum)));
      const takes = (code: string): boolean => chosen.size === 0 || chosen.has(code);
      return { type: sum.type ?? "number", of: (record) => sum.of(record, takes) };
    },
  };
}

const added = (values: Value[]): Decimal =>
  values.reduce<Decimal>((sum, value) => sum.plus(value as Decimal), new Decimal(0));
const extreme =
  (sign: number) =>
  (values: Value[]): Value =>
    values.reduce((best, value) => (sign * compareValues(value, best) > 0 ? value : best), values[0] ?? null);

/** The functions that total a group. Each is given the values that are not blank. */
const TOTALS = {
  SUM: added,
  COUNT: (values: Value[]): Value => new Decimal(values.length),
  AVERAGE: (values: Value[]): Value => (values.length === 0 ? null : added(values).div(values.length)),
  MINIMUM: extreme(-1),
  MAXIMUM: extreme(1),
};
export type TotalName = keyof typeof TOTALS;

/** A record's values, each at the place that `addTerm` gave its term. */
export type TermValues = Value[];
export type AddTerm = (term: Term<SourceRecord>) => number;

export function totalTerm(name: TotalName, term: Term<SourceRecord>, addTerm: AddTerm): Omit<Term<TermValues[]>, "at"> {
  const place = addTerm(name === "SUM" || name === "AVERAGE" ? ofType(term, "number") : term);
  return {
    type: name === "COUNT" ? "number" : term.type,
    of(group) {
      const values = group
        .map((values) => values[place] ?? null)
        .filter((value) => value !== null && value !== "" && value !== false);
      return values.includes(FAULT) && name !== "COUNT" ? FAULT : TOTALS[name](values);
    },
  };
}

/** A term as it stands at the last record of a group. */
export function lastTerm(term: Term<SourceRecord>, addTerm: AddTerm): Omit<Term<TermValues[]>, "at"> {
  const place = addTerm(term);
  return { type: term.type, of: (group) => group.at(-1)?.[place] ?? null };
}

/** What a formula can name about a group of records: only their totals. */
export function groupScope(
  inner: Scope<SourceRecord>,
  addTerm: AddTerm,
  tables: readonly LookupTable[],
): Scope<TermValues[]> {
  const needsTotal = (name: string, at: number): never => {
    throw new FormulaError(
      t("A group has many values of {{name}}. Put it in SUM, COUNT, AVERAGE, MINIMUM or MAXIMUM.", { name }),
      at,
    );
  };
  return {
    names: Object.keys(TOTALS),
    apply: (name, at, terms) => (name === "LOOKUP" ? lookupTerm(tables, at, terms) : undefined),
    field: (name, at) => inner.field(name, at) && needsTotal(name, at),
    call(name, at, values) {
      if (name === "RUNNING") return lastTerm({ ...inner.call(name, at, values), at } as Term<SourceRecord>, addTerm);
      if (!Object.hasOwn(TOTALS, name)) return inner.call(name, at, values) && needsTotal(name, at);
      if (name === "COUNT" && values.length === 0) return { type: "number", of: (group) => new Decimal(group.length) };
      checkCount(name, at, values.length, 1);
      return totalTerm(name as TotalName, termOf(values[0] as Node, inner), addTerm);
    },
  };
}
