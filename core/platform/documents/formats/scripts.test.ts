import fc from "fast-check";
import { expect, test } from "vitest";
import { pdfPages } from "../../../testing/pdf.ts";
import { fontOf, SCRIPTS, undrawableLetter } from "./fonts.ts";
import { createPaper } from "./paper.ts";
import { textRuns } from "./text-runs.ts";

async function pdfOfLines(lines) {
  const paper = createPaper({ title: "Names", company: "Acme", date: "2026-01-09", landscape: false });
  paper.newPage();
  for (const [index, line] of lines.entries())
    paper.text(line, 40, 40 + index * 24, { size: 12, bold: index % 2 === 1 });
  return paper.finish();
}
const readBack = async (lines) => (await pdfPages(await pdfOfLines(lines)))[0].map((line) => line.replace(/ +/g, " "));

test("names are read back from the PDF as they were written", async () => {
  const names = ["ᐸᐅᓗᓯ ᖃᐅᒪᔪᖅ (Paul)", "ᒫᓂ ᐚᐱᐢᑳᐤ", "陳大文 张伟", "김민준", "さくら", "ተስፋዬ", "Արամ", "Nguyễn Жук"];
  expect(await readBack(names)).toEqual(names);
});

test("a Mac's separate accents and a tab are tidied, and a letter without a font shows its number", async () => {
  expect(await readBack(["Rene\u0301e\tRoy\u200e", "Sam 😀"])).toEqual(["Renée Roy", "Sam [U+1F600]"]);
  expect(["Renée", "ᖃᐅᒪᔪᖅ", "ਸਿੰਘ", "hən̓q̓əmin̓əm̓", "Sam 😀"].map(undrawableLetter)).toEqual([
    ...Array(4).fill(undefined),
    "😀",
  ]);
});

test("a vowel sign that is written before its consonant is drawn there", () => {
  const [{ script, text }] = textRuns("ਸਿੰਘ");
  const font = fontOf(script, false);
  expect(font.layout(text).glyphs[1].id).toBe(font.glyphForCodePoint("ਸ".codePointAt(0)).id);
});

test("Arabic words run from the right, while their numbers and the Latin around them do not", () => {
  expect(
    textRuns("To محمد 12 علي, Jr")
      .map(({ text }) => text.trim())
      .filter(Boolean),
  ).toEqual(["To", "علي", "12", "محمد", ", Jr"]);
});

test("any letters of any script, in any order, can be drawn in either weight", async () => {
  const lines = SCRIPTS.flatMap((script) => {
    const letters = fontOf(script, false).characterSet.map((point) => String.fromCodePoint(point));
    const own = letters.filter((letter) => script.letters.test(letter)).slice(0, 1000);
    return fc.sample(fc.string({ unit: fc.constantFrom(...own, "\u200d", " "), minLength: 1 }), {
      seed: 3,
      numRuns: 40,
    });
  });
  expect((await pdfOfLines(lines)).subarray(0, 5).toString()).toBe("%PDF-");
});
