import { useDeferredValue, useMemo, useState } from "react";
import { fold, matcherFor } from "../../core/values/text.ts";

/** The rows whose text has every word of a search. `textOf` must be the same function at every render. */
export function useMatching<Row extends object>(rows: Row[], search: string, textOf: (row: Row) => string): Row[] {
  // Folding 20,000 names takes longer than a frame, so each is folded once.
  const [folded] = useState(() => new WeakMap<Row, string>());
  const words = useDeferredValue(search);
  return useMemo(() => {
    if (words === "") return rows;
    const matches = matcherFor(words);
    return rows.filter((row) => {
      if (!folded.has(row)) folded.set(row, fold(textOf(row)));
      return matches(folded.get(row) ?? "");
    });
  }, [rows, words, folded, textOf]);
}
