const MOST_REMEMBERED = 5000;

/** Keeps the results of a pure function of text or a number, for the few rates and labels that a run repeats for every employee. */
export function remembered<Result, Key extends string | number = string>(
  work: (key: Key) => Result,
): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= MOST_REMEMBERED) results.clear();
      result = work(key);
      results.set(key, result);
    }
    return result;
  };
}
