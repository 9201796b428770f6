import type { Scope } from "../../../platform/formulas/compile.ts";
import { operation, readingFormula, termOf } from "../../../platform/formulas/compile.ts";
import { generalFunction } from "../../../platform/formulas/functions.ts";
import type { Term } from "../../../platform/formulas/values.ts";
import { ofType } from "../../../platform/formulas/values.ts";
import type { CalendarDate } from "../../../values/dates.ts";
import { yearOf } from "../../../values/dates.ts";
import { Decimal } from "../../../values/money.ts";
import { readNumber } from "../../../values/numbers.ts";
import { parseDate } from "../../../values/read-date.ts";
import { Refusal } from "../../../values/refusal.ts";
import { t } from "../../../values/translate.ts";
import type { SourceRecord } from "./records.ts";
import type { Condition, Filter } from "./schema.ts";

type Test = Term<SourceRecord>;

function valueTerm({ type }: Test, { value }: Condition, field: string, today: CalendarDate): Test {
  const refuse = (message: string): never => {
    throw new Refusal("invalid", message, field);
  };
  const constant =
    type === "number"
      ? new Decimal(
          readNumber(value, ".") ??
            readNumber(value, ",") ??
            refuse(t("Enter a number with at most four decimals, such as 17.65.")),
        )
      : type === "date"
        ? (parseDate(value, yearOf(today) + 5) ?? refuse(t("Enter a real date as year-month-day, such as 2026-03-31.")))
        : type === "truth"
          ? /^(y|o|t|v)/i.test(value)
          : value;
  return { type, at: 0, of: () => constant };
}

function conditionTerm(condition: Condition, path: string, scope: Scope<SourceRecord>, today: CalendarDate): Test {
  return readingFormula(condition.formula, `${path}.formula`, (node) => {
    const term = termOf(node, scope);
    const { test } = condition;
    const call = (name: string, ...terms: Test[]): Test => generalFunction(name, 0, terms) as Test;
    if (test === "true") return ofType(term, "truth");
    if (test === "blank") return call("BLANK", term);
    if (test === "filled") return call("NOT", call("BLANK", term));
    if (test === "one-of") {
      // Semicolons let the items hold commas.
      const items = condition.value.split(condition.value.includes(";") ? ";" : ",").map((item) => item.trim());
      return call(
        "OR",
        ...items.map((value) => operation("=", term, valueTerm(term, { ...condition, value }, `${path}.value`, today))),
      );
    }
    const isWords = test === "contains" || test === "starts" || test === "like";
    const value = valueTerm(isWords ? ofType(term, "text") : term, condition, `${path}.value`, today);
    return isWords ? call(test === "like" ? "MATCHES" : test.toUpperCase(), term, value) : operation(test, term, value);
  });
}

/** A filter as a term of a formula. Undefined if it has no conditions. */
export function filterTerm(
  { match, conditions, groups }: Filter,
  path: string,
  scope: Scope<SourceRecord>,
  today: CalendarDate,
): Test | undefined {
  const terms = [
    ...conditions.map((condition, index) => conditionTerm(condition, `${path}.conditions.${index}`, scope, today)),
    ...groups.flatMap((group, index) => filterTerm(group, `${path}.groups.${index}`, scope, today) ?? []),
  ];
  return terms.length === 0 ? undefined : generalFunction(match === "all" ? "AND" : "OR", 0, terms);
}
