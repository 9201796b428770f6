/** `flatMap` for a function that always gives a list. The built-in one is several times slower. */
export function concatMap<Item, Result>(
  items: readonly Item[],
  resultsOf: (item: Item) => readonly Result[],
): Result[] {
  const all: Result[] = [];
  for (const item of items) for (const result of resultsOf(item)) all.push(result);
  return all;
}

/** The same entries, with those named in `order` (separated by spaces) first and in that order. */
export const withKeysFirst = <T>(order: string, entries: Record<string, T>): Record<string, T> => ({
  ...Object.fromEntries(order.split(" ").flatMap((key) => (key in entries ? [[key, entries[key] as T]] : []))),
  ...entries,
});
