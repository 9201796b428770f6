import { fold, tidy } from "../../values/text.ts";

const PLAIN_MARKS: [RegExp, string][] = [
  [/\p{Pd}|−/gu, "-"],
  [/[‘’‚ʼʻ´]/g, "'"],
  [/[“”„«»]/g, '"'],
];

/** Text with every character that matches `refused` folded to its plain form, in the same case: Œ is Oe, and ễ is e. */
export function foldedWhere(refused: RegExp, text: string): string {
  const marked = PLAIN_MARKS.reduce((each, [mark, plain]) => each.replace(mark, plain), tidy(text));
  return tidy(
    marked.replace(refused, (letter: string, at: number) => {
      const plain = fold(letter);
      if (letter === letter.toLowerCase()) return plain;
      return /\p{Ll}/u.test(marked.charAt(at + letter.length))
        ? plain.replace(/^./u, (first) => first.toUpperCase())
        : plain.toUpperCase();
    }),
  );
}

/** Text with only the accents that the CRA takes. */
export const inSlipLetters = (text: string): string => foldedWhere(/[^ -~àâçéèêëîïôûùÀÂÇÉÈÊËÎÏÔÛÙ]/gu, text);
