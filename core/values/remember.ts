const MOST_REMEMBERED = 5000;

/** Keeps the results of a pure function of text, for the few rates and labels that a run repeats for every employee. */
export function remembered<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= MOST_REMEMBERED) results.clear();
      result = work(text);
      results.set(text, result);
    }
    return result;
  };
}
