import type { Scope } from "../../../platform/formulas/compile.ts";
import { termOf } from "../../../platform/formulas/compile.ts";
import { checkCount } from "../../../platform/formulas/functions.ts";
import type { Node } from "../../../platform/formulas/syntax.ts";
import type { Term, Value } from "../../../platform/formulas/values.ts";
import { applying, FAULT, ofType } from "../../../platform/formulas/values.ts";
import { Decimal } from "../../../values/money.ts";
import type { SourceRecord } from "./records.ts";

/** The sums of `RUNNING(x)`, which can be worked out only once the records are sorted. */
export function runningSums() {
  const sums: { term: Term<SourceRecord>; value: Value }[] = [];
  return {
    count: (): number => sums.length,
    /** The scope with RUNNING added. `decimals` rounds each figure before it is added. */
    within: (scope: Scope<SourceRecord>, decimals?: number): Scope<SourceRecord> => ({
      ...scope,
      call(name, at, values) {
        if (name !== "RUNNING") return scope.call(name, at, values);
        checkCount(name, at, values.length, 1);
        const exact = ofType(termOf(values[0] as Node, scope), "number");
        const term =
          decimals === undefined
            ? exact
            : { ...exact, of: applying([exact], (value: Decimal) => value.toDecimalPlaces(decimals)) };
        const sum = { term, value: new Decimal(0) as Value };
        sums.push(sum);
        return { type: "number", of: () => sum.value };
      },
    }),
    /** Adds the next record to each sum. */
    add(record: SourceRecord): void {
      for (const sum of sums) {
        const value = sum.term.of(record);
        sum.value =
          value === FAULT || sum.value === FAULT ? FAULT : (sum.value as Decimal).plus((value ?? 0) as Decimal);
      }
    },
  };
}
