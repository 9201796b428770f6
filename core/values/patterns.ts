// Patterns, in which `?` is any one character and `*` any text. `!` before one of `? * ~ !` makes it plain.

const ESCAPE_OR_LETTER = /![?*~!]|./gsu;
const isMark = (token: string): boolean => token === "?" || token === "*";
const tokensOf = (pattern: string): string[] => pattern.match(ESCAPE_OR_LETTER) ?? [];
const letterOf = (token: string): string => (token.length === 2 && token.startsWith("!") ? token.slice(1) : token);

/** What each `?` and each `*` of a pattern stood for, in order. */
export type Captures = { mark: string; text: string }[];

/**
 * Matches whole texts, whatever their case. An earlier `*` takes as much as it can. The pieces between stars are placed
 * from the right, so the time never grows faster than the text times the pattern.
 */
export function patternMatcher(
  pattern: string,
  plainOf = (letter: string): string => letter.toLowerCase(),
): (text: string) => Captures | undefined {
  const pieces: (string | undefined)[][] = [[]];
  for (const token of tokensOf(pattern))
    if (token === "*") pieces.push([]);
    else pieces.at(-1)?.push(token === "?" ? undefined : plainOf(letterOf(token)));
  return (text) => {
    const letters = [...text];
    const plain = letters.map(plainOf);
    const captures: Captures = [];
    let end = letters.length;
    for (const [index, piece] of [...pieces.entries()].reverse()) {
      const fitsAt = (at: number): boolean =>
        piece.every((letter, place) => letter === undefined || letter === plain[at + place]);
      const isLast = index === pieces.length - 1;
      let start = end - piece.length;
      if (index === 0 && !isLast) start = Math.min(0, start);
      else if (!isLast) while (start >= 0 && !fitsAt(start)) start -= 1;
      if (start < 0 || !fitsAt(start) || (index === 0 && start > 0)) return undefined;
      if (!isLast) captures.unshift({ mark: "*", text: letters.slice(start + piece.length, end).join("") });
      captures.unshift(
        ...piece.flatMap((letter, place) =>
          letter === undefined ? { mark: "?", text: letters[start + place] ?? "" } : [],
        ),
      );
      end = start;
    }
    return captures;
  };
}

export const countMarks = (pattern: string, ...marks: string[]): number =>
  tokensOf(pattern).filter((token) => marks.includes(token)).length;

/**
 * The result of a match. Its `?` and `*` copy what the pattern's matched, in order, and `~` drops a character. If it
 * has more marks than the pattern, they go through the whole text in place of that.
 */
export function filledResult(result: string, text: string, captures: Captures): string {
  const tokens = tokensOf(result);
  if (captures.length === 0) return tokens.map(letterOf).join("");
  const singles = captures.flatMap(({ mark, text: own }) => (mark === "?" ? own : []));
  const stars = captures.flatMap(({ mark, text: own }) => (mark === "*" ? own : []));
  const byPlace = countMarks(result, "?", "~") > singles.length || countMarks(result, "*") > stars.length;
  const letters = [...text];
  return tokens
    .map((token, place) => {
      if (!isMark(token) && token !== "~") return letterOf(token);
      if (byPlace) return token === "*" ? letters.slice(place).join("") : token === "?" ? (letters[place] ?? "") : "";
      const taken = (token === "*" ? stars : singles).shift() ?? "";
      return token === "~" ? "" : taken;
    })
    .join("");
}
