import createBidi, { type Bidi } from "bidi-js";
import { codesOf, INVISIBLE, lettersIn, MAIN_SCRIPT, type Script, scriptOf } from "./fonts.ts";

/** A stretch of text in one script and one direction. */
export interface TextRun {
  text: string;
  script: Script;
  /** Its level in Unicode's bidirectional algorithm. An odd one reads from the right. */
  level: number;
}

let bidi: Bidi | undefined;

/** Puts runs in the order in which they stand on the page (Unicode's rule L2). */
function leftToRight(runs: TextRun[], level = 1): TextRun[] {
  if (runs.every((run) => run.level < level)) return runs;
  const ordered: TextRun[] = [];
  let deeper: TextRun[] = [];
  for (const run of [...runs, null]) {
    if (run && run.level >= level) {
      deeper.push(run);
      continue;
    }
    ordered.push(...leftToRight(deeper, level + 1).toReversed(), ...(run ? [run] : []));
    deeper = [];
  }
  return ordered;
}

/** Splits a line by font and direction. A letter that no font has is shown by its number, and never as an empty box. */
export function textRuns(line: string): TextRun[] {
  const letters = lettersIn(line).flatMap((letter) => (scriptOf(letter) ? letter : [...`[${codesOf(letter)}]`]));
  // The package's types take it for a module with a default export, but it is the function itself.
  bidi ??= (createBidi as unknown as () => Bidi)();
  const { levels } = bidi.getEmbeddingLevels(letters.join(""), "ltr");
  const runs: TextRun[] = [];
  let place = 0;
  for (const letter of letters) {
    const [script, level] = [scriptOf(letter) ?? MAIN_SCRIPT, levels[place] ?? 0];
    place += letter.length;
    // Brackets face the other way in text that runs from the right.
    const facing = (level % 2 === 1 && bidi.getMirroredCharacter(letter)) || letter;
    // Joiners are kept in other scripts, where they change the shapes of letters.
    const text = script === MAIN_SCRIPT ? facing.replace(INVISIBLE, "") : facing;
    const last = runs.at(-1);
    if (last?.script === script && last.level === level) last.text += text;
    else if (text) runs.push({ text, script, level });
  }
  return leftToRight(runs);
}
